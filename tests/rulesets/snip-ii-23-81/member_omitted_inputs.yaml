# An omitted input: its worst case passes, its best case fails, or the answer lies between.

- id: flange-worst-passes
  origin: "φe with the flange on top and at the bottom: from 0.638 to 0.798"
  kind: member
  inputs: {section: 2L90x7, gap: 12 mm, steel: С245, role: truss_chord, length: 2 m, N: -170 kN, Mx: 3.4 kN*m}
  checks: {in_plane: 0.797745}

- id: flange-decides
  origin: "φe with the flange on top and at the bottom: from 0.893 to 1.117"
  kind: member
  inputs: {section: 2L90x7, gap: 12 mm, steel: С245, role: truss_chord, length: 2 m, N: -238 kN, Mx: 4.76 kN*m}
  checks: {in_plane: incomplete}

- id: flange-best-fails
  origin: "φe with the flange on top and at the bottom: from 1.152 to 1.441"
  kind: member
  inputs: {section: 2L90x7, gap: 12 mm, steel: С245, role: truss_chord, length: 2 m, N: -307 kN, Mx: 6.14 kN*m}
  checks: {in_plane: 1.15174}
  status: fail

- id: gap-worst-passes
  origin: "φy with gaps of 4 and 25 mm: from 0.621 to 0.800"
  kind: member
  inputs: {section: 2L90x7, steel: С245, role: truss_chord, l_ef_x: 1.5 m, l_ef_y: 4.5 m, N: -206 kN}
  checks: {buckling_y: 0.800158}

- id: gap-decides
  origin: "φy with gaps of 4 and 25 mm: from 0.880 to 1.134"
  kind: member
  inputs: {section: 2L90x7, steel: С245, role: truss_chord, l_ef_x: 1.5 m, l_ef_y: 4.5 m, N: -292 kN}
  checks: {buckling_y: incomplete}

- id: gap-best-fails
  origin: "φy with gaps of 4 and 25 mm: from 1.151 to 1.484"
  kind: member
  inputs: {section: 2L90x7, steel: С245, role: truss_chord, l_ef_x: 1.5 m, l_ef_y: 4.5 m, N: -382 kN}
  checks: {buckling_y: 1.15135}
  status: fail

- id: web-side-worst-passes
  origin: "φe with the toes and with the web compressed: from 0.652 to 0.798"
  kind: member
  inputs: {section: "[24П", steel: С245, role: main_column, l_ef_x: 2 m, l_ef_y: 2 m, N: -187 kN, My: 5.61 kN*m}
  checks: {in_plane: 0.798058}

- id: web-side-decides
  origin: "φe with the toes and with the web compressed: from 0.903 to 1.105"
  kind: member
  inputs: {section: "[24П", steel: С245, role: main_column, l_ef_x: 2 m, l_ef_y: 2 m, N: -259 kN, My: 7.77 kN*m}
  checks: {in_plane: incomplete}

- id: web-side-best-fails
  origin: "φe with the toes and with the web compressed: from 1.151 to 1.408"
  kind: member
  inputs: {section: "[24П", steel: С245, role: main_column, l_ef_x: 2 m, l_ef_y: 2 m, N: -330 kN, My: 9.9 kN*m}
  checks: {in_plane: 1.15061}
  status: fail

- id: load-worst-passes
  origin: "every load and flange of table 77: from 0.387 to 0.800"
  kind: member
  inputs:
    {section: welded_i, h: 400 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, steel: С245,
     role: beam, length: 7 m, restraints: none, Mx: 59 kN*m}
  checks: {ltb: 0.80009}

- id: load-decides
  origin: "every load and flange of table 77: from 0.695 to 1.437"
  kind: member
  inputs:
    {section: welded_i, h: 400 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, steel: С245,
     role: beam, length: 7 m, restraints: none, Mx: 106 kN*m}
  checks: {ltb: incomplete}

- id: load-best-fails
  origin: "every load and flange of table 77: from 1.147 to 2.373"
  kind: member
  inputs:
    {section: welded_i, h: 400 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, steel: С245,
     role: beam, length: 7 m, restraints: none, Mx: 175 kN*m}
  checks: {ltb: 1.1472}
  status: fail

- id: restraints-worst-passes
  origin: the least ψ of tables 77 and 78*
  kind: member
  inputs: {section: welded_i, h: 400 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, steel: С245, role: beam, length: 7 m, Mx: 40 kN*m}
  checks: {ltb: 0.542434}
  status: pass

- id: restraints-decide
  origin: a free span fails, and a deck waives the check
  kind: member
  inputs: {section: welded_i, h: 400 mm, b: 150 mm, t_w: 8 mm, t_f: 12 mm, steel: С245, role: beam, length: 7 m, Mx: 150 kN*m}
  checks: {ltb: incomplete, strength: 0.731118}
  status: incomplete

- id: column-length-has-no-worst-case
  origin: a column's μ is asked for, and the strength is still N/A
  kind: member
  inputs:
    {section: welded_i, h: 300 mm, b: 180 mm, t_w: 10 mm, t_f: 14 mm, steel: С245,
     role: main_column, length: 5 m, N: -500 kN}
  checks: {buckling_x: incomplete, strength: 0.268471}
  status: incomplete
