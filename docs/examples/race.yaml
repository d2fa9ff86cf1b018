# yaml-language-server: $schema=../spec.schema.json
#
# Races peel.py against two built-in methods:
#   burstbench run race.yaml --out race
version: 1
title: My peeling against the built-in methods
problem: core

external:
  - name: peel
    command: [python3, peel.py] # no shell; it runs in this spec's folder

datasets:
  - label: Toy
    generate: {kind: bursty, vertices: 200, edges: 2000, slots: 12, seed: 1}

runs:
  - methods: [peel, mbc+, fast]
    sweep: {delta: [2, 7/2]}

tables:
  - id: race
    title: Time and size
    rows: method
    columns: delta
    values: [solve_seconds, size]
