# M20 on two flame-cleaned planes: 770·245·0.42/1.12·2·γb for a bolt. Each bolt is worked apart from the engine.
- id: four-bolts
  origin: γb = 0.8
  kind: friction_group
  inputs: {steel: С245, surface: flame, control: torque, dynamic: false, n_planes: 2, t: 10 mm, t_outer: 10 mm, d: 20 mm, clearance: 2 mm, edge_x: 45 mm, edge_y: 45 mm, rows: 2, columns: 2, pitch_x: 70 mm, pitch_y: 70 mm, Q: 100 kN, M: 10 kN*m}
  values: {gamma_b: 0.8}
  checks: {slip: 0.622313, bolt_tension: not_applicable}
  status: pass
- id: five-bolts
  origin: γb = 0.9
  kind: friction_group
  inputs: {steel: С245, surface: flame, control: torque, dynamic: false, n_planes: 2, t: 10 mm, t_outer: 10 mm, d: 20 mm, clearance: 2 mm, edge_x: 45 mm, edge_y: 45 mm, rows: 5, columns: 1, pitch_x: 70 mm, pitch_y: 70 mm, Q: 100 kN, M: 10 kN*m}
  values: {gamma_b: 0.9}
  checks: {slip: 0.273883, bolt_tension: not_applicable}
  status: pass
- id: nine-bolts
  origin: γb = 0.9
  kind: friction_group
  inputs: {steel: С245, surface: flame, control: torque, dynamic: false, n_planes: 2, t: 10 mm, t_outer: 10 mm, d: 20 mm, clearance: 2 mm, edge_x: 45 mm, edge_y: 45 mm, rows: 3, columns: 3, pitch_x: 70 mm, pitch_y: 70 mm, Q: 100 kN, M: 10 kN*m}
  values: {gamma_b: 0.9}
  checks: {slip: 0.203492, bolt_tension: not_applicable}
  status: pass
- id: ten-bolts
  origin: γb = 1
  kind: friction_group
  inputs: {steel: С245, surface: flame, control: torque, dynamic: false, n_planes: 2, t: 10 mm, t_outer: 10 mm, d: 20 mm, clearance: 2 mm, edge_x: 45 mm, edge_y: 45 mm, rows: 5, columns: 2, pitch_x: 70 mm, pitch_y: 70 mm, Q: 100 kN, M: 10 kN*m}
  values: {gamma_b: 1}
  checks: {slip: 0.129327, bolt_tension: not_applicable}
  status: pass
- id: pulled
  origin: the clause has no rule for tension
  kind: friction_group
  inputs: {steel: С245, surface: flame, control: torque, dynamic: false, n_planes: 2, t: 10 mm, t_outer: 10 mm, d: 20 mm, clearance: 2 mm, edge_x: 45 mm, edge_y: 45 mm, rows: 3, columns: 2, pitch_x: 80 mm, pitch_y: 70 mm, Q: 100 kN, Mx: 5 kN*m}
  checks: {slip: incomplete, bolt_tension: incomplete}
  status: incomplete
- id: slips-even-unpulled
  origin: 200 kN on a bolt
  kind: friction_group
  inputs: {steel: С245, surface: flame, control: torque, dynamic: false, n_planes: 2, t: 10 mm, t_outer: 10 mm, d: 20 mm, clearance: 2 mm, edge_x: 45 mm, edge_y: 45 mm, rows: 3, columns: 2, pitch_x: 80 mm, pitch_y: 70 mm, Q: 1200 kN, N_t: 5 kN}
  checks: {slip: 1.57061}
  status: fail
- id: least-distances
  origin: 2.5·22 and 1.3·22
  kind: friction_group
  inputs: {steel: С245, surface: flame, control: torque, dynamic: false, n_planes: 2, t: 10 mm, t_outer: 10 mm, d: 20 mm, clearance: 2 mm, edge_x: 28.6 mm, edge_y: 28.6 mm, rows: 3, columns: 2, pitch_x: 55 mm, pitch_y: 70 mm, N: 100 kN}
  values: {d_hole: 22}
  checks: {pitch_min: 1, edge_along_min: 1, edge_across_min: 1}
  status: pass
- id: too-close
  origin: the 2·d₀ of bearing-type bolts does not apply
  kind: friction_group
  inputs: {steel: С245, surface: flame, control: torque, dynamic: false, n_planes: 2, t: 10 mm, t_outer: 10 mm, d: 20 mm, clearance: 2 mm, edge_x: 28 mm, edge_y: 45 mm, rows: 3, columns: 2, pitch_x: 54 mm, pitch_y: 70 mm, N: 100 kN}
  checks: {pitch_min: 1.01852, edge_along_min: 1.02143}
  status: fail
