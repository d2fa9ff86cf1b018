version: 1
problem: frontier
repetitions: 4
datasets:
  - {label: small, generate: {kind: bursty, vertices: 1000, edges: 10000, slots: 16, seed: 1}}
  - {label: large, generate: {kind: bursty, vertices: 3000, edges: 30000, slots: 20, seed: 1}}
runs:
  - {methods: [pombc], datasets: small}
  - {methods: [fast], datasets: large}
