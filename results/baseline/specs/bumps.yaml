version: 1
problem: bumps
repetitions: 4
timeout: 1m0s
threads: 1
datasets:
  - label: roads
    generate:
      kind: roads
      seed: 1
      vertices: 4000
      slots: 16
params:
  top: "10"
runs:
  - methods:
      - smart-st
      - mirror
      - h-s-mirror
      - fast
