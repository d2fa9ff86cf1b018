version: 1
paper: topk
title: Update time against the size of the window
problem: topk
tiers:
  full: {timeout: 168h} # the paper's limit
datasets:
  - {label: YT, generate: {like: com-youtube, scale: 0.03, seed: 1}, params: &quick {prefix: 20000}, tiers: [quick]}
  - {label: DB2, generate: {like: dblp@topk, scale: 0.005, seed: 1}, params: *quick, tiers: [quick]}
  - {label: Enron, name: email-enron, tiers: [standard]}
  - {label: MO, name: mathoverflow, tiers: [standard]}
  - {label: DB1, name: com-dblp, tiers: [standard]}
  - {label: YT, name: com-youtube, original: true, tiers: [full]}
  - {label: DB2, name: dblp, original: true, tiers: [full]}
params: {k: 10, order: dfs}
runs:
  - {methods: &methods [snowball, fast], sweep: {window: [100, 1000, 10000]}, tiers: [quick]}
  - {methods: *methods, sweep: {window: [10000, 100000, 1000000]}, tiers: [standard]}
  - {methods: *methods, sweep: {window: [10000, 100000, 1000000, 10000000]}, tiers: [full]}
tables:
  - id: table4
    number: Table 4
    title: Mean update time in µs, by the size of the window
    caption: >-
      Means include the filling of the window, because the paper's largest window is longer than its YT stream and
      never slides. The paper's milliseconds are given in µs; they are from Java on another machine and are not judged.
    rows: [dataset, method]
    columns: window
    values: update_us
    printed:
      YT | snowball: {10000: 800, 100000: 91140, 1000000: 90330, 10000000: 95490}
      DB2 | snowball: {10000: 4970, 100000: 7580, 1000000: 8450, 10000000: 32210}
claims:
  - id: gr-flat-in-window
    section: 6.2, Q3
    text: The size of the window has little effect on GR's update time.
    note: FixMainCore walks a core of the window, which grows with it. The paper's own table spreads by a factor of 119 on YT and 6.5 on DB2.
    value: {metric: update_us, where: {method: snowball}}
    flat: window
    tolerance: 0.5
