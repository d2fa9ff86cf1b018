version: 1
paper: dbs
title: The effect of k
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
params: {theta: 3}
runs:
  - {methods: [sw, ol-nsi, ol, fast], sweep: {k: [10, 30, 100]}, tiers: [quick, standard]}
  - {methods: [sw, ol-nsi, ol, fast], sweep: {k: [10, 20, 30, 40, 50, 100]}, tiers: [full]}
figures:
  - id: figure6
    number: Figure 6
    title: The effect of k when θ = 3
    panels:
      - {kind: line, x: k, y: mean_edb, facet: dataset}
      - {kind: line, x: k, y: solve_seconds, facet: dataset, log_y: true}
claims:
  - id: edb-falls-with-k
    section: Section 8.2
    text: The average EDB falls as k rises.
    value: {metric: mean_edb, where: {method: ol}}
    falls: k
  - id: ol-slows-with-k
    section: Section 8.2
    text: OL takes longer at k = 100 than at k = 10.
    value: {metric: solve_seconds, where: {method: ol, k: 100}}
    over: {metric: solve_seconds, where: {method: ol, k: 10}}
    at_least: 1
  - id: ol-calls-rise-with-k
    section: Section 8.2
    text: OL calls FindDBS more often as k rises.
    value: {metric: searches, where: {method: ol}}
    rises: k
  - id: time-flat-in-k
    section: Section 8.2
    text: The times of SW, and of OL without smart initialization, are stable in k (we allow half of the mean either way).
    each: [dataset, method]
    value: {metric: solve_seconds, where: {method: [sw, ol-nsi]}}
    flat: k
    tolerance: 0.5
  - id: ol-edb-near-sw-k
    section: Section 8.2
    text: OL's average EDB is comparable to SW's (we allow a tenth either way).
    each: [dataset, k]
    note: OL can come out ahead, as it also lists candidates whose weights did better in an earlier interval, and SW moves on from those.
    value: {metric: mean_edb, where: {method: ol}}
    over: {metric: mean_edb, where: {method: sw}}
    equals: 1
    tolerance: 0.1
  - id: ol-edb-equals-nsi-k
    section: Section 8.2
    text: Smart initialization leaves the average EDB as it is.
    each: [dataset, k]
    note: Theorem 4 bounds the subgraphs that hold a seed, but FindDBS can walk away from its seed to a better one, so a skipped seed can matter.
    value: {metric: mean_edb, where: {method: ol}}
    over: {metric: mean_edb, where: {method: ol-nsi}}
    equals: 1
    tolerance: 0.000001
  - id: sw-slower-k
    section: Section 8.2
    text: OL is faster than SW by orders of magnitude (we ask for 100 times).
    note: The ratio grows with the number of slots, and the samples below the full tier are short.
    value: {metric: solve_seconds, where: {method: sw}}
    over: {metric: solve_seconds, where: {method: ol}}
    at_least: 100
