version: 1
paper: episodes
title: Total density against the baselines
problem: episodes
timeout: 1m
tiers:
  full: {timeout: 24h}
datasets:
  - {label: Students 1000, name: episodes-students, original: true, stand_in: {seed: 1}, sample: {rows: 1000}}
  - {label: Enron 1000, name: episodes-enron, original: true, stand_in: {seed: 1}, sample: {rows: 1000}}
runs:
  - {methods: [kgapprox, kgoptdp, kgoptds], variant: as published, params: {sprs: printed, stale: true}, sweep: &grid {eps-ds: [0.01, 0.1, 1, 2], eps-dp: [0.01, 0.1, 1, 2]}}
  - {methods: [kgapprox, kgoptdp, kgoptds], sweep: *grid}
  - {methods: [fast], params: {gap: 0}}
tables:
  - id: table1-kgapprox
    number: Table 1
    title: Total density of kGapprox
    caption: k = 5, with SPRS as printed and the incremental density updated only on a rebuild.
    labels: &eps {eps-ds: ε_DS, eps-dp: ε_DP}
    where: {method: kgapprox (as published)}
    rows: [eps-ds, eps-dp]
    columns: dataset
    values: total
    claimed:
      tolerance: &truncated 0.005 # the paper cuts its three digits off, and does not round them
      note: >-
        Students 1000: four of the five episodes score 1/2 wherever they are cut, so the total after post-processing
        hangs on ties. The authors' program gives 4.24, ours 3.82, and ours with another tie rule 4.29.
        Enron 1000: on the first 1,000 rows of the published file, the authors' own program gives our 10.68 for the paper's 10.4.
    printed:
      0.01 | 0.01: {Students 1000: 4.24, Enron 1000: 10.4}
      0.01 | 0.1: {Students 1000: 4.24, Enron 1000: 10.4}
      0.01 | 1: {Students 1000: 4.24, Enron 1000: 10.0}
      0.01 | 2: {Students 1000: 4.24, Enron 1000: 10.5}
      0.1 | 0.01: {Students 1000: 4.24, Enron 1000: 10.3}
      0.1 | 0.1: {Students 1000: 4.24, Enron 1000: 10.4}
      0.1 | 1: {Students 1000: 4.24, Enron 1000: 10.0}
      0.1 | 2: {Students 1000: 4.24, Enron 1000: 10.3}
      1 | 0.01: {Students 1000: 3.82, Enron 1000: 9.54}
      1 | 0.1: {Students 1000: 3.82, Enron 1000: 9.54}
      1 | 1: {Students 1000: 3.82, Enron 1000: 8.80}
      1 | 2: {Students 1000: 3.82, Enron 1000: 9.83}
      2 | 0.01: {Students 1000: 3.82, Enron 1000: 7.34}
      2 | 0.1: {Students 1000: 3.82, Enron 1000: 7.34}
      2 | 1: {Students 1000: 3.82, Enron 1000: 7.34}
      2 | 2: {Students 1000: 3.82, Enron 1000: 7.34}
  - id: table1-kgoptdp
    number: Table 1
    title: Total density of kGoptDP
    caption: Without "as published", the density is kept up to date. fast is the proven optimum.
    labels: *eps
    where: {method: [kgoptdp (as published), kgoptdp, fast]}
    rows: [method, eps-ds]
    columns: dataset
    values: total
    claimed: &enron
      tolerance: *truncated
      note: The paper's Enron 1000 seems not to be the start of the published file, on which the authors' own kGapprox misses its values too.
    printed:
      kgoptdp (as published) | 0.01: {Students 1000: 5.73, Enron 1000: 10.5}
      kgoptdp (as published) | 0.1: {Students 1000: 5.73, Enron 1000: 11.0}
      kgoptdp (as published) | 1: {Students 1000: 3.82, Enron 1000: 10.4}
      kgoptdp (as published) | 2: {Students 1000: 3.82, Enron 1000: 8.90}
  - id: table1-kgoptds
    number: Table 1
    title: Total density of kGoptDS
    caption: Without "as published", SPRS is the corrected form. fast is the proven optimum.
    labels: *eps
    where: {method: [kgoptds (as published), kgoptds, fast]}
    rows: [method, eps-dp]
    columns: dataset
    values: total
    claimed: *enron
    printed:
      kgoptds (as published) | 0.01: {Students 1000: 6.30, Enron 1000: 11.3}
      kgoptds (as published) | 0.1: {Students 1000: 6.22, Enron 1000: 11.0}
      kgoptds (as published) | 1: {Students 1000: 5.76, Enron 1000: 11.0}
      kgoptds (as published) | 2: {Students 1000: 5.61, Enron 1000: 10.8}
  - id: table1-corrected
    title: Total density of kGapprox with the corrected SPRS, and the optimum
    labels: *eps
    where: {method: [kgapprox, fast]}
    rows: [dataset, method, eps-ds]
    columns: eps-dp
    values: total
claims:
  - id: proposition1-printed
    section: Proposition 1
    text: With exact densest subgraphs and Algorithm 2 as printed, the optimum is at most 1 + ε times the answer, here for ε = 0.01.
    note: An erratum. Algorithm 2 compares s[a] where the proof needs s[a − 1], and so drops candidates that matter.
    value: {metric: total, where: {method: fast}}
    over: {metric: total, where: {method: kgoptds (as published), eps-dp: 0.01}}
    at_most: 1.01
  - id: proposition1-corrected
    section: Proposition 1
    text: With Algorithm 2 shifted by one, as the proof has it, the optimum is at most 1 + ε times the answer, here for ε = 0.01.
    value: {metric: total, where: {method: fast}}
    over: {metric: total, where: {method: kgoptds, eps-dp: 0.01}}
    at_most: 1.01
  - id: guarantee
    section: Section 5.9
    text: With both ε at 0.1, the optimum is at most 2.42 times kGapprox's total.
    value: {metric: total, where: {method: fast}}
    over: {metric: total, where: {method: kgapprox (as published), eps-dp: 0.1, eps-ds: 0.1}}
    at_most: 2.42
  - id: kgoptds-best
    section: Section 5.5
    text: kGoptDS finds the best solution of the three methods.
    note: On the published Enron rows, kGoptDP at ε = 0.01 beats kGoptDS, which the printed SPRS holds back.
    aggregate: max
    value: {metric: total, where: {method: kgoptds (as published)}}
    over: {metric: total, where: {method: [kgoptdp (as published), kgapprox (as published)]}}
    at_least: 1
  - id: kgoptdp-second
    section: Section 5.5
    text: kGoptDP does at least as well as kGapprox, at ε = 0.1.
    where: {eps-ds: 0.1, eps-dp: 0.1}
    value: {metric: total, where: {method: kgoptdp (as published)}}
    over: {metric: total, where: {method: kgapprox (as published)}}
    at_least: 1
  - id: kgoptdp-marginal
    section: Section 5.5
    text: kGoptDP is only marginally better than kGapprox at ε = 0.1, which we read as 10%.
    note: The paper's own table has 5.73 against 4.24 on Students 1000.
    where: {eps-ds: 0.1, eps-dp: 0.1}
    value: {metric: total, where: {method: kgoptdp (as published)}}
    over: {metric: total, where: {method: kgapprox (as published)}}
    at_most: 1.1
  - id: kgoptds-falls
    section: Section 5.5
    text: kGoptDS's total falls as ε_DP rises.
    note: Only the guarantee is monotone in ε. On the published Enron rows, ε = 2 happens to keep better candidates than ε = 1.
    value: {metric: total, where: {method: kgoptds (as published)}}
    falls: eps-dp
  - id: kgoptdp-falls
    section: Section 5.5
    text: kGoptDP's total falls as ε_DS rises.
    note: Only the guarantee is monotone in ε. The paper's own Enron row rises from 10.5 to 11.0.
    value: {metric: total, where: {method: kgoptdp (as published)}}
    falls: eps-ds
  - id: kgapprox-falls
    section: Section 5.5
    text: kGapprox's total, averaged over ε_DP, falls as ε_DS rises.
    value: {metric: total, where: {method: kgapprox (as published)}}
    falls: eps-ds
    tolerance: *truncated
