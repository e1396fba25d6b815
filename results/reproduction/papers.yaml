# The papers of the record, in the order of a report. docs/findings.md gives the method.
format: 1
papers:
  - name: abdelbar2019
    title: Parameter Self-Adaptation in an Ant Colony Algorithm for Continuous Optimization
    authors: Abdelbar & Salama, 2019
    experiments: [functions, networks, backprop, cnrga]
    figure: functions/against-printed

  - name: ojha2014
    title: "ACO for Continuous Function Optimization: A Performance Analysis"
    authors: Ojha, Abraham & Snášel, 2014
    experiments: [selection, distance, evaporation, rivals]
    whole_grid: [selection, distance, evaporation, rivals]
    figure: rivals/against-printed

  - name: li2003
    title: An adaptive ant colony system algorithm for continuous-space optimization problems
    authors: Li & Wu, 2003
    experiments: [cesin, camel]
    whole_grid: [cesin, camel]
    figure: camel/readings

  - name: wang2020
    title: A Hybrid Genetic Ant Colony Optimization Algorithm with an Embedded Cloud Model for Continuous Optimization
    authors: Wang, Bai & Meng, 2020
    experiments: [motivation, parents, cloud-rivals, stability, ga-sensitivity]
    whole_grid: [parents, cloud-rivals, stability]
    figure: parents/readings

  - name: chang2018
    title: Ant Colony Optimization Parameters Control Based on Evolutionary Strength
    authors: Chang, Cao, Weng & Lv
    experiments: [tuning, rpd, sensitivity]
    whole_grid: [tuning, rpd, sensitivity]
    figure: rpd/readings

  - name: tanabe2014
    title: Improving the Search Performance of SHADE Using Linear Population Size Reduction
    authors: Tanabe & Fukunaga, 2014
    experiments: [cec2014]
    figure: cec2014/against-printed

  - name: brest2017
    title: "Single Objective Real-Parameter Optimization: Algorithm jSO"
    authors: Brest, Sepesy Maučec & Bošković, 2017
    experiments: [cec2017]
    figure: cec2017/against-printed

  - name: ros2010
    title: IPOP-CMA-ES at the BBOB workshop of 2010
    authors: Ros, 2010
    experiments: [bbob]
    figure: bbob/against-printed

  - name: ants
    title: The ant colonies on shifted and rotated functions
    authors: antbench's own study
    experiments: [bbob]
    figure: bbob/critical-difference
