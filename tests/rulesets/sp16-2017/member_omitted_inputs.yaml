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
  origin: "φy with gaps of 4 and 25 mm: from 0.635 to 0.800"
  kind: member
  inputs: {section: 2L90x7, steel: С245, role: truss_chord, l_ef_x: 1.5 m, l_ef_y: 4.5 m, N: -190 kN}
  checks: {buckling_y: 0.799816}

- id: gap-decides
  origin: "φy with gaps of 4 and 25 mm: from 0.892 to 1.124"
  kind: member
  inputs: {section: 2L90x7, steel: С245, role: truss_chord, l_ef_x: 1.5 m, l_ef_y: 4.5 m, N: -267 kN}
  checks: {buckling_y: incomplete}

- id: gap-best-fails
  origin: "φy with gaps of 4 and 25 mm: from 1.150 to 1.448"
  kind: member
  inputs: {section: 2L90x7, steel: С245, role: truss_chord, l_ef_x: 1.5 m, l_ef_y: 4.5 m, N: -344 kN}
  checks: {buckling_y: 1.14957}
  status: fail
