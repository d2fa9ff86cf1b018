version: 1
paper: bumps
title: Scaling in the number of slots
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
  - {label: Montevideo, name: montevideo, stand_in: {seed: 1}, params: {m: 24, top: 10}, tiers: [standard]}
runs:
  - {methods: [mirror, s-mirror, h-mirror, h-s-mirror, fast], sweep: {m: [20, 40, 100], seed: [1]}, tiers: [quick]}
  - {methods: [mirror, s-mirror, h-mirror, h-s-mirror, fast], sweep: {m: [20, 40, 100], seed: [1..2]}, tiers: [standard]}
  - {methods: [mirror, s-mirror, h-mirror, h-s-mirror, fast], sweep: {m: [20, 40, 60, 80, 100], seed: [1..50]}, tiers: [full]}
figures:
  - id: figure4
    number: Figure 4
    title: Time and work as m varies, on linear axes
    caption: Means over seeded random windows (one in the quick tier), on one thread. The paper's text does not give its grid. The count of static instances does not depend on the machine.
    panels:
      - {kind: line, x: m, y: solve_seconds, facet: dataset}
      - {kind: line, x: m, y: solves, facet: dataset}
claims:
  - id: nearly-quadratic
    section: "5.3"
    text: MIRROR and H-MIRROR are nearly quadratic in m. We ask that doubling it from 20 multiplies the time by 3 to 5.
    note: Branch and bound skips most intervals, so the time follows how many survive it, which depends on the data.
    where: {method: [mirror, h-mirror]}
    each: [dataset, method]
    value: {metric: solve_seconds, where: {m: 40}}
    over: {metric: solve_seconds, where: {m: 20}}
    at_least: 3
    at_most: 5
  - id: nearly-linear
    section: "5.3"
    text: S-MIRROR and H-S-MIRROR are nearly linear in m. We ask that doubling it from 20 at most triples the time.
    note: Branch and bound skips most intervals, so the time follows how many survive it, which depends on the data.
    where: {method: [s-mirror, h-s-mirror]}
    each: [dataset, method]
    value: {metric: solve_seconds, where: {m: 40}}
    over: {metric: solve_seconds, where: {m: 20}}
    at_most: 3
