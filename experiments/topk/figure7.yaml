version: 1
paper: topk
title: Update time against k
problem: topk
tiers:
  full: {timeout: 168h} # the paper's limit
datasets:
  - {label: YT, generate: {like: com-youtube, scale: 0.01, seed: 1}, params: &quick {window: 10000, warmup: 10000, prefix: 12000}, tiers: [quick]}
  - {label: DB2, generate: {like: dblp@topk, scale: 0.002, seed: 1}, params: *quick, tiers: [quick]}
  - {label: MO, name: mathoverflow, params: {window: 50000, warmup: 50000, prefix: 70000}, tiers: [standard]}
  - {label: YT, name: com-youtube, original: true, tiers: [full]}
  - {label: DB2, name: dblp, original: true, tiers: [full]}
params: {window: 1000000, warmup: 1000000, order: dfs, batch: 100}
runs:
  - methods: [bahmani, snowball, fast]
    sweep: {k: [1, 3, 10, 30, 100]} # the paper's text does not list its values
figures:
  - id: figure7
    number: Figure 7
    title: Mean update time against k, with BB in batches of 100
    panels:
      - {kind: line, x: k, y: update_us, facet: dataset, log_x: true, log_y: true}
  - id: figure7-quality
    title: Mean sum of densities against k
    panels:
      - {kind: line, x: k, y: mean_total, facet: dataset, log_x: true, log_y: true}
claims:
  - id: gr-flat-in-k
    section: 6.2, Q3
    text: GR's update time stays about the same as k grows.
    note: A larger k lowers the k-th density, which lets more vertices into the bag and makes its merges larger.
    value: {metric: update_us, where: {method: snowball}}
    flat: k
    tolerance: 0.5
  - id: bb-rises-in-k
    section: 6.2, Q3
    text: BB's update time grows with k.
    value: {metric: update_us, where: {method: bahmani, k: 100}}
    over: {metric: update_us, where: {method: bahmani, k: 1}}
    at_least: 1
