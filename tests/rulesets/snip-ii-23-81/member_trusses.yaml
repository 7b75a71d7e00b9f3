# Effective lengths, slenderness limits, holes, and members with the small moments of an FE model.

- id: pair-keeps-its-length-out-of-plane
  origin: the printed properties of the profile; table 11, and γc = 0.8 by table 6*
  kind: member
  inputs: {<<: &s1 {section: 2L100x8, steel: С245, gap: 10 mm}, role: truss_web, length: 3000 mm, ends_x: truss_web, ends_y: truss_web, N: -400 kN}
  values: {l_ef_x: 2400, l_ef_y: 3000, Iy: 6240370}
  checks: {buckling_x: 0.953873, buckling_y: 0.867855, slenderness: 0.51145, flange_local: 0.581793}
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
  origin: the printed properties of the profile; 0.9·l in the plane and l out of it
  kind: member
  inputs: {<<: &s3 {section: L100x8, steel: С245}, role: bracing, length: 2000 mm, ends_x: truss_web, ends_y: truss_web, N: -100 kN, gamma_c_item: "10"}
  values: {i_x: 19.762}
  checks: {buckling_x: 0.589759, buckling_y: 0.666377, slenderness: 0.50602}
  status: pass
  rtol: 0.004

- id: pair-with-stray-forces
  origin: signed stresses and formula (51), each the worse way up
  kind: member
  inputs: {<<: *s1, role: truss_chord, l_ef_x: 2400 mm, l_ef_y: 3000 mm, N: -300 kN, Mx: 0.4 kN*m, My: 0.05 kN*m, Qy: 0.5 kN, Qx: 0.05 kN, Mk: 0.001 kN*m, bound_small_moments: true}
  checks: {small_moments: not_applicable, strength: 0.442119, in_plane: 0.572324, ltb: not_applicable}
  status: pass
  rtol: 0.004

- id: pair-with-a-stray-moment
  origin: formula (51) with η of types 9 and 11, the worse way up; φ caps φe
  kind: member
  inputs: {<<: *s1, role: truss_chord, l_ef_x: 2400 mm, l_ef_y: 3000 mm, N: -100 kN, Mx: 0.1 kN*m}
  checks: {small_moments: not_applicable, in_plane: 0.190775}
  status: pass

- id: pair-needs-no-bound-for-small-moments
  origin: formula (51) with η of types 9 and 11, the worse way up
  kind: member
  inputs: {<<: *s1, role: truss_chord, l_ef_x: 2400 mm, l_ef_y: 3000 mm, N: -100 kN, Mx: 0.664 kN*m, bound_small_moments: true}
  checks: {small_moments: not_applicable, in_plane: 0.248686}
  status: pass

- id: pair-near-its-limit-with-a-moment
  origin: formula (51) with η of types 9 and 11, the worse way up
  kind: member
  inputs: {<<: *s1, role: truss_chord, l_ef_x: 2400 mm, l_ef_y: 3000 mm, N: -450 kN, Mx: 1 kN*m}
  checks: {buckling_x: 0.858486, in_plane: 0.902348}
  status: pass

- id: angle-tie-under-its-own-weight
  origin: the Ixy formula at the corners, the worse way up
  kind: member
  inputs: {<<: *s3, role: bracing, l_ef_x: 3000 mm, l_ef_y: 3000 mm, N: 200 kN, Mx: 0.1 kN*m, Qy: 0.2 kN}
  checks: {strength: 0.560518, ltb: not_applicable, slenderness: 0.379515}
  status: pass
  rtol: 0.004

- id: angle-in-bending
  origin: the Ixy formula at the corners; the bound τ = 2Q/(b·t)
  kind: member
  inputs: {<<: *s3, Mx: 2 kN*m, Qy: 30 kN}
  checks: {strength: 0.5266, shear: 0.538793}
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

- id: beam-in-tension-has-no-slenderness-limit
  origin: table 20* has no row for a beam
  kind: member
  inputs: {<<: *s2, role: beam, restraints: deck, N: 319.039 kN, Mx: 100 kN*m}
  checks: {slenderness: not_applicable}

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
