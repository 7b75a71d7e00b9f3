# Compression with bending: buckling in the plane of the moment.
quantities:
  m_x:
    title: {ru: Относительный эксцентриситет относительно оси x, en: Relative eccentricity about x}
    min: 0
    cite: {clause: 5.27*}
    cases:
      - {when: N < 0 and Mx == 0, formula: 0}
      - when: N < 0
        formula: abs(Mx) / abs(N) * (A / Wc)
  m_y:
    title: {ru: Относительный эксцентриситет относительно оси y, en: Relative eccentricity about y}
    min: 0
    cite: {clause: 5.27*}
    cases:
      - {when: N < 0 and My == 0, formula: 0}
      - {when: N < 0 and given(built_up), formula: abs(My) / abs(N) * (A * a_branch / Iy), cite: {clause: 5.27*, formula: "53"}}
      - {when: N < 0, formula: abs(My) / abs(N) * (A / Wy)}
  eta_type_x:
    title: {ru: Тип сечения при изгибе относительно оси x, en: Section type in bending about x}
    type: choice
    choices: &types
      "4": {ru: "4, труба", en: "4, tube"}
      "5": {ru: "5, двутавр в плоскости стенки или короб", en: "5, I in the plane of its web, or box"}
      "8": {ru: "8, двутавр в плоскости поясов", en: "8, I in the plane of its flanges"}
    cite: {table: "73"}
    cases:
      - &tube {when: shape == 'round_tube', formula: "'4'"}
      - {when: "shape in ['rolled_i', 'welded_i', 'welded_box', 'rect_tube']", formula: "'5'"}
      - incomplete:
          ru: Коэффициент формы для такого сечения не внесён. Задайте eta_x по печатным нормам или, при малом моменте, bound_small_moments.
          en: The shape factor of such a section is not entered. Give eta_x from the printed norm or, for a small moment, bound_small_moments.
  eta_type_y:
    title: {ru: Тип сечения при изгибе относительно оси y, en: Section type in bending about y}
    type: choice
    choices: *types
    cite: {table: "73"}
    cases:
      - *tube
      - {when: "shape in ['welded_box', 'rect_tube']", formula: "'5'"}
      - {when: "shape in ['rolled_i', 'welded_i']", formula: "'8'"}
      - incomplete:
          ru: Коэффициент формы для такого сечения не внесён. Задайте eta_y по печатным нормам или, при малом моменте, bound_small_moments.
          en: The shape factor of such a section is not entered. Give eta_y from the printed norm or, for a small moment, bound_small_moments.
  m_@_table:
    each: [x, y]
    symbol: m_@1
    title: {ru: "Эксцентриситет m@, не меньший начала таблицы", en: "Eccentricity m@, no less than the table's start"}
    min: 0.1
    cite: {table: "73"}
    formula: max(m_@, 0.1)
  eta_@_025:
    each: [x, y]
    symbol: η_0.25
    title: {ru: "Коэффициент η@ при Af/Aw = 0,25", en: Factor η@ at Af/Aw = 0.25}
    above: 0
    cite: {table: "73"}
    cases:
      - when: eta_type_@ == '5'
        cases:
          - {when: &first_column lambda_bar_@ <= 5 and m_@ <= 5, formula: 1.45 - 0.05 * m_@_table - 0.01 * (5 - m_@_table) * lambda_bar_@}
          - formula: 1.2
      - {when: *first_column, formula: 0.75 + 0.05 * m_@_table + 0.01 * (5 - m_@_table) * lambda_bar_@}
      - formula: 1
  eta_@_05:
    each: [x, y]
    symbol: η_0.5
    title: {ru: "Коэффициент η@ при Af/Aw = 0,5", en: Factor η@ at Af/Aw = 0.5}
    above: 0
    cite: {table: "73"}
    cases:
      - when: eta_type_@ == '5'
        cases:
          - {when: *first_column, formula: 1.75 - 0.1 * m_@_table - 0.02 * (5 - m_@_table) * lambda_bar_@}
          - formula: 1.25
      - {when: *first_column, formula: 0.5 + 0.1 * m_@_table + 0.02 * (5 - m_@_table) * lambda_bar_@}
      - formula: 1
  eta_@_1:
    each: [x, y]
    symbol: η_1
    title: {ru: Коэффициент η@ при Af/Aw ≥ 1, en: Factor η@ at Af/Aw ≥ 1}
    above: 0
    cite: {table: "73"}
    cases:
      - when: eta_type_@ == '5'
        cases:
          - {when: *first_column, formula: 1.9 - 0.1 * m_@_table - 0.02 * (6 - m_@_table) * lambda_bar_@}
          - {when: lambda_bar_@ <= 5, formula: 1.4 - 0.02 * lambda_bar_@}
          - formula: 1.3
      - {when: *first_column, formula: 0.25 + 0.15 * m_@_table + 0.03 * (5 - m_@_table) * lambda_bar_@}
      - formula: 1
  eta_@:
    each: [x, y]
    symbol: η_@
    title: {ru: Коэффициент влияния формы сечения относительно оси @, en: Shape factor about @}
    above: 0
    cite: {table: "73"}
    cases:
      - when: eta_type_@ == '4'
        cases:
          - {when: *first_column, formula: 1.35 - 0.05 * m_@_table - 0.01 * (5 - m_@_table) * lambda_bar_@}
          - formula: 1.1
      - {when: Af_Aw_@ >= 1, formula: eta_@_1}
      - {when: Af_Aw_@ >= 0.5, formula: eta_@_05 + (eta_@_1 - eta_@_05) * (Af_Aw_@ - 0.5) / 0.5}
      - {when: Af_Aw_@ >= 0.25, formula: eta_@_025 + (eta_@_05 - eta_@_025) * (Af_Aw_@ - 0.25) / 0.25}
      - when: eta_type_@ == '5'
        formula: eta_@_025
        note:
          ru: "С уменьшением Af/Aw коэффициент падает, поэтому строка 0,25 идёт в запас."
          en: "The factor falls with Af/Aw, so the row for 0.25 is on the safe side."
      - formula: 1 + (eta_@_025 - 1) * Af_Aw_@ / 0.25
        note:
          ru: Интерполяция к сплошному прямоугольнику (тип 1, η = 1).
          en: Interpolated towards a solid rectangle (type 1, η = 1).
  m_ef_x:
    symbol: m_ef,x
    title: {ru: Приведённый эксцентриситет относительно оси x, en: Reduced eccentricity about x}
    min: 0
    cite: {clause: 5.27*, formula: "52"}
    formula: eta_x * m_x
  m_ef_y:
    symbol: m_ef,y
    title: {ru: Приведённый эксцентриситет относительно оси y, en: Reduced eccentricity about y}
    min: 0
    cite: {clause: 5.27*, formula: "52"}
    cases:
      - {when: given(built_up), formula: m_y, cite: {clause: 5.27*}}
      - formula: eta_y * m_y
  eccentric_@:
    each: [x, y]
    title: {ru: Внецентренное сжатие с моментом M@, en: Eccentric compression with M@}
    type: flag
    cite: {clause: 5.27*}
    formula: N < 0 and M@ != 0 and not nearly_central and (m_@ <= 20 or given(eta_@)) and m_ef_@ <= 20
  phi_e_x_table:
    symbol: φ_e,x0
    title: {ru: Табличный коэффициент φe относительно оси x, en: Tabulated factor φe about x}
    above: 0
    max: 1
    cite: {table: "74"}
    lookup: phi_e
    keys: {lambda_bar: lambda_bar_x, m_ef: m_ef_x}
  phi_e_y_table:
    symbol: φ_e,y0
    title: {ru: Табличный коэффициент φe относительно оси y, en: Tabulated factor φe about y}
    above: 0
    max: 1
    keys: {lambda_bar: lambda_bar_y, m_ef: m_ef_y}
    cases:
      - {when: given(built_up), lookup: phi_e, cite: {table: "75"}}
      - {lookup: phi_e, cite: {table: "74"}}
  phi_e_@:
    each: [x, y]
    symbol: φ_e,@
    title: {ru: Коэффициент устойчивости при внецентренном сжатии относительно оси @, en: Buckling factor in eccentric compression about @}
    above: 0
    max: 1
    cite: {clause: 5.27*}
    formula: min(phi_e_@_table, phi_@)

checks:
  in_plane:
    title: {ru: Устойчивость в плоскости действия момента, en: Buckling in the plane of the moment}
    cite: {clause: 5.27*, formula: "51"}
    cases:
      - when: N >= 0 or (Mx == 0 and My == 0)
        not_applicable: {ru: Нет сжатия с изгибом., en: There is no compression with bending.}
      - when: nearly_central
        not_applicable: {ru: Малые моменты учтены отдельной проверкой., en: The small moments have a check of their own.}
      - {when: Mx != 0 and (given(phi_e_x) or eccentric_x), check: abs(N) / (phi_e_x * A) <= Ry * gamma_c}
      - {when: My != 0 and (given(phi_e_y) or eccentric_y), check: abs(N) / (phi_e_y * A) <= Ry * gamma_c}
      - not_applicable:
          ru: "Приведённый эксцентриситет больше 20: элемент рассчитывается как изгибаемый."
          en: "The reduced eccentricity exceeds 20: the member is checked as a beam."
