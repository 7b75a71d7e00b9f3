# Manual welding of С245 with Э42: Rwf = 180 and Rwz = 166.5 MPa. Worked apart from the engine; z₀ is model-recalled from the standards.
- id: pair
  origin: z₀ = 27.5 mm
  kind: angle_weld
  inputs: {steel: С245, process: manual, electrode: Э42, section: 2L100x8, t_gusset: 12 mm, k_f: 8 mm, length: 220 mm, k_f_toe: 6 mm, length_toe: 130 mm, N: 500 kN}
  values: {heel_share: 0.725, n_angles: 2, t: 8, t_max: 12}
  checks: {weld_metal: 0.856245, weld_metal_toe: 0.757826}
  status: pass
  rtol: 0.003
- id: customary-shares
  origin: 0.7 and 0.3 of the force
  kind: angle_weld
  inputs: {steel: С245, process: manual, electrode: Э42, section: 2L100x8, t_gusset: 12 mm, k_f: 8 mm, length: 220 mm, k_f_toe: 6 mm, length_toe: 130 mm, N: -500 kN, heel_share: 0.7}
  checks: {weld_metal: 0.82672, fusion_boundary: 0.625626, weld_metal_toe: 0.82672, fusion_boundary_toe: 0.625626, min_leg_toe: 1, max_leg: 0.833333, max_leg_toe: 0.625, min_length_toe: 0.333333, min_overlap: 0.181818}
  status: pass
- id: single
  origin: one angle has half the welds
  kind: angle_weld
  inputs: {steel: С245, process: manual, electrode: Э42, section: L100x8, t_gusset: 12 mm, k_f: 8 mm, length: 220 mm, k_f_toe: 6 mm, length_toe: 130 mm, N: 500 kN, heel_share: 0.7}
  values: {n_angles: 1}
  checks: {weld_metal: 1.65344}
  status: fail
- id: long-leg
  origin: y₀ = 40.5 mm
  kind: angle_weld
  inputs: {steel: С245, process: manual, electrode: Э42, section: 2L125x80x8, t_gusset: 12 mm, k_f: 8 mm, length: 220 mm, k_f_toe: 6 mm, length_toe: 130 mm, N: 500 kN, attached_leg: long}
  values: {b_leg: 125, heel_share: 0.676}
  rtol: 0.003
- id: short-leg
  origin: x₀ = 18.4 mm
  kind: angle_weld
  inputs: {steel: С245, process: manual, electrode: Э42, section: 2L125x80x8, t_gusset: 12 mm, k_f: 8 mm, length: 220 mm, k_f_toe: 6 mm, length_toe: 130 mm, N: 500 kN, attached_leg: short}
  values: {b_leg: 80, heel_share: 0.77}
  rtol: 0.003
- id: which-leg
  origin: an unequal angle has two answers
  kind: angle_weld
  inputs: {steel: С245, process: manual, electrode: Э42, section: 2L125x80x8, t_gusset: 12 mm, k_f: 8 mm, length: 220 mm, k_f_toe: 6 mm, length_toe: 130 mm, N: 500 kN}
  checks: {weld_metal: incomplete}
  status: incomplete
- id: not-an-angle
  origin: a channel has no heel and toe
  kind: angle_weld
  inputs: {steel: С245, process: manual, electrode: Э42, section: швеллер 20П, t_gusset: 12 mm, k_f: 8 mm, length: 220 mm, k_f_toe: 6 mm, length_toe: 130 mm, N: 500 kN}
  checks: {weld_metal: incomplete}
  status: incomplete
- id: long-welds
  origin: 85·0.7·8 = 476 and 85·0.7·6 = 357
  kind: angle_weld
  inputs: {steel: С245, process: manual, electrode: Э42, section: 2L100x8, t_gusset: 12 mm, k_f: 8 mm, length: 600 mm, k_f_toe: 6 mm, length_toe: 400 mm, N: 500 kN}
  values: {sum_l_w: 952, sum_l_w_toe: 714}
- id: own-factors
  origin: table 34* gives each leg its own β
  kind: angle_weld
  inputs: {steel: С245, process: mechanised_1.4_2, section: 2L100x8, t_gusset: 12 mm, k_f: 9 mm, length: 220 mm, k_f_toe: 6 mm, length_toe: 130 mm, N: 500 kN, position: flat, wire: Св-08Г2С}
  values: {beta_f: 0.8, beta_z: 1, beta_f_toe: 0.9, beta_z_toe: 1.05}
- id: thin-gusset
  origin: the gusset is the thinner part, and the toe takes the leg of the heel
  kind: angle_weld
  inputs: {steel: С245, process: manual, electrode: Э42, section: 2L100x8, t_gusset: 6 mm, k_f: 8 mm, length: 220 mm, length_toe: 130 mm, N: 500 kN}
  values: {t: 6, t_max: 8, k_f_toe: 8}
  checks: {max_leg: 1.11111, max_leg_toe: 1.11111}
  status: fail
- id: weaker-gusset
  origin: Run is 490 in the angle and 470 in the gusset
  kind: angle_weld
  inputs: {steel: С345, process: manual, electrode: Э50, section: 2L100x8, t_gusset: 12 mm, k_f: 8 mm, length: 220 mm, length_toe: 130 mm, N: 500 kN}
  values: {Rwz: 211.5}
