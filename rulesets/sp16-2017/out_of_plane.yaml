# A box has no factor c: clause 9.2.10 checks it under one moment too.
renumber: {formulas: {"60": Д.1}}
quantities:
  alpha_c:
    cases:
      - {when: "shape in ['rolled_i', 'welded_i', 'channel']", formula: 0.65 + 0.05 * m_c}
      - {when: "shape in ['unequal_i', 'welded_tee', 'paired_angles']", formula: 1 - (0.35 - 0.05 * m_c) * flange_ratio}
      - incomplete:
          ru: Такого сечения в табл. 21 нет. Задайте c или проверьте элемент отдельно.
          en: Table 21 has no such section. Give c, or check the member separately.
  phi_c:
    with: {lambda_bar_y: lambda_bar_c, delta_phi_y: delta_phi_c}
  alpha_b_c:
    with: {l_ef_b: l_ef_c, k_alpha: k_braced, h_m: h_0}
  mu_c: {cite: &second {clause: 9.2.5, formula: Д.2}}
  delta_c: {cite: *second}
  delta_@: {cite: {clause: 9.2.10, formula: "122"}}
  sigma_e_@: {cite: {clause: 9.2.10}}

checks:
  out_of_plane:
    cases:
      - when: N >= 0 or (Mx == 0 and My == 0)
        not_applicable: {ru: Нет сжатия с изгибом., en: There is no compression with bending.}
      - when: nearly_central
        not_applicable: {ru: Малые моменты учтены отдельной проверкой., en: The small moments have a check of their own.}
      - when: My != 0 and not given(built_up) and Iy > Ix
        incomplete:
          ru: Момент My действует в плоскости наибольшей жёсткости. Поверните сечение так, чтобы сильной осью была x, или проверьте его отдельно.
          en: My acts in the stiffer plane. Turn the section so that x is its strong axis, or check it separately.
      - when: Mx != 0 and given(built_up)
        incomplete:
          ru: Сквозной стержень с моментом Mx относительно материальной оси не рассчитывается. Проверьте его отдельно.
          en: A built-up member with Mx about its solid axis is not covered. Check it separately.
      - when: Mx == 0 or Ix <= Iy
        cite: {clause: 9.2.8}
        not_applicable:
          ru: "Момент действует не в плоскости наибольшей жёсткости: из плоскости элемент проверен как центрально-сжатый."
          en: "The moment is not in the stiffer plane: out of it the member is checked in central compression."
      - when: shape in ['welded_box', 'rect_tube']
        cite: {clause: 9.2.10, formula: "120"}
        check: abs(N) / (phi_y * A) + abs(Mx) / (cx * delta_x * Wx) <= Ry * gamma_c
      - check: abs(N) / (c * phi_y * A) <= Ry * gamma_c
