format: 1
name: other-readings/ojha2014/redraw
title: A coordinate outside the range is drawn again
runs: 20
budget: {iterations: 1000}
algorithms:
  - name: acor
    label: original
    params:
      <<: &colony {archive: 10, ants: 10, q: 0.1, stagnation: 0, guide: coordinate, boundary: redraw}
      selection: bernoulli
      xi: 0.5
  - name: acor
    label: improved
    params: {<<: *colony, probability: fitness, distance: squared-euclidean, xi: 0.5}
  - pso
  - de
  - name: acor
    label: other-metrics
    params: {<<: *colony, probability: fitness, xi: 0.5}
    sweep: {distance: [minkowski-0.5, manhattan, euclidean, minkowski-3, minkowski-4, minkowski-5, chebyshev, bray-curtis, canberra]}
    yardstick: true
  - name: acor
    label: other-widths
    params: {<<: *colony, probability: fitness, distance: squared-euclidean}
    sweep: {xi: [0.1, 0.2, 0.3, 0.4, 0.6, 0.7, 0.8, 0.9, 1.0]}
    yardstick: true
problems:
  - {name: ackley, dim: 20, bounds: [-15, 30]}
  - {name: sphere, dim: 20, bounds: [-50, 100]}
  - {name: sum-squares, dim: 20, bounds: [-10, 10]}
  - {name: dixon-price, dim: 20, bounds: [-10, 10]}
  - {name: rosenbrock, dim: 20, bounds: [-5, 10]}
  - {name: rastrigin, dim: 20, bounds: [-5.12, 5.12]}
  - {name: griewank, dim: 20, bounds: [-600, 600]}
  - {name: zakharov, dim: 20, bounds: [-10, 10]}
means: F1-F8
claims:
  - {text: Squared Euclidean distance is best, test: best, algorithm: improved, rivals: other-metrics, problems: F1-F8}
  - {text: The mean is lowest at ξ = 0.5, test: best, algorithm: improved, rivals: other-widths, problems: F1-F8}
  - {text: The tuned ACO outperforms PSO and DE, test: beats, algorithm: improved, rivals: [pso, de], share: 0.75}
  - {text: Tuning improves on the original ACO, test: beats-control, algorithm: improved}
figures: critical-difference
