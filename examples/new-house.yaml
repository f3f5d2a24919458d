# An invented house that is detailed to the new concrete code, with all that `pushover check` asks for.
format: 1
name: New shophouse
site: {sds: 0.7, sd1: 0.4}
concrete: {fc: 280, modulus: 12000}
steel: {fy: 4200}

grid:
  x: {1: 0, 2: 500, 3: 1000}
  y: {A: 0, B: 550, C: 1100}
storeys:
  - {name: 1F, height: 380}
  - {name: 2F, height: 320}
  - {name: 3F, height: 320}
base: {type: fixed, tie-beams: T1}
slab: {thickness: 15, bars: D10@20}
loads: {dead: 150 kgf/m2, live: 200 kgf/m2}

sections:
  C1: {type: column, size: 55x55, bars: 12-#7, ties: D13@10, legs: 4, hooks: 135, joint-ties: D13@10}
  G1: {type: beam, size: 35x55, top: 3-#6, bottom: 3-#6, stirrups: D10@10}
  T1: {type: beam, size: 35x60, top: 3-#6, bottom: 3-#6, stirrups: D10@10}

columns:
  - {section: C1}
beams:
  - {section: G1}

details:
  base-shear: 0.18                             # the design base shear, over the weight
  steel: weldable
  sections:
    C1: {end-zone: 60, middle-ties: D13@13, splice: middle, splice-ties: D13@10, joint-legs: 4}
    G1: &beam {hooks: 135, first-hoop: 5, end-zone: 120, middle-ties: D10@15, splice: none,
               anchorage: hooked, embedment: 48, hooks-turn: inward}
    T1: *beam
  footings:
    - {under: C1, size: 240x240, thickness: 70, cover: 7.5, fc: 280, mesh: D19@15, embedment: 55, hooks-turn: inward}
