version: 1
paper: bumps
title: Varying the number of spanning trees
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
  - {methods: [bf-st, random-st, mirror, s-mirror, fast], sweep: {s: [1, 4, 16], seed: [1]}, tiers: [quick]}
  - {methods: [bf-st, random-st, mirror, s-mirror, fast], sweep: {s: [1, 4, 16], seed: [1..2]}, tiers: [standard]}
  - {methods: [bf-st, random-st, mirror, s-mirror, fast], sweep: {s: [1, 4, 7, 10, 20, 40], seed: [1..50]}, tiers: [full]}
figures:
  - id: figure3c
    number: Figure 3c
    title: Quality and speed as s varies
    caption: Means over seeded random windows (one in the quick tier), on one thread. The paper's text does not give its grid.
    panels:
      - {kind: line, x: s, y: discrepancy, facet: dataset}
      - {kind: line, x: s, y: solve_seconds, facet: dataset, log_y: true}
claims:
  - id: time-rises-with-s
    section: "5.3"
    text: BF-ST and Random-ST get slower as s rises. We allow a tenth for noise.
    note: In the small tiers these solves take milliseconds, so a busy machine can decide this.
    where: {method: [bf-st, random-st]}
    each: [dataset, method]
    value: {metric: solve_seconds}
    rises: s
    tolerance: 0.1
  - id: discrepancy-flat-in-s
    section: "5.3"
    text: More trees do not help BF-ST and Random-ST much. We allow a quarter.
    note: One tree can be unlucky, and the small tiers average few windows.
    where: {method: [bf-st, random-st]}
    each: [dataset, method]
    value: {metric: discrepancy}
    flat: s
    tolerance: 0.25
  - id: more-trees-stay-behind
    section: "5.3"
    text: At any s, BF-ST and Random-ST find less than MIRROR.
    note: The authors' program lets each interval prune the baselines' tree for good, and ours follows their text; see the figure of shrinking trees.
    value: {metric: discrepancy, where: {method: [bf-st, random-st]}}
    over: {metric: discrepancy, where: {method: mirror}}
    each: [dataset, s]
    at_most: 1
  - id: fast-never-below
    section: "ours"
    text: In no window does another method find a higher discrepancy than fast.
    relative_to: {method: fast}
    aggregate: max
    value: {metric: discrepancy}
    at_most: 1
