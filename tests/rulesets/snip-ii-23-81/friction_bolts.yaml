# An M20 bolt has Abn = 245 mm² and Rbh = 0.7·1100 = 770 MPa. Expected values are worked apart from the engine.
- id: static
  origin: 770·0.9·245·0.42/1.12
  kind: friction_bolts
  inputs: {d: 20 mm, n_bolts: 6, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 3 mm, N: 700 kN}
  values: {Q_bh: 63669.4, P: 188650, n_required: 6}
  checks: {slip: 0.916191}
  status: pass
- id: bolts-4
  origin: γb = 0.8
  kind: friction_bolts
  inputs: {d: 20 mm, n_bolts: 4, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 3 mm, N: -700 kN}
  values: {gamma_b: 0.8}
  checks: {slip: 1.54607}
- id: bolts-5
  origin: γb = 0.9
  kind: friction_bolts
  inputs: {d: 20 mm, n_bolts: 5, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 3 mm, N: -700 kN}
  values: {gamma_b: 0.9}
  checks: {slip: 1.09943}
- id: bolts-9
  origin: γb = 0.9
  kind: friction_bolts
  inputs: {d: 20 mm, n_bolts: 9, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 3 mm, N: -700 kN}
  values: {gamma_b: 0.9}
  checks: {slip: 0.610794}
- id: bolts-10
  origin: γb = 1
  kind: friction_bolts
  inputs: {d: 20 mm, n_bolts: 10, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 3 mm, N: -700 kN}
  values: {gamma_b: 1}
  checks: {slip: 0.494743}
- id: required-300
  origin: by trying each number of bolts in turn
  kind: friction_bolts
  inputs: {d: 20 mm, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 3 mm, N: 300 kN}
  values: {n_required: 3}
  checks: {slip: incomplete}
- id: required-452
  origin: by trying each number of bolts in turn
  kind: friction_bolts
  inputs: {d: 20 mm, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 3 mm, N: 452 kN}
  values: {n_required: 4}
  checks: {slip: incomplete}
- id: required-460
  origin: by trying each number of bolts in turn
  kind: friction_bolts
  inputs: {d: 20 mm, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 3 mm, N: 460 kN}
  values: {n_required: 5}
  checks: {slip: incomplete}
- id: required-1146
  origin: by trying each number of bolts in turn
  kind: friction_bolts
  inputs: {d: 20 mm, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 3 mm, N: 1146 kN}
  values: {n_required: 9}
  checks: {slip: incomplete}
- id: required-1150
  origin: by trying each number of bolts in turn
  kind: friction_bolts
  inputs: {d: 20 mm, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 3 mm, N: 1150 kN}
  values: {n_required: 10}
  checks: {slip: incomplete}
- id: required-1500
  origin: by trying each number of bolts in turn
  kind: friction_bolts
  inputs: {d: 20 mm, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 3 mm, N: 1500 kN}
  values: {n_required: 11}
  checks: {slip: incomplete}
- id: own-capacity
  origin: 700/(50·2·0.9) = 7.8 bolts
  kind: friction_bolts
  inputs: {d: 20 mm, n_bolts: 6, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 3 mm, N: 700 kN, Q_bh: 50 kN, gamma_c: 0.9}
  values: {n_required: 8}
  checks: {slip: 1.2963}
- id: static-clearance-4
  origin: table 36*
  kind: friction_bolts
  inputs: {d: 20 mm, n_bolts: 6, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 4 mm, N: 700 kN}
  values: {gamma_h: 1.12}
- id: static-clearance-5
  origin: table 36*
  kind: friction_bolts
  inputs: {d: 20 mm, n_bolts: 6, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 5 mm, N: 700 kN}
  values: {gamma_h: 1.35}
- id: dynamic-clearance-1
  origin: table 36*
  kind: friction_bolts
  inputs: {d: 20 mm, n_bolts: 6, n_planes: 2, surface: flame, control: torque, dynamic: true, clearance: 1 mm, N: 700 kN}
  values: {gamma_h: 1.12}
- id: dynamic-clearance-3
  origin: table 36*
  kind: friction_bolts
  inputs: {d: 20 mm, n_bolts: 6, n_planes: 2, surface: flame, control: torque, dynamic: true, clearance: 3 mm, N: 700 kN}
  values: {gamma_h: 1.35}
- id: dynamic-clearance-6
  origin: table 36*
  kind: friction_bolts
  inputs: {d: 20 mm, n_bolts: 6, n_planes: 2, surface: flame, control: torque, dynamic: true, clearance: 6 mm, N: 700 kN}
  values: {gamma_h: 1.35}
- id: dynamic-clearance-2
  origin: table 36* has no such column
  kind: friction_bolts
  inputs: {d: 20 mm, n_bolts: 6, n_planes: 2, surface: flame, control: torque, dynamic: true, clearance: 2 mm, N: 700 kN}
  checks: {slip: incomplete}
- id: static-clearance-7
  origin: table 36* has no such column
  kind: friction_bolts
  inputs: {d: 20 mm, n_bolts: 6, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 7 mm, N: 700 kN}
  checks: {slip: incomplete}
- id: brushed-by-angle
  origin: 0.7·950·0.9·560·0.35/1.06
  kind: friction_bolts
  inputs: {d: 30 mm, n_bolts: 6, n_planes: 2, surface: brushed, control: angle, dynamic: false, clearance: 3 mm, N: 700 kN}
  values: {Q_bh: 110666}
- id: own-bolt-steel
  origin: 0.7·1350·245
  kind: friction_bolts
  inputs: {d: 20 mm, n_bolts: 6, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 3 mm, N: 700 kN, Rbun: 1350 MPa}
  values: {P: 231525}
- id: loading-unknown
  origin: a missing input never passes
  kind: friction_bolts
  inputs: {d: 20 mm, n_bolts: 6, n_planes: 2, surface: flame, control: torque, clearance: 3 mm, N: 700 kN}
  checks: {slip: incomplete}
- id: tightening
  origin: 0.17·188650·20; 2π·Δl/2.5 with Δl = 188650·60/(206000·314)
  kind: friction_bolts
  inputs: {d: 20 mm, n_bolts: 6, n_planes: 2, surface: flame, control: torque, dynamic: false, clearance: 3 mm, N: 700 kN, nut_factor: 0.17, grip: 60 mm, thread_pitch: 2.5 mm}
  values: {torque: 641410, elongation: 0.174989, turn: 0.439796}
- id: distances
  origin: d₀ = 20 + 2; 2.5·d₀, 12·t and 1.3·d₀
  kind: friction_bolts
  inputs: {steel: С245, t: 10 mm, t_outer: 8 mm, d: 20 mm, clearance: 2 mm, surface: flame, control: torque, dynamic: false, n_bolts: 4, N: 100 kN, pitch: 50 mm, pitch_largest: 80 mm, edge_along: 40 mm, edge_across: 40 mm}
  checks: {pitch_min: 1.1, pitch_max: 0.833333, edge_along_min: 0.715, spacing: not_applicable}
  status: fail
