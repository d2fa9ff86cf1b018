version: 1
problem: topk
repetitions: 4
params: {k: 3, window: 1000, sample: 1000}
datasets:
  - {label: stream, generate: {kind: bursty, vertices: 800, edges: 3000, slots: 100, seed: 1}}
runs:
  - methods: [charikar, traversal, snowball, fast]
