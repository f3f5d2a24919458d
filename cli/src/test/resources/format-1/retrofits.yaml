# Every method and key of `retrofits` and `search` in format 1. Never edit this: it is what a user saved.
format: 1
name: Format 1, retrofitted
site: {sds: 0.8, sd1: 0.45}
concrete: {fc: 210}
steel: {fy: 2800}
grid:
  x: {1: 0, 2: 450}
  y: {A: 0, B: 400, C: 800}
storeys:
  - {name: 1F, height: 380}
  - {name: 2F, height: 320}
slab: {thickness: 12, bars: D10@20}
loads: {dead: 150 kgf/m2, live: 200 kgf/m2}
sections:
  C: {type: column, size: 40x40, bars: 8-D19, ties: D10@25}
  G: {type: beam, size: 30x55, top: 4-D22, bottom: 3-D22, stirrups: D10@20}
  W: {type: rc-wall, thickness: 12, bars: D10@20}
  B: {type: brick-wall, thickness: 24}
columns:
  - {section: C}
  - {section: none, at: B-2}
beams:
  - {section: G}
walls:
  - {section: B, line: 1}
  - {section: W, line: C, openings: [{at: 40, width: 90, height: 210}, {at: 200, sill: 100, width: 120, height: 110}]}
shopfront: A
retrofits:
  jackets:
    - {method: rc-jacket, for: moment, line: A, thickness: 15, bars: 8-D22, ties: D13@10, legs: 2, through: true, cover: 4, fc: 280, fy: 4200}
    - {method: rc-jacket, line: C, storeys: 1F, thickness: 10, ties: D10@10, gap: 4}
    - {method: none, at: A-2, storeys: 2F}
  steel round columns:
    - {method: steel-jacket, at: A-1, thickness: 9 mm, through: true, fy: 2500, anchors: M16@20}
    - {method: steel-jacket, at: A-2, thickness: 6 mm, gap: 3}
    - {method: steel-straps, line: C, thickness: 6 mm, width: 5, spacing: 15, angle: 7.5}
  carbon:
    - {method: cfrp-wrap, for: shear, plies: 2, ply: 0.167 mm, modulus: 230000 MPa, rupture: 1.5%, closed: true, radius: 3}
    - {method: beam-cfrp, for: [shear, sagging], line: A, plies: 2, width: 20, ends: anchored, anchors: M12}
  wings:
    - {method: wing-walls, at: A-1, along: x, side: after, length: 60, thickness: 20, bars: D13@20, layers: 2, dowels: D13@15}
  beams:
    - {method: beam-plates, for: [sagging, hogging], line: A, thickness: 6 mm, width: 20, ends: continuous, anchors: through}
    - {method: beam-straps, line: A, thickness: 6 mm, width: 8, spacing: 20, add: true}
    - {method: beam-jacket, line: B, storeys: 1F, thickness: 8, deeper: 15, bottom: 3-D19, stirrups: D13@10, dowels: {depth: 30}}
    - {method: beam-stirrups, line: B, storeys: 2F, stirrups: D13@10}
  new wall:
    - {method: rc-wall, line: A, storeys: 1F, thickness: 20, horizontal: D10@10, vertical: D13@20, openings: [{at: 150, width: 100, height: 210}],
       dowels: {size: D16, spacing: 20, depth: 24, fy: 4200, factor: 0.75, edge-rule: tables, through: false}}
  rebuilt wall:
    - {method: rebuild-wall, line: C, storeys: 1F, thickness: 20, bars: D10@10, boundary: 4-D19, boundary-ties: D13@6, cross-ties: D13@15, diagonals: 6-D22}
  old walls:
    - {method: thicken-wall, line: C, storeys: 1F, thickness: 12, bars: D13@20, layers: 1}
    - {method: fill-opening, line: C, storeys: 2F, opening: 2, dowels: D10}
  columns:
    - {method: add-column, at: B-2, size: 40x40, bars: 8-D19, layout: 3x3, ties: D10@10, legs: 2, hooks: 135, cover: 4, fyt: 2800}
    - {method: add-column, line: A, storeys: 1F, offset: 150, size: 40x30, bars: 8-D19, ties: D10@10, dowels: through}
  steel:
    - {method: steel-frame, line: A, storeys: 1F, columns: H300x300x10x15, beam: H400x200x8x13, feet: fixed}
    - {method: steel-brace, line: A, storeys: 2F, shape: box75x75x6, pattern: rising}
  slab:
    - {method: thicken-slab, between: [A, B], storeys: 1F, thickness: 6, bars: D10@20}
search:
  aim: weak-storey
  weak-storeys: 1F
  strength-ratio: 1.1
  storeys: 1F
  methods: [steel-jacket, {method: rc-jacket, line: A, thickness: 15, bars: 8-D22, ties: D13@10}]
  keep-clear: [shopfront, arcade, {line: C, storeys: 1F, openings: [{at: 40, width: 90, height: 210}]}]
