# The sizes that a search tries for a method that is named without any. Each value that bears on Ap is given, so that
# what the search prints can be pasted as it is.
- {method: cfrp-wrap, plies: 2}
- {method: cfrp-wrap, plies: 4}
- {method: steel-straps, thickness: 6 mm, width: 5, spacing: 12, fy: 2500}
- {method: steel-jacket, thickness: 6 mm, gap: 3, fy: 2500}
- {method: rc-jacket, thickness: 12, bars: 8-D22, ties: D13@12, fc: 280, fy: 4200}
- {method: rc-jacket, thickness: 15, bars: 12-D25, ties: D13@10, fc: 280, fy: 4200}
- {method: wing-walls, along: x, length: 60, thickness: 20, bars: D13@20, layers: 2, fc: 280, fy: 4200}
- {method: wing-walls, along: y, length: 60, thickness: 20, bars: D13@20, layers: 2, fc: 280, fy: 4200}
- {method: rc-wall, thickness: 15, bars: D13@25, layers: 2, fc: 280, fy: 4200}
- {method: rebuild-wall, thickness: 20, horizontal: D10@10, vertical: D10@15, layers: 2, fc: 280, fy: 4200,
   boundary: 4-D19, boundary-ties: D13@6, cross-ties: D13@15, diagonals: 6-D29}
- {method: thicken-wall, thickness: 12, bars: D13@20, layers: 1, fc: 280, fy: 4200}
- {method: fill-opening}
- {method: steel-brace, shape: box60x60x6, pattern: x, fy: 2500}
- {method: steel-frame, columns: H300x300x10x15, beam: H400x200x8x13, feet: pinned, fy: 2500}
- {method: add-column, size: 40x30, bars: 8-D19, ties: D10@10, fc: 280, fy: 4200}
- {method: beam-straps, thickness: 6 mm, width: 8, spacing: 20, fy: 2500}
- {method: beam-plates, for: [shear, sagging], thickness: 6 mm, ends: anchored, fy: 2500}
- {method: beam-stirrups, stirrups: D13@10, thickness: 5, fc: 280, fy: 4200}
- {method: beam-jacket, thickness: 8, deeper: 15, bottom: 3-D19, stirrups: D13@10, ends: anchored, fc: 280, fy: 4200}
- {method: beam-cfrp, for: shear, plies: 2}
