version: 1
paper: dbs
title: Comparison with the baselines
problem: dbs
timeout: 20s
tiers:
  standard: {timeout: 2m}
  full: {timeout: 24h}
datasets:
  - {label: FBWP-B, name: fbwp, slot: 1d, original: true, stand_in: {scale: 0.05, seed: 1}, params: {binary: true}, tiers: [standard, full]}
  - {label: FBWP, name: fbwp, slot: 1d, original: true, stand_in: {scale: 0.05, seed: 1}, tiers: [standard, full]}
  - {label: ENRON-B, name: enron, slot: 1d, original: true, stand_in: {kind: weighted, like: enron@dbs, scale: 0.03, seed: 1}, params: {binary: true}, tiers: [standard, full]}
  - {label: ENRON, name: enron, slot: 1d, original: true, stand_in: {kind: weighted, like: enron@dbs, scale: 0.03, seed: 1}, tiers: [standard, full]}
  - {label: DBLP-B, name: dblp, params: {binary: true}, tiers: [full]}
  - {label: DBLP, name: dblp, tiers: [full]}
  - {label: DBLP-B, generate: {kind: weighted, like: dblp@dbs, scale: 0.001, seed: 1}, params: {binary: true}, tiers: [quick, standard]}
  - {label: DBLP, generate: {kind: weighted, like: dblp@dbs, scale: 0.001, seed: 1}, tiers: [quick, standard]}
  - {label: Messages-B, name: collegemsg, stand_in: {kind: weighted, vertices: 1899, edges: 25866, slots: 194, seed: 1}, params: {binary: true}, tiers: [quick, standard, full]}
  - {label: Messages, name: collegemsg, stand_in: {kind: weighted, vertices: 1899, edges: 25866, slots: 194, seed: 1}, tiers: [quick, standard, full]}
params: {theta: 3, k: 100}
runs:
  - methods: [da, ds-stream, fides-style, ol, fast]
  - {methods: [dyn], datasets: [FBWP-B, ENRON-B, DBLP-B, Messages-B]}
figures:
  - id: figure8
    number: Figure 8
    title: The average EDB of the top k
    caption: Each list is ranked by EDB, and a line ends where its method found no more. -B marks weights cut to 1. fides-style is our reading of FIDES+, not the authors' method.
    panels:
      - {kind: line, from: by_edb, x: top, y: mean_edb, facet: dataset}
  - id: figure9
    number: Figure 9
    title: The average number of vertices in the top k
    caption: Each list is ranked by EDB, and a line ends where its method found no more. -B marks weights cut to 1. fides-style is our reading of FIDES+, not the authors' method.
    panels:
      - {kind: line, from: by_edb, x: top, y: mean_size, facet: dataset, log_y: true}
  - id: figure10
    number: Figure 10
    title: The average number of edges in the top k
    caption: Each list is ranked by EDB, and a line ends where its method found no more. -B marks weights cut to 1. fides-style is our reading of FIDES+, not the authors' method.
    panels:
      - {kind: line, from: by_edb, x: top, y: mean_pairs, facet: dataset, log_y: true}
claims:
  - id: ol-edb-over-da
    section: Section 8.4
    text: At every k, OL's average EDB is at least that of DA.
    from: by_edb
    each: [dataset, top]
    note: OL picks by burstiness, which on binary data prefers larger cliques, and DA by EDB, which is 1 for any pair that meets in every slot.
    value: {metric: mean_edb, where: {method: ol}}
    over: {metric: mean_edb, where: {method: da}}
    at_least: 1
    tolerance: 0.000001
  - id: ol-edb-over-ds-stream
    section: Section 8.4
    text: At every k, OL's average EDB is at least that of DS.
    from: by_edb
    each: [dataset, top]
    value: {metric: mean_edb, where: {method: ol}}
    over: {metric: mean_edb, where: {method: ds-stream}}
    at_least: 1
    tolerance: 0.000001
  - id: ol-edb-over-dyn
    section: Section 8.4
    text: At every k, OL's average EDB is at least that of DYN.
    from: by_edb
    each: [dataset, top]
    value: {metric: mean_edb, where: {method: ol}}
    over: {metric: mean_edb, where: {method: dyn}}
    at_least: 1
    tolerance: 0.000001
  - id: ol-edb-over-fides-style
    section: Section 8.4
    text: At every k, OL's average EDB is at least that of FIDES+ (here fides-style).
    from: by_edb
    each: [dataset, top]
    value: {metric: mean_edb, where: {method: ol}}
    over: {metric: mean_edb, where: {method: fides-style}}
    at_least: 1
    tolerance: 0.000001
  - id: da-near-ol-on-fbwp
    section: Section 8.4
    text: On the sparse FBWP, DA's average EDB is similar to OL's (we allow a fifth either way).
    where: {dataset: [FBWP, FBWP-B]}
    value: {metric: mean_edb, where: {method: da}}
    over: {metric: mean_edb, where: {method: ol}}
    equals: 1
    tolerance: 0.2
  - id: da-larger
    section: Section 8.4
    text: DA's subgraphs have more vertices than OL's.
    note: On binary data OL prefers large cliques, and the stand-ins have many.
    value: {metric: mean_size, where: {method: da}}
    over: {metric: mean_size, where: {method: ol}}
    at_least: 1
  - id: fides-huge
    section: Section 8.4
    text: The subgraphs of FIDES+ (here fides-style) have thousands of vertices.
    value: {metric: mean_size, where: {method: fides-style}}
    at_least: 1000
  - id: dyn-finds-fewer
    section: Section 8.4
    text: DYN finds fewer than the 100 subgraphs asked for.
    value: {metric: found, where: {method: dyn}}
    at_most: 99
