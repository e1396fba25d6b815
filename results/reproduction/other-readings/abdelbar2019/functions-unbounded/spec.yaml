format: 1
name: other-readings/abdelbar2019/functions-unbounded
title: Samples are not held to the range
runs: 10
budget: {iterations: 5000}
algorithms:
  - acor
  - acor-p
  - acor-pr
  - acor-pr2
  - acor-d
problems:
  - {name: sphere, dim: &dims [10, 50, 200, 1000], bounds: [-1e30, 1e30], init: [50, 100]}
  - {name: rosenbrock, dim: *dims, bounds: [-1e30, 1e30], init: [15, 30]}
  - {name: rastrigin, dim: *dims, bounds: [-1e30, 1e30], init: [2.56, 5.12]}
  - {name: griewank, dim: *dims, bounds: [-1e30, 1e30], init: [300, 600]}
  - {name: ellipsoid, dim: *dims, bounds: [-1e30, 1e30], init: [-100, 100]}
  - {name: ackley, dim: *dims, bounds: [-1e30, 1e30], init: [-32, 32]}
  - {name: weierstrass, dim: *dims, bounds: [-1e30, 1e30], init: [-100, 100]}
  - {name: expanded-schaffer, dim: *dims, bounds: [-1e30, 1e30], init: [-100, 100]}
  - {name: happycat, dim: *dims, bounds: [-1e30, 1e30], init: [-100, 100]}
claims:
  - {text: ACO_R-P beats ACO_R, test: beats-control, algorithm: acor-p}
  - {text: ACO_R-PR beats ACO_R, test: beats-control, algorithm: acor-pr}
  - {text: ACO_R-PR2 beats ACO_R, test: beats-control, algorithm: acor-pr2}
  - {text: ACO_R-D beats ACO_R, test: beats-control, algorithm: acor-d}
figures: critical-difference
