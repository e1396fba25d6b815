format: 1
name: other-readings/abdelbar2019/functions-redraw
title: A coordinate outside the range is drawn again
runs: 10
budget: {iterations: 5000}
algorithms:
  - {name: acor, params: {boundary: redraw}}
  - {name: acor-p, params: {boundary: redraw}}
  - {name: acor-pr, params: {boundary: redraw}}
  - {name: acor-pr2, params: {boundary: redraw}}
  - {name: acor-d, params: {boundary: redraw}}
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
