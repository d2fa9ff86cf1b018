# yaml-language-server: $schema=../spec.schema.json
#
# A spec for your own data. Copy it, change the data set, and run:
#   burstbench run my-data.yaml --out my-run
version: 1
title: Bursting cores in my data
problem: core # or frontier, episodes, bumps, dbs, topk

repetitions: 2 # six or more give confidence intervals
timeout: 30s   # for each solve; a trial that takes longer shows as "> 30 s"
memory: 2GB

datasets:
  # Your own file goes here. Its path starts from this spec's folder, and
  # `burstbench data info FILE` shows how it is read.
  # - label: Contacts
  #   file: contacts.csv
  #   columns: u,v,t
  #   slot: 1d
  - label: Toy
    generate: {kind: bursty, vertices: 300, edges: 4000, slots: 20, seed: 1}

# For every run. `burstbench mine core --help` lists the parameters and methods.
params: {delta: 3}

runs:
  - methods: [mbc+, fast]
    sweep: {l: [2, 4, 8]} # every combination of the lists; 2..8 is a range

tables:
  - id: sizes
    title: The size of the core
    rows: [dataset, l]
    columns: method
    values: size

figures:
  - id: times
    title: Time to solve
    panels:
      - {kind: line, x: l, y: solve_seconds, facet: dataset, log_y: true}
