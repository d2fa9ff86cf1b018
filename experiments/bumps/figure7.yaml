version: 1
paper: bumps
title: New York case studies
problem: bumps
tiers:
  full: {timeout: 24h}
datasets:
  - {label: New York, generate: {like: new-york, scale: 0.1, slots: 120, seed: 1}, params: {top: 1, from: 0, m: 72}, tiers: [quick, standard]}
  - {label: New York, name: new-york, original: true, params: {top: 1, from: 2015-01-01, m: 72}, tiers: [full]}
  - {label: New York rises, name: new-york, original: true, params: {rise: 500, lag: 24, from: "2015-01-02T01:00", m: 24}, tiers: [full]}
  - {label: Montevideo, name: montevideo, stand_in: {seed: 1}, params: {top: 10, from: 0, m: 72}, tiers: [quick, standard]}
  - {label: Montevideo rises, name: montevideo, stand_in: {seed: 1}, params: {rise: 100, lag: 24, from: 96, m: 24}, tiers: [quick, standard]}
runs:
  - {methods: [h-mirror], pictures: true}
  - {methods: [fast]}
tables:
  - id: figure7-bumps
    title: The bumps of Figure 7
    caption: Slots are hours, counted from 0.
    from: bumps
    rows: [dataset, method]
    values: [first, last, size, discrepancy, members]
figures:
  - id: figure7
    number: Figure 7
    title: Bumps of high demand, and of demand that rose over the day before
    caption: The paper draws them on a map; these drawings show only the links. These are H-MIRROR's.
    panels:
      - {kind: picture, where: {method: h-mirror}, facet: dataset}
claims:
  - id: busy-region-lasts
    section: "5.4"
    text: The bump of the top 1% spans all three days.
    note: H-MIRROR is not exact, and can do better on an interval that is a little shorter.
    from: bumps
    where: {dataset: New York, method: h-mirror}
    value: {metric: length}
    equals: 72
  - id: museum-has-three-junctions
    section: "5.4"
    text: The bump of rises above 500% has three junctions.
    note: The paper does not say how a rise from zero counts; we measure it from one.
    from: bumps
    where: {dataset: New York rises, method: h-mirror}
    value: {metric: size}
    equals: 3
  - id: museum-lasts-five-hours
    section: "5.4"
    text: That bump lasts from 16:00 to 21:00.
    from: bumps
    where: {dataset: New York rises, method: h-mirror}
    value: {metric: length}
    equals: 5
  - id: fast-never-below
    section: "ours"
    text: In no window does another method find a higher discrepancy than fast.
    relative_to: {method: fast}
    aggregate: max
    value: {metric: discrepancy}
    at_most: 1
