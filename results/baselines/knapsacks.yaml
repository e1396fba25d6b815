name: knapsacks
runs: 15
budget: {iterations: 5}
algorithms:
  - knapsack-aco
  - {name: acop-es, sweep: {curve: [best-so-far, iteration-best]}}
  - uniform-design
  - faaco
  - psaco
  - random-search
problems: {name: knapsack, instance: stand-in-60x5-1}
