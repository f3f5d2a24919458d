# The house of examples/shophouse.e2k.
format: 1
site: {sds: 0.8, sd1: 0.45}
concrete: {fc: 210}
steel: {fy: 2800}
grid: {x: {1: 0, 2: 400, 3: 800}, y: {A: 0, B: 600}}
storeys: [{name: 2F, height: 380}, {name: RF, height: 320}]
slab: {thickness: 12, bars: D10@20, in-beams: false}
loads: {dead: 150 kgf/m2, live: 200 kgf/m2}
sections:
  C: {type: column, size: 30x40, bars: 8-D19, layout: 3x3, ties: D10@20}
  G: {type: beam, size: 30x50, top: 4-D19, bottom: 3-D19, stirrups: D10@20}
  SILL: {type: brick-wall, thickness: 24}
columns: [{section: C}]
beams: [{section: G}]
walls: [{section: SILL, line: B, storeys: 2F, height: 90}]
