format: 1
name: brest2017/cec2017
title: jSO on the 29 functions of CEC 2017
source: >
  Brest, Sepesy Maučec & Bošković, Single Objective Real-Parameter Optimization: Algorithm jSO,
  CEC 2017
only_when_named: true
seed: 1
runs: 51
budget: {evaluations_per_dim: 10000}
target_error: 1e-8
stop_at_target: true
metrics: [mean_error, std_dev]

algorithms: jso
problems:
  - {name: cec2017, dim: [10, 30]}

scales:
  quick: {max_dim: 10}

published: {file: errors.csv, runs: 51}

figures: [verdict-map, against-printed, convergence]

readings:
  - basis: stated
    text: >
      The printed values are the means and deviations of the entrants' own result files for the
      competition, as JacintoCC/rNPBST holds them at 633e7d2b.
  - basis: stated
    text: >
      The functions have the numbers of the official code, and f2 is left out.
  - basis: stated
    text: >
      As in the authors' program, the share of members from which pbest is drawn falls from 0.25 to 0.125.
