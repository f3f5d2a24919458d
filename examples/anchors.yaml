# Four chemical anchors under a bracket, for `pushover check`. The shear acts towards the edge that is `ahead`.
format: 1
name: Bracket on a column
anchors: {size: M20, depth: 17}
concrete: {fc: 210, thickness: 45}
pattern: 2x2                                   # along the shear, by across it
spacing: 20x15
edges: {ahead: none, behind: none, left: 15, right: 15}
loads: {tension: 1.5 tf, shear: 1.2 tf}
