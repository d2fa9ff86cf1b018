version: 1
paper: dbs
title: The effect of θ
problem: dbs
timeout: 20s
tiers:
  standard: {timeout: 2m}
  full: {timeout: 24h}
datasets:
  # The paper does not say which days it took. These are FBWP's last, and October 2001 if ENRON starts in 1980.
  - {label: FBWP, name: fbwp, slot: 1d, sample: {first: 1560, slots: 30}, original: true, tiers: [full]}
  - {label: ENRON, name: enron, slot: 1d, sample: {first: 7944, slots: 50}, original: true, tiers: [full]}
  - {label: DBLP, name: dblp, sample: {vertices: 0.0078, seed: 1}, tiers: [full]} # 10,000 vertices of KONECT's edition
  - {label: DBLP, generate: {kind: weighted, vertices: 250, edges: 1400, slots: 16, seed: 1}, tiers: [quick]}
  - {label: DBLP, generate: {kind: weighted, like: dblp@dbs, scale: 0.0005, seed: 1}, tiers: [standard]}
  - {label: Forum, name: fb-forum, sample: {first: 100, slots: 30}, stand_in: {kind: weighted, edges: 2000, slots: 130, seed: 1}}
  - label: Enron staff
    name: enron-employees
    slot: 1d
    sample: {first: 874, slots: 50}
    stand_in: {kind: weighted, vertices: 150, edges: 16000, slots: 1138, seed: 1}
    tiers: [standard, full]
params: {k: 30}
runs:
  - {methods: [sw, ol-nsi, ol, fast], sweep: {theta: [2, 3, 5, 10]}, tiers: [quick, standard]}
  - {methods: [sw, ol-nsi, ol, fast], sweep: {theta: [2, 3, 4, 5, 6, 8, 10]}, tiers: [full]}
figures:
  - id: figure5
    number: Figure 5
    title: The effect of θ when k = 30
    labels: {theta: θ}
    panels:
      - {kind: line, x: theta, y: mean_edb, facet: dataset}
      - {kind: line, x: theta, y: solve_seconds, facet: dataset, log_y: true}
claims:
  - id: edb-falls-with-theta
    section: Section 8.2
    text: The average EDB falls as θ rises.
    value: {metric: mean_edb, where: {method: ol}}
    falls: theta
  - id: ol-slows-with-theta
    section: Section 8.2
    text: OL takes longer at θ = 10 than at θ = 2.
    value: {metric: solve_seconds, where: {method: ol, theta: 10}}
    over: {metric: solve_seconds, where: {method: ol, theta: 2}}
    at_least: 1
  - id: nsi-slows-with-theta
    section: Section 8.2
    text: So does OL without smart initialization.
    value: {metric: solve_seconds, where: {method: ol-nsi, theta: 10}}
    over: {metric: solve_seconds, where: {method: ol-nsi, theta: 2}}
    at_least: 1
  - id: sw-time-flat-in-theta
    section: Section 8.2
    text: SW's time is stable in θ (we allow half of its mean either way).
    note: With few slots, a larger θ leaves far fewer intervals to start from.
    value: {metric: solve_seconds, where: {method: sw}}
    flat: theta
    tolerance: 0.5
  - id: ol-edb-near-sw-theta
    section: Section 8.2
    text: OL's average EDB is comparable to SW's (we allow a tenth either way).
    each: [dataset, theta]
    note: OL can come out ahead, as it also lists candidates whose weights did better in an earlier interval, and SW moves on from those.
    value: {metric: mean_edb, where: {method: ol}}
    over: {metric: mean_edb, where: {method: sw}}
    equals: 1
    tolerance: 0.1
  - id: ol-edb-equals-nsi-theta
    section: Section 8.2
    text: Smart initialization leaves the average EDB as it is.
    each: [dataset, theta]
    note: Theorem 4 bounds the subgraphs that hold a seed, but FindDBS can walk away from its seed to a better one, so a skipped seed can matter.
    value: {metric: mean_edb, where: {method: ol}}
    over: {metric: mean_edb, where: {method: ol-nsi}}
    equals: 1
    tolerance: 0.000001
  - id: sw-slower-theta
    section: Section 8.2
    text: OL is faster than SW by orders of magnitude (we ask for 100 times).
    note: The ratio grows with the number of slots, and the samples below the full tier are short.
    value: {metric: solve_seconds, where: {method: sw}}
    over: {metric: solve_seconds, where: {method: ol}}
    at_least: 100
