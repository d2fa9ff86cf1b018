version: 1
paper: burstcore
title: Running time as l and δ vary
problem: core
tiers:
  full: {repetitions: 5}
datasets:
  - {label: DBLP, generate: {like: dblp@burstcore, scale: 0.005, seed: 1}, tiers: [quick]}
  - {label: DBLP, generate: {like: dblp@burstcore, scale: 0.05, seed: 1}, tiers: [standard]}
  - {label: DBLP, name: dblp, tiers: [full]} # KONECT's edition; the authors built their own
  - {label: MO, name: mathoverflow, slot: 7d, stand_in: {scale: 0.2, slots: 336, seed: 1}} # by week: real data with cores across the grid
runs:
  - {methods: [kc, mbc, mbc+, fast], sweep: {l: [3, 5, 7, 9, 11]}, tiers: [quick]}
  - {methods: [kc, mbc, mbc+, fast], sweep: {delta: [3, 5, 7, 9, 11]}, tiers: [quick]}
  - {methods: [kc, mbc, mbc+, fast], sweep: {l: [3, 4, 5, 6, 7, 8, 9, 10, 11]}, tiers: [standard, full]}
  - {methods: [kc, mbc, mbc+, fast], sweep: {delta: [3, 4, 5, 6, 7, 8, 9, 10, 11]}, tiers: [standard, full]}
figures:
  - id: figure11
    number: Figure 11
    title: Running time as l and δ vary
    caption: One thread. The other parameter stays at 3. The paper shows DBLP.
    panels:
      - {kind: line, where: {delta: 3}, x: l, y: solve_seconds, facet: dataset, log_y: true}
      - {kind: line, where: {l: 3}, x: delta, y: solve_seconds, facet: dataset, log_y: true}
claims:
  - id: mbc-plus-always-faster
    section: Exp-10
    text: MBC+ is faster than MBC at every setting.
    each: [dataset, l, delta]
    value: {metric: solve_seconds, where: {method: mbc+}}
    over: {metric: solve_seconds, where: {method: mbc}}
    at_most: 1
  - id: mbc-flat-in-l
    section: Exp-10
    text: The time of MBC does not depend on l. We allow a quarter.
    value: {metric: solve_seconds, where: {method: mbc, delta: 3}}
    flat: l
    tolerance: 0.25
  - id: mbc-plus-rises-with-l
    section: Exp-10
    text: The time of MBC+ rises with l. We allow a tenth for noise.
    value: {metric: solve_seconds, where: {method: mbc+, delta: 3}}
    rises: l
    tolerance: 0.1
  - id: mbc-falls-with-delta
    section: Exp-10
    text: The time of MBC falls as δ rises. We allow a tenth for noise.
    value: {metric: solve_seconds, where: {method: mbc, l: 3}}
    falls: delta
    tolerance: 0.1
  - id: mbc-plus-falls-with-delta
    section: Exp-10
    text: The time of MBC+ falls as δ rises. We allow a tenth for noise.
    value: {metric: solve_seconds, where: {method: mbc+, l: 3}}
    falls: delta
    tolerance: 0.1
