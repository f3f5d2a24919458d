# yaml-language-server: $schema=house.schema.json
# Every value here is a guess. Replace each with what the drawings and the survey show.
# Bare numbers are in kgf and cm. docs/house-file.md has every key.
format: 1
name: "Template, not a surveyed house"
# The design spectrum of the site, from the seismic code.
site: {sds: 0.8, sd1: 0.45, importance: 1}
# Strengths, from cores if you have them. A range such as 140..210 is allowed.
concrete: {fc: {{fc}}}
steel: {fy: {{fy}}}

# Centre lines of the columns: x along the street, and y from the front to the rear.
grid:
  x: {{{x}}}
  y: {{{y}}}
# From the ground up, with heights from floor to floor.
storeys:
{{storeys}}
base: fixed
slab: {thickness: {{slab}}, bars: D10@20}
# Finishes and live load. Slabs, members and walls are weighed for you.
loads: {dead: 150 kgf/m2, live: 200 kgf/m2}

# A column's size is along x by along y; a beam's is its width by its depth.
sections:
  C1: {type: column, {{column}}}
  G1: {type: beam, {{beam}}}
  W1: {{{wall}}}

# An entry applies everywhere, unless line, between, at or storeys narrows it.
columns:
  - {section: C1}
beams:
  - {section: G1}
walls:
  # The party walls.
  - {section: W1, line: [{{party}}]}
  # The rear wall, with a door and a window. Each `at` is from the face of the first column.
  - section: W1
    line: {{rear}}
    openings:
      - {at: 30, width: 90, height: 210}
      - {at: 170, sill: 100, width: 120, height: 110}
  # The front is open at the shop, and has windows above.
  - {{{front}}}
