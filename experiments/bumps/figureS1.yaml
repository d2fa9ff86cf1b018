version: 1
paper: bumps
title: Varying α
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
  - {methods: [bf-st, random-st, smart-st, pcst, mirror, s-mirror, h-mirror, h-s-mirror, fast], sweep: {alpha: [1, 3], seed: [1]}, tiers: [quick]}
  - {methods: [bf-st, random-st, smart-st, pcst, mirror, s-mirror, h-mirror, h-s-mirror, fast], sweep: {alpha: [1, 3], seed: [1..2]}, tiers: [standard]}
  - {methods: [bf-st, random-st, smart-st, pcst, mirror, s-mirror, h-mirror, h-s-mirror, fast], sweep: {alpha: [1, 2, 3, 4, 5], seed: [1..50]}, tiers: [full]}
figures:
  - id: figureS1
    number: Figure S1
    title: Quality and speed as α varies
    caption: Means over seeded random windows (one in the quick tier), on one thread. The paper's text does not give its grid.
    labels: {alpha: α}
    panels:
      - {kind: line, x: alpha, y: discrepancy, facet: dataset}
      - {kind: line, x: alpha, y: solve_seconds, facet: dataset, log_y: true}
claims:
  - id: discrepancy-rises-with-alpha
    section: "S2"
    text: The discrepancy rises with α.
    where: {method: [mirror, s-mirror, h-mirror, h-s-mirror]}
    each: [dataset, method]
    value: {metric: discrepancy}
    rises: alpha
  - id: quicker-with-alpha
    section: "S2"
    text: On New York and Wikipedia the proposed methods get faster as α rises. We allow a tenth for noise.
    note: Our Steiner growth visits only what its moats reach, and larger prizes reach further.
    where: {method: [mirror, s-mirror, h-mirror, h-s-mirror], dataset: [New York, Wikipedia]}
    each: [dataset, method]
    value: {metric: solve_seconds}
    falls: alpha
    tolerance: 0.1
  - id: reddit-slower-with-alpha
    section: "S2"
    text: On Reddit the proposed methods get slower as α rises. We allow a tenth for noise.
    note: On the stand-in a larger α makes long intervals win, and they prune the rest.
    where: {method: [mirror, s-mirror, h-mirror, h-s-mirror], dataset: [Reddit]}
    each: [dataset, method]
    value: {metric: solve_seconds}
    rises: alpha
    tolerance: 0.1
  - id: fast-never-below
    section: "ours"
    text: In no window does another method find a higher discrepancy than fast.
    relative_to: {method: fast}
    aggregate: max
    value: {metric: discrepancy}
    at_most: 1
