# Battened and laced columns of two channels, and a single channel that twists.

- id: battens-n-under-0.2
  origin: &origin a scalar calculation from the formulas that shares no code with the engine
  kind: member
  inputs: {<<: &s1 {section: "[30П", role: main_column, branch_distance: 320 mm, steel: С245}, l_ef_x: 7000 mm, l_ef_y: 7000 mm, N: -1400 kN, built_up: battened, panel: 900 mm, batten_h: 204 mm, batten_t: 10 mm}
  values: {lambda_ef: 48.4083, Q_fic: 17156.7}
  checks: {buckling_y: 0.838729, branch_slenderness: 0.558574, branch: 0.885858, batten_bending: 0.231897, batten_shear: 0.127444}
  status: pass

- id: battens-n-over-0.2
  origin: *origin
  kind: member
  inputs: {<<: *s1, l_ef_x: 7000 mm, l_ef_y: 7000 mm, N: -1400 kN, built_up: battened, panel: 900 mm, batten_h: 203 mm, batten_t: 10 mm}
  values: {lambda_ef: 48.3423, Q_fic: 17150.9}
  checks: {buckling_y: 0.838447, branch_slenderness: 0.559376, branch: 0.885858, batten_bending: 0.234109, batten_shear: 0.128028}
  status: pass

- id: battens-branch-over-40
  origin: *origin
  kind: member
  inputs: {<<: *s1, l_ef_x: 7000 mm, l_ef_y: 7000 mm, N: -1400 kN, built_up: battened, panel: 1460 mm, batten_h: 200 mm, batten_t: 10 mm}
  values: {lambda_ef: 58.9935, Q_fic: 18190.9}
  checks: {buckling_y: 0.889287, branch_slenderness: 1.01121, branch: 0.885858, batten_bending: 0.41498, batten_shear: 0.223588}
  status: fail

- id: battens-with-a-stray-Mx
  origin: a branch under N/2 at ex, and bent by the share mx/0.1 of the notional shear
  kind: member
  inputs: {<<: *s1, l_ef_x: 7000 mm, l_ef_y: 7000 mm, N: -1400 kN, built_up: battened, panel: 900 mm, batten_h: 204 mm, batten_t: 10 mm, Mx: 3 kN*m, bound_small_moments: true}
  checks: {small_moments: not_applicable, in_plane: 0.885858, branch: 0.951423}
  status: pass

- id: battens-with-a-large-Mx
  origin: a branch under N/2 at ex, and bent by the notional shear
  kind: member
  inputs: {<<: *s1, l_ef_x: 7000 mm, l_ef_y: 7000 mm, N: -500 kN, built_up: battened, panel: 900 mm, batten_h: 204 mm, batten_t: 10 mm, Mx: 60 kN*m}
  checks: {out_of_plane: not_applicable, in_plane: 0.62468, branch: 0.729549}

- id: lacing-triangular
  origin: *origin
  kind: member
  inputs: {<<: *s1, l_ef_x: 7000 mm, l_ef_y: 7000 mm, N: -900 kN, built_up: laced, panel: 400 mm, lacing: L50x5}
  values: {lambda_ef: 46.0548}
  checks: {branch: 0.56948, branch_slenderness: 0.55763, lacing: 0.119937, lacing_slenderness: 0.289761}
  rtol: 0.002

- id: lacing-with-struts-and-My
  origin: *origin
  kind: member
  inputs: {<<: *s1, l_ef_x: 7000 mm, l_ef_y: 7000 mm, N: -900 kN, built_up: laced, panel: 400 mm, lacing: L50x5, lacing_struts: true, My: 60 kN*m, Qx: 40 kN}
  values: {lambda_ef: 46.0548, m_y: 0.464302}
  checks: {branch: 0.806763, branch_slenderness: 0.278815, lacing: 0.440135, lacing_slenderness: 0.289761, in_plane: 0.756976}
  rtol: 0.002

- id: single-channel
  origin: *origin
  kind: member
  inputs: {<<: &s2 {section: "[20П", steel: С245}, role: bracing, It: 5 cm4, l_ef_x: 5000 mm, l_ef_y: 1500 mm, N: -200 kN}
  checks: {torsional_buckling: 1.15526, web_local: 0.749301, flange_local: 0.386721}
  rtol: 0.002

- id: channel-with-a-stray-moment
  origin: formulas (51) and (56), with φe between φ and the first column of table 74
  kind: member
  inputs: {<<: *s2, role: bracing, l_ef_x: 2000 mm, l_ef_y: 2000 mm, N: -200 kN, Mx: 0.2 kN*m, bound_small_moments: true}
  checks: {torsional_buckling: not_applicable, small_moments: not_applicable, in_plane: 0.376585, out_of_plane: 0.546524}
  status: pass
