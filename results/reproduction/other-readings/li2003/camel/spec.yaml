format: 1
name: other-readings/li2003/camel
title: Other readings of the starting pheromone and of Eq. 9
runs: 1000
budget: {iterations: 40}
algorithms:
  - {name: baca, params: &colony {ants: 20, kept: 0.5, pheromone_index: 0.8}}
  - {name: aaca, params: *colony}
  - {name: baca, label: baca-unit, params: {<<: *colony, initial: unit}}
  - {name: aaca, label: aaca-unit, params: {<<: *colony, initial: unit}}
  - {name: aaca, label: aaca-summed, params: {<<: *colony, deposit: summed}}
  - {name: aaca, label: aaca-head, params: {<<: *colony, position: head}}
problems: six-hump-camel
metrics: [mean_best, median_best]
claims:
  - {text: "AACA beats BACA, if each arc starts in (0, 1]", test: beats, algorithm: aaca-unit, rivals: baca-unit}
  - {text: "AACA beats BACA, if increments are only summed", test: beats, algorithm: aaca-summed, rivals: baca}
  - {text: "AACA beats BACA, if k is that of the node entered", test: beats, algorithm: aaca-head, rivals: baca}
  - {text: "AACA beats BACA, by ranks in place of means", test: beats, algorithm: aaca, rivals: baca, metric: median_best}
figures: critical-difference
