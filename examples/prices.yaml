# The built-in unit prices. They are placeholders of a plausible size, and come from no quotation or price list.
# Copy this file, put in your own, say `placeholders: false`, and pass it with --prices.
format: 1
currency: TWD
placeholders: true
prices:
  set-up: 8000          # each member or bay: access, protection, moving services
  demolition: 6000      # m3
  surface: 1500         # m2: stripping plaster, mending cracks, plastering again
  concrete: 6000        # m3
  formwork: 1200        # m2
  rebar: 45             # kg
  brickwork: 9000       # m3
  steel: 130            # kg of plates and shapes, made and erected
  grout: 2000           # m2 behind steel
  carbon: 3000          # m2 of each ply
  anchor: 350           # each
  through-bolt: 1200    # each
  floor-opening: 10000  # each column whose steel passes a floor
  footing: 40000        # each footing dug down to and built on, or new
  ground-beam: 12000    # m
