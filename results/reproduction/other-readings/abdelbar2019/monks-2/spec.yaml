format: 1
name: other-readings/abdelbar2019/monks-2
title: The paper's monks is the second MONK's problem, in which exactly two attributes have their first value
runs: 10
budget: {iterations: 5000}
algorithms: [acor, acor-p, acor-pr, acor-pr2, acor-d]
problems: {name: classifier, label: monks, file: monks-2.csv}
published: {file: ../../../../../experiments/abdelbar2019/table4.csv, runs: 10}
figures: critical-difference
