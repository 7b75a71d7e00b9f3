# Compression with bending: buckling out of the plane of Mx, and under two moments.
quantities:
  flange_ratio:
    symbol: (I_2/I_1)
    title: {ru: Отношение моментов инерции меньшего и большего поясов, en: Second moment of the smaller flange over the larger's}
    min: 0
    max: 1
    cite: {table: "10"}
    cases:
      - {when: shape == 'unequal_i', formula: "min(I_top, I_bottom) / max(I_top, I_bottom)"}
      - {when: "shape in ['welded_tee', 'paired_angles']", formula: 0}
  m_c:
    symbol: m_x5
    title: {ru: Эксцентриситет mx в пределах от 1 до 5, en: Eccentricity mx kept between 1 and 5}
    min: 1
    max: 5
    cite: {table: "10"}
    formula: min(max(m_x, 1), 5)
  alpha_c:
    symbol: α
    title: {ru: Коэффициент α для потери устойчивости из плоскости, en: Factor α of out-of-plane buckling}
    above: 0
    cite: {clause: "5.31", table: "10"}
    cases:
      - {when: &symmetric_i "shape in ['rolled_i', 'welded_i']", formula: 0.65 + 0.05 * m_c}
      - {when: &box "shape in ['welded_box', 'rect_tube']", formula: 0.55 + 0.05 * m_c}
      - when: &one_sided shape in ['unequal_i', 'welded_tee', 'paired_angles']
        formula: 1 - (0.35 - 0.05 * m_c) * flange_ratio
        cite: {clause: "5.31", table: 10-unequal}
      - incomplete:
          ru: Коэффициент c для такого сечения не рассчитывается. Задайте c или проверьте элемент отдельно.
          en: The factor c of such a section is not covered. Give c, or check the member separately.
  lambda_bar_c:
    symbol: λ̄_c
    title: {ru: Граничная условная гибкость, en: Boundary reduced slenderness}
    above: 0
    cite: {clause: "5.31", table: "10"}
    formula: 3.14
  phi_c:
    symbol: φ_c
    title: {ru: Коэффициент φ при граничной гибкости, en: Factor φ at the boundary slenderness}
    above: 0
    max: 1
    like: phi_y
    with: {lambda_bar_y: lambda_bar_c}
  beta_c:
    symbol: β
    title: {ru: Коэффициент β для потери устойчивости из плоскости, en: Factor β of out-of-plane buckling}
    above: 0
    cite: {clause: "5.31", table: "10"}
    cases:
      - {when: lambda_bar_y <= lambda_bar_c, formula: 1}
      - when: *one_sided
        formula: 1 - (1 - sqrt(phi_c / phi_y)) * max(2 * flange_ratio - 1, 0)
        cite: {clause: "5.31", table: 10-unequal}
      - formula: sqrt(phi_c / phi_y)
  l_ef_c:
    symbol: l_ef
    title: {ru: Длина между закреплениями сжатого пояса стойки, en: Length between restraints of a column's compressed flange}
    unit: m
    above: 0
    cite: {clause: "5.31"}
    cases:
      - {when: given(l_ef_b), formula: l_ef_b}
      - formula: l_ef_y
  alpha_b_c:
    symbol: α_b
    title: {ru: Параметр α для коэффициента c, en: Parameter α for the factor c}
    above: 0
    like: alpha_b
    with: {l_ef_b: l_ef_c}
  psi_c:
    symbol: ψ
    title: {ru: Коэффициент ψ для коэффициента c, en: Factor ψ for the factor c}
    above: 0
    like: psi_1
    with: {alpha_b: alpha_b_c}
  phi_1_c:
    symbol: φ_1
    title: {ru: Коэффициент φ1 для коэффициента c, en: Factor φ1 for the factor c}
    above: 0
    like: phi_1
    with: {psi: psi_c, l_ef_b: l_ef_c}
  phi_b_braced:
    symbol: φ_b2
    title: {ru: Коэффициент φb при двух и более закреплениях, en: Factor φb with two or more restraints}
    above: 0
    max: 1
    like: phi_b
    with: {phi_1: phi_1_c}
  phi_b_c:
    symbol: φ_b
    title: {ru: Коэффициент φb для коэффициента c, en: Factor φb for the factor c}
    above: 0
    max: 1
    cite: {clause: "5.31"}
    cases:
      - {when: *box, formula: 1}
      - {when: m_x > 20 and on_deck, formula: 1}
      - {when: "m_x > 20 and shape not in ['rolled_i', 'welded_i']", formula: phi_b}
      - when: *symmetric_i
        cases:
          - {when: alpha_b_c < 0.1 and proportions_in_table_8 and l_ef_c <= l_ef_b_braced, formula: 1, cite: {clause: 5.16*, table: "8*"}}
          - formula: phi_b_braced
      - incomplete:
          ru: Для несимметричного сечения при mx > 5 задайте phi_b_c как для балки с двумя закреплениями.
          en: For an unsymmetric section with mx > 5 give phi_b_c, as for a beam with two restraints.
  c_5:
    title: {ru: Коэффициент c при mx не больше 5, en: Factor c at mx up to 5}
    above: 0
    cite: {clause: "5.31", formula: "57"}
    formula: beta_c / (1 + alpha_c * min(m_x, 5))
  c_10:
    title: {ru: Коэффициент c при mx не меньше 10, en: Factor c at mx from 10}
    above: 0
    cite: {clause: "5.31", formula: "58"}
    formula: 1 / (1 + max(m_x, 10) * phi_y / phi_b_c)
  c_by_m:
    symbol: c_m
    title: {ru: Коэффициент c по эксцентриситету, en: Factor c by the eccentricity}
    above: 0
    cite: {clause: "5.31"}
    cases:
      - {when: m_x <= 5, formula: c_5}
      - {when: m_x >= 10, formula: c_10}
      - {formula: c_5 * (2 - 0.2 * m_x) + c_10 * (0.2 * m_x - 1), cite: {clause: "5.31", formula: "59"}}
  mu_c:
    symbol: μ
    title: {ru: Параметр μ для cmax, en: Parameter μ for cmax}
    above: 0
    cite: &c_max {clause: "5.31", formula: "60"}
    formula: 2 + 0.156 * It / (A * h_0^2) * lambda_y^2
  delta_c:
    symbol: δ
    title: {ru: Параметр δ для cmax, en: Parameter δ for cmax}
    above: 0
    cite: *c_max
    formula: 4 * (Ix + Iy) / (A * h_0^2 * mu_c)
  c_max:
    title: {ru: Наибольшее значение коэффициента c, en: Largest value of the factor c}
    above: 0
    max: 1
    cite: *c_max
    cases:
      - {when: *box, formula: 1}
      - when: *symmetric_i
        formula: 2 / (1 + delta_c + sqrt((1 - delta_c)^2 + 16 / mu_c * (Mx / (N * h_0))^2))
      - incomplete:
          ru: Для несимметричного сечения такой гибкости задайте c_max по печатным нормам.
          en: For an unsymmetric section this slender give c_max from the printed norm.
  c:
    title: {ru: Коэффициент влияния момента на устойчивость из плоскости, en: Factor of the moment in out-of-plane buckling}
    above: 0
    max: 1
    cite: {clause: "5.31"}
    cases:
      - when: given(built_up)
        incomplete: &built_up
          ru: Сквозной стержень с моментом Mx относительно материальной оси не рассчитывается. Проверьте его отдельно.
          en: A built-up member with Mx about its solid axis is not covered. Check it separately.
      # The norm checks such a member as a beam, so cmax is not asked for where it has no formula or a deck prevents twist.
      - {when: "m_x > 20 and (on_deck or shape not in ['rolled_i', 'welded_i'])", formula: c_by_m}
      - {when: lambda_bar_y > lambda_bar_c, formula: "min(c_by_m, c_max)"}
      - formula: c_by_m
  phi_e_xy:
    symbol: φ_exy
    title: {ru: Коэффициент устойчивости при двух моментах, en: Buckling factor under two moments}
    above: 0
    max: 1
    cite: {clause: "5.34", formula: "63"}
    formula: phi_e_y * (0.6 * cbrt(c) + 0.4 * sqrt(sqrt(c)))
  delta_@:
    each: [x, y]
    symbol: δ_@
    title: {ru: Коэффициент δ@ замкнутого сечения, en: Factor δ@ of a closed section}
    above: 0
    max: 1
    cite: &boxes {source: sp16_boxes}
    cases:
      - {when: lambda_bar_@ <= 1, formula: 1}
      - formula: max(1 - 0.1 * abs(N) * lambda_bar_@^2 / (A * Ry), 0.001)
  sigma_e_@:
    each: [x, y]
    symbol: σ_e,@
    title: {ru: Условное напряжение от N и M@, en: Nominal stress from N and M@}
    unit: MPa
    min: 0
    cite: *boxes
    cases:
      - {when: eccentric_@, formula: abs(N) / (phi_e_@ * A)}
      - formula: abs(N) / (phi_@ * A) + abs(M@) / (c@ * delta_@ * W@)
        note: {ru: Эксцентриситет вне таблицы φe; момент учтён отдельным слагаемым., en: The eccentricity is beyond the table of φe; the moment has its own term.}

checks:
  out_of_plane:
    title: {ru: Устойчивость из плоскости действия момента, en: Buckling out of the plane of the moment}
    cite: {clause: "5.30", formula: "56"}
    cases:
      - when: N >= 0 or (Mx == 0 and My == 0)
        not_applicable: {ru: Нет сжатия с изгибом., en: There is no compression with bending.}
      - when: nearly_central
        not_applicable: {ru: Малые моменты учтены отдельной проверкой., en: The small moments have a check of their own.}
      - when: My != 0 and not given(built_up) and Iy > Ix
        incomplete: &turned
          ru: Момент My действует в плоскости наибольшей жёсткости. Поверните сечение так, чтобы сильной осью была x, или проверьте его отдельно.
          en: My acts in the stiffer plane. Turn the section so that x is its strong axis, or check it separately.
      - {when: Mx != 0 and given(built_up), incomplete: *built_up}
      - when: Mx == 0 or Ix <= Iy
        cite: {clause: "5.32"}
        not_applicable:
          ru: "Момент действует не в плоскости наибольшей жёсткости: из плоскости элемент проверен как центрально-сжатый."
          en: "The moment is not in the stiffer plane: out of it the member is checked in central compression."
      - check: abs(N) / (c * phi_y * A) <= Ry * gamma_c
  biaxial:
    title: {ru: Устойчивость при сжатии и изгибе в двух плоскостях, en: Buckling in compression with two moments}
    cite: {clause: "5.34", formula: "62"}
    cases:
      - when: N >= 0 or Mx == 0 or My == 0
        not_applicable: {ru: Нет сжатия с двумя моментами., en: There is no compression with two moments.}
      - when: nearly_central
        not_applicable: {ru: Малые моменты учтены отдельной проверкой., en: The small moments have a check of their own.}
      - when: shape in ['welded_box', 'rect_tube', 'round_tube']
        cite: *boxes
        check: max(sigma_e_y + abs(Mx) / (cx * delta_x * Wx), sigma_e_x + abs(My) / (cy * delta_y * Wy)) <= Ry * gamma_c
      - {when: not given(built_up) and Iy > Ix, incomplete: *turned}
      - {when: given(built_up) or eccentric_y, check: abs(N) / (phi_e_xy * A) <= Ry * gamma_c}
      - not_applicable:
          ru: "Приведённый эксцентриситет больше 20: элемент рассчитывается как изгибаемый."
          en: "The reduced eccentricity exceeds 20: the member is checked as a beam."
