version: 1
paper: burstcore
title: Density and separability of what each model finds
problem: core
timeout: 15s
tiers:
  standard: {timeout: 20s}
  full: {timeout: 24h}
datasets:
  - {label: Chess, name: chess, slot: 30d, original: true, stand_in: {seed: 1}}
  - {label: Lkml, generate: {like: lkml, scale: 0.1, seed: 1}, tiers: [quick]}
  - {label: Lkml, name: lkml-month, original: true, stand_in: {seed: 1}, tiers: [standard, full]}
  - {label: Enron, name: enron-month, original: true, stand_in: {seed: 1}, tiers: [standard, full]}
  - {label: DBLP, generate: {like: dblp@burstcore, scale: 0.005, seed: 1}, tiers: [quick]}
  - {label: DBLP, generate: {like: dblp@burstcore, scale: 0.05, seed: 1}, tiers: [standard]}
  - {label: DBLP, name: dblp, tiers: [full]} # KONECT's edition; the authors built their own
  - {label: YTB, name: youtube, original: true, tiers: [full]}
  - {label: FLK, name: flickr, original: true, tiers: [full]}
  - {label: MO, name: mathoverflow, slot: 1d, original: true, stand_in: {scale: 0.2, seed: 1}}
  - {label: AU, name: askubuntu, original: true, tiers: [standard, full]}
  - {label: WT, name: wikitalk, original: true, tiers: [full]}
runs:
  - methods: [kc, ds, dbs, mbc, fast]
figures:
  - id: figure4
    number: Figure 4
    title: AD and AS of each model
    caption: l = 3, δ = 3. MBC and fast find the same set. A missing bar is an empty set, or one that no edge leaves.
    panels:
      - {kind: bar, title: (a) AD, x: dataset, y: ad, log_y: true}
      - {kind: bar, title: (b) AS, x: dataset, y: as, log_y: true}
claims:
  - id: ad-ds-over-mbc
    section: Exp-1
    text: DS has a higher AD than MBC.
    value: {metric: ad, where: {method: ds}}
    over: {metric: ad, where: {method: mbc}}
    at_least: 1
  - id: ad-ds-over-dbs
    section: Exp-1
    text: DS has a higher AD than DBS.
    value: {metric: ad, where: {method: ds}}
    over: {metric: ad, where: {method: dbs}}
    at_least: 1
  - id: ad-dbs-over-mbc
    section: Exp-1
    text: DBS has a higher AD than MBC.
    note: A DBS as Chu et al. define it is a small clique. The paper's has 90 members and about half of their pairs, so it ran something else.
    value: {metric: ad, where: {method: dbs}}
    over: {metric: ad, where: {method: mbc}}
    at_least: 1
  - id: ad-mbc-over-kc
    section: Exp-1
    text: MBC has a higher AD than KC.
    value: {metric: ad, where: {method: mbc}}
    over: {metric: ad, where: {method: kc}}
    at_least: 1
  - id: as-mbc-over-ds
    section: Exp-1
    text: MBC has a higher AS than DS.
    note: AS is AD times a factor of at most 1, and our DS is the exact optimum of AD.
    value: {metric: as, where: {method: mbc}}
    over: {metric: as, where: {method: ds}}
    at_least: 1
  - id: as-mbc-over-dbs
    section: Exp-1
    text: MBC has a higher AS than DBS.
    value: {metric: as, where: {method: mbc}}
    over: {metric: as, where: {method: dbs}}
    at_least: 1
  - id: as-mbc-over-kc
    section: Exp-1
    text: MBC has a higher AS than KC.
    note: The k-core of Chess holds three quarters of the players, and those outside it have few edges into it.
    value: {metric: as, where: {method: mbc}}
    over: {metric: as, where: {method: kc}}
    at_least: 1
