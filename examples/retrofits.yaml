# The row of old-row.yaml, which fails, with many kinds of retrofit for `pushover compare`, and limits for
# `pushover search`. The first alternative is the cheapest that the search finds to pass.
format: 1
name: Row of three 1970s shophouses, retrofitted
site: {sds: 0.8, sd1: 0.45}
concrete: {fc: 160}
steel: {fy: 2800}

grid:
  x: {1: 0, 2: 450, 3: 900, 4: 1350}
  y: {A: 0, B: 350, C: 800, D: 1250}           # the arcade lies between A and B
storeys:
  - {name: 1F, height: 400}
  - {name: 2F, height: 320}
  - {name: 3F, height: 320}
slab: {thickness: 12, bars: D10@20}
loads: {dead: 150 kgf/m2, live: 200 kgf/m2}    # finishes; members, slabs and walls are weighed for you

sections:
  C1: {type: column, size: 30x45, bars: 8-#6, ties: D10@25, hooks: 90}
  G1: {type: beam, size: 30x55, top: 4-#7, bottom: 3-#7, stirrups: D10@25}
  B24: {type: brick-wall, thickness: 24}
  B12: {type: brick-wall, thickness: 12}

columns:
  - {section: C1}
beams:
  - {section: G1}
walls:
  - {section: B24, line: [1, 2, 3, 4], between: [B, D], storeys: 1F}
  - {section: B24, line: [1, 2, 3, 4], storeys: 2F-3F}
  - {section: B12, line: [B, C], storeys: 2F-3F}
  - {section: B24, line: D, height: 110}       # sill walls: they make short columns

shopfront: B

retrofits:
  two jackets:
    - {method: rc-jacket, at: [D-2, D-3], storeys: 1F-2F, thickness: 15, bars: 12-D25, ties: D13@10, fc: 280, fy: 4200}
  steel jackets:
    - {method: steel-jacket, storeys: 1F, thickness: 6 mm, gap: 3}
  wing walls:
    - {method: wing-walls, line: [C, D], storeys: 1F, along: x, length: 60, thickness: 20, bars: D13@20}
    - {method: beam-straps, line: [C, D], storeys: 1F, thickness: 6 mm, width: 8, spacing: 20}
  shopfront portals:
    - {method: steel-frame, line: B, storeys: 1F, columns: H300x300x10x15, beam: H400x200x8x13}
    - {method: cfrp-wrap, line: D, storeys: 1F, plies: 3}
  braces and a wall:
    - {method: steel-brace, line: B, between: [2, 3], storeys: 1F, shape: box75x75x6, anchors: through}
    - method: rc-wall
      line: D
      between: [2, 3]
      storeys: 1F
      thickness: 20
      horizontal: D10@10
      vertical: D10@15
      openings: [{at: 30, width: 90, height: 220}]
      boundary: 4-D19
      boundary-ties: D13@6
      cross-ties: D13@15
      diagonals: 4-D22

search:
  aim: pass
  storeys: 1F-2F
  methods: [cfrp-wrap, rc-jacket, rc-wall, steel-brace, steel-frame]
  keep-clear:
    - shopfront
    - arcade
    - {line: [C, D], storeys: 1F, openings: [{at: 30, width: 90, height: 220}]}   # the way through each shop
