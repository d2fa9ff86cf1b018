version: 1
paper: topk
title: Quality of the subgraphs
problem: topk
tiers:
  full: {timeout: 168h} # the paper's limit
datasets:
  - label: CondMat
    name: ca-condmat
    stand_in: {kind: static, vertices: 23133, pairs: 93439, seed: 1}
    params: &quick {window: 10000, warmup: 10000, prefix: 20000}
    tiers: [quick]
  - {label: Enron, name: email-enron, stand_in: {kind: static, vertices: 36692, pairs: 183831, seed: 1}, params: *quick, tiers: [quick]}
  - {label: AM, generate: {like: com-amazon, scale: 0.03, seed: 1}, params: *quick, tiers: [quick]}
  - {label: DB1, generate: {like: com-dblp, scale: 0.025, seed: 1}, params: *quick, tiers: [quick]}
  - {label: YT, generate: {like: com-youtube, scale: 0.01, seed: 1}, params: *quick, tiers: [quick]}
  - {label: DB2, generate: {like: dblp@topk, scale: 0.002, seed: 1}, params: *quick, tiers: [quick]}

  - {label: Enron, name: email-enron, params: &standard {window: 40000, warmup: 40000, prefix: 60000}, tiers: [standard]}
  - {label: MO, name: mathoverflow, params: *standard, tiers: [standard]}
  - {label: AM, name: com-amazon, params: *standard, tiers: [standard]}
  - {label: DB1, name: com-dblp, params: *standard, tiers: [standard]}

  - {label: AM, name: com-amazon, original: true, tiers: [full]}
  - {label: DB1, name: com-dblp, original: true, tiers: [full]}
  - {label: YT, name: com-youtube, original: true, tiers: [full]}
  - {label: DB2, name: dblp, original: true, tiers: [full]}
params: {k: 10, window: 100000, warmup: 100000, order: dfs}
runs:
  - methods: [charikar, kcore, bahmani, li, traversal, epasto, snowball, fast]
tables:
  - id: quality
    title: Sum of densities, averaged over the updates after the window has filled
    caption: >-
      All methods of a row run the same prefix of the same stream, up to the update shown. Batches keep the paper's
      sizes, so in a window below its 100,000 their sets go stale sooner.
    rows: [dataset, window, update]
    columns: method
    values: mean_total
  - id: quality-at-end
    title: Sum of densities after the last update
    caption: Here the batched methods have just recomputed, so they lose nothing by waiting.
    rows: [dataset, window, update]
    columns: method
    values: total
figures:
  - id: figure5
    number: Figure 5
    title: Sum of densities of the top 10 subgraphs, in DFS order
    panels:
      - {kind: bar, x: dataset, y: mean_total}
  - id: figure5-series
    title: Sum of densities over the stream
    panels:
      - {kind: line, from: series, x: update, y: total, facet: dataset}
claims:
  - id: gr-competitive
    section: 6.2, Q1
    text: GR is competitive with the best baseline, and often denser.
    value: {metric: mean_total, where: {method: snowball}}
    over: &best {metric: mean_total, where: {method: [charikar, kcore, bahmani, li, traversal, epasto]}, aggregate: max}
    at_least: 1
    tolerance: 0.1
  - id: gr-amazon
    section: 6.2, Q1
    text: On AM, GR is 1.5 times as dense as the best baseline.
    note: The gain depends on many separate dense groups, which a stand-in need not have, and on how CH breaks ties.
    where: {dataset: AM}
    value: {metric: mean_total, where: {method: snowball}}
    over: *best
    equals: 1.5
    tolerance: 0.1
  - id: rl-equals-tr
    section: 6.2, Q1
    text: RL and TR give the same subgraphs.
    value: {metric: mean_total, where: {method: li}}
    over: {metric: mean_total, where: {method: traversal}}
    equals: 1
    within: 1e-9
  - id: cores-lowest
    section: 6.2, Q1
    text: VB, RL and TR give the lowest sums of all methods.
    note: Scored by true density, main cores are close to CH, and BB's large sets leave the least for later rounds.
    value: {metric: mean_total, where: {method: [kcore, li, traversal]}, aggregate: max}
    over: {metric: mean_total, where: {method: [charikar, bahmani, epasto, snowball]}, aggregate: min}
    at_most: 1
  - id: bb-below-ch
    section: 6.2, Q1
    text: BB is less dense than CH.
    value: {metric: mean_total, where: {method: bahmani}}
    over: &ch {metric: mean_total, where: {method: charikar}}
    at_most: 1
  - id: ae-below-ch
    section: 6.2, Q1
    text: AE is less dense than CH.
    note: AE follows every update, while CH's sets go stale within a batch. CH's denser first set can also leave less for the rest.
    value: {metric: mean_total, where: {method: epasto}}
    over: *ch
    at_most: 1
