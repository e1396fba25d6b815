format: 1
name: other-readings/abdelbar2019/networks-clamped
title: Weights are clamped to the range in which they start
runs: 10
budget: {iterations: 5000}
algorithms: [acor, acor-p, acor-pr, acor-pr2, acor-d]
problems:
  - &network {name: classifier, dataset: balance, bounds: [-1, 1]}
  - {<<: *network, dataset: bcancer}
  - {<<: *network, dataset: bcancer-wisc-diag}
  - {<<: *network, dataset: bcancer-wisc-orig}
  - {<<: *network, dataset: bcancer-wisc-prog}
  - {<<: *network, dataset: breast-tissue}
  - {<<: *network, dataset: car}
  - {<<: *network, dataset: cmc}
  - {<<: *network, dataset: credit-australian}
  - {<<: *network, dataset: ecoli}
  - {<<: *network, dataset: glass}
  - {<<: *network, dataset: GTC}
  - {<<: *network, dataset: haberman}
  - {<<: *network, dataset: hay}
  - {<<: *network, dataset: heart-c}
  - {<<: *network, dataset: heart-h}
  - {<<: *network, dataset: hepatitis}
  - {<<: *network, dataset: ionosphere}
  - {<<: *network, dataset: iris}
  - {<<: *network, dataset: lenses}
  - {<<: *network, dataset: liver-disorders}
  - {<<: *network, dataset: lymphography}
  - {<<: *network, dataset: mammographic}
  - {<<: *network, dataset: monks}
  - {<<: *network, dataset: parkinsons}
  - {<<: *network, dataset: pima}
  - {<<: *network, dataset: pop}
  - {<<: *network, dataset: s-heart}
  - {<<: *network, dataset: seeds}
  - {<<: *network, dataset: segmentation}
  - {<<: *network, dataset: sonar}
  - {<<: *network, dataset: thyroid}
  - {<<: *network, dataset: transfusion}
  - {<<: *network, dataset: ttt}
  - {<<: *network, dataset: vehicle}
  - {<<: *network, dataset: vertebral-column-2c}
  - {<<: *network, dataset: vertebral-column-3c}
  - {<<: *network, dataset: voting}
  - {<<: *network, dataset: wine}
  - {<<: *network, dataset: zoo}
published: {file: ../../../../../experiments/abdelbar2019/table4.csv, runs: 10}
claims:
  - {text: ACO_R-P beats ACO_R, test: beats-control, algorithm: acor-p}
  - {text: ACO_R-PR beats ACO_R, test: beats-control, algorithm: acor-pr}
  - {text: ACO_R-PR2 beats ACO_R, test: beats-control, algorithm: acor-pr2}
  - {text: ACO_R-D beats ACO_R, test: beats-control, algorithm: acor-d}
  - {text: ACO_R-PR has the best mean rank, test: best-mean-rank, algorithm: acor-pr}
figures: critical-difference
