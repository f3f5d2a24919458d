# Every key of a file of prices in format 1. Never edit this: it is what a user saved.
format: 1
currency: TWD
placeholders: false
prices:
  set-up: 8000
  demolition: 6000
  surface: 1500
  concrete: 6000
  formwork: 1200
  rebar: 45
  brickwork: 9000
  steel: 130
  grout: 2000
  carbon: 3000
  anchor: 350
  through-bolt: 1200
  floor-opening: 10000
  footing: 40000
  ground-beam: 12000
