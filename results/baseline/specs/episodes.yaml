version: 1
problem: episodes
repetitions: 4
timeout: 1m0s
threads: 1
datasets:
  - label: small
    generate:
      kind: bursty
      seed: 1
      vertices: 150
      edges: 1000
      slots: 40
  - label: large
    generate:
      kind: bursty
      seed: 1
      vertices: 2000
      edges: 10000
      slots: 200
params:
  k: "3"
runs:
  - methods:
      - optimal
      - kgapprox
    datasets:
      - small
  - methods:
      - fast
    datasets:
      - large
