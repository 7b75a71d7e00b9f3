# The properties of each shape. Those of a welded one are summed over its plates.

- id: welded-i
  origin: &origin a scalar calculation from the formulas that shares no code with the engine
  kind: member
  inputs: {<<: &s1 {section: welded_i, h: 400 mm, b: 300 mm, t_w: 10 mm, t_f: 16 mm, steel: С245}, restraints: deck, Mx: 10 kN*m, My: 1 kN*m, Qy: 10 kN, Qx: 1 kN, Mk: 0.001 kN*m}
  values: {A: 13280, Ix: 395629000, Iy: 72030700, Wx: 1978150, Wy: 480204, Sx: 1090880, It: 1223480}
  checks: {flange_shear: 0.00112201, torsion: 0.0199023}

- id: unequal-i
  origin: *origin
  kind: member
  inputs: {<<: &s2 {section: welded_i, h: 700 mm, b: 320 mm, t_w: 8 mm, t_f: 16 mm, b_2: 200 mm, t_f2: 12 mm, steel: С245}, restraints: deck, Mx: 10 kN*m, My: 1 kN*m, Qy: 10 kN, Qx: 1 kN, Mk: 0.001 kN*m}
  values: {A: 12896, y_c: 420.928, Ix: 1020450000, Iy: 51719300, Wx: 2424300, Wy: 323246, Sx: 1664720, It: 833493}

- id: tee
  origin: *origin
  kind: member
  inputs: {<<: &s3 {section: welded_tee, h: 200 mm, b: 240 mm, t_w: 12 mm, t_f: 16 mm, steel: С245}, restraints: deck, Mx: 10 kN*m, My: 1 kN*m, Qy: 10 kN, Qx: 1 kN, Mk: 0.001 kN*m}
  values: {A: 6048, y_c: 155.492, Ix: 20330500, Iy: 18458500, Wx: 130749, Wy: 153821, Sx: 145067, It: 520397}

- id: box
  origin: the plates' sums; Bredt's stress adds to that of Qy
  kind: member
  inputs: {<<: &s4 {section: welded_box, h: 400 mm, b: 300 mm, t_w: 10 mm, t_f: 12 mm, steel: С245}, restraints: deck, Mx: 10 kN*m, My: 1 kN*m, Qy: 10 kN, Qx: 1 kN, Mk: 0.001 kN*m}
  values: {A: 14720, Ix: 359661000, Iy: 212171000, Wx: 1798310, Wy: 1414470, Sx: 1051840, Sy: 815200, It: 402141000}
  checks: {shear: 0.010508, flange_shear: 0.00115008, flange_local: 0.530955, ltb: not_applicable}

- id: rolled-i
  origin: the printed properties of the profile, and a scalar calculation from the formulas
  kind: member
  inputs: {<<: &s5 {section: 30К1 ГОСТ 26020-83, steel: С245}, restraints: deck, Mx: 10 kN*m, My: 1 kN*m, Qy: 10 kN, Qx: 1 kN, Mk: 0.001 kN*m}
  values: {A: 10800, Ix: 181100000, Iy: 60790000, Wx: 1223650, Wy: 405267, Sx: 671613}
  rtol: 0.004

- id: channel
  origin: the printed properties of the profile, and a scalar calculation from the formulas
  kind: member
  inputs: {<<: &s6 {section: "[20П", steel: С245}, restraints: deck, Mx: 10 kN*m, My: 1 kN*m, Qy: 10 kN, Qx: 1 kN, Mk: 0.001 kN*m}
  values: {A: 2340, Ix: 15300000, Iy: 1340000, Wx: 153000, Wy: 25283, Sx: 88000, z_0: 23}
  rtol: 0.004

- id: round-tube
  origin: the printed properties of the profile, and a scalar calculation from the formulas
  kind: member
  inputs: {<<: &s7 {section: труба 159x6 ГОСТ 10704, steel: С245}, restraints: deck, Mx: 10 kN*m, My: 1 kN*m, Qy: 10 kN, Qx: 1 kN, Mk: 0.001 kN*m}
  values: {Sx: 70263, It: 16903800}
  checks: {strength: 0.393878}
  rtol: 0.004

- id: square-tube
  origin: the printed properties of the profile, and a scalar calculation from the formulas
  kind: member
  inputs: {<<: &s8 {section: □50x50x3, steel: С245}, Mx: 1 kN*m}
  values: {A: 541, Wx: 7780}
  checks: {flange_local: 0.288233}
  status: pass
  rtol: 0.004

- id: short-legs-together
  origin: the printed properties of the profile, and a scalar calculation from the formulas
  kind: member
  inputs: {<<: &s9 {section: 2L125x80x8, gap: 10 mm, legs_together: short, steel: С245}, N: 100 kN, Mx: 1 kN*m, My: 1 kN*m}
  values: {A: 3196, Wx: 26931.8, Iy: 11728900}
  rtol: 0.004

- id: custom
  origin: *origin
  kind: member
  inputs: {<<: &s10 {section: custom, t: 10 mm, A: 50 cm2, Wx: 400 cm3, steel: С245}, restraints: deck, N: 100 kN, Mx: 40 kN*m}
  checks: {strength: 0.5, web_local: incomplete}

- id: torque-that-matters
  origin: τ = Mk·t/It, and σω = Mk·ω/(k·Iω) added to Mx/W
  kind: member
  inputs: {<<: *s1, restraints: deck, Mx: 10 kN*m, Mk: 0.537538 kN*m}
  checks: {torsion: 0.0505, strength: 0.0787691}

- id: box-bent-about-y
  origin: *origin
  kind: member
  inputs: {<<: *s4, My: 200 kN*m, Qx: 700 kN}
  checks: {reduced_stress: 0.789285}
