# An invented two-storey house of reinforced hollow block. Its corners, which are cast in place, are given as columns.
# Try both `pushover check` and `pushover run`.
format: 1
name: Hollow-block house
site: {sds: 0.7, sd1: 0.4}
concrete: {fc: 210}
steel: {fy: 2800}

grid:
  x: {1: 0, 2: 400, 3: 800}
  y: {A: 0, B: 400, C: 800}
storeys:
  - {name: 1F, height: 305}
  - {name: 2F, height: 305}
slab: {thickness: 15, bars: D10@20}
loads: {dead: 110 kgf/m2, live: 200 kgf/m2}

sections:
  K1: {type: column, size: 20x20, bars: 4-D13, ties: D10@20, cover: 3}
  G1: {type: beam, size: 20x45, top: 2-D16, bottom: 2-D16, stirrups: D10@20, cover: 3}
  W1: {type: block-wall, thickness: 19, grade: C, bars: D10@40, edge-bars: 1-D19}

columns:
  - {section: K1}
beams:
  - {section: G1}
walls:
  - {section: W1}
  - {section: W1, line: [A, C], openings: [{at: 130, sill: 90, width: 120, height: 120}]}
  - {section: W1, line: [B, 2], openings: [{at: 145, width: 90, height: 210}]}

details:
  base-shear: 0.2
  steel: weldable
  sections:
    W1: {bar-ends: hooked, embedment: 60, lap: 40, vertical-laps: none, cover: 2.5, trim-bars: 1-D16,
         lintel-bearing: 20, foundation-width: 25, foundation-depth: 60}
  boundary-walls:
    - {name: garden wall, height: 180, thickness: 14, length: 12 m, retaining-wall: none, footing-width: 30, buried: 45,
       vertical: D10@40, horizontal: D10@80, vertical-laps: none, bar-ends: hooked, embedment: 30, lap: 35,
       supports: posts, support-spacing: 320, support-from-end: 40, support-size: 25x25, support-height: 180,
       support-bars: 4-D13, support-ties: D10@25}
