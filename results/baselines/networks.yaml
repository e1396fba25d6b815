# The generated datasets need no files.
name: networks
runs: 8
budget: {iterations: 100}
algorithms: [acor-pr, {name: backprop, params: {epochs: 20}}]
problems:
  - {name: classifier, dataset: balance}
  - {name: classifier, dataset: monks}
