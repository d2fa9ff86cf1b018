version: 1
paper: burstcore
title: Density and separability over time
problem: core
timeout: 15s
tiers:
  standard: {timeout: 20s}
  full: {timeout: 24h}
datasets:
  - {label: DBLP, generate: {like: dblp@burstcore, scale: 0.005, seed: 1}, tiers: [quick]}
  - {label: DBLP, generate: {like: dblp@burstcore, scale: 0.05, seed: 1}, tiers: [standard]}
  - {label: DBLP, name: dblp, tiers: [full]} # KONECT's edition; the authors built their own
  - {label: Chess, name: chess, slot: 30d, stand_in: {seed: 1}} # real data in every tier; not in the paper's figure
params: {windows: true}
runs:
  - methods: [kc, ds, dbs, mbc, fast]
figures:
  - id: figure5
    number: Figure 5
    title: AD and AS in each window of five slots
    caption: Each model's one answer at l = 3, δ = 3, measured on the edges of a sliding window. The paper shows DBLP.
    panels:
      - {kind: line, from: windows, x: window_end, y: ad, facet: dataset}
      - {kind: line, from: windows, x: window_end, y: as, facet: dataset}
claims:
  - id: window-ad-mbc-over-kc
    section: Exp-1
    text: Averaged over the windows, MBC has a higher AD than KC.
    from: windows
    value: {metric: ad, where: {method: mbc}}
    over: {metric: ad, where: {method: kc}}
    at_least: 1
  - id: window-ad-mbc-over-ds
    section: Exp-1
    text: Averaged over the windows, MBC has a higher AD than DS.
    note: The mean of AD over the windows is close to a multiple of the whole AD, which DS maximises. The paper's own Figure 4 puts DS first.
    from: windows
    value: {metric: ad, where: {method: mbc}}
    over: {metric: ad, where: {method: ds}}
    at_least: 1
  - id: window-ad-dbs-over-mbc
    section: Exp-1
    text: Averaged over the windows, DBS has a higher AD than MBC.
    note: A DBS as Chu et al. define it is a small clique. The paper's has 90 members and about half of their pairs, so it ran something else.
    from: windows
    value: {metric: ad, where: {method: dbs}}
    over: {metric: ad, where: {method: mbc}}
    at_least: 1
  - id: window-as-mbc-over-kc
    section: Exp-1
    text: Averaged over the windows, MBC has a higher AS than KC.
    from: windows
    value: {metric: as, where: {method: mbc}}
    over: {metric: as, where: {method: kc}}
    at_least: 1
  - id: window-as-mbc-over-ds
    section: Exp-1
    text: Averaged over the windows, MBC has a higher AS than DS.
    note: AS is AD times a factor of at most 1, and our DS is the exact optimum of AD.
    from: windows
    value: {metric: as, where: {method: mbc}}
    over: {metric: as, where: {method: ds}}
    at_least: 1
  - id: window-as-mbc-over-dbs
    section: Exp-1
    text: Averaged over the windows, MBC has a higher AS than DBS.
    from: windows
    value: {metric: as, where: {method: mbc}}
    over: {metric: as, where: {method: dbs}}
    at_least: 1
