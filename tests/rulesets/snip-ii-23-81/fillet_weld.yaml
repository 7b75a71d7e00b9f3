- id: plain
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN}
  values: {l_w: 200, N_wf: 302400, N_wz: 399600, N_u: 397679, breaks_at: weld_metal}
  checks: {weld_metal: 0.661376, fusion_boundary: 0.500501, base_metal: not_applicable, min_overlap: not_applicable}
  status: pass

- id: compression-overloads
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: -310 kN}
  checks: {weld_metal: 1.02513}
  status: fail

- id: strong-electrode
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э85, N: 200 kN}
  values: {Rwf: 340, N_u: 512687, breaks_at: fusion_boundary}

- id: base-metal
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN, A: 8 cm2, gamma_c: 0.9}
  values: {N_wf: 272160, N_u: 296000, breaks_at: base_metal}
  checks: {base_metal: 1.15741}
  status: fail

- id: cold
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN, climate: I2}
  values: {N_wf: 257040, N_wz: 339660}

- id: cold-stronger-metal
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э46А, N: 200 kN, climate: II3}
  values: {Rwf: 200, gamma_wf: 1, gamma_wz: 0.85}

- id: not-cold
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN, climate: II4}
  values: {gamma_wf: 1, gamma_wz: 1}

- id: long-flank
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 510 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN}
  values: {sum_l_w: 714}

- id: long-frontal
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 510 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN, flank: false}
  values: {sum_l_w: 1000}

- id: long-loaded-throughout
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 510 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN, force_along_length: true}
  values: {sum_l_w: 1000}

- id: auto_3_5-boat-16
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 16 mm, length: 210 mm, n_welds: 2, process: auto_3_5, N: 200 kN, wire: Св-08Г2С, position: boat}
  values: {Rwf: 215, beta_f: 1.1, beta_z: 1.15}

- id: auto_3_5-boat-18
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 18 mm, length: 210 mm, n_welds: 2, process: auto_3_5, N: 200 kN, wire: Св-08Г2С, position: boat}
  values: {Rwf: 215, beta_f: 0.7, beta_z: 1}

- id: auto_3_5-flat-8
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 8 mm, length: 210 mm, n_welds: 2, process: auto_3_5, N: 200 kN, wire: Св-08Г2С, position: flat}
  values: {Rwf: 215, beta_f: 1.1, beta_z: 1.15}

- id: auto_3_5-flat-9
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 9 mm, length: 210 mm, n_welds: 2, process: auto_3_5, N: 200 kN, wire: Св-08Г2С, position: flat}
  values: {Rwf: 215, beta_f: 0.9, beta_z: 1.05}

- id: mechanised_1.4_2-boat-12
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 12 mm, length: 210 mm, n_welds: 2, process: mechanised_1.4_2, N: 200 kN, wire: Св-08Г2С, position: boat}
  values: {Rwf: 215, beta_f: 0.9, beta_z: 1.05}

- id: mechanised_1.4_2-boat-14
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 14 mm, length: 210 mm, n_welds: 2, process: mechanised_1.4_2, N: 200 kN, wire: Св-08Г2С, position: boat}
  values: {Rwf: 215, beta_f: 0.8, beta_z: 1}

- id: mechanised_1.4_2-vertical-3
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 3 mm, length: 210 mm, n_welds: 2, process: mechanised_1.4_2, N: 200 kN, wire: Св-08Г2С, position: vertical}
  values: {Rwf: 215, beta_f: 0.9, beta_z: 1.05}

- id: mechanised_1.4_2-vertical-12
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 12 mm, length: 210 mm, n_welds: 2, process: mechanised_1.4_2, N: 200 kN, wire: Св-08Г2С, position: vertical}
  values: {Rwf: 215, beta_f: 0.8, beta_z: 1}

- id: mechanised_1.4_2-vertical-14
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 14 mm, length: 210 mm, n_welds: 2, process: mechanised_1.4_2, N: 200 kN, wire: Св-08Г2С, position: vertical}
  values: {Rwf: 215, beta_f: 0.7, beta_z: 1}

- id: mechanised_thin-any-8
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 8 mm, length: 210 mm, n_welds: 2, process: mechanised_thin, N: 200 kN, wire: Св-08Г2С}
  values: {Rwf: 215, beta_f: 0.7, beta_z: 1}

- id: leg-8.5
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 8.5 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN}
  checks: {weld_metal: incomplete}

- id: leg-13
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 13 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN}
  checks: {weld_metal: incomplete}

- id: leg-17
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 17 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN}
  checks: {weld_metal: incomplete}

- id: no-position
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: auto_3_5, N: 200 kN, wire: Св-08Г2С}
  checks: {weld_metal: incomplete}

- id: automatic-overhead
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: auto_3_5, N: 200 kN, wire: Св-08Г2С, position: overhead}
  checks: {weld_metal: incomplete}

- id: electrode-and-wire
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN, wire: Св-08}
  checks: {weld_metal: incomplete}

- id: automatic-with-electrode
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: auto_3_5, electrode: Э42, N: 200 kN, position: boat}
  checks: {weld_metal: incomplete}

- id: no-electrode
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, N: 200 kN}
  checks: {weld_metal: incomplete}

- id: no-force
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42}
  checks: {weld_metal: incomplete}

- id: least-leg-thickness-10
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN}
  values: {k_f_min: 5}
  checks: {min_leg: pass}

- id: least-leg-thickness-10.5
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10.5 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN}
  values: {k_f_min: 6}
  checks: {min_leg: pass}

- id: least-leg-thickness-80
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 80 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN}
  values: {k_f_min: 10}
  checks: {min_leg: fail}

- id: least-leg-one-sided
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN, joint: one_sided_tee}
  values: {k_f_min: 6}
  checks: {min_leg: pass}

- id: least-leg-high-yield
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С440, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN}
  values: {k_f_min: 6}
  checks: {min_leg: pass}

- id: least-leg-mechanised
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: mechanised_thin, N: 200 kN, wire: Св-08Г2С}
  values: {k_f_min: 4}
  checks: {min_leg: pass}

- id: least-leg-too-thick
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 81 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN}
  checks: {min_leg: incomplete}

- id: least-leg-swapped
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 8 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN}
  checks: {min_leg: incomplete}

- id: least-leg-one-sided-high-yield
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С390, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN, joint: one_sided_tee}
  checks: {min_leg: incomplete}

- id: leg-at-most
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 5 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN}
  checks: {max_leg: pass}

- id: leg-too-large
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 4.9 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN}
  checks: {max_leg: fail}

- id: length-40
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 50 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN}
  checks: {min_length: pass}

- id: length-39
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 49 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN}
  checks: {min_length: fail}

- id: length-under-four-legs
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 12 mm, length: 57 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN}
  checks: {min_length: fail}

- id: no-length-left
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 8 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN}
  checks: {weld_metal: fail}

- id: lap-50
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN, overlap: 50 mm}
  checks: {min_overlap: pass}

- id: lap-49
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN, overlap: 49 mm}
  checks: {min_overlap: fail}

- id: lap-unknown
  origin: worked from the formulas apart from the engine
  kind: fillet_weld
  inputs: {steel: С245, t: 10 mm, t_max: 10 mm, k_f: 6 mm, length: 210 mm, n_welds: 2, process: manual, electrode: Э42, N: 200 kN, joint: lap}
  checks: {min_overlap: incomplete}
