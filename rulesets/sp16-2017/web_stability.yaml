# Tables 9 and 22. A box's plates go by the slenderness in the plane that they are parallel to.
quantities:
  lambda_bar:
    cases:
      - {when: given(built_up), formula: "max(lambda_bar_x, lambda_bar_branch)"}
      - {when: &box "shape in ['welded_box', 'rect_tube']", formula: lambda_bar_x}
      # The axes have different curves, so the more slender one need not govern.
      - {when: phi_y < phi_x, formula: lambda_bar_y}
      - {when: phi_x < phi_y, formula: lambda_bar_x}
      - formula: max(lambda_bar_x, lambda_bar_y)
  lambda_bar_kept_@:
    each: [x, y]
    symbol: λ̄_0@
    title: {ru: "Гибкость λ̄@ в пределах от 0,8 до 4", en: Slenderness λ̄@ kept between 0.8 and 4}
    min: 0.8
    max: 4
    cite: {clause: "9.4.2, 9.4.7"}
    like: lambda_bar_kept
    with: {lambda_bar: lambda_bar_@}
  lambda_uw_eccentric: {cite: &table {clause: 9.4.2, table: "22"}}
  lambda_uw_in_plane:
    cite: *table
    cases:
      - {when: m_x > 10, formula: "lambda_uw_eccentric + (lambda_w_lim - lambda_uw_eccentric) * (min(m_x, 20) - 10) / 10"}
      - {when: m_x >= 1, formula: lambda_uw_eccentric}
      - formula: lambda_uw_central + (lambda_uw_eccentric - lambda_uw_central) * m_x
  c_cr_gradient:
    symbol: c_cr
    title: {ru: Коэффициент ccr при неравномерном сжатии, en: Factor ccr under a stress gradient}
    above: 0
    cite: {table: "17"}
    lookup: c_cr
    keys: {alpha: alpha_w_1}
  lambda_uw_gradient:
    cite: {clause: 9.4.2, formula: "127", table: "22"}
    formula: >-
      min(1.42 * sqrt(c_cr_gradient * Ry * gamma_c / (sigma_edge * (2 - alpha_w_1
      + sqrt(alpha_w_1^2 + 4 * (0.15 * c_cr_gradient * tau_mean / sigma_edge)^2)))), 0.7 + 2.4 * alpha_w_1)
  lambda_uw_even:
    symbol: λ̄_uw,0.5
    title: {ru: "Предельная гибкость стенки при α ≤ 0,5", en: Web slenderness limit at α ≤ 0.5}
    above: 0
    cite: *table
    formula: lambda_uw_central + min(lambda_uw_eccentric - lambda_uw_central, 0) * k_stray_x
  lambda_uw_x:
    symbol: λ̄_uw,x
    title: {ru: Предельная гибкость стенки при моменте Mx, en: Web slenderness limit under Mx}
    above: 0
    cite: *table
    cases:
      - when: shape == 'channel'
        formula: lambda_uw_central
        note: {ru: "Принят предел центрального сжатия, в запас.", en: "The limit in central compression is taken, on the safe side."}
      - {when: shape == 'welded_tee', formula: lambda_uw_central * (1 + ((0.4 + 0.07 * lambda_bar_kept_x) / (0.4 + 0.07 * lambda_bar_kept) - 1) * k_stray_x)}
      - {when: "shape in ['welded_box', 'rect_tube'] or c * phi_y > phi_e_x", formula: lambda_uw_in_plane}
      - {when: alpha_w >= 1, formula: lambda_uw_gradient}
      - {when: alpha_w <= 0.5, formula: lambda_uw_even}
      - formula: lambda_uw_even + (lambda_uw_gradient - lambda_uw_even) * (alpha_w - 0.5) / 0.5
  lambda_uw_y:
    symbol: λ̄_uw,y
    title: {ru: Предельная гибкость стенки при моменте My, en: Web slenderness limit under My}
    above: 0
    cite: *table
    cases:
      - {when: *box, formula: lambda_box_y}
      - {when: "shape in ['channel', 'welded_tee']", formula: lambda_uw_central}
      - formula: lambda_uw_central + (min(2 * sqrt(A * Ry * gamma_c / abs(N)), 5.5) - lambda_uw_central) * min(m_y, 1)
        cite: {clause: 9.4.2, formula: "130", table: "22"}
  lambda_uw:
    cite: *table
    cases:
      - {when: given(built_up) or (Mx == 0 and My == 0), formula: lambda_uw_central, cite: {clause: 7.3.2, table: "9"}}
      - {when: My == 0, formula: lambda_uw_x}
      - {when: *box, formula: "lambda_uw_x + min(lambda_uw_y - lambda_uw_x, 0) * k_stray_y"}
      - {when: Mx == 0, formula: lambda_uw_y}
      - {when: m_x < 0.1, formula: lambda_uw_x + (lambda_uw_y - lambda_uw_central) * (1 - k_stray_x)}
      - formula: lambda_uw_x
  shear_ratio:
    symbol: (τ/R_s)
    title: {ru: Доля сопротивления сдвигу в стенке, en: Share of the web's shear strength}
    min: 0
    cite: {table: "18"}
    formula: tau_mean / Rs
  alpha_plastic:
    cite: {clause: 8.5.8, table: "18"}
    lookup: alpha

checks:
  web_local:
    renumber: {clauses: {7.14*: "7.3.2, 9.4.2"}, tables: {27*: ~}}
