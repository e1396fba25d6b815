format: 1
name: chang2018/sensitivity
title: ACOP_ES under 15 settings of its own parameters (Figs. 7-8)
source: >
  Chang, Cao, Weng & Lv, Ant Colony Optimization Parameters Control Based on Evolutionary Strength
  (year unconfirmed)
seed: 1
runs: 50
budget: {iterations: 300}

algorithms:
  - {name: acop-es, label: group-1, params: {a: 2.45, b: 4.19, c: 0.303, e: 20}}
  - {name: acop-es, label: group-2, params: {a: 4.19, b: 2.45, c: 0.129, e: 20}}
  - {name: acop-es, label: group-3, params: {a: 1.58, b: 1.29, c: 0.129, e: 20}}
  - {name: acop-es, label: group-4, params: {a: 3.32, b: 3.32, c: 0.5, e: 20}}
  - {name: acop-es, label: group-5, params: {a: 3.03, b: 5, c: 0.187, e: 20}}
  - {name: acop-es, label: group-6, params: {a: 5, b: 1.87, c: 0.332, e: 20}}
  - {name: acop-es, label: group-7, params: {a: 1, b: 2.74, c: 0.245, e: 20}}
  - {name: acop-es, label: group-8, params: {a: 4.48, b: 4.77, c: 0.448, e: 20}}
  - {name: acop-es, label: group-9, params: {a: 1.87, b: 3.61, c: 0.1, e: 20}}
  - {name: acop-es, label: group-10, params: {a: 3.61, b: 1, c: 0.274, e: 20}}
  - {name: acop-es, label: group-11, params: {a: 2.16, b: 2.16, c: 0.477, e: 20}}
  - {name: acop-es, label: group-12, params: {a: 4.77, b: 3.9, c: 0.216, e: 20}}
  - {name: acop-es, label: group-13, params: {a: 1.29, b: 4.48, c: 0.361, e: 20}}
  - {name: acop-es, label: group-14, params: {a: 2.74, b: 1.58, c: 0.158, e: 20}}
  - {name: acop-es, label: group-15, params: {a: 3.9, b: 3.03, c: 0.39, e: 20}}
  - uniform-design
  - faaco
  - psaco
  - {name: random-search, yardstick: true}
control: uniform-design
problems:
  - {name: knapsack, instance: weish01}
  # Generated instances of the same shapes, run only where the data is absent.
  - {name: knapsack, instance: stand-in-30x5-1, stands_in_for: weish01}
metrics: [mean_rpd, std_dev_rpd, converged_at]

claims:
  - text: It beats the rivals in most settings
    source: Section V-B
    test: beats
    algorithm: &groups [group-1, group-2, group-3, group-4, group-5, group-6, group-7, group-8,
      group-9, group-10, group-11, group-12, group-13, group-14, group-15]
    rivals: [uniform-design, faaco, psaco]
    share: 0.5
  - text: It converges within 20 iterations
    source: Section V-B
    test: at-most
    algorithm: *groups
    metric: converged_at
    value: 20

figures:
  - {name: bars, title: Relative percentage deviation from the optimum}
  - {name: log, series: tuning, algorithms: [group-1, group-2], title: Convergence of the outer colony}

readings:
  - basis: assumed
    text: >
      The inner ACO keeps one pheromone value for each item, and chooses among the items that still
      fit in proportion to τ^α η^β, with η = profit ÷ Σ weight/capacity. The iteration's best
      deposits its value ÷ the sum of all profits.
  - basis: misprint
    text: >
      Eq. 1 is right, and the sentence under it backwards. Eq. 8's last line is η for M. Table I
      prints ρ = 0.129 twice, and is used as printed.
  - basis: assumed
    text: >
      R and V are the best so far, and V_b is the known optimum. The curve is then a few spikes, and
      its kurtosis rules F. The parameter curve takes each iteration's best instead.
  - basis: assumed
    text: >
      The outer colony has K2 = 5, K3 = 2 and λ = (0.5, 0.3, 0.2). F is that of one trial. Q is the
      size of the uniform test's best F, and deposits are shifted up when that is negative. A window
      may reach the ends of Eq. 5's open ranges.
  - basis: assumed
    text: >
      The rival uniform-design picks the group with the best mean profit in ten trials, while
      ACOP_ES and FAACO start from the best F. Where a rival always finds the optimum, nothing can
      beat it.
  - basis: inferred
    text: >
      A window has T = 10 steps.
  - basis: assumed
    text: >
      A tuner runs once for an instance, on other random streams than the runs that judge its
      choice. Those runs share that one tuning's luck; --seed draws another.
  - basis: assumed
    text: >
      FAACO and PSACO are reconstructions from this paper's summaries of them.
  - basis: inferred
    text: >
      The study reuses Table I for (a, b, c, e). An iteration is one of the outer colony, counted
      over all groups, and it has converged at its last improvement. That count rests on the
      assumed K2.
