version: 1
paper: topk
title: Memory
problem: topk
tiers:
  full: {timeout: 168h} # the paper's limit
datasets:
  - {label: DB2, generate: {like: dblp@topk, scale: 0.002, seed: 1}, params: &quick {window: 10000, prefix: 15000, sample: 2500}, tiers: [quick]}
  - {label: LJ, generate: {like: livejournal, scale: 0.0005, seed: 1}, params: *quick, tiers: [quick]}
  - {label: MO, name: mathoverflow, params: {window: 40000, prefix: 50000, sample: 5000}, tiers: [standard]}
  - {label: DB2, name: dblp, original: true, tiers: [full]}
  - {label: LJ, name: livejournal, original: true, params: {prefix: 5000000}, tiers: [full]}
params: {k: 10, window: 100000, order: dfs, memory: true}
runs:
  - methods: [charikar, kcore, bahmani, li, traversal, epasto, snowball, fast]
tables:
  - id: table3
    number: Table 3
    title: Peak memory of the method, in MB
    caption: >-
      Ours is the live heap that the method and its window hold between updates. The paper gives the share of
      128 GiB that the whole Java process took, so only the order can be compared.
    rows: dataset
    columns: method
    values: heap_mb
    printed:
      DB2: {charikar: 2.1%, kcore: 2.1%, bahmani: 2.1%, li: 2.1%, traversal: 2.8%, epasto: 5%, snowball: 2.7%}
      LJ: {charikar: 1.8%, kcore: 1.8%, bahmani: 1.8%, li: 1.8%, traversal: 2.1%, epasto: 5.5%, snowball: 2.4%}
  - id: table3-process
    title: Peak memory of the whole process, with the data set and its ordering
    rows: dataset
    columns: method
    values: peak_bytes
figures:
  - id: memory
    title: The method's memory over the stream
    panels:
      - {kind: line, from: series, x: update, y: heap_mb, facet: dataset}
claims:
  - id: ae-most-memory
    section: 6.2, Q2
    text: AE needs the most memory.
    value: {metric: heap_mb, where: {method: epasto}}
    over: {metric: heap_mb, where: {method: [charikar, kcore, bahmani, li, traversal, snowball]}, aggregate: max}
    at_least: 1
  - id: static-least-memory
    section: 6.2, Q2
    text: The static methods need no more memory than the others.
    value: {metric: heap_mb, where: {method: [charikar, kcore, bahmani]}, aggregate: max}
    over: {metric: heap_mb, where: {method: [li, traversal, epasto, snowball]}, aggregate: min}
    at_most: 1
