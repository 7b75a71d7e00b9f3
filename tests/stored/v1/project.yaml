format: 1
norm: snip-ii-23-81
title: Stored with version 1
catalogue: ГОСТ 26020-83
units: {length: mm, force: kN, moment: kN*m}
elements:
  - {id: beam, kind: member, section: 40Б1, steel: С245, Mx: 100, Qy: 80, restraints: none, l_ef_b: 4000, load_type: uniform, loaded_flange: compressed}
  - {id: column, kind: member, section: 30К1, steel: С245, role: main_column, l_ef_x: 8000, l_ef_y: 4000, N: -900, Mx: 60}
  - {id: tie, kind: member, section: 2L75x6, gap: 10, steel: С245, role: truss_chord, l_ef_x: 3000, l_ef_y: 3000, N: 300}
  - {id: diagonal, kind: member, section: 2L75x6, gap: 10, steel: С245, role: truss_web, l_ef_x: 2400, l_ef_y: 3000, N: -190, Mx: 0.01, bound_small_moments: yes}
  - {id: weld, kind: butt_weld, steel: С245, t: 10, length: 300, N: 400}
