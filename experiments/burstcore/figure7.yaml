version: 1
paper: burstcore
title: The frontier
problem: frontier
datasets:
  - {label: Lkml, generate: {like: lkml, scale: 0.1, seed: 1}, tiers: [quick]}
  - {label: Lkml, name: lkml-month, original: true, stand_in: {seed: 1}, tiers: [standard, full]}
  - {label: Enron, generate: {like: enron@burstcore, scale: 0.1, seed: 1}, tiers: [quick]}
  - {label: Enron, name: enron-month, original: true, stand_in: {seed: 1}, tiers: [standard, full]}
  - {label: Chess, name: chess, slot: 30d, stand_in: {seed: 1}} # real data in every tier; not in the paper's figure
runs:
  - methods: [fast] # the frontier is unique, and every method's is checked
figures:
  - id: figure7
    number: Figure 7
    title: l and δ of the Pareto-optimal cores
    panels:
      - {kind: step, title: (a) δ, from: points, x: l, y: delta, series: dataset}
      - {kind: line, title: (b) l × δ, from: points, x: l, y: l_delta, series: dataset}
claims:
  - id: lkml-top-delta
    section: Exp-3
    text: The highest δ on Lkml is 18.5, at l = 2.
    value: {metric: top_delta, where: {dataset: Lkml}}
    equals: 18.5
  - id: l-delta-rises
    section: Exp-3
    text: l × δ rises with l, and then levels off.
    from: points
    value: {metric: l_delta}
    rises: l
