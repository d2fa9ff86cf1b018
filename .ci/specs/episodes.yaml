version: 1
problem: episodes
repetitions: 4
params: {k: 3}
datasets:
  - {label: small, generate: {kind: bursty, vertices: 150, edges: 1000, slots: 40, seed: 1}}
  - {label: large, generate: {kind: bursty, vertices: 2000, edges: 10000, slots: 200, seed: 1}}
runs:
  - {methods: [optimal, kgapprox], datasets: small}
  - {methods: [fast], datasets: large}
