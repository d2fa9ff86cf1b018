version: 1
paper: topk
title: The largest streams
problem: topk
tiers:
  full: {timeout: 168h, memory: 128GB} # the paper's limits
datasets:
  - {label: OT, generate: {like: com-orkut, scale: 0.001, seed: 1}, params: &quick {window: 5000, warmup: 5000, prefix: 60000, sample: 5000}, tiers: [quick]}
  - {label: FR, generate: {like: com-friendster, scale: 0.00005, seed: 1}, params: *quick, tiers: [quick]}
  - {label: OT, generate: {like: com-orkut, scale: 0.008, seed: 1}, params: &standard {window: 40000, warmup: 40000, prefix: 200000, sample: 10000}, tiers: [standard]}
  - {label: FR, generate: {like: com-friendster, scale: 0.0005, seed: 1}, params: *standard, tiers: [standard]}
  - {label: OT, name: com-orkut, original: true, tiers: [full]}
  - {label: FR, name: com-friendster, original: true, tiers: [full]}
params: {k: 10, window: 100000, warmup: 100000, order: dfs}
runs:
  - methods: [snowball, fast]
figures:
  - id: figure8
    number: Figure 8
    title: Quality and update time over the stream
    caption: Each point sums up the updates since the point before.
    panels:
      - {kind: line, from: series, x: update, y: mean_total, facet: dataset}
      - {kind: line, from: series, x: update, y: update_us, facet: dataset, log_y: true}
      - {kind: line, from: series, x: update, y: p99_us, facet: dataset, log_y: true}
claims:
  - id: gr-steady
    section: 6.2, Q3
    text: GR's update time mostly stays constant over the stream; we ask that no stretch take over three times the median.
    note: The time follows the size of the cores that FixMainCore merges, which varies along a search order.
    from: series
    where: {method: snowball}
    value: {metric: update_us, aggregate: max}
    over: {metric: update_us, aggregate: median}
    at_most: 3
