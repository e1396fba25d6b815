name: climber
runs: 10
budget: {evaluations: 2000}
algorithms: [acor, {name: climber, sweep: {step: [0.01, 0.1]}}]
problems:
  - {name: rastrigin, dim: 5}
  - {name: rastrigin, label: rotated-rastrigin, dim: 5, instance: 1}
