version: 1
problem: dbs
repetitions: 4
params: {k: 5}
datasets:
  - {label: small, generate: {kind: bursty, vertices: 200, edges: 1000, slots: 12, seed: 1}}
  - {label: large, generate: {kind: bursty, vertices: 3000, edges: 15000, slots: 30, seed: 1}}
runs:
  - {methods: [sw, ol], datasets: small}
  - {methods: [fast], datasets: large}
