- id: toe-within
  origin: 7/(0.9·8); 280 kN on 0.7·8·400·200
  kind: angle_weld
  inputs: {section: 2L100x8, steel: С245, t_gusset: 10 mm, N: 400 kN, length: 210 mm, length_toe: 110 mm, k_f: 8 mm, heel_share: 0.7, process: manual, electrode: Э46, k_f_toe: 7 mm}
  checks: {max_leg_toe: 0.972222, weld_metal: 0.625}
  status: pass

- id: toe-too-large
  origin: 8/(0.9·8)
  kind: angle_weld
  inputs: {section: 2L100x8, steel: С245, t_gusset: 10 mm, N: 400 kN, length: 210 mm, length_toe: 110 mm, k_f: 8 mm, heel_share: 0.7, process: manual, electrode: Э46}
  checks: {max_leg_toe: 1.11111}
  status: fail
