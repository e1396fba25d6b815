format: 1
name: other-readings/ojha2014/flatter-ranks
title: The unstated q is 0.5
runs: 20
budget: {iterations: 1000}
algorithms:
  - name: acor
    params: {archive: 10, ants: 10, q: 0.5, stagnation: 0, guide: coordinate, xi: 0.5}
    sweep: {selection: [roulette, sus, bernoulli], probability: [fitness, rank]}
problems:
  - {name: ackley, dim: 30, bounds: [-15, 30]}
  - {name: sphere, dim: 30, bounds: [-50, 100]}
  - {name: sum-squares, dim: 30, bounds: [-10, 10]}
  - {name: dixon-price, dim: 30, bounds: [-10, 10]}
  - {name: rosenbrock, dim: 30, bounds: [-5, 10]}
  - {name: rastrigin, dim: 30, bounds: [-5.12, 5.12]}
  - {name: griewank, dim: 30, bounds: [-600, 600]}
  - {name: zakharov, dim: 30, bounds: [-10, 10]}
means: F1-F8
claims:
  - {text: Roulette selection by fitness is best, test: best, algorithm: acor selection=roulette probability=fitness, problems: F1-F8}
figures: critical-difference
