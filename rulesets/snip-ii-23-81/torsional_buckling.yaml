# A single channel in compression twists as it bends about its axis of symmetry, x.
quantities:
  b_0:
    title: {ru: Ширина полки от оси стенки, en: Flange width from the web's axis}
    unit: mm
    above: 0
    cite: {source: geometry}
    when: shape == 'channel'
    formula: b - t_w / 2
  a_shear:
    symbol: a_x
    title: {ru: Расстояние от центра тяжести до центра изгиба, en: From the centroid to the shear centre}
    unit: mm
    above: 0
    cite: {source: mechanics}
    formula: 3 * b_0^2 * t_f / (6 * b_0 * t_f + h_0 * t_w) + z_0 - t_w / 2
  omega:
    symbol: ω
    title: {ru: Относительный секториальный момент инерции, en: Relative warping constant}
    above: 0
    cite: {source: mechanics}
    formula: t_f * b_0^3 * (3 * b_0 * t_f + 2 * h_0 * t_w) / (12 * Ix * (6 * b_0 * t_f + h_0 * t_w))
  mu_t:
    symbol: μ
    title: {ru: Параметр μ швеллера, en: Parameter μ of a channel}
    above: 0
    cite: &clause {clause: "5.5"}
    formula: 8 * omega + 0.156 * It / (A * h_0^2) * lambda_x^2
  delta_t:
    symbol: δ
    title: {ru: Параметр δ швеллера, en: Parameter δ of a channel}
    above: 0
    cite: *clause
    formula: 4 * ((Ix + Iy) / A + a_shear^2) / (h_0^2 * mu_t)
  c_t:
    title: {ru: Коэффициент изгибно-крутильной формы, en: Flexural-torsional factor}
    above: 0
    max: 1
    cite: *clause
    formula: 2 / (1 + delta_t + sqrt((1 - delta_t)^2 + 16 * (a_shear / h_0)^2 / mu_t))

checks:
  torsional_buckling:
    title: {ru: Изгибно-крутильная устойчивость швеллера, en: Flexural-torsional buckling of a channel}
    cite: *clause
    cases:
      - when: N >= 0 or given(built_up) or shape != 'channel'
        not_applicable: {ru: Элемент не является сжатым одиночным швеллером., en: The member is no single channel in compression.}
      - when: lambda_y >= 3 * lambda_x
        not_applicable:
          ru: Гибкость в плоскости симметрии не меньше утроенной гибкости из неё.
          en: The slenderness in the plane of symmetry is at least three times that out of it.
      - check: abs(N) / (c_t * phi_x * A) <= Ry * gamma_c
