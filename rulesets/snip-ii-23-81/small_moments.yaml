# Moments that are small beside the axial force, such as an FE model leaves in a truss member.
inputs:
  bound_small_moments:
    title: {ru: Оценивать малые моменты сверху, en: Bound small moments from above}
    hint:
      ru: Для сжатых уголков, тавров и швеллеров с малыми моментами из расчётной схемы. Это оценка программы, а не формула норм
      en: For compressed angles, tees and channels with an FE model's small moments. The bound is the program's, not the norm's
    type: flag

quantities:
  sigma_M:
    symbol: σ_M
    title: {ru: Наибольшее напряжение от моментов в сечении брутто, en: Largest stress of the gross section from the moments}
    unit: MPa
    min: 0
    cite: &mechanics {source: mechanics}
    cases:
      - when: shape == 'angle'
        formula: sqrt((Mx^2 + My^2) * (x_max^2 + y_max^2)) / I_min
        note:
          ru: "Оценка сверху: полный момент отнесён к оси наименьшей жёсткости."
          en: "An upper bound: the whole moment is put about the weakest axis."
      - {when: My == 0, formula: abs(Mx) / Wx}
      - {when: Mx == 0, formula: abs(My) / Wy}
      - formula: abs(Mx) / Wx + abs(My) / Wy
  tau_angle:
    symbol: τ_L
    title: {ru: Оценка сверху касательного напряжения в уголке, en: Upper bound of the shear stress in an angle}
    unit: MPa
    min: 0
    cite: *mechanics
    when: shape == 'angle'
    formula: 2 * (abs(Qx) + abs(Qy)) / (min(h, b) * t_w)
  all_in_tension:
    title: {ru: Всё сечение растянуто, en: The whole section is in tension}
    type: flag
    cite: *mechanics
    formula: N > 0 and (Mx == 0 and My == 0 or sigma_M <= N / A)
  small_moments:
    title: {ru: Моменты малы по сравнению с продольной силой, en: The moments are small beside the axial force}
    type: flag
    cite: *mechanics
    formula: sigma_M <= 0.5 * abs(N) / A
  phi_central:
    symbol: φ_0
    title: {ru: Наименьший коэффициент устойчивости при центральном сжатии, en: Least buckling factor in central compression}
    above: 0
    max: 1
    cite: *mechanics
    cases:
      - {when: shape == 'channel' and not given(built_up) and lambda_y < 3 * lambda_x, formula: "min(c_t * phi_x, phi_y)"}
      - formula: min(phi_x, phi_y)
  sigma_bound:
    symbol: σ_0
    title: {ru: Оценка сверху напряжения в расчёте на устойчивость, en: Upper bound of the stress in buckling}
    unit: MPa
    min: 0
    cite: *mechanics
    formula: 1.02 * (abs(N) / A + 2 * sigma_M) / phi_central
    note:
      ru: Оценка принята в программе. При σM ≤ 0,5·N/A и любом η до 3,5 она идёт в запас против таблицы φe.
      en: The bound is the program's own. With σM ≤ 0.5·N/A and any η up to 3.5 it is on the safe side of the table of φe.
  nearly_central:
    title: {ru: Применена оценка для малых моментов, en: The bound for small moments is used}
    type: flag
    cite: *mechanics
    # A bound that fails proves nothing: the ordinary checks then ask for their factors.
    formula: >-
      given(bound_small_moments) and bound_small_moments and N < 0 and (given(built_up) and Mx != 0 or not given(built_up) and (Mx != 0 or My != 0)
      and shape in ['channel', 'angle', 'paired_angles', 'welded_tee', 'unequal_i', 'custom'])
      and not (given(eta_x) or given(eta_y) or given(phi_e_x) or given(phi_e_y) or given(c))
      and small_moments and sigma_bound <= Ry * gamma_c

checks:
  small_moments:
    title: {ru: Устойчивость при сжатии с малыми моментами, en: Buckling in compression with small moments}
    cite: *mechanics
    cases:
      - {when: nearly_central, check: sigma_bound <= Ry * gamma_c}
      - not_applicable: {ru: Оценка для малых моментов не применяется., en: The bound for small moments is not used.}
