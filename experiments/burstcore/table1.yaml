version: 1
paper: burstcore
title: The data sets
problem: core
datasets:
  - {label: Chess, name: chess, slot: 30d, original: true, stand_in: {}}
runs:
  - methods: [fast]
tables:
  - id: table1
    number: Table 1
    title: Statistics of the data sets
    rows: dataset
    values: [vertices, pairs, edges, d_max, slots]
    claimed: {}
    printed:
      Chess: {vertices: 7301, pairs: 55899, edges: 63689, d_max: 233, slots: 101}
