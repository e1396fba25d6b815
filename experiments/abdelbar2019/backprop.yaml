format: 1
name: abdelbar2019/backprop
title: ACO_R and ACO_R-PR against back-propagation on 20 UCI sets (Table 9)
source: >
  Abdelbar & Salama, Parameter Self-Adaptation in an Ant Colony Algorithm for Continuous
  Optimization, IEEE Access, 2019, doi:10.1109/ACCESS.2019.2896104
seed: 1
runs: 10
budget: {iterations: 5000}

algorithms:
  - acor
  - acor-pr
  - backprop
  - {name: random-search, yardstick: true}
control: acor
metrics: accuracy
problems:
  - {name: classifier, dataset: annealing}
  - {name: classifier, dataset: balance}
  - {name: classifier, dataset: bcancer-wisc-diag}
  - {name: classifier, dataset: car}
  - {name: classifier, dataset: chess}
  - {name: classifier, dataset: credit-australian}
  - {name: classifier, dataset: credit-german}
  - {name: classifier, dataset: dermatology}
  - {name: classifier, dataset: ecoli}
  - {name: classifier, dataset: nursery}
  - {name: classifier, dataset: parkinsons}
  - {name: classifier, dataset: pima}
  - {name: classifier, dataset: segmentation}
  - {name: classifier, dataset: soybean}
  - {name: classifier, dataset: transfusion}
  - {name: classifier, dataset: vehicle}
  - {name: classifier, dataset: vertebral-column-2c}
  - {name: classifier, dataset: vertebral-column-3c}
  - {name: classifier, dataset: voting}
  - {name: classifier, dataset: zoo}

# The cheapest sets that are present; balance always is.
scales:
  quick:
    - {problems: balance}
    - {problems: [transfusion, vertebral-column-2c, vertebral-column-3c], runs: 1}
  # What the readings were ranked on.
  calibration:
    problems: &calibration [balance, ecoli, parkinsons, pima, transfusion, vertebral-column-2c, vertebral-column-3c, zoo]
    algorithms: backprop
    runs: 2

published: {file: table9.csv, runs: 10, calibrate: {problems: *calibration, algorithms: backprop}}

choices:
  - name: rate
    text: The paper does not give back-propagation's learning rate.
    part: &part
      problems:
        [annealing, balance, bcancer-wisc-diag, car, credit-australian, credit-german, ecoli,
        parkinsons, pima, segmentation, transfusion, vehicle, vertebral-column-2c,
        vertebral-column-3c, voting, zoo]
      algorithms: [acor, acor-pr, backprop]
      runs: 2
    options:
      - "0.01"
      - {name: "0.001", algorithms: backprop, params: {rate: 0.001}}
      - {name: "0.1", algorithms: backprop, params: {rate: 0.1}}
  - name: start
    text: The paper does not give the range in which weights start.
    part: *part
    options:
      - {name: "0.1", settings: {init: [-0.1, 0.1]}}
      - {name: "0.5", settings: {init: [-0.5, 0.5]}}
      - "1"
      - {name: "5", settings: {init: [-5, 5]}}
  - name: clamp
    text: The paper does not say whether weights are held to a range.
    part: *part
    options:
      - {name: "5", settings: {clamp: 5}}
      - none
      - {name: "1", settings: {clamp: 1}}

# It passes the screen of fit, so it has the whole table.
combinations: {options: {clamp: none}, part: {algorithms: [acor, acor-pr, backprop]}}

claims:
  - {text: ACO_R-PR ranks above ACO_R and back-propagation, source: Section VI, test: best-mean-rank, algorithm: acor-pr}

figures:
  - verdict-map
  - against-printed
  - critical-difference
  - bars
  - {name: convergence, problems: [balance, ecoli, pima, transfusion], title: Training error}

readings:
  - basis: assumed
    text: >
      Back-propagation is online gradient descent on Eq. 15, for 1,000 epochs and without momentum.
      Each epoch counts as one evaluation, and the weights with the least training error are tested.
  - basis: stated
    text: >
      Duplicate rows are removed, and scaling and imputation are over the whole set, before the
      split. Hidden units number inputs plus classes.
  - basis: assumed
    text: >
      Random search draws from the range in which weights start.
  - basis: assumed
    text: >
      All algorithms share a repetition's four folds. A run is one repetition, and its accuracy the
      mean over its folds.
