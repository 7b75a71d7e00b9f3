# Limits on the slenderness of struts and ties.
inputs:
  role:
    title: {ru: Назначение элемента, en: Role of the member}
    hint: {ru: По нему берётся предельная гибкость, en: It sets the slenderness limit}
    type: choice
    choices:
      main_column: {ru: основная колонна, en: main column}
      secondary_column: {ru: второстепенная колонна, en: secondary column}
      truss_chord: {ru: пояс или опорный раскос плоской фермы, en: chord or end diagonal of a plane truss}
      truss_web: {ru: прочий элемент решётки фермы, en: other web member of a truss}
      space_chord: {ru: пояс пространственной конструкции выше 50 м, en: chord of a space frame over 50 m high}
      space_web: {ru: решётка пространственной конструкции на болтах, en: web member of a bolted space frame}
      erection_chord: {ru: верхний пояс фермы при монтаже, en: top chord during erection}
      crane_chord: {ru: нижний пояс подкрановой фермы, en: bottom chord of a crane truss}
      column_bracing: {ru: связь между колоннами ниже подкрановых балок, en: bracing between columns below crane girders}
      bracing: {ru: прочая связь, en: other bracing}
      other: {ru: элемент под ветровой нагрузкой, en: member loaded by wind}
      beam: {ru: балка, en: beam}

quantities:
  N_abs:
    symbol: N_abs
    title: {ru: Продольная сила по модулю, en: Magnitude of the axial force}
    unit: kN
    min: 0
    cite: {source: mechanics}
    formula: abs(N)
  N_peak:
    symbol: N_max
    title: {ru: Наибольшая продольная сила по всем загружениям, en: Largest axial force of all the load cases}
    unit: kN
    min: 0
    cite: {source: mechanics}
    largest: N_abs
  lambda_max:
    symbol: λ
    title: {ru: Наибольшая гибкость, en: Largest slenderness}
    above: 0
    cite: {clause: 6.15*}
    cases:
      - {when: given(built_up), formula: "max(lambda_x, lambda_ef)"}
      - formula: max(lambda_x, lambda_y)
  phi_least:
    symbol: φ_min
    title: {ru: Наименьший коэффициент устойчивости, en: Least buckling factor}
    above: 0
    max: 1
    cite: {table: "19*"}
    cases:
      - {when: eccentric_x and eccentric_y, formula: "min(phi_e_x, phi_e_y)"}
      - {when: eccentric_x, formula: "min(phi_e_x, phi_y)"}
      - {when: eccentric_y, formula: "min(phi_x, phi_e_y)"}
      - formula: min(phi_x, phi_y)
  alpha_lambda:
    symbol: α
    title: {ru: Степень загружения для предельной гибкости, en: Degree of loading for the slenderness limit}
    min: 0.5
    cite: {table: "19*"}
    cases:
      # Even the mildest limit is exceeded, whatever φ comes to.
      - {when: lambda_max > 220, formula: 0.5}
      - formula: min(max(abs(N) / (phi_least * A * Ry * gamma_c), 0.5), 1)
  lambda_lim_0:
    symbol: λ_0
    title: {ru: Постоянная часть предельной гибкости, en: Constant part of the slenderness limit}
    above: 0
    cite: {table: "19*"}
    lookup: base
  lambda_lim_slope:
    symbol: k_α
    title: {ru: Множитель при α в предельной гибкости, en: Factor of α in the slenderness limit}
    min: 0
    cite: {table: "19*"}
    lookup: slope
  lambda_lim:
    symbol: λ_u
    title: {ru: Предельная гибкость элемента, en: Slenderness limit of the member}
    above: 0
    cite: {clause: 6.15*, table: "19*"}
    cases:
      - when: not given(role)
        incomplete: {ru: "Укажите: Назначение элемента (role).", en: "Supply: Role of the member (role)."}
      - {when: N > 0, lookup: limit, cite: {clause: 6.16*, table: "20*"}}
      - {when: lambda_lim_slope == 0, formula: lambda_lim_0}
      - formula: lambda_lim_0 - lambda_lim_slope * alpha_lambda
  lightly_loaded_beam:
    title: {ru: Балка с малой продольной силой, en: A beam with a small axial force}
    type: flag
    cite: {clause: 5.25*}
    cases:
      - when: given(role) and role == 'beam' and abs(N) <= 0.1 * A * Ry
        formula: "true"
        assume:
          ru: При N ≤ 0,1·A·Ry гибкость балки не ограничена, а её стенка и пояса проверены как у изгибаемого элемента.
          en: With N ≤ 0.1·A·Ry a beam has no slenderness limit, and its web and flanges are checked as in bending.
      - formula: "false"

checks:
  slenderness:
    title: {ru: Предельная гибкость, en: Slenderness limit}
    detailing: true
    cite: {clause: "6.15*, 6.16*"}
    cases:
      - when: N == 0 and (not given(role) or role == 'beam' or N_peak > 0)
        not_applicable: {ru: Нет продольной силы., en: There is no axial force.}
      - when: lightly_loaded_beam
        not_applicable: {ru: Гибкость балок нормы не ограничивают., en: The norm sets no slenderness limit for beams.}
      - when: given(role) and role == 'beam' and not given(lambda_lim)
        incomplete:
          ru: Продольная сила слишком велика для балки. Укажите другое назначение (role).
          en: The axial force is too large for a beam. Give another role.
      - when: N > 0 and given(role) and role in ['main_column', 'secondary_column', 'erection_chord']
        not_applicable: {ru: Для такого элемента нет предела при растяжении., en: Such a member has no limit in tension.}
      - {when: N > 0, check: lambda_max <= lambda_lim, cite: {clause: 6.16*, table: "20*"}}
      - {check: lambda_max <= lambda_lim, cite: {clause: 6.15*, table: "19*"}}
