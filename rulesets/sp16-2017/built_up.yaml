quantities:
  a_branch: {cite: {clause: 9.3.2}}
  phi_branch:
    with: {lambda_bar_y: lambda_bar_branch, curve_y: curve_branch, delta_phi_y: delta_phi_branch}
  phi_d:
    with: {lambda_bar_y: lambda_bar_d, curve_y: curve_d, delta_phi_y: delta_phi_d}
  lambda_ef:
    cases:
      - when: built_up == 'laced'
        formula: sqrt(lambda_y^2 + 10 * l_d^3 / (branch_distance^2 * panel) * A / (2 * A_d))
        cite: {clause: 7.2.2, formula: "15", table: "8"}
      - formula: sqrt(lambda_y^2 + 0.82 * (1 + n_battens) * lambda_branch^2)
        cite: {clause: 7.2.2, formula: "12", table: "8"}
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
      - {when: N_branch <= 0, not_applicable: {ru: Ветви не сжаты., en: Neither branch is compressed.}}
      - {when: built_up == 'battened', check: lambda_bar_branch <= 1.4, cite: {clause: 7.2.3}}
      - when: min(2.7, lambda_bar_y) < lambda_bar_branch <= 4.1
        cite: {clause: 7.2.5}
        incomplete:
          ru: Ветвь гибче 2,7 или всего стержня допустима лишь с расчётом по п. 7.2.5, который здесь не выполняется. Уменьшите panel.
          en: A branch more slender than 2.7 or than the whole member needs clause 7.2.5, which is not covered. Shorten panel.
      - {check: "lambda_bar_branch <= min(2.7, lambda_bar_y)", cite: {clause: 7.2.4}}
  panels:
    title: {ru: Число панелей сквозного стержня, en: Number of a built-up member's panels}
    detailing: true
    cite: {clause: 7.2.2}
    cases:
      - *solid
      - {when: N >= 0, not_applicable: {ru: Элемент не сжат., en: The member is not compressed.}}
      - {when: n_panels >= 6, check: n_panels >= 6}
      - incomplete:
          ru: Панелей меньше шести, и табл. 8 неприменима. Уточните length, уменьшите panel или рассчитайте стержень отдельно.
          en: With fewer than six panels table 8 does not hold. Check length, shorten panel, or check the member separately.
