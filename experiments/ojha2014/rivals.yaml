format: 1
name: ojha2014/rivals
title: ACO_R before and after tuning, against PSO and DE (Table IV)
source: >
  Ojha, Abraham & Snášel, ACO for Continuous Function Optimization: A Performance Analysis, 2014
seed: 1
runs: 20
budget: {iterations: 1000}

algorithms:
  - name: acor
    label: acor-original
    params:
      <<: &colony {archive: 10, ants: 10, q: 0.1, stagnation: 0, guide: coordinate, xi: 0.5}
      selection: bernoulli
  - name: acor
    label: acor-improved
    params: {<<: *colony, probability: fitness, distance: squared-euclidean}
  - pso
  - de
  - {name: cma-es, yardstick: true}
  - {name: random-search, yardstick: true}
control: acor-original
problems:
  - {name: ackley, dim: 20, bounds: [-15, 30]} # F1
  - {name: sphere, dim: 20, bounds: [-50, 100]} # F2
  - {name: sum-squares, dim: 20, bounds: [-10, 10]} # F3
  - {name: dixon-price, dim: 20, bounds: [-10, 10]} # F4
  - {name: rosenbrock, dim: 20, bounds: [-5, 10]} # F5
  - {name: rastrigin, dim: 20, bounds: [-5.12, 5.12]} # F6
  - {name: griewank, dim: 20, bounds: [-600, 600]} # F7
  - {name: zakharov, dim: 20, bounds: [-10, 10]} # F8

scales:
  quick:
    - {algorithms: cma-es, runs: 5}
    - {} # all other cells in full

published: {file: table4.csv, runs: 20}

claims:
  - text: The tuned ACO outperforms PSO and DE
    source: Section III-D, for the rivals' settings as given there
    test: beats
    algorithm: acor-improved
    rivals: [pso, de]
    share: 0.75
  - text: Tuning improves on the original ACO
    source: Table IV's two ACO columns
    test: beats-control
    algorithm: acor-improved

explanations:
  - name: equation-order
    text: >
      Table IV's rows F4 to F8 follow the order of the equations (Rosenbrock, Rastrigin, Griewank,
      Zakharov, Dixon-Price), not that of Table I.
    relabel: {dixon-price: rosenbrock, rosenbrock: rastrigin, rastrigin: griewank, griewank: zakharov, zakharov: dixon-price}

figures: [verdict-map, against-printed, critical-difference, convergence, final-values]

readings:
  - basis: stated
    text: >
      This is ACO_R with a guide for each coordinate, and no stagnation reset.
  - basis: assumed
    text: >
      Samples are clamped to the range.
  - basis: assumed
    text: >
      The probability by fitness is proportional to 1/(1 + f − the optimum), and q is 0.1.
  - basis: misprint
    text: >
      Zakharov's last term is a fourth power, and Dixon-Price is the usual sum.
  - basis: inferred
    text: >
      A distance is taken over the archive's k values of one coordinate, then divided by k − 1.
      Squared Euclidean, D7 in Table III, is called D6 in the text.
  - basis: assumed
    text: >
      PSO has a global best and an inertia that falls linearly from 1 to 0; a clamped coordinate
      loses its velocity. DE steps by F(best − x) + F(a − b), with binomial crossover, clamped.
  - basis: assumed
    text: >
      "Outperforms" is taken to mean a significant win in three quarters of the comparisons, since
      the printed table has an exception too.
  - basis: inferred
    text: >
      Rows are judged by Table I's labels. The other order is declared as an explanation.
  - basis: assumed
    text: >
      The original ACO's Bernoulli selection scans again when no coin succeeds.
  - basis: assumed
    text: >
      There are 10 ants, as in the paper's other experiments.
