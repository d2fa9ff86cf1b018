version: 1
paper: burstcore
title: Density and separability as l and δ vary
problem: core
datasets:
  - {label: DBLP, generate: {like: dblp@burstcore, scale: 0.005, seed: 1}, tiers: [quick]}
  - {label: DBLP, generate: {like: dblp@burstcore, scale: 0.05, seed: 1}, tiers: [standard]}
  - {label: DBLP, name: dblp, tiers: [full]} # KONECT's edition; the authors built their own
  - {label: MO, name: mathoverflow, slot: 7d, stand_in: {scale: 0.2, slots: 336, seed: 1}} # by week: real data with cores across the grid
runs:
  - {methods: [mbc+, fast], sweep: {l: [3, 5, 7, 9, 11]}, tiers: [quick]}
  - {methods: [mbc+, fast], sweep: {delta: [3, 5, 7, 9, 11]}, tiers: [quick]}
  - {methods: [mbc+, fast], sweep: {l: [3, 4, 5, 6, 7, 8, 9, 10, 11]}, tiers: [standard, full]}
  - {methods: [mbc+, fast], sweep: {delta: [3, 4, 5, 6, 7, 8, 9, 10, 11]}, tiers: [standard, full]}
figures:
  - id: figure10
    number: Figure 10
    title: AD and AS of the core as l and δ vary
    caption: The other parameter stays at 3. All methods find the same core; a line ends where it is empty. The paper shows DBLP.
    panels:
      - {kind: line, where: {method: mbc+, delta: 3}, x: l, y: [ad, as], facet: dataset}
      - {kind: line, where: {method: mbc+, l: 3}, x: delta, y: [ad, as], facet: dataset}
claims:
  - id: ad-rises-with-l
    section: Exp-9
    text: AD rises with l.
    value: {metric: ad, where: {method: mbc+, delta: 3}}
    rises: l
  - id: ad-rises-with-delta
    section: Exp-9
    text: AD rises with δ.
    value: {metric: ad, where: {method: mbc+, l: 3}}
    rises: delta
  - id: as-steady-in-l
    section: Exp-9
    text: AS changes only slightly with l. We allow a quarter.
    value: {metric: as, where: {method: mbc+, delta: 3}}
    flat: l
    tolerance: 0.25
  - id: as-steady-in-delta
    section: Exp-9
    text: AS changes only slightly with δ. We allow a quarter.
    value: {metric: as, where: {method: mbc+, l: 3}}
    flat: delta
    tolerance: 0.25
