version: 1
paper: bumps
title: Quality and speed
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
  - {label: Montevideo, name: montevideo, stand_in: {seed: 1}, params: {m: 24, top: 10}, tiers: [quick, standard]}
  - {label: CollegeMsg, name: collegemsg, stand_in: {vertices: 1899, edges: 25000, slots: 194, seed: 1}, params: {m: 40, top: 2}, tiers: [quick, standard]}
  - {label: MathOverflow, name: mathoverflow, slot: 7d, stand_in: {scale: 0.2, slots: 336, seed: 1}, params: {m: 24}, tiers: [standard]}
runs:
  - {methods: [bf-st, random-st, smart-st, pcst, mirror, s-mirror, h-mirror, h-s-mirror, fast], sweep: {seed: [1..2]}, tiers: [quick, standard]}
  - {methods: [bf-st, random-st, smart-st, pcst, mirror, s-mirror, h-mirror, h-s-mirror, fast], sweep: {seed: [1..50]}, tiers: [full]}
tables:
  - id: figure2-values
    title: The values of Figure 2, and what each method proves
    rows: [dataset, method]
    values: [discrepancy, upper_bound, solve_seconds]
figures:
  - id: figure2
    number: Figure 2
    title: Solution quality and speed
    caption: Means over seeded random windows, on one thread. In CollegeMsg and MathOverflow a vertex's activity is its number of edges.
    panels:
      - {kind: bar, x: dataset, y: discrepancy, facet: dataset}
      - {kind: bar, x: dataset, y: solve_seconds, facet: dataset, log_y: true}
claims:
  - id: baselines-below-mirror
    section: "5.3"
    text: Every baseline finds a lower discrepancy than MIRROR.
    note: In a dense graph many edges go tight at once, so MIRROR's tree can run through poor vertices, and a baseline can beat it.
    relative_to: {method: mirror}
    each: [dataset, method]
    value: {metric: discrepancy, where: {method: [bf-st, random-st, smart-st, pcst]}}
    at_most: 1
  - id: tenfold-on-reddit
    section: "5.3"
    text: On Reddit the proposed methods find an order of magnitude more than the baselines. We ask for five times.
    note: The authors' program lets each interval prune the baselines' tree for good, and ours follows their text; see the figure of shrinking trees.
    where: {dataset: Reddit}
    value: {metric: discrepancy, where: {method: [mirror, s-mirror, h-mirror, h-s-mirror]}}
    over: {metric: discrepancy, where: {method: [bf-st, random-st, smart-st, pcst]}}
    at_least: 5
  - id: bf-st-close-on-wikipedia
    section: "5.3"
    text: On Wikipedia BF-ST almost matches the proposed methods. We ask for four fifths.
    note: The stand-in only imitates the shape of the real data.
    where: {dataset: Wikipedia}
    value: {metric: discrepancy, where: {method: bf-st}}
    over: {metric: discrepancy, where: {method: [mirror, s-mirror, h-mirror, h-s-mirror]}}
    at_least: 0.8
  - id: bf-st-best-baseline-on-wikipedia
    section: "5.3"
    text: On Wikipedia BF-ST is the best baseline.
    note: On the stand-in most vertices that are ever queried nearly always are, which suits Smart-ST.
    relative_to: {method: bf-st}
    each: [dataset, method]
    value: {metric: discrepancy, where: {method: [random-st, smart-st, pcst], dataset: Wikipedia}}
    at_most: 1
  - id: proposed-alike
    section: "5.3"
    text: The four proposed methods find similar discrepancies. We allow a tenth.
    relative_to: {method: mirror}
    each: [dataset, method]
    value: {metric: discrepancy, where: {method: [s-mirror, h-mirror, h-s-mirror]}}
    equals: 1
    tolerance: 0.1
  - id: mirror-slower-than-single-trees
    section: "5.3"
    text: MIRROR and S-MIRROR are slower than Smart-ST and PCST.
    note: In the small tiers these solves take milliseconds, so a busy machine can decide this.
    value: {metric: solve_seconds, where: {method: [mirror, s-mirror]}}
    over: {metric: solve_seconds, where: {method: [smart-st, pcst]}}
    at_least: 1
  - id: heuristics-faster-than-baselines
    section: "5.3"
    text: H-MIRROR and H-S-MIRROR are generally faster than the baselines.
    note: Our baselines prune flat arrays, which costs far less than a Steiner instance for each interval.
    value: {metric: solve_seconds, where: {method: [h-mirror, h-s-mirror]}}
    over: {metric: solve_seconds, where: {method: [bf-st, random-st, smart-st, pcst]}}
    at_most: 1
  - id: heuristics-tenfold-on-wikipedia
    section: "5.3"
    text: On Wikipedia H-MIRROR and H-S-MIRROR are an order of magnitude faster than MIRROR and S-MIRROR.
    note: Our Steiner growth visits only what its moats reach, so a smaller graph saves it less than it saves the authors' program.
    where: {dataset: Wikipedia}
    value: {metric: solve_seconds, where: {method: [mirror, s-mirror]}}
    over: {metric: solve_seconds, where: {method: [h-mirror, h-s-mirror]}}
    at_least: 10
  - id: fast-never-below
    section: "ours"
    text: In no window does another method find a higher discrepancy than fast.
    relative_to: {method: fast}
    aggregate: max
    value: {metric: discrepancy}
    at_most: 1
