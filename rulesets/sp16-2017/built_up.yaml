quantities:
  a_branch: {cite: {clause: 9.3.2}}
  phi_branch:
    with: {lambda_bar_y: lambda_bar_branch, curve_y: curve_branch, delta_phi_y: delta_phi_branch}
  phi_branch_x:
    symbol: φ_1x
    title: {ru: Коэффициент устойчивости ветви-швеллера относительно оси x, en: Buckling factor of a channel branch about x}
    above: 0
    max: 1
    like: phi_y
    with: {lambda_bar_y: lambda_bar_x, curve_y: curve_branch, delta_phi_y: delta_phi_branch_x}
  phi_d:
    with: {lambda_bar_y: lambda_bar_d, curve_y: curve_d, delta_phi_y: delta_phi_d}
  lambda_ef:
    cases:
      - when: built_up == 'laced'
        formula: sqrt(lambda_y^2 + 10 * l_d^3 / (branch_distance^2 * panel) * A / (2 * A_d))
        cite: {clause: 7.2.2, formula: "15", table: "8"}
      - formula: sqrt(lambda_y^2 + 0.82 * (1 + n_battens) * lambda_branch^2)
        cite: {clause: 7.2.2, formula: "12", table: "8"}
  Ry_tie_table:
    symbol: R_y,s0
    title: {ru: Табличное сопротивление планок или решётки, en: Tabulated strength of the battens or the lacing}
    unit: MPa
    above: 0
    like: Ry
    with: {product: tie_product, t: t_tie}
  Ry_tie:
    cite: {appendix: В}
    cases:
      - when: built_up == 'battened' and (beam_grade or steel == 'С345')
        incomplete:
          ru: Листа из стали ветвей в табл. В.3 нет. Задайте сопротивление планок (Ry_tie).
          en: Table В.3 has no sheet of the branches' steel. Give the battens' strength (Ry_tie).
      - formula: Ry_tie_table
  n_panels:
    symbol: n_p
    title: {ru: Число панелей, en: Number of panels}
    above: 0
    cite: {source: geometry}
    cases:
      - {when: given(length) or given(length_y), formula: length_y / panel}
      - formula: l_ef_y / panel
        assume: {ru: Длина стержня (length) не задана и принята равной расчётной., en: The member's length (length) is not given and is taken as its effective length.}

checks:
  branch_slenderness:
    cite: {clause: "7.2.3, 7.2.4"}
    cases:
      - &solid {when: not given(built_up), not_applicable: {ru: Сечение сплошное., en: The section is solid.}}
      - {when: not branch_compressed, not_applicable: {ru: Ветви не сжаты., en: Neither branch is compressed.}}
      - {when: built_up == 'battened', check: lambda_bar_branch <= 1.4, cite: {clause: 7.2.3}}
      - {when: lambda_bar_branch <= 2.7 and (not compressed or abs(N) <= 0.05 * phi_min * A * Ry), check: lambda_bar_branch <= 2.7, cite: {clause: 7.2.4}}
      - when: min(2.7, lambda_bar_y) < lambda_bar_branch <= 4.1
        cite: {clause: 7.2.5}
        incomplete:
          ru: Ветвь гибче 2,7 или всего стержня допустима лишь с расчётом по п. 7.2.5, который здесь не выполняется. Уменьшите panel.
          en: A branch more slender than 2.7 or than the whole member needs clause 7.2.5, which is not covered. Shorten panel.
      - {check: "lambda_bar_branch <= min(2.7, lambda_bar_y)", cite: {clause: 7.2.4}}
  branch_out_of_plane:
    title: {ru: Устойчивость ветви-швеллера из плоскости момента, en: Buckling of a channel branch out of the moment's plane}
    cite: {clause: 9.3.3, formula: "7"}
    cases:
      - *solid
      - when: My == 0 or not branch_compressed or shape != 'channel' or given(curve_x) or given(phi_x)
        not_applicable: {ru: Достаточно общей проверки ветви., en: The branch's general check covers it.}
      - {when: compressed and m_y < 0.1, check: N_branch / ((phi_x + (phi_branch_x - phi_x) * k_stray_y) * A_1) <= Ry * gamma_c}
      - check: N_branch / (phi_branch_x * A_1) <= Ry * gamma_c
        note: {ru: "Отдельный швеллер имеет тип сечения c, а не b, как весь стержень.", en: "A channel alone takes curve c, where the whole member takes b."}
  panels:
    title: {ru: Число панелей сквозного стержня, en: Number of a built-up member's panels}
    detailing: true
    cite: {clause: 7.2.2}
    cases:
      - *solid
      - {when: not compressed, not_applicable: {ru: Элемент не сжат., en: The member is not compressed.}}
      - {when: n_panels >= 6, check: n_panels >= 6}
      - incomplete:
          ru: Панелей меньше шести, и табл. 8 неприменима. Уточните length, уменьшите panel или рассчитайте стержень отдельно.
          en: With fewer than six panels table 8 does not hold. Check length, shorten panel, or check the member separately.
