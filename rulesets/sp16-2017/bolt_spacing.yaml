checks:
  pitch_min:
    cases:
      - &no_distances
        when: not distances_given
        not_applicable: {ru: Расстояния не заданы и приняты по табл. 40., en: No distances are given; they are assumed to meet table 40.}
      - {when: n_bolts == 1, not_applicable: {ru: В соединении один болт., en: The joint has one bolt.}}
      - &bad_hole {when: d_hole < d, incomplete: {ru: "Отверстие меньше болта: исправьте d_hole или d.", en: "The hole is smaller than the bolt: correct d_hole or d."}}
      - {when: wide_pitch, check: pitch >= 3 * d_hole}
      - {when: pitch >= 2.5 * d_hole or by_friction or Ryn > 375 MPa, check: pitch >= 2.5 * d_hole}
      - check: pitch >= 2 * d_hole
        cite: {table: "41"}
        note: &reduced
          ru: Расстояние меньше, чем по табл. 40, допускается со сниженным γb в расчёте на смятие.
          en: A distance below that of table 40 is allowed with a reduced γb in bearing.
  edge_along_min:
    cases:
      - *no_distances
      - *bad_hole
      - {when: by_friction, check: edge_along >= 1.3 * d_hole}
      - {when: Ryn >= 540 MPa, check: edge_along >= 2.5 * d_hole}
      - {when: edge_along >= 2 * d_hole or Ryn > 375 MPa, check: edge_along >= 2 * d_hole}
      - {check: edge_along >= 1.5 * d_hole, cite: {table: "41"}, note: *reduced}
