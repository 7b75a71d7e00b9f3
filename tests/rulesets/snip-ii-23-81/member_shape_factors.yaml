# The factor η of table 73, by type of section. Each case goes on through table 74 to formula (51).

- id: type-1-flat-bar
  origin: η = 1
  kind: member
  inputs: {section: полоса 120x12, steel: С245, role: main_column, l_ef_x: 1.5 m, l_ef_y: 0.3 m, N: -20 kN, Mx: 0.6 kN*m}
  values: {m_x: 1.5, eta_x: 1}
  checks: {in_plane: 0.113591}

- id: type-2
  origin: η = 0.85
  kind: member
  inputs:
    {section: welded_i, h: 300 mm, b: 180 mm, t_w: 10 mm, t_f: 14 mm, steel: С245,
     eta_type_x: "2", role: main_column, l_ef_x: 6 m, l_ef_y: 1 m, N: -400 kN, Mx: 50 kN*m}
  values: {m_x: 1.21336, eta_x: 0.85}
  checks: {in_plane: 0.37632}

- id: type-3
  origin: η = 0.75 + 0.02λ̄
  kind: member
  inputs:
    {section: welded_i, h: 300 mm, b: 180 mm, t_w: 10 mm, t_f: 14 mm, steel: С245,
     eta_type_x: "3", role: main_column, l_ef_x: 6 m, l_ef_y: 1 m, N: -400 kN, Mx: 50 kN*m}
  values: {m_x: 1.21336, eta_x: 0.782949}
  checks: {in_plane: 0.366006}

- id: type-3-slender
  origin: η = 0.85 over λ̄ = 5
  kind: member
  inputs:
    {section: welded_i, h: 300 mm, b: 180 mm, t_w: 10 mm, t_f: 14 mm, steel: С245,
     eta_type_x: "3", role: main_column, l_ef_x: 21 m, l_ef_y: 1 m, N: -100 kN, Mx: 15 kN*m}
  values: {m_x: 1.45603, eta_x: 0.85}
  checks: {in_plane: 0.26743}

- id: type-4-tube
  origin: η = 1.35 − 0.05m − 0.01(5 − m)λ̄
  kind: member
  inputs: {section: труба 114x4 ГОСТ 10704, steel: С245, role: main_column, l_ef_x: 2.5 m, l_ef_y: 1 m, N: -90 kN, Mx: 4 kN*m}
  values: {m_x: 1.67235, eta_x: 1.19343}
  checks: {in_plane: 0.71022}

- id: type-5-channel
  origin: the row of an I, at b·tf/(hw·tw)
  kind: member
  inputs: {section: "[20П", steel: С245, role: main_column, l_ef_x: 4 m, l_ef_y: 1 m, N: -120 kN, Mx: 10 kN*m}
  values: {m_x: 1.27451, eta_x: 1.54852}
  checks: {in_plane: 0.501206}

- id: type-6
  origin: η5·(1 − 0.3(5 − m)·a1/h)
  kind: member
  inputs:
    {section: welded_i, h: 300 mm, b: 180 mm, t_w: 10 mm, t_f: 14 mm, steel: С245,
     eta_type_x: "6", flange_upstand: 36 mm, role: main_column, l_ef_x: 6 m, l_ef_y: 1 m, N: -400 kN, Mx: 50 kN*m}
  values: {m_x: 1.21336, eta_x: 1.38511}
  checks: {in_plane: 0.460318}

- id: type-6-m-over-5
  origin: η5 unchanged
  kind: member
  inputs:
    {section: welded_i, h: 300 mm, b: 180 mm, t_w: 10 mm, t_f: 14 mm, steel: С245,
     eta_type_x: "6", flange_upstand: 36 mm, role: main_column, l_ef_x: 6 m, l_ef_y: 1 m, N: -100 kN, Mx: 70 kN*m}
  values: {m_x: 6.79481, eta_x: 1.34984}
  checks: {in_plane: 0.376287}

- id: type-7
  origin: η5·(1 − 0.8·a1/h) at the largest a1/h, 0.15
  kind: member
  inputs:
    {section: welded_i, h: 300 mm, b: 180 mm, t_w: 10 mm, t_f: 14 mm, steel: С245,
     eta_type_x: "7", flange_upstand: 45 mm, role: main_column, l_ef_x: 6 m, l_ef_y: 1 m, N: -400 kN, Mx: 50 kN*m}
  values: {m_x: 1.21336, eta_x: 1.41129}
  checks: {in_plane: 0.464813}

- id: type-7-upright-parts-too-deep
  origin: the table ends at a1/h = 0.15
  kind: member
  inputs:
    {section: welded_i, h: 300 mm, b: 180 mm, t_w: 10 mm, t_f: 14 mm, steel: С245,
     eta_type_x: "7", flange_upstand: 46 mm, role: main_column, l_ef_x: 6 m, l_ef_y: 1 m, N: -400 kN, Mx: 50 kN*m}
  checks: {in_plane: incomplete}

- id: type-8-unequal-i
  origin: the web over both flanges, interpolated
  kind: member
  inputs:
    {section: welded_i, h: 360 mm, b: 240 mm, t_w: 12 mm, t_f: 14 mm, b_2: 140 mm, t_f2: 12 mm, steel: С245,
     role: main_column, l_ef_x: 1 m, l_ef_y: 3 m, N: -400 kN, My: 12 kN*m}
  values: {m_y: 1.7216, eta_y: 0.765542}
  checks: {in_plane: 0.400034}

- id: type-9-tee
  origin: the stem compressed; between Af/Aw = 0.5 and 1
  kind: member
  inputs:
    {section: welded_tee, h: 180 mm, b: 150 mm, t_w: 12 mm, t_f: 12 mm, steel: С245,
     role: main_column, l_ef_x: 3 m, l_ef_y: 1 m, N: -200 kN, Mx: -6 kN*m}
  values: {m_x: 1.16128, eta_x: 1.21993}
  checks: {in_plane: 0.444656}

- id: type-9-tee-flange-down
  origin: the same tee turned over, under the opposite moment
  kind: member
  inputs:
    {section: welded_tee, h: 180 mm, b: 150 mm, t_w: 12 mm, t_f: 12 mm, steel: С245,
     flange: bottom, role: main_column, l_ef_x: 3 m, l_ef_y: 1 m, N: -200 kN, Mx: 6 kN*m}
  values: {m_x: 1.16128, eta_x: 1.21993}
  checks: {in_plane: 0.444656}

- id: type-9-m-over-5
  origin: η = 1
  kind: member
  inputs:
    {section: welded_tee, h: 180 mm, b: 150 mm, t_w: 12 mm, t_f: 12 mm, steel: С245,
     role: main_column, l_ef_x: 3 m, l_ef_y: 1 m, N: -50 kN, Mx: -9 kN*m}
  values: {m_x: 6.96766, eta_x: 1}
  checks: {in_plane: 0.310541}

- id: type-9-paired-angles
  origin: the toes of the joined legs compressed; Af/Aw = 1
  kind: member
  inputs:
    {section: 2L90x7, gap: 12 mm, steel: С245,
     flange: bottom, role: main_column, l_ef_x: 2 m, l_ef_y: 1 m, N: -150 kN, Mx: 2 kN*m}
  values: {m_x: 1.13335, eta_x: 1.19616}
  checks: {in_plane: 0.588793}

- id: type-10
  origin: the smaller flange is half the larger; between Af/Aw = 0.5 and 1
  kind: member
  inputs:
    {section: welded_i, h: 360 mm, b: 240 mm, t_w: 12 mm, t_f: 14 mm, b_2: 140 mm, t_f2: 12 mm, steel: С245,
     role: main_column, l_ef_x: 7 m, l_ef_y: 1 m, N: -400 kN, Mx: 70 kN*m}
  values: {m_x: 1.30789, eta_x: 1.49298}
  checks: {in_plane: 0.430109}

- id: type-10-slender
  origin: 1.35 + 0.05m over λ̄ = 5
  kind: member
  inputs:
    {section: welded_i, h: 360 mm, b: 240 mm, t_w: 12 mm, t_f: 14 mm, b_2: 140 mm, t_f2: 12 mm, steel: С245,
     role: main_column, l_ef_x: 24 m, l_ef_y: 1 m, N: -150 kN, Mx: 30 kN*m}
  values: {m_x: 1.49473, eta_x: 1.41674}
  checks: {in_plane: 0.407183}

- id: type-10-heavy-flange
  origin: between Af/Aw = 1 and 2
  kind: member
  inputs:
    {section: welded_i, h: 300 mm, b: 280 mm, t_w: 10 mm, t_f: 16 mm, b_2: 160 mm, t_f2: 14 mm, steel: С245,
     role: main_column, l_ef_x: 6 m, l_ef_y: 1 m, N: -400 kN, Mx: 70 kN*m}
  values: {m_x: 1.3529, eta_x: 1.63101}
  checks: {in_plane: 0.437109}

- id: type-10-m-over-5
  origin: between 1.6 and 1.8
  kind: member
  inputs:
    {section: welded_i, h: 300 mm, b: 280 mm, t_w: 10 mm, t_f: 16 mm, b_2: 160 mm, t_f2: 14 mm, steel: С245,
     role: main_column, l_ef_x: 6 m, l_ef_y: 1 m, N: -100 kN, Mx: 90 kN*m}
  values: {m_x: 6.95779, eta_x: 1.73185}
  checks: {in_plane: 0.39737}

- id: type-11-tee
  origin: the flange compressed; between Af/Aw = 0.5 and 1
  kind: member
  inputs:
    {section: welded_tee, h: 180 mm, b: 150 mm, t_w: 12 mm, t_f: 12 mm, steel: С245,
     role: main_column, l_ef_x: 3 m, l_ef_y: 1 m, N: -200 kN, Mx: 8 kN*m}
  values: {m_x: 0.655665, eta_x: 1.79244}
  checks: {in_plane: 0.411833}

- id: type-11-heavy-flange
  origin: between Af/Aw = 1.5 and 2
  kind: member
  inputs:
    {section: welded_tee, h: 150 mm, b: 200 mm, t_w: 12 mm, t_f: 14 mm, steel: С245,
     role: main_column, l_ef_x: 2.5 m, l_ef_y: 1 m, N: -200 kN, Mx: 8 kN*m}
  values: {m_x: 0.734013, eta_x: 2.81134}
  checks: {in_plane: 0.47699}

- id: type-11-beyond-the-table
  origin: "the bound: η at Af/Aw = 2, raised in proportion to Af/Aw"
  kind: member
  inputs:
    {section: welded_tee, h: 130 mm, b: 220 mm, t_w: 12 mm, t_f: 16 mm, steel: С245,
     role: main_column, l_ef_x: 2 m, l_ef_y: 1 m, N: -200 kN, Mx: 6 kN*m}
  values: {m_x: 0.67159, eta_x: 4.33242}
  checks: {in_plane: 0.529516}

- id: type-11-paired-angles
  origin: the outstanding legs compressed; Af/Aw = 1
  kind: member
  inputs:
    {section: 2L90x7, gap: 12 mm, steel: С245,
     flange: top, role: main_column, l_ef_x: 2 m, l_ef_y: 1 m, N: -150 kN, Mx: 2 kN*m}
  values: {m_x: 0.42932, eta_x: 1.85152}
  checks: {in_plane: 0.487384}

- id: paired-angles-about-y
  origin: η = 1, the upper bound of type 8
  kind: member
  inputs:
    {section: 2L90x7, gap: 12 mm, steel: С245,
     flange: top, role: main_column, l_ef_x: 1 m, l_ef_y: 3 m, N: -150 kN, My: 2 kN*m}
  values: {m_y: 0.74766, eta_y: 1}
  checks: {in_plane: 0.480468}

- id: nearly-equal-flanges
  origin: the larger of types 5 and 10
  kind: member
  inputs:
    {section: welded_i, h: 360 mm, b: 240 mm, t_w: 12 mm, t_f: 14 mm, b_2: 200 mm, t_f2: 12 mm, steel: С245,
     role: main_column, l_ef_x: 3 m, l_ef_y: 1 m, N: -400 kN, Mx: 30 kN*m}
  values: {m_x: 0.576514, eta_x: 1.72226}
  checks: {in_plane: 0.24521}

- id: nearly-a-tee
  origin: the larger of types 10 and 11
  kind: member
  inputs:
    {section: welded_i, h: 360 mm, b: 240 mm, t_w: 12 mm, t_f: 14 mm, b_2: 100 mm, t_f2: 10 mm, steel: С245,
     role: main_column, l_ef_x: 7 m, l_ef_y: 1 m, N: -400 kN, Mx: 70 kN*m}
  values: {m_x: 1.29512, eta_x: 1.80421}
  checks: {in_plane: 0.518547}

- id: smaller-flange-compressed
  origin: the larger of types 5 and 9
  kind: member
  inputs:
    {section: welded_i, h: 360 mm, b: 240 mm, t_w: 12 mm, t_f: 14 mm, b_2: 140 mm, t_f2: 12 mm, steel: С245,
     role: main_column, l_ef_x: 7 m, l_ef_y: 1 m, N: -400 kN, Mx: -50 kN*m}
  values: {m_x: 1.33044, eta_x: 1.57112}
  checks: {in_plane: 0.44511}

- id: channel-toes-compressed
  origin: type 9 at h·tw/(2(b − tw)·tf), with W at the toes
  kind: member
  inputs: {section: "[24П", steel: С245, web_side: left, role: main_column, l_ef_x: 1 m, l_ef_y: 2 m, N: -150 kN, My: 2 kN*m}
  values: {m_y: 1.03253, eta_y: 1.1644}
  checks: {in_plane: 0.443675}

- id: channel-web-compressed
  origin: type 11 at h·tw/(2(b − tw)·tf), with W at the web
  kind: member
  inputs: {section: "[24П", steel: С245, web_side: left, role: main_column, l_ef_x: 1 m, l_ef_y: 2 m, N: -150 kN, My: -2 kN*m}
  values: {m_y: 0.448117, eta_y: 1.69651}
  checks: {in_plane: 0.380686}

- id: channel-web-on-the-right
  origin: type 11 at h·tw/(2(b − tw)·tf), with W at the web
  kind: member
  inputs: {section: "[24П", steel: С245, web_side: right, role: main_column, l_ef_x: 1 m, l_ef_y: 2 m, N: -150 kN, My: 2 kN*m}
  values: {m_y: 0.448117, eta_y: 1.69651}
  checks: {in_plane: 0.380686}
