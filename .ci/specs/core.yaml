version: 1
problem: core
repetitions: 4
datasets:
  - {label: small, generate: {kind: bursty, vertices: 500, edges: 6000, slots: 20, seed: 1}}
  - {label: large, generate: {kind: bursty, vertices: 30000, edges: 300000, slots: 40, seed: 1}}
runs:
  - {methods: [mbc, truss], datasets: small}
  - {methods: [mbc+, fast], datasets: large}
