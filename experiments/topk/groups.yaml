version: 1
paper: topk
title: What the subgraphs look like
problem: topk
datasets:
  - {label: GrQc, name: ca-grqc, stand_in: {kind: static, vertices: 5241, pairs: 14484, seed: 1}}
params: {k: 4, window: 2000, prefix: 5000, order: dfs}
runs:
  - {methods: [charikar, snowball, fast], pictures: true}
figures:
  - id: groups
    title: The top 4 subgraphs of one window of a co-authorship graph
    panels:
      - {kind: picture, facet: method}
