format: 1
name: other-readings/wang2020/narrowing
title: The cloud takes ξ and q from their starting values down to half
runs: 100
budget: {iterations: 400}
algorithms:
  - sga
  - {name: acor, params: {archive: 45, ants: 70, stagnation: 0, guide: coordinate, xi: 1, q: 0.0001}}
  - {name: cg-aco, params: {adaptation: narrowing}}
problems:
  - {name: griewank, dim: 10, bounds: [-5.12, 5.12], target: 0.0001}
  - {name: sinc, dim: 7, bounds: [1, 10], target: 0.999}
  - {name: schaffer-f6, bounds: [-100, 100], target: 0}
metrics: [successes_of_10]
claims:
  - {text: CG-ACO reaches the optimum most often, test: beats, algorithm: cg-aco, problems: [griewank, sinc]}
  - {text: CG-ACO succeeds in 8 runs of 10, test: at-least, algorithm: cg-aco, value: 8}
figures: critical-difference
