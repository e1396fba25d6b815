format: 1
name: abdelbar2019/networks
title: ACO_R and its variants training neural networks on 65 UCI sets (Tables 4, 6 and 7)
source: >
  Abdelbar & Salama, Parameter Self-Adaptation in an Ant Colony Algorithm for Continuous
  Optimization, IEEE Access, 2019, doi:10.1109/ACCESS.2019.2896104
seed: 1
runs: 10
budget: {iterations: 5000}

algorithms:
  - acor
  - acor-p
  - acor-pr
  - acor-pr2
  - acor-d
  - {name: random-search, yardstick: true}
control: acor
metrics: accuracy
problems:
  - {name: classifier, dataset: abalone}
  - {name: classifier, dataset: adult}
  - {name: classifier, dataset: annealing}
  - {name: classifier, dataset: audiology}
  - {name: classifier, dataset: automobile}
  - {name: classifier, dataset: balance}
  - {name: classifier, dataset: bcancer}
  - {name: classifier, dataset: bcancer-wisc-diag}
  - {name: classifier, dataset: bcancer-wisc-orig}
  - {name: classifier, dataset: bcancer-wisc-prog}
  - {name: classifier, dataset: biology}
  - {name: classifier, dataset: breast-tissue}
  - {name: classifier, dataset: car}
  - {name: classifier, dataset: chess}
  - {name: classifier, dataset: cmc}
  - {name: classifier, dataset: credit-australian}
  - {name: classifier, dataset: credit-german}
  - {name: classifier, dataset: cylinder}
  - {name: classifier, dataset: dermatology}
  - {name: classifier, dataset: ecoli}
  - {name: classifier, dataset: EEG}
  - {name: classifier, dataset: gesture}
  - {name: classifier, dataset: glass}
  - {name: classifier, dataset: GTC}
  - {name: classifier, dataset: haberman}
  - {name: classifier, dataset: hay}
  - {name: classifier, dataset: heart-c}
  - {name: classifier, dataset: heart-h}
  - {name: classifier, dataset: hepatitis}
  - {name: classifier, dataset: horse}
  - {name: classifier, dataset: ionosphere}
  - {name: classifier, dataset: iris}
  - {name: classifier, dataset: lenses}
  - {name: classifier, dataset: letter-r}
  - {name: classifier, dataset: libras}
  - {name: classifier, dataset: liver-disorders}
  - {name: classifier, dataset: lung-cancer}
  - {name: classifier, dataset: lymphography}
  - {name: classifier, dataset: mammographic}
  - {name: classifier, dataset: monks}
  - {name: classifier, dataset: mushrooms}
  - {name: classifier, dataset: musk}
  - {name: classifier, dataset: nursery}
  - {name: classifier, dataset: ozone}
  - {name: classifier, dataset: page-blocks}
  - {name: classifier, dataset: parkinsons}
  - {name: classifier, dataset: pima}
  - {name: classifier, dataset: pop}
  - {name: classifier, dataset: s-heart}
  - {name: classifier, dataset: seeds}
  - {name: classifier, dataset: segmentation}
  - {name: classifier, dataset: sensorless}
  - {name: classifier, dataset: sonar}
  - {name: classifier, dataset: soybean}
  - {name: classifier, dataset: spam}
  - {name: classifier, dataset: thyroid}
  - {name: classifier, dataset: transfusion}
  - {name: classifier, dataset: ttt}
  - {name: classifier, dataset: vehicle}
  - {name: classifier, dataset: vertebral-column-2c}
  - {name: classifier, dataset: vertebral-column-3c}
  - {name: classifier, dataset: voting}
  - {name: classifier, dataset: wave}
  - {name: classifier, dataset: wine}
  - {name: classifier, dataset: zoo}

# The cheapest sets that are present; balance, monks and ttt always are.
scales:
  quick:
    - {problems: [lenses, haberman, iris, balance], first: 3}
    - {problems: [thyroid, hay, seeds, monks], first: 3, runs: 1}
  # What the readings were ranked on.
  calibration:
    problems: &calibration [automobile, cmc, dermatology, libras, segmentation, soybean, zoo]
    algorithms: acor-pr
    runs: 1

published:
  file: [table4.csv, table6-networks.csv, table7.csv]
  runs: 10
  calibrate: {problems: *calibration}

choices:
  - name: start
    text: The paper does not give the range in which weights start.
    part: &part
      - problems: &cheapest # the 50 cheapest sets
          [abalone, annealing, automobile, balance, bcancer, bcancer-wisc-diag, bcancer-wisc-orig,
          bcancer-wisc-prog, biology, breast-tissue, car, cmc, credit-australian, credit-german,
          cylinder, ecoli, EEG, glass, GTC, haberman, hay, heart-c, heart-h, hepatitis, horse,
          ionosphere, iris, lenses, libras, liver-disorders, lymphography, mammographic, monks,
          page-blocks, parkinsons, pima, pop, s-heart, seeds, segmentation, sonar, thyroid,
          transfusion, ttt, vehicle, vertebral-column-2c, vertebral-column-3c, voting, wine, zoo]
        algorithms: &colonies [acor, acor-p, acor-pr, acor-pr2, acor-d]
        runs: 2
      - &once {problems: *calibration, algorithms: *colonies, runs: 1}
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
  - name: monks
    text: >
      The paper does not say which MONK's problem it uses. Its set has 512 distinct rows, and each
      of these has 432.
    options:
      - first
      - {name: second, swap: {monks: {name: classifier, dataset: monks-2}}}

combinations:
  # The other clamps passed the screen of fit at two repetitions, so they have all ten.
  - {options: {clamp: "1"}, part: [&tenfold {problems: *cheapest, algorithms: *colonies}, *once]}
  # This one still passes, so it has the next cheapest sets too.
  - options: {clamp: none}
    part:
      - *tenfold
      - {problems: [dermatology, gesture, lung-cancer, nursery, ozone, soybean, wave], algorithms: *colonies}
  # The defaults of classifier.
  - options: {start: "1", clamp: none}

claims:
  - {text: ACO_R-P beats ACO_R, source: Table 7, test: beats-control, algorithm: acor-p}
  - {text: ACO_R-PR beats ACO_R, source: Table 7, test: beats-control, algorithm: acor-pr}
  - {text: ACO_R-PR2 beats ACO_R, source: Table 7, test: beats-control, algorithm: acor-pr2}
  - {text: ACO_R-D beats ACO_R, source: Table 7, test: beats-control, algorithm: acor-d}
  - {text: ACO_R-PR has the best mean rank, source: Section VI, test: best-mean-rank, algorithm: acor-pr}
  - text: All four variants rank above ACO_R
    source: Section VI
    test: best-mean-rank
    algorithm: [acor-p, acor-pr, acor-pr2, acor-d]
    rivals: acor

figures:
  - verdict-map
  - against-printed
  - critical-difference
  - {name: bars, problems: &shown [balance, glass, haberman, iris, lenses, monks, seeds, ttt, wine]}
  - {name: convergence, problems: *shown, title: Training error}
  - {name: shares, problems: *shown, algorithms: acor-pr2}

readings:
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
  - basis: inferred
    text: >
      Column roles follow Table 2 where a file differs. Some sets do not have its number of rows,
      and sensorless has no verified copy; antbench data list shows our Table 2 beside the printed
      one.
