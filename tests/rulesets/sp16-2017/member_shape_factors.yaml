# The factor η of table Д.2, and φe where table Д.3 is empty. Each case ends in formula (109).

- id: type-7
  origin: η5·(1 − 0.8·a1/h)
  kind: member
  inputs:
    {section: welded_i, h: 300 mm, b: 180 mm, t_w: 10 mm, t_f: 14 mm, steel: С245,
     eta_type_x: "7", flange_upstand: 30 mm, role: main_column, l_ef_x: 5 m, l_ef_y: 1 m, N: -450 kN, Mx: 40 kN*m}
  values: {m_x: 0.862833, eta_x: 1.52227}
  checks: {in_plane: 0.438463}

- id: type-9-paired-angles
  origin: the toes of the joined legs compressed; curve c caps φe
  kind: member
  inputs:
    {section: 2L90x7, gap: 12 mm, steel: С245,
     flange: top, role: main_column, l_ef_x: 2 m, l_ef_y: 1 m, N: -150 kN, Mx: -3 kN*m}
  values: {m_x: 1.70003, eta_x: 1.16741}
  checks: {in_plane: 0.703893}

- id: type-10
  origin: the smaller flange is half the larger
  kind: member
  inputs:
    {section: welded_i, h: 360 mm, b: 240 mm, t_w: 12 mm, t_f: 14 mm, b_2: 140 mm, t_f2: 12 mm, steel: С245,
     role: main_column, l_ef_x: 8 m, l_ef_y: 1 m, N: -350 kN, Mx: 80 kN*m}
  values: {m_x: 1.70827, eta_x: 1.49218}
  checks: {in_plane: 0.456789}

- id: type-11-paired-angles
  origin: the outstanding legs compressed
  kind: member
  inputs:
    {section: 2L90x7, gap: 12 mm, steel: С245,
     flange: bottom, role: main_column, l_ef_x: 2 m, l_ef_y: 1 m, N: -150 kN, Mx: -3 kN*m}
  values: {m_x: 0.64398, eta_x: 1.87728}
  checks: {in_plane: 0.562741}

- id: channel-web-compressed
  origin: type 11 with W at the web
  kind: member
  inputs: {section: "[24П", steel: С245, web_side: left, role: main_column, l_ef_x: 1 m, l_ef_y: 2 m, N: -150 kN, My: -3 kN*m}
  values: {m_y: 0.672176, eta_y: 1.71609}
  checks: {in_plane: 0.436571}

- id: last-full-row
  origin: λ̄ just under 5.5 and mef = 15.5, in table Д.3
  kind: member
  inputs: {section: труба 114x4 ГОСТ 10704, steel: С245, role: main_column, l_ef_x: 6.2 m, l_ef_y: 6.2 m, N: -4 kN, Mx: 1.5 kN*m}
  values: {m_x: 14.1105, eta_x: 1.1}
  checks: {in_plane: 0.186257}

- id: empty-cell-of-a-large-eccentricity
  origin: λ̄ = 6.1 and mef = 10, interpolated in table 74
  kind: member
  inputs: {section: труба 114x4 ГОСТ 10704, steel: С245, role: main_column, l_ef_x: 7 m, l_ef_y: 7 m, N: -6 kN, Mx: 1.5 kN*m}
  values: {m_x: 9.40697, eta_x: 1.1}
  checks: {in_plane: 0.236644}

- id: empty-cell-between-the-last-rows
  origin: λ̄ = 8.3 and mef = 3, interpolated in table 74
  kind: member
  inputs: {section: труба 114x4 ГОСТ 10704, steel: С245, role: main_column, l_ef_x: 9.5 m, l_ef_y: 9.5 m, N: -8 kN, Mx: 0.6 kN*m}
  values: {m_x: 2.82209, eta_x: 1.1}
  checks: {in_plane: 0.256249}

- id: past-the-last-row
  origin: λ̄ = 10.5, interpolated in table 74
  kind: member
  inputs: {section: труба 114x4 ГОСТ 10704, steel: С245, role: main_column, l_ef_x: 12 m, l_ef_y: 12 m, N: -8 kN, Mx: 0.4 kN*m}
  values: {m_x: 1.88139, eta_x: 1.1}
  checks: {in_plane: 0.351478}

- id: past-the-last-row-capped
  origin: table 74 lies above φ = 7.6/λ̄², which caps it
  kind: member
  inputs: {section: труба 114x4 ГОСТ 10704, steel: С245, role: main_column, l_ef_x: 12 m, l_ef_y: 12 m, N: -8 kN, Mx: 0.03 kN*m}
  values: {m_x: 0.141105, eta_x: 1.1}
  checks: {in_plane: 0.351478}

- id: empty-cell-about-y
  origin: λ̄ = 7.3 and mef = 9, interpolated in table 74
  kind: member
  inputs:
    {section: welded_i, h: 300 mm, b: 180 mm, t_w: 10 mm, t_f: 14 mm, steel: С245,
     role: main_column, l_ef_x: 1 m, l_ef_y: 9 m, N: -20 kN, My: 3.5 kN*m}
  values: {m_y: 8.96655, eta_y: 1}
  checks: {in_plane: 0.150921}
