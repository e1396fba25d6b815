format: 1
name: other-readings/abdelbar2019/functions-default
title: The default reading, on the 36 rows and 10 runs of the others
runs: 10
budget: {iterations: 5000}
algorithms:
  - acor
  - acor-p
  - acor-pr
  - acor-pr2
  - acor-d
problems:
  - {name: sphere, dim: &dims [10, 50, 200, 1000]}
  - {name: rosenbrock, dim: *dims}
  - {name: rastrigin, dim: *dims}
  - {name: griewank, dim: *dims}
  - {name: ellipsoid, dim: *dims}
  - {name: ackley, dim: *dims}
  - {name: weierstrass, dim: *dims}
  - {name: expanded-schaffer, dim: *dims}
  - {name: happycat, dim: *dims}
claims:
  - {text: ACO_R-P beats ACO_R, test: beats-control, algorithm: acor-p}
  - {text: ACO_R-PR beats ACO_R, test: beats-control, algorithm: acor-pr}
  - {text: ACO_R-PR2 beats ACO_R, test: beats-control, algorithm: acor-pr2}
  - {text: ACO_R-D beats ACO_R, test: beats-control, algorithm: acor-d}
figures: critical-difference
