- id: all-regions
  origin: q = 6 MPa; 0.5·q·80², 0.078·q·200², 0.0925·q·200², 0.06·q·2·100²
  kind: base_plate
  inputs: {steel: С255, t: 30 mm, B: 500 mm, L: 600 mm, N: -1800 kN, c: 80 mm, a: 290 mm, b: 200 mm, a_1: 150 mm, d_1: 200 mm, corner_x: 100 mm, corner_y: 100 mm, R_foundation: 10 MPa}
  values: {q: 6, t_required: 21.9684}
  checks: {cantilever: 0.463768, four_sides: 0.452174, three_sides: 0.536232, corner: 0.173913, foundation: 0.6}
  status: pass

- id: four-sides-100
  origin: table Е.2
  kind: base_plate
  inputs: {steel: С255, t: 30 mm, B: 500 mm, L: 600 mm, N: -1800 kN, a: 100 mm, b: 100 mm}
  values: {alpha_1: 0.048}

- id: four-sides-200
  origin: table Е.2
  kind: base_plate
  inputs: {steel: С255, t: 30 mm, B: 500 mm, L: 600 mm, N: -1800 kN, a: 100 mm, b: 200 mm}
  values: {alpha_1: 0.1}

- id: four-sides-201
  origin: table Е.2
  kind: base_plate
  inputs: {steel: С255, t: 30 mm, B: 500 mm, L: 600 mm, N: -1800 kN, a: 100 mm, b: 201 mm}
  values: {alpha_1: 0.125}

- id: three-sides-40
  origin: table Е.2, and a cantilever below it
  kind: base_plate
  inputs: {steel: С255, t: 30 mm, B: 500 mm, L: 600 mm, N: -1800 kN, d_1: 100 mm, a_1: 40 mm}
  values: {alpha_3: 0.08}

- id: three-sides-50
  origin: table Е.2, and a cantilever below it
  kind: base_plate
  inputs: {steel: С255, t: 30 mm, B: 500 mm, L: 600 mm, N: -1800 kN, d_1: 100 mm, a_1: 50 mm}
  values: {alpha_3: 0.06}

- id: three-sides-200
  origin: table Е.2, and a cantilever below it
  kind: base_plate
  inputs: {steel: С255, t: 30 mm, B: 500 mm, L: 600 mm, N: -1800 kN, d_1: 100 mm, a_1: 200 mm}
  values: {alpha_3: 0.132}

- id: three-sides-201
  origin: table Е.2, and a cantilever below it
  kind: base_plate
  inputs: {steel: С255, t: 30 mm, B: 500 mm, L: 600 mm, N: -1800 kN, d_1: 100 mm, a_1: 201 mm}
  values: {alpha_3: 0.133}

- id: narrow-corner
  origin: a cantilever of 40 mm
  kind: base_plate
  inputs: {steel: С255, t: 30 mm, B: 500 mm, L: 600 mm, N: -1800 kN, corner_x: 200 mm, corner_y: 40 mm}
  values: {M_4: 4800}

- id: factor-С355-40
  origin: table 1, item 9
  kind: base_plate
  inputs: {steel: С355, t: 40 mm, B: 500 mm, L: 600 mm, N: -1800 kN, c: 80 mm}
  values: {gamma_c_plate: 1.2}

- id: factor-С355-41
  origin: table 1, item 9
  kind: base_plate
  inputs: {steel: С355, t: 41 mm, B: 500 mm, L: 600 mm, N: -1800 kN, c: 80 mm}
  values: {gamma_c_plate: 1.15}

- id: factor-С355-60
  origin: table 1, item 9
  kind: base_plate
  inputs: {steel: С355, t: 60 mm, B: 500 mm, L: 600 mm, N: -1800 kN, c: 80 mm}
  values: {gamma_c_plate: 1.15}

- id: factor-С355-80
  origin: table 1, item 9
  kind: base_plate
  inputs: {steel: С355, t: 80 mm, B: 500 mm, L: 600 mm, N: -1800 kN, c: 80 mm}
  values: {gamma_c_plate: 1.1}

- id: factor-С355-81
  origin: table 1, item 9
  kind: base_plate
  inputs: {steel: С355, t: 81 mm, B: 500 mm, L: 600 mm, N: -1800 kN, c: 80 mm}
  values: {gamma_c_plate: 1}

- id: factor-С390-40
  origin: table 1, item 9
  kind: base_plate
  inputs: {steel: С390, t: 40 mm, B: 500 mm, L: 600 mm, N: -1800 kN, c: 80 mm}
  values: {gamma_c_plate: 1.2}

- id: factor-С440-40
  origin: table 1, item 9
  kind: base_plate
  inputs: {steel: С440, t: 40 mm, B: 500 mm, L: 600 mm, N: -1800 kN, c: 80 mm}
  values: {gamma_c_plate: 1}

- id: factor-С255-30
  origin: table 1, item 9
  kind: base_plate
  inputs: {steel: С255, t: 30 mm, B: 500 mm, L: 600 mm, N: -1800 kN, c: 80 mm, dynamic: true}
  values: {gamma_c_plate: 1}

- id: at-the-kern
  origin: e = L/6 doubles the pressure
  kind: base_plate
  inputs: {steel: С255, t: 30 mm, B: 500 mm, L: 600 mm, N: -1800 kN, c: 90 mm, Mx: 180 kN*m}
  values: {q: 12}
  checks: {cantilever: 1.17391}
  status: fail

- id: lifts
  origin: outside the kern
  kind: base_plate
  inputs: {steel: С255, t: 30 mm, B: 500 mm, L: 600 mm, N: -1800 kN, c: 80 mm, Mx: 181 kN*m}
  status: incomplete

- id: uplift
  origin: a tension
  kind: base_plate
  inputs: {steel: С255, t: 30 mm, B: 500 mm, L: 600 mm, N: 1800 kN, c: 80 mm}
  status: incomplete

- id: own-pressure
  origin: 0.5·9·80²
  kind: base_plate
  inputs: {steel: С255, t: 30 mm, q: 9 MPa, c: 80 mm}
  checks: {cantilever: 0.695652}
  status: pass

- id: no-region
  origin: nothing describes the plate
  kind: base_plate
  inputs: {steel: С255, t: 30 mm, B: 500 mm, L: 600 mm, N: -1800 kN, R_foundation: 10 MPa}
  status: incomplete

- id: half-a-region
  origin: b is missing
  kind: base_plate
  inputs: {steel: С255, t: 30 mm, B: 500 mm, L: 600 mm, N: -1800 kN, c: 80 mm, a: 200 mm}
  checks: {four_sides: incomplete}
  status: incomplete
