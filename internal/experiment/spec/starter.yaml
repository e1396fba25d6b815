# A study for "antbench run". For completion in an editor, save the output of "antbench schema"
# beside this file, and put on the first line:  # yaml-language-server: $schema=spec.schema.json
format: 1

# The report goes to out/<name>/; the name defaults to this file's.
# name: my-study
title: Does a wider search help?

seed: 1
runs: 15                       # in each cell; raising it later keeps the runs already made
budget: {evaluations: 5000}    # or {iterations: 1000}

# The columns. "antbench list algorithms" gives each one's parameters and defaults.
algorithms:
  - acor
  - name: acor
    label: wide
    params: {xi: 0.85}
  - de
  # One column for each value; several keys make a grid.
  # - {name: acor-pr, sweep: {archive: [30, 60]}}
  # A yardstick is shown, but stays out of the ranks and tests.
  - {name: random-search, yardstick: true}
control: acor                  # the others are tested against it

# The rows. "antbench list problems" gives their ranges.
problems:
  - {name: sphere, dim: [5, 10]}
  - {name: rosenbrock, dim: [5, 10]}
  - {name: ackley, dim: [5, 10]}
  # An instance shifts and rotates a function, so that no algorithm gains from its axes.
  - {name: rastrigin, dim: [5, 10], bounds: [-5.12, 5.12], instance: 1}
  # - {name: classifier, file: my-data.csv}

# What you expect, as a test.
claims:
  - {text: A wider search is better, test: beats-control, algorithm: wide}

# To judge a printed table (columns problem, dim, algorithm, metric, value):
# published: {file: table.csv, runs: 100}
