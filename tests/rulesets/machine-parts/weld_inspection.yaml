- id: surface-crack
  origin: "the manual's conditions"
  kind: weld_inspection
  inputs: {weld: butt, t: 10 mm, ferromagnetic: true, smooth_surface: true, flaw: surface_crack, flaw_size: 1 mm, opening: 5 um, temperature: 20 degC}
  values: {magnetic_particle: true, magnetographic: true, dye_penetrant: true, kerosene: false, vacuum_box: false, hydraulic: false, pneumatic: false}
  checks: {planned_method: not_applicable}
  status: pass

- id: leak
  origin: "the manual's conditions"
  kind: weld_inspection
  inputs: {flaw: leak, both_sides: true}
  values: {magnetic_particle: false, magnetographic: false, dye_penetrant: false, kerosene: true, vacuum_box: true, hydraulic: true, pneumatic: true}
  status: pass

- id: strength
  origin: "the manual's conditions"
  kind: weld_inspection
  inputs: {flaw: strength}
  values: {magnetic_particle: false, magnetographic: false, dye_penetrant: false, kerosene: false, vacuum_box: false, hydraulic: true, pneumatic: false}
  status: pass

- id: nothing-suits
  origin: "no method looks inside an austenitic weld"
  kind: weld_inspection
  inputs: {weld: butt, t: 10 mm, ferromagnetic: false, smooth_surface: true, flaw: pore}
  values: {magnetic_particle: false, magnetographic: false, dye_penetrant: false, kerosene: false, vacuum_box: false, hydraulic: false, pneumatic: false}
  status: fail

- id: too-little-known
  origin: "the depth and the size are needed"
  kind: weld_inspection
  inputs: {weld: butt, t: 10 mm, ferromagnetic: true, smooth_surface: true, flaw: pore}
  status: incomplete

- id: plan-without-method
  origin: "a dwell implies a plan"
  kind: weld_inspection
  inputs: {flaw: leak, dwell: 5 min}
  checks: {planned_method: incomplete}
  status: incomplete

- id: particles-8-mm
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: magnetic_particle, flaw: inner_crack, ferromagnetic: true, flaw_depth: 8 mm}
  checks: {planned_method: pass}
  status: pass

- id: particles-deeper
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: magnetic_particle, flaw: inner_crack, ferromagnetic: true, flaw_depth: 8.1 mm}
  checks: {planned_method: fail}
  status: fail

- id: particles-austenitic
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: magnetic_particle, flaw: surface_crack, ferromagnetic: false}
  checks: {planned_method: fail}
  status: fail

- id: tape-8-percent
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {weld: butt, t: 10 mm, ferromagnetic: true, smooth_surface: true, method: magnetographic, flaw: lack_of_fusion, flaw_size: 0.8 mm}
  checks: {planned_method: pass}
  status: pass

- id: tape-7-percent
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {weld: butt, t: 10 mm, ferromagnetic: true, smooth_surface: true, method: magnetographic, flaw: lack_of_fusion, flaw_size: 0.7 mm}
  checks: {planned_method: fail}
  status: fail

- id: tape-pore
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {weld: butt, t: 10 mm, ferromagnetic: true, smooth_surface: true, method: magnetographic, flaw: pore, flaw_size: 1.5 mm}
  checks: {planned_method: pass}
  status: pass

- id: tape-small-pore
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {weld: butt, t: 10 mm, ferromagnetic: true, smooth_surface: true, method: magnetographic, flaw: pore, flaw_size: 1.4 mm}
  checks: {planned_method: fail}
  status: fail

- id: tape-1-mm
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {weld: butt, t: 1 mm, ferromagnetic: true, smooth_surface: true, method: magnetographic, flaw: lack_of_fusion, flaw_size: 0.1 mm}
  checks: {planned_method: pass}
  status: pass

- id: tape-thinner
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {weld: butt, t: 0.9 mm, ferromagnetic: true, smooth_surface: true, method: magnetographic, flaw: lack_of_fusion, flaw_size: 0.1 mm}
  checks: {planned_method: fail}
  status: fail

- id: tape-16-mm
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {weld: butt, t: 16 mm, ferromagnetic: true, smooth_surface: true, method: magnetographic, flaw: lack_of_fusion, flaw_size: 2 mm}
  checks: {planned_method: pass}
  status: pass

- id: tape-thicker
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {weld: butt, t: 17 mm, ferromagnetic: true, smooth_surface: true, method: magnetographic, flaw: lack_of_fusion, flaw_size: 2 mm}
  checks: {planned_method: fail}
  status: fail

- id: tape-fillet
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {weld: fillet, t: 10 mm, ferromagnetic: true, smooth_surface: true, method: magnetographic, flaw: lack_of_fusion, flaw_size: 2 mm}
  checks: {planned_method: fail}
  status: fail

- id: tape-rough
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {weld: butt, t: 10 mm, ferromagnetic: true, smooth_surface: false, method: magnetographic, flaw: lack_of_fusion, flaw_size: 2 mm}
  checks: {planned_method: fail}
  status: fail

- id: dye-low-edges
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: dye_penetrant, flaw: surface_crack, opening: 1 um, temperature: 1 degC, dwell: 3 min, cleaned_width: 50 mm}
  checks: {dwell_min: pass}
  status: pass

- id: dye-high-edges
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: dye_penetrant, flaw: surface_crack, opening: 10 um, temperature: 50 degC, dwell: 0.5 h, cleaned_width: 50 mm}
  checks: {dwell_max: pass}
  status: pass

- id: dye-freezing
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: dye_penetrant, flaw: surface_crack, opening: 5 um, temperature: 0 degC, dwell: 10 min, cleaned_width: 50 mm}
  checks: {planned_method: fail}
  status: fail

- id: dye-hot
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: dye_penetrant, flaw: surface_crack, opening: 5 um, temperature: 51 degC, dwell: 10 min, cleaned_width: 50 mm}
  checks: {planned_method: fail}
  status: fail

- id: dye-tight
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: dye_penetrant, flaw: surface_crack, opening: 0.9 um, temperature: 20 degC, dwell: 10 min, cleaned_width: 50 mm}
  checks: {planned_method: fail}
  status: fail

- id: dye-wide
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: dye_penetrant, flaw: surface_crack, opening: 11 um, temperature: 20 degC, dwell: 10 min, cleaned_width: 50 mm}
  checks: {planned_method: incomplete}
  status: incomplete

- id: dye-brief
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: dye_penetrant, flaw: surface_crack, opening: 5 um, temperature: 20 degC, dwell: 170 s, cleaned_width: 50 mm}
  checks: {dwell_min: fail}
  status: fail

- id: dye-dried
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: dye_penetrant, flaw: surface_crack, opening: 5 um, temperature: 20 degC, dwell: 31 min, cleaned_width: 50 mm}
  checks: {dwell_max: fail}
  status: fail

- id: dye-narrow
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: dye_penetrant, flaw: surface_crack, opening: 5 um, temperature: 20 degC, dwell: 10 min, cleaned_width: 49 mm}
  checks: {cleaning: fail}
  status: fail

- id: dye-no-dwell
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: dye_penetrant, flaw: surface_crack, opening: 5 um, temperature: 20 degC, cleaned_width: 50 mm}
  checks: {dwell_min: incomplete}
  status: incomplete

- id: kerosene
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: kerosene, flaw: leak, both_sides: true, hold: 12 h}
  checks: {hold: pass}
  status: pass

- id: kerosene-brief
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: kerosene, flaw: leak, both_sides: true, hold: 11 h}
  checks: {hold: fail}
  status: fail

- id: kerosene-one-side
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: kerosene, flaw: leak, both_sides: false, hold: 12 h}
  checks: {planned_method: fail}
  status: fail

- id: vacuum-499
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: vacuum_box, flaw: leak, vacuum: 499 mmHg}
  checks: {vacuum_min: fail}
  status: fail

- id: vacuum-500
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: vacuum_box, flaw: leak, vacuum: 500 mmHg}
  checks: {vacuum_min: pass}
  status: pass

- id: vacuum-600
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: vacuum_box, flaw: leak, vacuum: 600 mmHg}
  checks: {vacuum_max: pass}
  status: pass

- id: vacuum-601
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: vacuum_box, flaw: leak, vacuum: 601 mmHg}
  checks: {vacuum_max: fail}
  status: fail

- id: air-4.9
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: pneumatic, flaw: leak, test_pressure: 4.9 atm}
  checks: {pressure_min: fail}
  status: fail

- id: air-5
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: pneumatic, flaw: leak, test_pressure: 5 atm}
  checks: {pressure_min: pass}
  status: pass

- id: air-8
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: pneumatic, flaw: leak, test_pressure: 8 atm}
  checks: {pressure_max: pass}
  status: pass

- id: air-8.1
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: pneumatic, flaw: leak, test_pressure: 8.1 atm}
  checks: {pressure_max: fail}
  status: fail

- id: filled
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: hydraulic, flaw: strength, hold: 2 h}
  checks: {hold: pass}
  status: pass

- id: filled-briefly
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: hydraulic, flaw: strength, hold: 110 min}
  checks: {hold: fail}
  status: fail

- id: water-no-plan
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: hydraulic, flaw: strength}
  checks: {hold: incomplete}
  status: incomplete

- id: water-1.24
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: hydraulic, flaw: strength, test_pressure: 1.24 MPa, working_pressure: 1 MPa}
  checks: {pressure_min: fail}
  status: fail

- id: water-1.25
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: hydraulic, flaw: strength, test_pressure: 1.25 MPa, working_pressure: 1 MPa}
  checks: {pressure_min: pass}
  status: pass

- id: water-2
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: hydraulic, flaw: strength, test_pressure: 2 MPa, working_pressure: 1 MPa}
  checks: {pressure_max: pass}
  status: pass

- id: water-2.01
  origin: "an edge of the manual's conditions"
  kind: weld_inspection
  inputs: {method: hydraulic, flaw: strength, test_pressure: 2.01 MPa, working_pressure: 1 MPa}
  checks: {pressure_max: fail}
  status: fail

- id: filled-at-low-pressure
  origin: "either condition suffices"
  kind: weld_inspection
  inputs: {method: hydraulic, flaw: strength, hold: 3 h, test_pressure: 1 MPa, working_pressure: 1 MPa}
  checks: {pressure_min: not_applicable}
  status: pass

- id: pressed-briefly
  origin: "either condition suffices"
  kind: weld_inspection
  inputs: {method: hydraulic, flaw: strength, hold: 10 min, test_pressure: 1.5 MPa, working_pressure: 1 MPa}
  checks: {hold: not_applicable}
  status: pass

- id: neither-filled-nor-pressed
  origin: "the manual's conditions"
  kind: weld_inspection
  inputs: {method: hydraulic, flaw: strength, hold: 10 min, test_pressure: 1 MPa, working_pressure: 1 MPa}
  status: fail
