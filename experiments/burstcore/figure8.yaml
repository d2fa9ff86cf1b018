version: 1
paper: burstcore
title: Density and separability along the frontier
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
  - id: figure8
    number: Figure 8
    title: AD and AS of the Pareto-optimal cores
    panels:
      - {kind: line, from: points, x: l, y: [ad, as], facet: dataset}
claims:
  - id: frontier-ad-rises
    section: Exp-3
    text: AD is higher at l from 21 to 30 than at l up to 10.
    from: points
    value: {metric: ad, where: {l: [21, 22, 23, 24, 25, 26, 27, 28, 29, 30]}}
    over: {metric: ad, where: {l: [2, 3, 4, 5, 6, 7, 8, 9, 10]}}
    at_least: 1
  - id: frontier-as-rises
    section: Exp-3
    text: AS is higher at l from 21 to 30 than at l up to 10.
    from: points
    value: {metric: as, where: {l: [21, 22, 23, 24, 25, 26, 27, 28, 29, 30]}}
    over: {metric: as, where: {l: [2, 3, 4, 5, 6, 7, 8, 9, 10]}}
    at_least: 1
