version: 1
problem: frontier
repetitions: 4
timeout: 1m0s
threads: 1
datasets:
  - label: small
    generate:
      kind: bursty
      seed: 1
      vertices: 1000
      edges: 10000
      slots: 16
  - label: large
    generate:
      kind: bursty
      seed: 1
      vertices: 3000
      edges: 30000
      slots: 20
runs:
  - methods:
      - pombc
    datasets:
      - small
  - methods:
      - fast
    datasets:
      - large
