version: 1
paper: bumps
title: Varying the search depth
problem: bumps
tiers:
  full: {timeout: 24h}
params: {top: 1}
datasets:
  - {label: New York, generate: {like: new-york, scale: 0.1, slots: 120, seed: 1}, params: {m: 72, s: 10, b: 0}, tiers: [quick]}
  - {label: New York, name: new-york, original: true, stand_in: {slots: 120, seed: 1}, params: {m: 72, s: 10, b: 0}, tiers: [standard]}
  - {label: New York, name: new-york, original: true, params: {m: 72, s: 10, b: 0}, tiers: [full]}
  - {label: Reddit, generate: {like: reddit, scale: 0.004, slots: 120, seed: 1}, params: {m: 40, s: 4, b: 1}, tiers: [quick]}
  - {label: Reddit, generate: {like: reddit, scale: 0.02, slots: 120, seed: 1}, params: {m: 40, s: 4, b: 1}, tiers: [standard]}
  - {label: Reddit, name: reddit, original: true, params: {m: 40, s: 4, b: 1}, tiers: [full]}
  - {label: Wikipedia, generate: {like: wikipedia, scale: 0.002, slots: 120, seed: 1}, params: {m: 40, s: 7, b: 0}, tiers: [quick]}
  - {label: Wikipedia, generate: {like: wikipedia, scale: 0.01, slots: 120, seed: 1}, params: {m: 40, s: 7, b: 0}, tiers: [standard]}
  - {label: Wikipedia, name: wikipedia, original: true, params: {m: 40, s: 7, b: 0}, tiers: [full]}
runs:
  - {methods: [h-mirror, h-s-mirror, fast], sweep: {b: [0, 1, 2], seed: [1]}, tiers: [quick]}
  - {methods: [h-mirror, h-s-mirror, fast], sweep: {b: [0, 1, 2], seed: [1..2]}, tiers: [standard]}
  - {methods: [h-mirror, h-s-mirror, fast], sweep: {b: [0, 1, 2, 3, 4], seed: [1..50]}, tiers: [full]}
figures:
  - id: figureS4
    number: Figure S4
    title: Quality and speed as b varies
    caption: Means over seeded random windows (one in the quick tier), on one thread. The paper's text does not give its grid.
    panels:
      - {kind: line, x: b, y: discrepancy, facet: dataset}
      - {kind: line, x: b, y: solve_seconds, facet: dataset, log_y: true}
claims:
  - id: depth-hardly-matters
    section: "S6"
    text: On New York and Wikipedia the discrepancy changes little with b. We allow a twentieth.
    where: {method: [h-mirror, h-s-mirror], dataset: [New York, Wikipedia]}
    each: [dataset, method]
    value: {metric: discrepancy}
    flat: b
    tolerance: 0.05
  - id: reddit-needs-depth-one
    section: "S6"
    text: On Reddit b = 1 finds far more than b = 0. We ask for twice as much.
    note: The Reddit stand-in only imitates the shape of the real data.
    where: {method: [h-mirror, h-s-mirror], dataset: Reddit}
    each: [dataset, method]
    value: {metric: discrepancy, where: {b: 1}}
    over: {metric: discrepancy, where: {b: 0}}
    at_least: 2
  - id: time-rises-with-b
    section: "S6"
    text: The time rises with b. We allow a tenth for noise.
    note: In the small tiers these solves take milliseconds, so a busy machine can decide this.
    where: {method: [h-mirror, h-s-mirror]}
    each: [dataset, method]
    value: {metric: solve_seconds}
    rises: b
    tolerance: 0.1
  - id: fast-never-below
    section: "ours"
    text: In no window does another method find a higher discrepancy than fast.
    relative_to: {method: fast}
    aggregate: max
    value: {metric: discrepancy}
    at_most: 1
