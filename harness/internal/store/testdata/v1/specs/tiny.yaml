version: 1
problem: core
repetitions: 1
timeout: 1m0s
threads: 1
datasets:
  - label: toy
    generate:
      kind: bursty
      seed: 1
      vertices: 40
      edges: 300
      slots: 8
params:
  delta: "2"
runs:
  - methods:
      - fast
      - broken
external:
  - name: broken
    command:
      - "false"
tables:
  - id: sizes
    title: Sizes
    rows:
      - method
    values:
      - size
