# An invented confined-brick (加強磚造) shophouse of the 1960s, as a first survey leaves it: much is known only as a range.
# Try: pushover run examples/surveyed-house.yaml --samples 1000
format: 1
name: Confined-brick shophouse, after a first survey
site: {sds: 0.8, sd1: 0.45}
concrete: {fc: 140..210}
steel: {fy: 2400..3200}
analysis: {hinges: best-estimate}

grid:
  x: {1: 0, 2: 420, 3: 840}
  y: {A: 0, B: 330, C: 730, D: 1130}           # the arcade lies between A and B
storeys:
  - {name: 1F, height: 360}
  - {name: 2F, height: 310}
slab: {thickness: 12, bars: D10@20}
loads: {dead: 100..180 kgf/m2, live: 200 kgf/m2}

sections:
  C1: {type: column, size: 24x36, bars: 6-#5, ties: D10@20..30, hooks: 90, cover: 3, lap: 25..50, joint-ties: none}
  C2: {type: column, diameter: 36, bars: 8-#5, ties: D10@20, hooks: 90, cover: 3, lap: 40, joint-ties: none}
  G1: {type: beam, size: 24x45, top: 3-#6, bottom: 2-#6, stirrups: D10@25, cover: 3}
  B24: {type: brick-wall, thickness: 24, mortar: 50..120, confined: true}
  B12: {type: brick-wall, thickness: 12}

columns:
  - {section: C1}
  - {section: C2, line: A, storeys: 1F}
beams:
  - {section: G1}
walls:
  - {section: B24, line: [1, 2, 3], between: [B, D]}
  - {section: B24, line: D, openings: [{at: 120, sill: 100, width: 150, height: 120}]}
  - {section: B12, line: [B, C], storeys: 2F}
