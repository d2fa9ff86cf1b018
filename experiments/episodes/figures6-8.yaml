version: 1
paper: episodes
title: Time and density as the graph grows
problem: episodes
timeout: 1m
tiers:
  full: {timeout: 24h, repetitions: 5}
datasets:
  # The paper goes to 100,000 rows, but its published files end near 10,000.
  - {label: Facebook, name: episodes-facebook, original: true, stand_in: {seed: 1}, sweep: &rows {sample.rows: [100, 300, 1000, 3000, 10000]}}
  - {label: Twitter, name: episodes-twitter, original: true, stand_in: {seed: 1}, sweep: *rows}
  - {label: CollegeMsg, name: collegemsg, stand_in: {like: episodes-students, scale: 5, seed: 1}, sweep: {sample.rows: [100, 300, 1000, 3000, 10000, 30000]}, tiers: [standard, full]}
runs:
  - {methods: [kgapprox], variant: as published, params: {sprs: printed, stale: true}, sweep: &k {k: [5, 10, 20]}}
  - {methods: [fast], params: {gap: 0.05}, sweep: *k}
figures:
  - id: figure6
    number: Figure 6
    title: Running time by the number of rows
    caption: Both ε are 0.1. fast runs to a proven 5%.
    labels: {sample.rows: Rows}
    panels:
      - {kind: line, x: sample.rows, log_x: true, y: solve_seconds, log_y: true, series: k, facet: [dataset, method]}
  - id: figure7
    number: Figure 7
    title: Total density by the number of rows
    caption: Both ε are 0.1. fast runs to a proven 5%.
    labels: {sample.rows: Rows}
    panels:
      - {kind: line, x: sample.rows, log_x: true, y: total, series: k, facet: [dataset, method]}
  - id: figure8
    number: Figure 8
    title: Mean density by the number of rows
    caption: Both ε are 0.1. fast runs to a proven 5%.
    labels: {sample.rows: Rows}
    panels:
      - {kind: line, x: sample.rows, log_x: true, y: mean_density, series: k, facet: [dataset, method]}
claims:
  - id: linear-time
    section: Section 5.6
    text: After the first thousand rows the time is linear in the rows, which we read as at most twice 10/3 from 3,000 to 10,000.
    note: The times are tens of milliseconds and the ratio lies near the limit, so the verdict can change from run to run.
    where: &paper {method: kgapprox (as published)}
    value: {metric: cpu_seconds, where: {sample.rows: 10000}}
    over: {metric: cpu_seconds, where: {sample.rows: 3000}}
    at_most: 6.67
  - id: time-rises-with-k
    section: Section 5.6
    text: k = 20 takes longer than k = 5.
    where: *paper
    value: {metric: cpu_seconds, where: {k: 20}}
    over: {metric: cpu_seconds, where: {k: 5}}
    at_least: 1
  - id: total-rises-with-k
    section: Section 5.6
    text: A larger k gives a larger total density.
    where: *paper
    value: {metric: total}
    rises: k
  - id: facebook-growth
    section: Section 5.6
    text: Facebook's total grows about 2.5 times from 100 to 100,000 rows, so by 10,000 it has grown, and no more than that.
    where: {method: kgapprox (as published), dataset: Facebook}
    each: k
    value: &last {metric: total, where: {sample.rows: 10000}}
    over: &first {metric: total, where: {sample.rows: 100}}
    at_least: 1
    at_most: 2.5
    tolerance: 0.1
  - id: twitter-growth
    section: Section 5.6
    text: Twitter's total grows about 3.5 times from 100 to 100,000 rows, so by 10,000 it has grown, and no more than that.
    where: {method: kgapprox (as published), dataset: Twitter}
    each: k
    value: *last
    over: *first
    at_least: 1
    at_most: 3.5
    tolerance: 0.1
  - id: mean-falls-with-k
    section: Section 5.6
    text: A larger k gives subgraphs of lower mean density.
    where: *paper
    value: {metric: mean_density}
    falls: k
  - id: mean-falls-slower-than-k
    section: Section 5.6
    text: Four times the k lowers the mean density by less than four times.
    where: *paper
    value: {metric: mean_density, where: {k: 5}}
    over: {metric: mean_density, where: {k: 20}}
    at_most: 4
