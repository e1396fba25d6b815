format: 1
name: tanabe2014/cec2014
title: L-SHADE on the 30 functions of CEC 2014
source: >
  Tanabe & Fukunaga, Improving the Search Performance of SHADE Using Linear Population Size
  Reduction, CEC 2014
only_when_named: true
seed: 1
runs: 51
budget: {evaluations_per_dim: 10000}
target_error: 1e-8
stop_at_target: true
metrics: [mean_error, std_dev]

algorithms:
  - {name: l-shade, params: {archived: trial}}
problems:
  - {name: cec2014, dim: [10, 30]}

scales:
  quick: {max_dim: 10}

published: {file: errors.csv, runs: 51}

figures: [verdict-map, against-printed, convergence]

readings:
  - basis: stated
    text: >
      The printed values are the means and deviations of the entrants' own result files for the
      competition, as tariqshaban/algorithm-comparator holds them at ed946ff4.
  - basis: stated
    text: >
      Those results came from version 1.0.0 of the authors' program, which puts the successful trial
      into the archive. The paper, and version 1.0.1, put the parent there.
  - basis: stated
    text: >
      As in that program, a slot of the memory that has fixed CR at 0 is free again after its next update.
