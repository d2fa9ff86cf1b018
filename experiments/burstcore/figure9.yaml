version: 1
paper: burstcore
title: The bursting core beside the top density bursting subgraph
problem: core
timeout: 15s
tiers:
  standard: {timeout: 20s}
  full: {timeout: 24h}
datasets:
  - {label: Chess, name: chess, slot: 30d, stand_in: {seed: 1}}
  - {label: Enron, name: enron-month, original: true, params: {l: 5, delta: 10}, tiers: [standard, full]}
runs:
  - {methods: [dbs, mbc+, fast], pictures: true}
tables:
  - id: communities
    title: The communities of Exp-4
    caption: The paper gives no l and δ for this figure; Enron takes those of its Figure 6.
    rows: [dataset, method]
    values: [size, ad, as]
    printed:
      Enron | dbs: {size: 90, ad: 296.51, as: 42.95}
      Enron | mbc+: {size: 50, ad: 289.48, as: 46.83}
figures:
  - id: figure9
    number: Figure 9
    title: Communities found by DBS and MBC
    caption: The paper draws Enron.
    panels:
      - {kind: picture, where: {method: [dbs, mbc+]}, facet: [dataset, method]}
