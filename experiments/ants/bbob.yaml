format: 1
name: ants/bbob
title: ACO_R and its variants on shifted and rotated functions, against CMA-ES and L-SHADE
source: antbench's own study
only_when_named: true
seed: 1
runs: 15
budget: {evaluations_per_dim: 10000}
target_error: 1e-8
stop_at_target: true
metrics: [mean_error, median_error, ert]

algorithms: [acor, acor-p, acor-pr, acor-pr2, acor-d, cma-es, l-shade, {name: random-search, yardstick: true}]
control: acor
problems:
  - {name: bbob, dim: [5, 10], instance: 1-15}

scales:
  quick: {max_dim: 5, runs: 5}

# The first five are what Abdelbar & Salama (2019) conclude from functions that are neither shifted nor rotated.
claims:
  - {text: ACO_R-P beats ACO_R, test: beats-control, algorithm: acor-p}
  - {text: ACO_R-PR beats ACO_R, test: beats-control, algorithm: acor-pr}
  - {text: ACO_R-PR2 beats ACO_R, test: beats-control, algorithm: acor-pr2}
  - {text: ACO_R-D beats ACO_R, test: beats-control, algorithm: acor-d}
  - text: ACO_R-PR is ahead of the other four ants in most comparisons
    test: best
    algorithm: acor-pr
    rivals: [acor, acor-p, acor-pr2, acor-d]
    share: 0.5
  - {text: CMA-ES beats ACO_R, test: beats-control, algorithm: cma-es}
  - {text: L-SHADE beats ACO_R, test: beats-control, algorithm: l-shade}
  - text: ACO_R-PR beats CMA-ES and L-SHADE in most comparisons
    test: beats
    algorithm: acor-pr
    rivals: [cma-es, l-shade]
    share: 0.5

figures: [critical-difference, ecdf, convergence]

readings:
  - basis: stated
    text: >
      Every algorithm keeps its defaults, which for the ants are those of Abdelbar & Salama's Table 1.
      None is tuned to these functions.
