version: 1
paper: topk
title: Update time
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
  - {label: LJ, generate: {like: livejournal, scale: 0.0005, seed: 1}, params: *quick, tiers: [quick]}

  - {label: Enron, name: email-enron, params: &standard {window: 40000, warmup: 40000, prefix: 60000}, tiers: [standard]}
  - {label: MO, name: mathoverflow, params: *standard, tiers: [standard]}
  - {label: AM, name: com-amazon, params: *standard, tiers: [standard]}
  - {label: DB1, name: com-dblp, params: *standard, tiers: [standard]}

  - {label: AM, name: com-amazon, original: true, tiers: [full]}
  - {label: DB1, name: com-dblp, original: true, tiers: [full]}
  - {label: YT, name: com-youtube, original: true, tiers: [full]}
  - {label: DB2, name: dblp, original: true, tiers: [full]}
  - {label: LJ, name: livejournal, original: true, params: {prefix: 5000000}, tiers: [full]}
params: {k: 10, window: 100000, warmup: 100000}
runs:
  - methods: [charikar, kcore, bahmani, li, traversal, epasto, snowball, fast]
    sweep: {order: [dfs, bfs]}
tables:
  - id: update-time
    title: Mean time of an update in µs, after the window has filled
    caption: All methods of a row run the same prefix of the same stream, up to the update shown. A batch's cost is spread over its updates.
    rows: [dataset, order, window, update]
    columns: method
    values: update_us
  - id: update-time-p99
    title: 99th percentile of the time of an update in µs
    caption: Batches come less often than once in a hundred updates, so they show only among the slowest updates.
    rows: [dataset, order]
    columns: method
    values: p99_us
  - id: update-time-max
    title: The slowest update in µs
    rows: [dataset, order]
    columns: method
    values: max_us
figures:
  - id: figure6
    number: Figure 6
    title: Mean update time, k = 10
    panels:
      - {kind: bar, x: dataset, y: update_us, facet: order, log_y: true}
claims:
  - id: gr-fastest
    section: 6.2, Q2
    text: GR updates faster than CH, VB, BB, RL and TR on every data set, in both orders.
    note: &spread >-
      A batch's cost is spread over its 1,000 or 10,000 updates here, and the baselines are written with the same
      care as GR. GR's merges can touch a whole core in one update.
    each: [dataset, order]
    value: {metric: update_us, where: {method: [charikar, kcore, bahmani, li, traversal]}, aggregate: min}
    over: &gr {metric: update_us, where: {method: snowball}}
    at_least: 1
  - id: rl-tr-slowest
    section: 6.2, Q2
    text: RL and TR are the slowest methods.
    note: Their extraction is spread over 10,000 updates. Its cost grows faster than the window, so they fall behind only in large ones.
    each: [dataset, order]
    value: {metric: update_us, where: {method: [li, traversal]}, aggregate: min}
    over: {metric: update_us, where: {method: [charikar, kcore, bahmani, epasto, snowball]}, aggregate: max}
    at_least: 1
  - id: five-orders
    section: 6.2, Q2
    text: In DFS order, GR is five orders of magnitude faster than the slower of RL and TR.
    note: *spread
    where: {order: dfs}
    value: {metric: update_us, where: {method: [li, traversal]}, aggregate: max}
    over: *gr
    at_least: 100000
    tolerance: 0.5
  - id: three-orders-static
    section: 6.2, Q2
    text: GR is more than three orders of magnitude faster than CH, VB and BB.
    note: *spread
    each: [dataset, order]
    value: {metric: update_us, where: {method: [charikar, kcore, bahmani]}, aggregate: min}
    over: *gr
    at_least: 1000
  - id: ae-best-baseline
    section: 6.2, Q2
    text: AE is the fastest baseline.
    note: &cascade AE answers after every update, and each change of one of its sets cascades through the later instances.
    each: [dataset, order]
    value: {metric: update_us, where: {method: epasto}}
    over: {metric: update_us, where: {method: [charikar, kcore, bahmani, li, traversal]}, aggregate: min}
    at_most: 1
  - id: ae-wins-amazon-bfs
    section: 6.2, Q2
    text: On AM in BFS order, AE is faster than GR.
    note: *cascade
    where: {dataset: AM, order: bfs}
    value: {metric: update_us, where: {method: epasto}}
    over: *gr
    at_most: 1
  - id: three-orders-ae
    section: 6.2, Q2
    text: In the typical case, GR is nearly three orders of magnitude faster than AE.
    note: Our AE keeps its counts in flat arrays and rebuilds on the true graph.
    each: []
    aggregate: median
    relative_to: {method: snowball}
    value: {metric: update_us, where: {method: epasto}}
    at_least: 1000
    tolerance: 0.5
