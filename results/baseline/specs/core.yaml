version: 1
problem: core
repetitions: 4
timeout: 1m0s
threads: 1
datasets:
  - label: small
    generate:
      kind: bursty
      seed: 1
      vertices: 500
      edges: 6000
      slots: 20
  - label: large
    generate:
      kind: bursty
      seed: 1
      vertices: 30000
      edges: 300000
      slots: 40
runs:
  - methods:
      - mbc
      - truss
    datasets:
      - small
  - methods:
      - mbc+
      - fast
    datasets:
      - large
