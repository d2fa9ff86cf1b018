version: 1
paper: episodes
title: kGapprox against the optimum on a toy timeline
problem: episodes
timeout: 1m
tiers:
  full: {timeout: 24h}
datasets:
  - {label: Toy, generate: {kind: toy, seed: 1}, original: true}
runs:
  - {methods: [optimal, kgapprox, fast], params: {gap: 0}, sweep: &k {k: [2..10]}}
  - {methods: [kgapprox], variant: as published, params: {sprs: printed, stale: true}, sweep: *k}
figures:
  - id: figure2
    number: Figure 2
    title: Total density and time on 60 timestamps
    caption: Both ε are 0.1. Totals are after post-processing, where the paper plots them before it.
    panels:
      - {kind: line, title: (a) Total density, x: k, y: total}
      - {kind: line, title: (b) Running time, x: k, y: solve_seconds, log_y: true}
claims:
  - id: near-optimal
    section: Section 5.3
    text: kGapprox is near the optimum, which we read as within 10%.
    note: The printed SPRS and the stale density cost up to 16% here; without them kGapprox is within 4%. The paper does not say how many vertices the toy has.
    each: k
    value: {metric: total, where: {method: kgapprox (as published)}}
    over: {metric: total, where: {method: optimal}}
    at_least: 0.9
  - id: faster
    section: Section 5.3
    text: kGapprox is significantly faster than Optimal, which we read as twice, on average over k.
    value: {metric: cpu_seconds, where: {method: optimal}}
    over: {metric: cpu_seconds, where: {method: kgapprox (as published)}}
    at_least: 2
  - id: proposition8
    section: Proposition 8
    text: The optimum rises with k.
    value: {metric: total, where: {method: optimal}}
    rises: k
