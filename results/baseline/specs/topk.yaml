version: 1
problem: topk
repetitions: 4
timeout: 1m0s
threads: 1
datasets:
  - label: stream
    generate:
      kind: bursty
      seed: 1
      vertices: 800
      edges: 3000
      slots: 100
params:
  k: "3"
  sample: "1000"
  window: "1000"
runs:
  - methods:
      - charikar
      - traversal
      - snowball
      - fast
