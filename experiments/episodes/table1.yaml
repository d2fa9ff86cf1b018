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
    rows: [dataset, eps-ds]
    columns: eps-dp
    values: total
    claimed:
      tolerance: &truncated 0.005 # the paper cuts its three digits off, and does not round them
      note: >-
        Students 1000: the program's first four episodes score 1/2 each wherever they are cut, so the total after
        post-processing hangs on ties; the authors' program gives 4.24 and ours 3.82, the paper's value for larger ε.
        Enron 1000: the authors' own program gives our 10.68 on the published file, so the paper used other rows.
    printed:
      Students 1000 | 0.01: {0.01: 4.24, 0.1: 4.24, 1: 4.24, 2: 4.24}
      Students 1000 | 0.1: {0.01: 4.24, 0.1: 4.24, 1: 4.24, 2: 4.24}
      Students 1000 | 1: {0.01: 3.82, 0.1: 3.82, 1: 3.82, 2: 3.82}
      Students 1000 | 2: {0.01: 3.82, 0.1: 3.82, 1: 3.82, 2: 3.82}
      Enron 1000 | 0.01: {0.01: 10.4, 0.1: 10.4, 1: 10.0, 2: 10.5}
      Enron 1000 | 0.1: {0.01: 10.3, 0.1: 10.4, 1: 10.0, 2: 10.3}
      Enron 1000 | 1: {0.01: 9.54, 0.1: 9.54, 1: 8.80, 2: 9.83}
      Enron 1000 | 2: {0.01: 7.34, 0.1: 7.34, 1: 7.34, 2: 7.34}
  - id: table1-kgoptdp
    number: Table 1
    title: Total density of kGoptDP, by ε_DS
    labels: *eps
    where: {method: [kgoptdp (as published), kgoptdp, fast]}
    rows: [dataset, eps-ds]
    columns: method
    values: total
    claimed: &enron
      tolerance: *truncated
      note: The authors' own program does not give the paper's Enron 1000 values on the first 1,000 rows of the published file either.
    printed:
      Students 1000 | 0.01: {kgoptdp (as published): 5.73}
      Students 1000 | 0.1: {kgoptdp (as published): 5.73}
      Students 1000 | 1: {kgoptdp (as published): 3.82}
      Students 1000 | 2: {kgoptdp (as published): 3.82}
      Enron 1000 | 0.01: {kgoptdp (as published): 10.5}
      Enron 1000 | 0.1: {kgoptdp (as published): 11.0}
      Enron 1000 | 1: {kgoptdp (as published): 10.4}
      Enron 1000 | 2: {kgoptdp (as published): 8.90}
  - id: table1-kgoptds
    number: Table 1
    title: Total density of kGoptDS, by ε_DP
    caption: Without "as published", SPRS is the corrected form. fast is the proven optimum.
    labels: *eps
    where: {method: [kgoptds (as published), kgoptds, fast]}
    rows: [dataset, eps-dp]
    columns: method
    values: total
    claimed: *enron
    printed:
      Students 1000 | 0.01: {kgoptds (as published): 6.30}
      Students 1000 | 0.1: {kgoptds (as published): 6.22}
      Students 1000 | 1: {kgoptds (as published): 5.76}
      Students 1000 | 2: {kgoptds (as published): 5.61}
      Enron 1000 | 0.01: {kgoptds (as published): 11.3}
      Enron 1000 | 0.1: {kgoptds (as published): 11.0}
      Enron 1000 | 1: {kgoptds (as published): 11.0}
      Enron 1000 | 2: {kgoptds (as published): 10.8}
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
