# Solid columns: φ, η, φe, c and the limits of their plates. An id gives the edge that the case stands beside.

- id: lambda-under-0.8
  origin: &origin a scalar calculation from the formulas that shares no code with the engine
  kind: member
  inputs: {<<: &s1 {section: welded_i, h: 400 mm, b: 300 mm, t_w: 10 mm, t_f: 16 mm, steel: С245}, role: main_column, l_ef_x: 2528 mm, l_ef_y: 1705 mm, N: -2000 kN}
  values: {phi_x: 0.976474, phi_y: 0.953248, lambda_uw: 1.39366, alpha_lambda: 0.658286}
  checks: {buckling_x: 0.642629, buckling_y: 0.658286, web_local: 0.901285, flange_local: 0.703019, slenderness: 0.164771}
  status: pass

- id: lambda-under-2
  origin: *origin
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 5057 mm, l_ef_y: 4294 mm, N: -1000 kN}
  values: {phi_x: 0.933438, phi_y: 0.813144, lambda_uw: 1.89407, alpha_lambda: 0.5}
  checks: {buckling_x: 0.336128, buckling_y: 0.385854, web_local: 0.663167, flange_local: 0.553351, slenderness: 0.388697}

- id: lambda-over-2
  origin: *origin
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 10164 mm, l_ef_y: 2158 mm, N: -2000 kN}
  values: {phi_x: 0.810337, phi_y: 0.933428, lambda_uw: 1.90349, alpha_lambda: 0.774382}
  checks: {buckling_x: 0.774382, buckling_y: 0.672264, web_local: 0.659886, flange_local: 0.55139, slenderness: 0.440979}

- id: lambda-either-side-of-2.5
  origin: *origin
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 12637 mm, l_ef_y: 5396 mm, N: -2000 kN}
  values: {phi_x: 0.737063, phi_y: 0.738283, lambda_uw: 2.07529, alpha_lambda: 0.851366}
  checks: {buckling_x: 0.851366, buckling_y: 0.849959, web_local: 0.605258, flange_local: 0.507027, slenderness: 0.568327}

- id: lambda-either-side-of-4.5
  origin: *origin
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 22750 mm, l_ef_y: 9712 mm, N: -2000 kN}
  values: {phi_x: 0.355052, phi_y: 0.352414, lambda_uw: 2.3, alpha_lambda: 1}
  checks: {buckling_x: 1.76737, buckling_y: 1.7806, web_local: 0.546125, flange_local: 0.407011, slenderness: 1.09892}
  status: fail

- id: lambda-either-side-of-17
  origin: formula (10) up to λ̄ = 17, and the bound 7.6/λ̄² beyond it
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 85915 mm, l_ef_y: 36702 mm, N: -10 kN}
  values: {phi_x: 0.0338175}
  checks: {buckling_y: 0.119449, slenderness: fail}

- id: box-lambda-under-1
  origin: table 27*, and the reduced area of clause 7.20* in formula (7)
  kind: member
  inputs: {<<: &s2 {section: welded_box, h: 400 mm, b: 300 mm, t_w: 10 mm, t_f: 12 mm, steel: С245}, role: main_column, l_ef_x: 2290 mm, l_ef_y: 3482 mm, N: -2000 kN}
  values: {phi_x: 0.976465, phi_y: 0.934444, lambda_uw: 1.2, A_red: 14638.4, alpha_lambda: 0.60584}
  checks: {buckling_x: 0.583, buckling_y: 0.609217, web_local: 0.534747, flange_local: 0.663693, slenderness: 0.2019}

- id: box-lambda-over-1
  origin: table 27*, and the reduced area of clause 7.20* in formula (7)
  kind: member
  inputs: {<<: *s2, role: main_column, l_ef_x: 5495 mm, l_ef_y: 3517 mm, N: -2000 kN}
  values: {phi_x: 0.912519, phi_y: 0.933453, lambda_uw: 1.23998, A_red: 14671.1, alpha_lambda: 0.620396}
  checks: {buckling_x: 0.622464, buckling_y: 0.608504, web_local: 0.517505, flange_local: 0.642294, slenderness: 0.246217}

- id: box-lambda-over-3
  origin: *origin
  kind: member
  inputs: {<<: *s2, role: main_column, l_ef_x: 9159 mm, l_ef_y: 10904 mm, N: -1000 kN}
  values: {phi_x: 0.811749, phi_y: 0.605702, lambda_uw: 1.6, alpha_lambda: 0.5}
  checks: {buckling_x: 0.348706, buckling_y: 0.467328, web_local: 0.802121, flange_local: 0.49777, slenderness: 0.605488}

- id: under-the-first-row-and-column
  origin: φe runs linearly from φ at mef = 0 to the corner of table 74
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 2023 mm, l_ef_y: 863 mm, N: -2000 kN, Mx: 8.937 kN*m}
  values: {eta_x: 1.84279, phi_e_x: 0.974226, c: 0.979433, lambda_uw: 1.32401}
  checks: {strength: 0.646334, in_plane: 0.644111, out_of_plane: 0.651658, web_local: 0.948701, slenderness: 0.0829172}

- id: m-0.5
  origin: *origin
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 7585 mm, l_ef_y: 4747 mm, N: -1500 kN, Mx: 111.718 kN*m}
  values: {eta_x: 1.685, phi_e_x: 0.627023, c: 0.74074, lambda_uw: 2.30009}
  checks: {strength: 0.70595, in_plane: 0.750583, out_of_plane: 0.811635, web_local: 0.546104, slenderness: 0.477571}

- id: m-under-1
  origin: *origin
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 11125 mm, l_ef_y: 5178 mm, N: -1000 kN, Mx: 147.467 kN*m, Qy: 50 kN}
  values: {eta_x: 1.58056, phi_e_x: 0.430428, c: 0.590668, lambda_uw: 1.97071}
  checks: {strength: 0.624372, in_plane: 0.728937, out_of_plane: 0.705833, web_local: 0.637379, slenderness: 0.515967}

- id: m-over-1
  origin: *origin
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 11125 mm, l_ef_y: 2158 mm, N: -1000 kN, Mx: 150.446 kN*m}
  values: {eta_x: 1.57944, phi_e_x: 0.426771, c: 0.58565, lambda_uw: 1.97001}
  checks: {strength: 0.630647, in_plane: 0.735184, out_of_plane: 0.573946, web_local: 0.637605, slenderness: 0.474319}

- id: m-under-5
  origin: *origin
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 10114 mm, l_ef_y: 6473 mm, N: -400 kN, Mx: 297.318 kN*m, Qy: 200 kN}
  values: {eta_x: 1.3606, phi_e_x: 0.175052, c: 0.182199, lambda_uw: 3.8}
  checks: {strength: 0.751758, in_plane: 0.71694, out_of_plane: 1.09896, web_local: 0.330549, slenderness: 0.641619}

- id: m-over-5
  origin: *origin
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 10114 mm, l_ef_y: 6473 mm, N: -400 kN, Mx: 298.509 kN*m}
  values: {eta_x: 1.36, phi_e_x: 0.174472, c: 0.18173, lambda_uw: 3.8}
  checks: {strength: 0.754266, in_plane: 0.719326, out_of_plane: 1.1018, web_local: 0.330549, slenderness: 0.64229}

- id: m-under-10
  origin: *origin
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 10114 mm, l_ef_y: 6473 mm, N: -200 kN, Mx: 297.616 kN*m}
  values: {eta_x: 1.36, phi_e_x: 0.0966876, c: 0.137679, lambda_uw: 3.8}
  checks: {strength: 0.689634, in_plane: 0.649008, out_of_plane: 0.727158, web_local: 0.330549, slenderness: 0.62308}

- id: m-over-10
  origin: *origin
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 10114 mm, l_ef_y: 6473 mm, N: -200 kN, Mx: 303.872 kN*m}
  values: {eta_x: 1.36, phi_e_x: 0.0948313, c: 0.135258, lambda_uw: 3.8}
  checks: {strength: 0.702812, in_plane: 0.661712, out_of_plane: 0.740175, web_local: 0.330549, slenderness: 0.626465}

- id: eta-lambda-under-5
  origin: *origin
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 25233 mm, l_ef_y: 4315 mm, N: -400 kN, Mx: 119.165 kN*m}
  values: {eta_x: 1.3008, phi_e_x: 0.185748, c: 0.400001, lambda_uw: 2.94648}
  checks: {strength: 0.376505, in_plane: 0.675656, out_of_plane: 0.386506, web_local: 0.426301, slenderness: 1.04827}

- id: eta-lambda-over-5
  origin: *origin
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 25334 mm, l_ef_y: 4315 mm, N: -400 kN, Mx: 119.165 kN*m}
  values: {eta_x: 1.3, phi_e_x: 0.185047, c: 0.400001, lambda_uw: 2.95347}
  checks: {strength: 0.376505, in_plane: 0.678216, out_of_plane: 0.386506, web_local: 0.425292, slenderness: 1.05362}

- id: web-limit-capped
  origin: *origin
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 28318 mm, l_ef_y: 4315 mm, N: -200 kN, Mx: 178.748 kN*m}
  values: {eta_x: 1.3, phi_e_x: 0.0955198, c: 0.16739, lambda_uw: 3.1}
  checks: {strength: 0.439257, in_plane: 0.656942, out_of_plane: 0.461804, web_local: 0.405189, slenderness: 1.16703}

- id: lambda-y-under-3.14
  origin: *origin
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 10114 mm, l_ef_y: 6754 mm, N: -500 kN, Mx: 148.957 kN*m}
  values: {eta_x: 1.53999, phi_e_x: 0.310356, c: 0.4, lambda_uw: 3.8}
  checks: {strength: 0.470633, in_plane: 0.505477, out_of_plane: 0.654279, web_local: 0.330549, slenderness: 0.612721}

- id: lambda-y-over-3.14
  origin: *origin
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 10114 mm, l_ef_y: 6797 mm, N: -500 kN, Mx: 148.957 kN*m}
  values: {eta_x: 1.53999, phi_e_x: 0.310356, c: 0.400703, lambda_uw: 3.8, c_max: 0.606516}
  checks: {strength: 0.470633, in_plane: 0.505477, out_of_plane: 0.657655, web_local: 0.330549, slenderness: 0.616622}

- id: c-max-governs
  origin: *origin
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 10114 mm, l_ef_y: 10788 mm, N: -500 kN, Mx: 14.896 kN*m}
  values: {eta_x: 1.64799, phi_e_x: 0.713648, c: 0.992455, lambda_uw: 2.22, c_max: 0.992455}
  checks: {strength: 0.188254, in_plane: 0.219825, out_of_plane: 0.547492, web_local: 0.565804, slenderness: 0.993777}

- id: m-ef-under-20
  origin: *origin
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 10114 mm, l_ef_y: 4315 mm, N: -100 kN, Mx: 218.835 kN*m}
  values: {eta_x: 1.36, phi_e_x: 0.0670798, c: 0.0773642, lambda_uw: 3.8}
  checks: {strength: 0.492318, in_plane: 0.467734, out_of_plane: 0.499594, web_local: 0.330549, slenderness: 0.390649, ltb: not_applicable}

- id: m-ef-over-20
  origin: formula (58); l_ef_y is within table 8*, so the sum is N/(φ·A) + Mx/W
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 10114 mm, l_ef_y: 4315 mm, N: -100 kN, Mx: 219.273 kN*m}
  values: {m_ef_x: 20.02, c: 0.0772216}
  checks: {out_of_plane: 0.500516, in_plane: not_applicable, ltb: not_applicable, beam_column: 0.500518}

- id: last-row-of-phi-e
  origin: *origin
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 70744 mm, l_ef_y: 4315 mm, N: -50 kN, Mx: 22.344 kN*m}
  values: {phi_e_x: 0.04225}
  checks: {in_plane: 0.371307}

- id: beyond-the-last-row
  origin: λ̄ > 14, so the bound N/(φ·A) + Mx/(W·(1 − N/Ncr))
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 70845 mm, l_ef_y: 4315 mm, N: -50 kN, Mx: 22.344 kN*m}
  values: {eta_x: 1.3}
  checks: {in_plane: not_applicable, beam_column: 0.411474}

- id: area-ratio-0.2
  origin: *origin
  kind: member
  inputs: {<<: &s3 {section: welded_i, h: 420 mm, b: 80 mm, t_w: 10 mm, t_f: 10 mm, steel: С245}, role: main_column, l_ef_x: 8598 mm, l_ef_y: 737 mm, N: -200 kN, Mx: 41.016 kN*m, My: 0.792 kN*m}
  values: {eta_x: 1.29, eta_y: 0.63994, phi_e_x: 0.346084, phi_e_y: 0.616084, phi_e_xy: 0.468342}
  checks: {biaxial: 0.317737}

- id: area-ratio-0.25
  origin: *origin
  kind: member
  inputs: {<<: &s4 {section: welded_i, h: 420 mm, b: 100 mm, t_w: 10 mm, t_f: 10 mm, steel: С245}, role: main_column, l_ef_x: 8867 mm, l_ef_y: 986 mm, N: -200 kN, Mx: 43.619 kN*m, My: 1.133 kN*m}
  values: {eta_x: 1.29, eta_y: 0.639902, phi_e_x: 0.34608, phi_e_y: 0.616189, phi_e_xy: 0.468422}
  checks: {biaxial: 0.296504}

- id: area-ratio-0.4
  origin: *origin
  kind: member
  inputs: {<<: &s5 {section: welded_i, h: 420 mm, b: 160 mm, t_w: 10 mm, t_f: 10 mm, steel: С245}, role: main_column, l_ef_x: 9464 mm, l_ef_y: 1809 mm, N: -200 kN, Mx: 49.693 kN*m, My: 2.382 kN*m}
  values: {eta_x: 1.374, eta_y: 0.640049, phi_e_x: 0.333652, phi_e_y: 0.615974, phi_e_xy: 0.468259}
  checks: {biaxial: 0.247173}

- id: area-ratio-0.5
  origin: *origin
  kind: member
  inputs: {<<: &s6 {section: welded_i, h: 420 mm, b: 200 mm, t_w: 10 mm, t_f: 10 mm, steel: С245}, role: main_column, l_ef_x: 9749 mm, l_ef_y: 2395 mm, N: -200 kN, Mx: 52.73 kN*m, My: 3.342 kN*m}
  values: {eta_x: 1.43, eta_y: 0.639998, phi_e_x: 0.325362, phi_e_y: 0.616034, phi_e_xy: 0.468305}
  checks: {biaxial: 0.222434}

- id: area-ratio-0.75
  origin: *origin
  kind: member
  inputs: {<<: &s7 {section: welded_i, h: 420 mm, b: 300 mm, t_w: 10 mm, t_f: 10 mm, steel: С245}, role: main_column, l_ef_x: 10242 mm, l_ef_y: 3932 mm, N: -200 kN, Mx: 58.197 kN*m, My: 6.004 kN*m}
  values: {eta_x: 1.485, eta_y: 0.71999, phi_e_x: 0.31722, phi_e_y: 0.594943, phi_e_xy: 0.452271}
  checks: {biaxial: 0.184255}

- id: area-ratio-1
  origin: *origin
  kind: member
  inputs: {<<: &s8 {section: welded_i, h: 420 mm, b: 400 mm, t_w: 10 mm, t_f: 10 mm, steel: С245}, role: main_column, l_ef_x: 10558 mm, l_ef_y: 5525 mm, N: -200 kN, Mx: 61.841 kN*m, My: 8.892 kN*m}
  values: {eta_x: 1.54, eta_y: 0.759996, phi_e_x: 0.31036, phi_e_y: 0.584965, phi_e_xy: 0.444686}
  checks: {biaxial: 0.156165}

- id: area-ratio-0.4-m-over-5
  origin: *origin
  kind: member
  inputs: {<<: &s9 {section: welded_i, h: 420 mm, b: 160 mm, t_w: 10 mm, t_f: 10 mm, steel: С245}, role: main_column, l_ef_x: 9464 mm, l_ef_y: 1809 mm, N: -50 kN, Mx: 37.27 kN*m, My: 3.573 kN*m}
  values: {eta_x: 1.23, eta_y: 1, phi_e_xy: 0.113191}
  checks: {biaxial: 0.255632}

- id: weak-axis-moment
  origin: *origin
  kind: member
  inputs: {<<: &s10 {section: 30К1 ГОСТ 26020-83, steel: С245}, role: main_column, l_ef_x: 3794 mm, l_ef_y: 4396 mm, N: -800 kN, My: 60.04 kN*m}
  values: {eta_y: 0.8924, phi_e_y: 0.421103}
  checks: {in_plane: 0.732938, buckling_x: 0.330651, web_local: 0.465087, flange_local: 0.575655, slenderness: 0.430763, out_of_plane: not_applicable, biaxial: not_applicable}
  status: pass

- id: box-m-under-0.3
  origin: *origin
  kind: member
  inputs: {<<: *s2, role: main_column, l_ef_x: 6869 mm, l_ef_y: 7035 mm, N: -1000 kN, Mx: 35.429 kN*m}
  values: {eta_x: 1.56142, phi_e_x: 0.732616, c: 0.851787}
  checks: {in_plane: 0.386371, out_of_plane: 0.409388, web_local: 0.873723, flange_local: 0.568874}

- id: box-m-0.6
  origin: *origin
  kind: member
  inputs: {<<: *s2, role: main_column, l_ef_x: 6869 mm, l_ef_y: 12311 mm, N: -1000 kN, Mx: 73.301 kN*m}
  values: {eta_x: 1.54064, phi_e_x: 0.609339, c: 0.783899}
  checks: {in_plane: 0.464539, out_of_plane: 0.686996, web_local: 0.791006, flange_local: 0.593089}

- id: box-m-12
  origin: *origin
  kind: member
  inputs: {<<: *s2, role: main_column, l_ef_x: 13739 mm, l_ef_y: 7035 mm, N: -100 kN, Mx: 146.601 kN*m}
  values: {eta_x: 1.24574, phi_e_x: 0.0818872, c: 0.0931027}
  checks: {in_plane: 0.345672, out_of_plane: 0.374545, web_local: 0.570389, flange_local: 0.696168}

- id: box-two-moments
  origin: *origin
  kind: member
  inputs: {<<: *s2, role: main_column, l_ef_x: 4122 mm, l_ef_y: 7035 mm, N: -1000 kN, Mx: 146.601 kN*m, My: 76.873 kN*m}
  values: {eta_y: 1.52295, phi_e_y: 0.501055}
  checks: {biaxial: 0.866606}

- id: tube
  origin: *origin
  kind: member
  inputs: {<<: &s11 {section: труба 159x6 ГОСТ 10704, steel: С245}, role: main_column, l_ef_x: 3172 mm, l_ef_y: 3172 mm, N: -200 kN, Mx: 11.059 kN*m}
  values: {eta_x: 1.205, phi_e_x: 0.41856}
  checks: {in_plane: 0.690344, out_of_plane: not_applicable}
  status: pass

- id: large-My-is-checked-as-a-beam
  origin: *origin
  kind: member
  inputs: {<<: *s1, role: main_column, l_ef_x: 10114 mm, l_ef_y: 8631 mm, l_ef_b: 8631 mm, restraints: two_or_more, N: -100 kN, Mx: 150 kN*m, My: 80 kN*m}
  checks: {ltb: 1.05051, biaxial: not_applicable}
