format: 1
name: fixture
runs: 5
budget: {iterations: 4}
algorithms:
  - {name: acor, params: {archive: 5}}
  - {name: random-search, yardstick: true}
  - {name: de, sweep: {weight: [0.5]}}
problems:
  - {name: sphere, dim: 2, target: 5000}
  - {name: sinc, dim: 1, target: 0.9}
metrics: [mean_best, successes_of_10]
published: {file: printed.csv, runs: 10}
claims: {text: DE beats ACO_R, test: beats, algorithm: de}
explanations: {name: thousandfold, factor: 1000}
figures: convergence
