# Effective lengths, slenderness limits, holes, and members with the small moments of an FE model.

- id: pair-keeps-its-length-out-of-plane
  origin: the printed properties of the profile, and a scalar calculation from the formulas
  kind: member
  inputs: {<<: &s1 {section: 2L100x8, steel: С245, gap: 10 mm}, role: truss_web, length: 3000 mm, ends_x: truss_web, ends_y: truss_web, N: -400 kN}
  values: {l_ef_x: 2400, l_ef_y: 3000, Iy: 6239300}
  checks: {buckling_x: 0.763099, buckling_y: 0.694311, slenderness: 0.4758, flange_local: 0.581793}
  status: pass
  rtol: 0.004

- id: chord-keeps-its-length
  origin: the printed properties of the profile, and a scalar calculation from the formulas
  kind: member
  inputs: {<<: *s1, role: truss_chord, length: 3000 mm, length_y: 6000 mm, ends_x: truss_web, ends_y: pinned, N: -100 kN, gamma_c_item: 6а}
  values: {l_ef_x: 3000, l_ef_y: 6000, gamma_c: 0.95, lambda_lim: 150}
  rtol: 0.004

- id: end-conditions
  origin: &origin a scalar calculation from the formulas that shares no code with the engine
  kind: member
  inputs: {<<: &s2 {section: welded_i, h: 400 mm, b: 300 mm, t_w: 10 mm, t_f: 16 mm, steel: С245}, role: secondary_column, length: 4000 mm, ends_x: cantilever, ends_y: fixed_pinned, N: -100 kN}
  values: {l_ef_x: 8000, l_ef_y: 2800, lambda_lim: 180}

- id: single-angle
  origin: the printed properties of the profile, and a scalar calculation from the formulas
  kind: member
  inputs: {<<: &s3 {section: L100x8, steel: С245}, role: bracing, length: 2000 mm, ends_x: truss_web, ends_y: truss_web, N: -100 kN, gamma_c_item: "10"}
  values: {i_x: 19.7614}
  checks: {buckling_x: 0.58978, slenderness: 0.455433}
  status: pass
  rtol: 0.004

- id: pair-with-stray-forces
  origin: the printed properties of the profile, and a scalar calculation from the formulas
  kind: member
  inputs: {<<: *s1, role: truss_chord, l_ef_x: 2400 mm, l_ef_y: 3000 mm, N: -300 kN, Mx: 0.4 kN*m, My: 0.05 kN*m, Qy: 0.5 kN, Qx: 0.05 kN, Mk: 0.001 kN*m, bound_small_moments: true}
  checks: {small_moments: 0.713605, strength: 0.445194, in_plane: not_applicable, ltb: not_applicable}
  status: pass
  rtol: 0.004

- id: pair-m-under-0.5
  origin: the printed properties of the profile, and a scalar calculation from the formulas
  kind: member
  inputs: {<<: *s1, role: truss_chord, l_ef_x: 2400 mm, l_ef_y: 3000 mm, N: -100 kN, Mx: 0.638 kN*m, bound_small_moments: true}
  checks: {small_moments: 0.38538}
  status: pass
  rtol: 0.004

- id: pair-with-a-moment-and-no-leave-to-bound-it
  origin: what no clause covers is incomplete
  kind: member
  inputs: {<<: *s1, role: truss_chord, l_ef_x: 2400 mm, l_ef_y: 3000 mm, N: -100 kN, Mx: 0.1 kN*m}
  checks: {small_moments: not_applicable, in_plane: incomplete}
  status: incomplete

- id: pair-m-over-0.5
  origin: the printed properties of the profile, and a scalar calculation from the formulas
  kind: member
  inputs: {<<: *s1, role: truss_chord, l_ef_x: 2400 mm, l_ef_y: 3000 mm, N: -100 kN, Mx: 0.664 kN*m, bound_small_moments: true}
  checks: {small_moments: not_applicable, in_plane: incomplete}
  status: incomplete
  rtol: 0.004

- id: a-bound-that-fails-proves-nothing
  origin: the printed properties of the profile, and a scalar calculation from the formulas
  kind: member
  inputs: {<<: *s1, role: truss_chord, l_ef_x: 2400 mm, l_ef_y: 3000 mm, N: -450 kN, Mx: 1 kN*m}
  checks: {buckling_x: 0.858486, in_plane: incomplete}
  status: incomplete
  rtol: 0.004

- id: angle-tie-under-its-own-weight
  origin: the printed properties of the profile, and a scalar calculation from the formulas
  kind: member
  inputs: {<<: *s3, role: bracing, l_ef_x: 3000 mm, l_ef_y: 3000 mm, N: 200 kN, Mx: 0.1 kN*m, Qy: 0.2 kN}
  checks: {strength: 0.604314, ltb: not_applicable, slenderness: 0.379528}
  status: pass
  rtol: 0.004

- id: angle-in-bending
  origin: the printed properties of the profile, and a scalar calculation from the formulas
  kind: member
  inputs: {<<: *s3, Mx: 2 kN*m, Qy: 30 kN}
  checks: {strength: incomplete, shear: incomplete}
  rtol: 0.004

- id: tie-with-a-stray-moment
  origin: *origin
  kind: member
  inputs: {<<: *s2, role: truss_chord, loading: dynamic, l_ef_x: 6000 mm, l_ef_y: 6000 mm, N: 1000 kN, Mx: 5 kN*m}
  values: {lambda_lim: 250}
  checks: {ltb: not_applicable, flange_local: not_applicable}
  status: pass

- id: crane-bracing-in-tension
  origin: *origin
  kind: member
  inputs: {<<: *s2, role: column_bracing, loading: crane, l_ef_x: 6000 mm, l_ef_y: 15300 mm, N: 100 kN}
  checks: {slenderness: 1.03873}
  status: fail

- id: beam-with-N-within-a-tenth
  origin: *origin
  kind: member
  inputs: {<<: *s2, role: beam, restraints: deck, N: 318.401 kN, Mx: 100 kN*m}
  checks: {slenderness: not_applicable}

- id: beam-with-N-beyond-a-tenth
  origin: *origin
  kind: member
  inputs: {<<: *s2, role: beam, restraints: deck, N: 319.039 kN, Mx: 100 kN*m}
  checks: {slenderness: incomplete}

- id: holes
  origin: *origin
  kind: member
  inputs: {<<: *s2, restraints: deck, d_hole: 23 mm, flange_holes: 2, web_holes: 3, hole_pitch: 80 mm, N: 100 kN, Mx: 100 kN*m, My: 10 kN*m, Qy: 100 kN}
  values: {An: 11118, Wxn: 1545750, Wyn: 259404}
  checks: {shear: 0.278013}

- id: holes-in-a-pair
  origin: *origin
  kind: member
  inputs: {<<: *s1, d_hole: 23 mm, web_holes: 1, N: 500 kN}
  checks: {strength: 0.757025}
