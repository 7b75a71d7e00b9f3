- id: bolts-4
  origin: Qbh = 0.7·1078·353·0.42/1.12, with γb outside it
  kind: friction_bolts
  inputs: {N: 500 kN, n_bolts: 4, d: 24 mm, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 3 mm}
  values: {Q_bh: 99890.2, P: 266374, n_required: 4}
  checks: {slip: 0.782109}
  status: pass

- id: bolts-5
  origin: Qbh = 0.7·1078·353·0.42/1.12, with γb outside it
  kind: friction_bolts
  inputs: {N: 500 kN, n_bolts: 5, d: 24 mm, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 3 mm}
  values: {Q_bh: 99890.2, P: 266374, n_required: 4}
  checks: {slip: 0.556166}
  status: pass

- id: bolts-9
  origin: Qbh = 0.7·1078·353·0.42/1.12, with γb outside it
  kind: friction_bolts
  inputs: {N: 500 kN, n_bolts: 9, d: 24 mm, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 3 mm}
  values: {Q_bh: 99890.2, P: 266374, n_required: 4}
  checks: {slip: 0.308981}
  status: pass

- id: bolts-10
  origin: Qbh = 0.7·1078·353·0.42/1.12, with γb outside it
  kind: friction_bolts
  inputs: {N: 500 kN, n_bolts: 10, d: 24 mm, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 3 mm}
  values: {Q_bh: 99890.2, P: 266374, n_required: 4}
  checks: {slip: 0.250275}
  status: pass

- id: by-angle
  origin: γh = 0.9·1.35
  kind: friction_bolts
  inputs: {N: 500 kN, n_bolts: 6, d: 24 mm, n_planes: 2, surface: flame, control: angle, dynamic: true, clearance: 3 mm}
  values: {gamma_h: 1.215}

- id: glued
  origin: table 42 has no glued surface
  kind: friction_bolts
  inputs: {N: 500 kN, n_bolts: 6, d: 24 mm, n_planes: 2, surface: blasted_glued, control: torque, dynamic: false, clearance: 3 mm}
  checks: {slip: incomplete}

- id: thick-plies
  origin: 100/(4·24)
  kind: friction_bolts
  inputs: {N: 500 kN, n_bolts: 6, d: 24 mm, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 3 mm, sum_t: 100 mm}
  checks: {bolt_diameter: 1.04167}
  status: fail

- id: pitch-1-planes
  origin: table 40 over Ryn = 375 MPa
  kind: friction_bolts
  inputs: {N: 500 kN, n_bolts: 6, d: 24 mm, n_planes: 1, surface: flame, control: torque, dynamic: false, clearance: 3 mm, steel: С390, t: 12 mm, pitch: 75 mm}
  checks: {pitch_min: 1.08}

- id: pitch-2-planes
  origin: table 40 over Ryn = 375 MPa
  kind: friction_bolts
  inputs: {N: 500 kN, n_bolts: 6, d: 24 mm, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 3 mm, steel: С390, t: 12 mm, pitch: 75 mm}
  checks: {pitch_min: 0.9}
