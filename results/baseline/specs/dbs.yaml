version: 1
problem: dbs
repetitions: 4
timeout: 1m0s
threads: 1
datasets:
  - label: small
    generate:
      kind: bursty
      seed: 1
      vertices: 200
      edges: 1000
      slots: 12
  - label: large
    generate:
      kind: bursty
      seed: 1
      vertices: 3000
      edges: 15000
      slots: 30
params:
  k: "5"
runs:
  - methods:
      - sw
      - ol
    datasets:
      - small
  - methods:
      - fast
    datasets:
      - large
