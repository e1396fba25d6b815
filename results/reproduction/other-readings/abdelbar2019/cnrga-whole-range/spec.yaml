format: 1
name: other-readings/abdelbar2019/cnrga-whole-range
title: All start in the whole search range, as a genetic algorithm usually does
runs: 20
budget: {iterations: 5000}
algorithms: [acor, acor-pr, cnrga]
problems:
  - {name: sphere, dim: &dims [10, 50, 100, 200], init: [-100, 100]}
  - {name: rosenbrock, dim: *dims, init: [-100, 100]}
  - {name: griewank, dim: *dims, init: [-600, 600]}
  - {name: ellipsoid, dim: *dims}
  - {name: weierstrass, dim: *dims}
  - {name: happycat, dim: *dims}
claims: {text: cNrGA ranks best by a small margin, test: best-mean-rank, algorithm: cnrga}
figures: critical-difference
