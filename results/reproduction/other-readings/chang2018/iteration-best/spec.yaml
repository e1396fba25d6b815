format: 1
name: other-readings/chang2018/iteration-best
title: Strength is measured on each iteration's best packing
# also at the seeds 2 3 4 5 6 7 8 9 10
runs: 50
budget: {iterations: 300}
algorithms:
  - {name: acop-es, params: {curve: iteration-best}}
  - uniform-design
  - faaco
  - psaco
problems:
  - {name: knapsack, instance: weish01}
  - {name: knapsack, instance: weish02}
  - {name: knapsack, instance: weish03}
  - {name: knapsack, instance: weing1}
  - {name: knapsack, instance: weing2}
  - {name: knapsack, instance: weing3}
metrics: mean_rpd
claims:
  - {text: ACOP_ES beats all three on all six, test: beats, algorithm: acop-es}
  - {text: It wins half of the comparisons, test: beats, algorithm: acop-es, share: 0.5}
figures: critical-difference
