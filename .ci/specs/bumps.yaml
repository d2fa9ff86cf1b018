version: 1
problem: bumps
repetitions: 4
params: {top: 10}
datasets:
  - {label: roads, generate: {kind: roads, vertices: 4000, slots: 16, seed: 1}}
runs:
  - methods: [smart-st, mirror, h-s-mirror, fast]
