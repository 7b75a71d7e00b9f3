# Tables 10 and 23 and clauses 8.5.18 and 8.5.19, as reduced slendernesses.
quantities:
  lambda_uf_beam:
    symbol: λ̄_uf,b
    title: {ru: Предельная гибкость пояса изгибаемого элемента, en: Flange slenderness limit in bending}
    above: 0
    cases:
      - when: yielding
        cases:
          - when: &box shape in ['welded_box', 'rect_tube']
            formula: 0.675 + 0.15 * min(max(lambda_w, 2.2), 5.5)
            cite: {clause: 8.5.19, formula: "100"}
          - {formula: "0.17 + 0.06 * min(max(lambda_w, 2.2), 5.5)", cite: {clause: 8.5.19, formula: "99"}}
      - {when: *box, formula: 1.5 * k_relief, cite: {clause: 8.5.18, formula: "98"}}
      - {when: "shape in ['rolled_i', 'welded_i', 'unequal_i']", formula: 0.5 * k_relief, cite: {clause: 8.5.18, formula: "97"}}
      - formula: 0.5 * k_relief
        cite: {clause: 8.5.18, formula: "97"}
        note: {ru: Принят предел двутавра., en: The limit of an I is taken.}
  k_relief: {cite: {clause: 8.5.18}}
  lambda_uf_box:
    symbol: λ̄_uf,1
    title: {ru: Предельная гибкость пояса короба при центральном сжатии, en: Slenderness limit of a box's flange in central compression}
    above: 0
    cite: {clause: 7.3.9, table: "9"}
    like: lambda_uw_central
    with: {lambda_bar: lambda_bar_y}
  lambda_uf_central:
    symbol: λ̄_ufc
    title: {ru: Предельная гибкость пояса при центральном сжатии, en: Flange slenderness limit in central compression}
    above: 0
    cite: {clause: 7.3.8, table: "10"}
    cases:
      - {when: *box, formula: lambda_uf_box, cite: {clause: 7.3.9}}
      - {when: "shape in ['angle', 'paired_angles'] and h == b", formula: 0.4 + 0.07 * lambda_bar_kept}
      - {when: "shape in ['angle', 'paired_angles', 'channel']", formula: 0.43 + 0.08 * lambda_bar_kept}
      - formula: 0.36 + 0.1 * lambda_bar_kept
  lambda_uf_5:
    symbol: λ̄_uf,5
    title: {ru: Предельная гибкость пояса при mx не больше 5, en: Flange slenderness limit at mx up to 5}
    above: 0
    cite: &table {clause: 9.4.7, table: "23"}
    cases:
      - {when: *box, formula: "lambda_uf_central - 0.01 * (5.3 + 1.3 * lambda_bar_kept_x) * min(m_x, 5)"}
      - formula: lambda_uf_central - 0.01 * (1.5 + 0.7 * lambda_bar_kept_x) * min(m_x, 5)
  lambda_uf_x:
    symbol: λ̄_uf,x
    title: {ru: Предельная гибкость пояса при моменте Mx, en: Flange slenderness limit under Mx}
    above: 0
    cite: *table
    cases:
      - {when: shape == 'channel', formula: lambda_uf_central + (0.36 + 0.1 * lambda_bar_kept_x - lambda_uf_central) * k_stray_x}
      - {when: m_x <= 5, formula: lambda_uf_5}
      - formula: lambda_uf_5 + (lambda_uf_beam - lambda_uf_5) * (min(m_x, 20) - 5) / 15
  lambda_box_bent_@:
    each: [y]
    title: {ru: Предельная гибкость стенки короба при my не больше 5, en: Slenderness limit of a box's web at my up to 5}
    symbol: λ̄_uy,5
    like: lambda_uf_5
    cite: *table
    with: &turned {lambda_uf_central: lambda_uw_central, lambda_bar_kept_x: lambda_bar_kept_y, m_x: m_y, lambda_uf_5: lambda_box_bent_y}
  lambda_box_@:
    each: [y]
    like: lambda_uf_x
    cite: *table
    with: *turned
  lambda_uf:
    symbol: λ̄_uf
    title: {ru: Предельная гибкость пояса сжатого элемента, en: Flange slenderness limit of a strut}
    above: 0
    cite: *table
    cases:
      - {when: given(built_up) or (Mx == 0 and My == 0), formula: lambda_uf_central, cite: {clause: "7.3.8, 7.3.9"}}
      - {when: "My == 0 or shape in ['welded_box', 'rect_tube']", formula: lambda_uf_x}
      - formula: lambda_uf_x + min(0.36 + 0.1 * lambda_bar_kept_y - lambda_uf_x, 0) * k_stray_y
  outstand_lim:
    cases:
      - {when: strut, formula: lambda_uf * sqrt(E / Ry), cite: {clause: "7.3.8, 9.4.7"}}
      - {formula: lambda_uf_beam * sqrt(E / Ry), cite: {clause: "8.5.18, 8.5.19"}}

checks:
  flange_local:
    renumber: {clauses: {"7.24": "8.5.18, 8.5.19", 7.26*: 9.4.7}}
