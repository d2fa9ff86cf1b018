version: 1
paper: episodes
title: Overlapping subgraphs of a static graph
problem: episodes
timeout: 1m
tiers:
  full: {timeout: 24h}
datasets:
  - {label: Students, name: episodes-students, original: true, stand_in: {seed: 1}}
params: {k: 20}
runs:
  - {methods: [static-greedy], sweep: &lambda {lambda: [0.001, 0.002, 0.01]}}
  - {methods: [static-greedy], variant: square root, params: {cover: sqrt}, sweep: *lambda}
figures:
  - id: figure9
    number: Figure 9
    title: Similarity and density of StaticGreedy's subgraphs, in the order found
    caption: k = 20. The paper's text names only λ = 0.002. fast solves another problem, and has no place here.
    labels: {lambda: λ}
    panels:
      - {kind: heatmap, from: pairs, x: episode, y: other, z: jaccard, facet: [method, lambda]}
      - {kind: line, from: episodes, x: episode, y: density, series: lambda, facet: method}
tables:
  - id: figure9
    title: StaticGreedy's totals
    labels: {lambda: λ}
    rows: [method, lambda]
    values: [total, covered, mean_size, mean_jaccard]
claims:
  - id: density-falls
    section: Section 5.7
    text: A smaller λ gives a larger density.
    note: The trend holds from λ = 0.002 to 0.01. Below that the cover is worth less than peeling's own error, which decides the subgraph that is repeated.
    value: {metric: total, where: {method: static-greedy}}
    falls: lambda
  - id: cover-rises
    section: Section 5.7
    text: A larger λ gives more cover.
    value: {metric: covered, where: {method: static-greedy}}
    rises: lambda
  - id: repeats
    section: Section 5.7
    text: For every λ, StaticGreedy soon returns subgraphs that it has chosen before, which we read as half of the 20.
    from: episodes
    each: lambda
    value: {metric: repeated, where: {method: static-greedy}}
    at_least: 0.5
