format: 1
name: other-readings/abdelbar2019/backprop-faster
title: Back-propagation learns at the rate 0.1, on the 14 cheapest sets
runs: 10
budget: {iterations: 5000}
algorithms: [acor, acor-pr, {name: backprop, params: {rate: 0.1}}]
control: acor
problems:
  - &network {name: classifier, dataset: balance}
  - {<<: *network, dataset: bcancer-wisc-diag}
  - {<<: *network, dataset: car}
  - {<<: *network, dataset: credit-australian}
  - {<<: *network, dataset: ecoli}
  - {<<: *network, dataset: parkinsons}
  - {<<: *network, dataset: pima}
  - {<<: *network, dataset: segmentation}
  - {<<: *network, dataset: transfusion}
  - {<<: *network, dataset: vehicle}
  - {<<: *network, dataset: vertebral-column-2c}
  - {<<: *network, dataset: vertebral-column-3c}
  - {<<: *network, dataset: voting}
  - {<<: *network, dataset: zoo}
published: {file: ../../../../../experiments/abdelbar2019/table9.csv, runs: 10}
claims: {text: ACO_R-PR has the best mean rank, test: best-mean-rank, algorithm: acor-pr}
figures: critical-difference
