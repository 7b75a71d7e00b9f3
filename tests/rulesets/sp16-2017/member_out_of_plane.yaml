# The factors c and c_max of sections with one axis of symmetry, and a flange freer than the axis.

- id: channel
  origin: table 21 as for an I; c_max is the least root of Vlasov's cubic, which the rule bounds from below
  kind: member
  inputs: {section: "[20П", steel: С245, role: main_column, l_ef_x: 3 m, l_ef_y: 3 m, N: -80 kN, Mx: 4 kN*m}
  values: {c_max: 0.835529, c: 0.789561}
  checks: {out_of_plane: 0.493662}
  rtol: 0.002

- id: channel-large-eccentricity
  origin: table 21 as for an I; c_max from Vlasov's cubic
  kind: member
  inputs: {section: "[24П", steel: С245, role: main_column, l_ef_x: 5 m, l_ef_y: 5 m, N: -40 kN, Mx: -8 kN*m}
  values: {c_max: 0.573263, c: 0.538574}
  checks: {out_of_plane: 0.478214}
  rtol: 0.002

- id: unequal-i-plus-200
  origin: λy = 150; table 21, and (Д.1) with both signs in B, the smaller taken
  kind: member
  inputs:
    {section: welded_i, h: 400 mm, b: 200 mm, t_w: 8 mm, t_f: 12 mm, b_2: 120 mm, t_f2: 10 mm, steel: С245,
     role: main_column, l_ef_x: 15 m, l_ef_y: 5.667 m, N: -100 kN, Mx: 20 kN*m}
  values: {c_max: 0.701337, c: 0.701337}
  checks: {out_of_plane: 0.322269}

- id: unequal-i-minus-50
  origin: λy = 150; table 21, and (Д.1) with both signs in B, the smaller taken
  kind: member
  inputs:
    {section: welded_i, h: 400 mm, b: 200 mm, t_w: 8 mm, t_f: 12 mm, b_2: 120 mm, t_f2: 10 mm, steel: С245,
     role: main_column, l_ef_x: 15 m, l_ef_y: 5.667 m, N: -100 kN, Mx: -5 kN*m}
  values: {c_max: 0.716702, c: 0.690753}
  checks: {out_of_plane: 0.327207}

- id: unequal-i-minus-200
  origin: λy = 150; table 21, and (Д.1) with both signs in B, the smaller taken
  kind: member
  inputs:
    {section: welded_i, h: 400 mm, b: 200 mm, t_w: 8 mm, t_f: 12 mm, b_2: 120 mm, t_f2: 10 mm, steel: С245,
     role: main_column, l_ef_x: 15 m, l_ef_y: 5.667 m, N: -100 kN, Mx: -20 kN*m}
  values: {c_max: 0.464656, c: 0.35638}
  checks: {out_of_plane: 0.634209}

- id: unequal-i-close-flanges
  origin: I2/I1 = 0.6, so β of table 21 is above 1
  kind: member
  inputs:
    {section: welded_i, h: 360 mm, b: 240 mm, t_w: 12 mm, t_f: 14 mm, b_2: 202 mm, t_f2: 14 mm, steel: С245,
     role: main_column, l_ef_x: 2 m, l_ef_y: 7 m, N: -200 kN, Mx: -30 kN*m}
  values: {c_max: 0.761723, c: 0.508555}
  checks: {out_of_plane: 0.51395}

- id: tee-flange-compressed
  origin: the row of an I in table 21, and (Д.1) with both signs in B, the smaller taken
  kind: member
  inputs:
    {section: welded_tee, h: 240 mm, b: 140 mm, t_w: 16 mm, t_f: 14 mm, steel: С245,
     role: main_column, l_ef_x: 2 m, l_ef_y: 3.5 m, N: -120 kN, Mx: 6 kN*m}
  values: {c_max: 0.986014, c: 0.903971}
  checks: {out_of_plane: 0.335466}

- id: tee-stem-compressed
  origin: α = β = 1, and (Д.1) with both signs in B, the smaller taken
  kind: member
  inputs:
    {section: welded_tee, h: 240 mm, b: 140 mm, t_w: 16 mm, t_f: 14 mm, steel: С245,
     role: main_column, l_ef_x: 2 m, l_ef_y: 3.5 m, N: -120 kN, Mx: -6 kN*m}
  values: {c_max: 0.813018, c: 0.438055}
  checks: {out_of_plane: 0.692268}

- id: paired-angles-flange-compressed
  origin: as a tee; table 21, and (Д.1) with both signs in B, the smaller taken
  kind: member
  inputs:
    {section: 2L125x80x8, gap: 8 mm, steel: С245,
     legs_together: long, flange: top, role: main_column, l_ef_x: 2 m, l_ef_y: 4 m, N: -120 kN, Mx: 4 kN*m}
  values: {c_max: 0.998574, c: 0.761116}
  checks: {out_of_plane: 0.561386}

- id: paired-angles-toes-compressed
  origin: as a tee; α = β = 1, and (Д.1) with both signs in B, the smaller taken
  kind: member
  inputs:
    {section: 2L125x80x8, gap: 8 mm, steel: С245,
     legs_together: long, flange: bottom, role: main_column, l_ef_x: 2 m, l_ef_y: 4 m, N: -120 kN, Mx: 4 kN*m}
  values: {c_max: 0.720328, c: 0.362292}
  checks: {out_of_plane: 1.17938}

- id: tee-m-over-10
  origin: c = 1/(1 + mx·φy/φb), with φb of a tee in pure bending
  kind: member
  inputs:
    {section: welded_tee, h: 240 mm, b: 140 mm, t_w: 16 mm, t_f: 14 mm, steel: С245,
     role: main_column, l_ef_x: 2 m, l_ef_y: 3.5 m, N: -20 kN, Mx: 18 kN*m}
  values: {phi_b_c: 1, c: 0.205768}
  checks: {out_of_plane: 0.245626}

- id: free-flange-of-an-i
  origin: Ncr/Ny of an I held along one flange, times φ over the length between twist restraints
  kind: member
  inputs:
    {section: welded_i, h: 300 mm, b: 180 mm, t_w: 10 mm, t_f: 14 mm, steel: С245,
     role: main_column, l_ef_x: 8 m, l_ef_y: 1.5 m, l_ef_b: 8 m, N: -150 kN, Mx: 60 kN*m}
  values: {c_free: 0.921461}
  checks: {free_flange: 0.488198}

- id: free-flange-of-a-channel
  origin: the bound N/(φ·A) + Mx/(φb·W), both over l_ef_b
  kind: member
  inputs: {section: "[24П", steel: С245, role: main_column, l_ef_x: 4.5 m, l_ef_y: 1.5 m, l_ef_b: 4.5 m, N: -50 kN, Mx: 8 kN*m}
  checks: {free_flange: 0.544125}
