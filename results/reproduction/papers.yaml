# The papers of the record, in the order of a report. docs/verdicts.md gives the method.
format: 1
papers:
  - name: abdelbar2019
    title: Parameter Self-Adaptation in an Ant Colony Algorithm for Continuous Optimization
    authors: Abdelbar & Salama, 2019
    experiments: [functions, networks, backprop, cnrga]
    figure: functions/against-printed
    summary: >-
      Three of the four variants give about the printed results, and they do beat plain ACO_R on the largest problems.
      They do not beat it overall, because our ACO_R is stronger than the printed one.
    score: claims 1 reproduced, 5 not-reproduced, 7 inconclusive, 1 not-testable; 54% of 776 numbers

  - name: ojha2014
    title: "ACO for Continuous Function Optimization: A Performance Analysis"
    authors: Ojha, Abraham & Snášel, 2014
    experiments: [selection, distance, evaporation, rivals]
    whole_grid: [selection, distance, evaporation, rivals]
    figure: rivals/against-printed
    summary: >-
      Most claims come out if the width σ of the search is taken as a variance, as the printed numbers suggest.
      As the equations are printed, most do not.
    score: claims 6 reproduced, 1 not-reproduced, 1 inconclusive; 52% of 89 numbers

  - name: li2003
    title: An adaptive ant colony system algorithm for continuous-space optimization problems
    authors: Li & Wu, 2003
    experiments: [cesin, camel]
    whole_grid: [cesin, camel]
    figure: camel/verdict-map
    summary: >-
      Both ant colonies beat the classical method SQP. The adaptive colony gains much less over the basic one than
      in print, because our basic colony is far stronger than the printed one.
    score: claims 3 reproduced, 1 smaller, 2 not-reproduced, 2 inconclusive; 50% of 24 numbers

  - name: wang2020
    title: A Hybrid Genetic Ant Colony Optimization Algorithm with an Embedded Cloud Model for Continuous Optimization
    authors: Wang, Bai & Meng, 2020
    experiments: [motivation, parents, cloud-rivals, stability, ga-sensitivity]
    whole_grid: [parents, cloud-rivals, stability]
    figure: parents/verdict-map
    summary: >-
      Our copy has lost its equations, so we had to guess the test functions of most claims. Under the guesses that
      fit best, the hybrid reaches the optimum more often than its two parents, as the paper says.
    score: claims 1 reproduced, 1 not-reproduced, 7 not-testable; 81% of 43 numbers

  - name: chang2018
    title: Ant Colony Optimization Parameters Control Based on Evolutionary Strength
    authors: Chang, Cao, Weng & Lv
    experiments: [tuning, rpd, sensitivity]
    whole_grid: [tuning, rpd, sensitivity]
    figure: rpd/readings
    summary: >-
      Our copy lacks the figures with the results, and we had to invent the inner colony and two rivals. So our runs
      say nothing for or against this paper.
    score: claims 3 not-testable; 100% of 2 numbers

  - name: tanabe2014
    title: Improving the Search Performance of SHADE Using Linear Population Size Reduction
    authors: Tanabe & Fukunaga, 2014
    experiments: [cec2014]
    sound: true
    figure: cec2014/against-printed
    summary: >-
      Of L-SHADE's 60 means on the CEC 2014 suite, 59 come out again. This is what a sound table scores.
    score: 98% of 117 numbers

  - name: brest2017
    title: "Single Objective Real-Parameter Optimization: Algorithm jSO"
    authors: Brest, Sepesy Maučec & Bošković, 2017
    experiments: [cec2017]
    sound: true
    figure: cec2017/against-printed
    summary: >-
      Of jSO's 58 means on the CEC 2017 suite, 57 come out again. This is what a sound table scores.
    score: 96% of 114 numbers

  - name: ros2010
    title: Active IPOP-CMA-ES at the BBOB workshop of 2010
    authors: Ros, 2010
    experiments: [bbob]
    figure: bbob/against-printed
    summary: >-
      Our CMA-ES reproduces the printed running time on 20 of 24 functions, and is slower on one. It keeps its own
      settings, so this is a statement about our implementation, and not about the paper.
    score: 95% of 19 numbers

  - name: mirjalili2014
    title: Grey Wolf Optimizer
    authors: Mirjalili, Mirjalili & Lewis, 2014
    experiments: [functions, designs]
    figure: functions/against-printed
    summary: >-
      GWO's means mostly come out, with the leaders of its authors' program. Most of its printed deviations
      cannot occur with those means.
    score: claims 4 reproduced; 46% of 37 numbers

  - name: mirjalili2016
    title: The Whale Optimization Algorithm
    authors: Mirjalili & Lewis, 2016
    experiments: [functions]
    whole_grid: [functions]
    figure: functions/against-printed
    summary: >-
      None of eight readings, from the paper's text to its authors' program, gives the table. We may lack
      something that the authors did, so its claims are not scored.
    score: claims 4 not-testable; 59% of 39 numbers

  - name: zhang2009
    title: "JADE: Adaptive Differential Evolution with Optional External Archive"
    authors: Zhang & Sanderson, 2009
    experiments: [functions]
    figure: functions/against-printed
    summary: >-
      JADE's table comes out, and so does its lead over classic DE. Most of the cells that do not are
      those of classic DE, whose rule at the bounds we do not know.
    score: claims 2 reproduced; 89% of 113 numbers

  - name: ants
    title: The ant colonies on shifted and rotated functions
    authors: antbench's own study
    experiments: [bbob]
    figure: bbob/critical-difference
    summary: >-
      On shifted and rotated functions in 5 and 10 dimensions, no self-adapting variant differs significantly
      from plain ACO_R. L-SHADE and CMA-ES both beat it.
    score: ""
