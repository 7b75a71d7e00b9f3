# Short cantilevers, the bottom flange under a reversed moment, and beams with an axial force.

- id: short-cantilever
  origin: α < 4; ψ = 0.68 + 0.24α already gives φb = 1
  kind: member
  inputs:
    {section: welded_i, h: 400 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, steel: С245,
     restraints: cantilever, l_ef_b: 1.2 m, load_type: point, loaded_flange: tension, Mx: -120 kN*m}
  values: {alpha_b: 0.677419, phi_b: 1}
  checks: {ltb: 0.584894}

- id: short-cantilever-lightly-loaded
  origin: α < 4; ψ = 0.68 + 0.24α gives φb < 1, which is enough
  kind: member
  inputs:
    {section: welded_i, h: 400 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, steel: С245,
     restraints: cantilever, l_ef_b: 2.6 m, load_type: point, loaded_flange: tension, Mx: -100 kN*m}
  values: {psi: 1.443225}
  checks: {ltb: 0.53605}

- id: short-cantilever-heavily-loaded
  origin: α < 4; a lower estimate of ψ that fails proves nothing
  kind: member
  inputs:
    {section: welded_i, h: 400 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, steel: С245,
     restraints: cantilever, l_ef_b: 2.6 m, load_type: point, loaded_flange: tension, Mx: -200 kN*m}
  checks: {ltb: incomplete}

- id: short-cantilever-above-its-critical-moment
  origin: α = 0.58; Ritz's method gives Mcr = 433 kN·m, so no lower estimate of ψ may pass it
  kind: member
  inputs:
    {section: welded_i, h: 800 mm, b: 240 mm, t_w: 9 mm, t_f: 8 mm, steel: С245,
     restraints: cantilever, l_ef_b: 3.5 m, load_type: point, loaded_flange: tension, Mx: -460 kN*m}
  checks: {ltb: incomplete}

- id: deck-with-uplift
  origin: ψ = 2.25 + 0.07α over the length of the bottom flange
  kind: member
  inputs:
    {section: welded_i, h: 400 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, steel: С245,
     restraints: deck, l_ef_b_bottom: 4.5 m, loads: [{case: snow, Mx: 150 kN*m}, {case: wind, Mx: -70 kN*m}]}
  checks: {ltb: 0.463208}

- id: purlins-with-uplift
  origin: the smaller moment governs, over the longer length of the bottom flange
  kind: member
  inputs:
    {section: welded_i, h: 400 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, steel: С245,
     restraints: two_or_more, l_ef_b: 3 m, l_ef_b_bottom: 6 m, loads: [{case: snow, Mx: 120 kN*m}, {case: wind, Mx: -70 kN*m}]}
  checks: {ltb: 0.699161}

- id: fixed-ends-ask-for-the-bottom-flange
  origin: the support moments compress it, and over the whole span it fails
  kind: member
  inputs:
    {section: welded_i, h: 400 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, steel: С245,
     restraints: two_or_more, load_type: uniform_fixed, l_ef_b: 1.5 m, span: 9 m, Mx: 120 kN*m}
  checks: {ltb: incomplete}

- id: beam-with-N
  origin: mx > 20, so N/(φy·A) + Mx/(φb·W)
  kind: member
  inputs:
    {section: welded_i, h: 400 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, steel: С245,
     role: beam, restraints: two_or_more, l_ef_b: 4 m, l_ef_x: 12 m, l_ef_y: 4 m, N: -20 kN, Mx: 90 kN*m}
  checks: {ltb: 0.506329, beam_column: 0.540693, in_plane: not_applicable}

- id: beam-with-N-and-My
  origin: N/(φy·A) + Mx/(φb·W) + My/(Wy·(1 − N/Ny))
  kind: member
  inputs:
    {section: welded_i, h: 400 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, steel: С245,
     role: beam, restraints: two_or_more, l_ef_b: 4 m, l_ef_x: 12 m, l_ef_y: 4 m, N: -20 kN, Mx: 90 kN*m, My: 1.5 kN*m}
  checks: {beam_column: 0.611623}

- id: compression-keeps-lateral-buckling
  origin: the beam fails under Mx alone, and N does not clear that
  kind: member
  inputs:
    {section: welded_i, h: 400 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, steel: С245,
     role: beam, restraints: two_or_more, l_ef_b: 4 m, l_ef_x: 12 m, l_ef_y: 4 m, N: -100 kN, Mx: 195 kN*m}
  checks: {ltb: 1.09705}
  status: fail

- id: beam-under-the-threshold-of-compression
  origin: N is just under 0.05·φ·A·Ry
  kind: member
  inputs:
    {section: welded_i, h: 400 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, steel: С245,
     role: beam, restraints: two_or_more, l_ef_b: 4 m, l_ef_x: 12 m, l_ef_y: 4 m, N: -29 kN, Mx: 90 kN*m}
  checks: {slenderness: not_applicable}

- id: beam-over-the-threshold-of-compression
  origin: N is just over 0.05·φ·A·Ry, so λ ≤ 210 − 60·0.5
  kind: member
  inputs:
    {section: welded_i, h: 400 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, steel: С245,
     role: beam, restraints: two_or_more, l_ef_b: 4 m, l_ef_x: 12 m, l_ef_y: 4 m, N: -30 kN, Mx: 90 kN*m}
  checks: {slenderness: 0.694473}
