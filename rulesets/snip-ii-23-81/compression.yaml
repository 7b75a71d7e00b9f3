# Effective lengths, and buckling under a central force.
inputs:
  l_ef_@:
    each: [x, y]
    symbol: l_ef,@
    title: {ru: Расчётная длина относительно оси @, en: Effective length about @}
    hint: {ru: Либо задайте длину и закрепления концов, en: Or give the length and the end conditions}
    unit: m
    above: 0
    usual: [0.1 m, 100 m]
    cite: {clause: "6.8"}
    cases:
      - {when: given(ends_@) or given(mu_@), formula: mu_@ * length_@}
  length:
    symbol: l
    title: {ru: Длина элемента, en: Member length}
    hint: {ru: Между закреплениями; нужна вместе с ends_x и ends_y, en: Between restraints; goes with ends_x and ends_y}
    unit: m
    above: 0
    usual: [0.1 m, 100 m]
  length_@:
    each: [x, y]
    symbol: l_@
    title: {ru: Длина между закреплениями относительно оси @, en: Length between restraints about @}
    hint: {ru: Если отличается от длины элемента, en: If it differs from the member's length}
    unit: m
    above: 0
    usual: [0.1 m, 100 m]
    cite: {source: geometry}
    formula: length
  ends_@:
    each: [x, y]
    title: {ru: Закрепление концов относительно оси @, en: End conditions about @}
    type: choice
    choices:
      pinned: {ru: шарнир и шарнир, en: pinned at both ends}
      fixed_pinned: {ru: заделка и шарнир, en: fixed and pinned}
      fixed: {ru: заделка и заделка без смещения, en: fixed at both ends with no sway}
      cantilever: {ru: заделка и свободный конец, en: fixed and free}
      truss_web: {ru: неопорный раскос или стойка в плоскости фермы, en: inner web member in the plane of its truss}

quantities:
  across_gusset_x:
    title: {ru: Изгиб относительно оси x идёт из плоскости фасонки, en: Bending about x leaves the gusset's plane}
    type: flag
    cite: {source: geometry}
    formula: "false"
  across_gusset_y:
    title: {ru: Изгиб относительно оси y идёт из плоскости фасонки, en: Bending about y leaves the gusset's plane}
    type: flag
    cite: {source: geometry}
    formula: "true"
  mu_@:
    each: [x, y]
    symbol: μ_@
    title: {ru: Коэффициент расчётной длины относительно оси @, en: Effective length factor about @}
    above: 0
    usual: [0.5, 10]
    cases:
      - when: ends_@ == 'truss_web'
        cite: {clause: "6.1", table: "11"}
        cases:
          - when: given(role) and role in ['truss_chord', 'crane_chord']
            formula: 1
            note: {ru: У поясов и опорных раскосов длина не уменьшается., en: Chords and end diagonals keep their full length.}
          - when: shape == 'paired_angles' and across_gusset_@
            formula: 1
            note: {ru: Из плоскости фермы длина не уменьшается., en: Out of the truss's plane the full length holds.}
          - {when: shape == 'paired_angles', formula: 0.8}
          - formula: 0.9
      - {lookup: mu, keys: {ends: ends_@}, cite: {table: "71,а"}}
  i_@:
    each: [x, y]
    title: {ru: Радиус инерции относительно оси @, en: Radius of gyration about @}
    unit: cm
    above: 0
    cite: {source: geometry}
    cases:
      - when: shape == 'angle'
        formula: sqrt(I_min / A)
        note: {ru: Для одиночного уголка принят наименьший радиус., en: A single angle takes its least radius.}
      - formula: sqrt(I@ / A)
  lambda_@:
    each: [x, y]
    symbol: λ_@
    title: {ru: Гибкость относительно оси @, en: Slenderness about @}
    above: 0
    cite: {clause: "5.3"}
    cases:
      - when: l_ef_@ < i_@
        incomplete:
          ru: Расчётная длина l_ef_@ меньше радиуса инерции. Проверьте её единицу измерения.
          en: l_ef_@ is shorter than the radius of gyration. Check its unit.
      - formula: l_ef_@ / i_@
  lambda_bar_x:
    symbol: λ̄_x
    title: {ru: Условная гибкость относительно оси x, en: Reduced slenderness about x}
    above: 0
    cite: {clause: "5.3"}
    formula: lambda_x * sqrt(Ry / E)
  lambda_bar_y:
    symbol: λ̄_y
    title: {ru: Условная гибкость относительно оси y, en: Reduced slenderness about y}
    above: 0
    cite: {clause: "5.3"}
    cases:
      - {when: given(built_up), formula: lambda_ef * sqrt(Ry / E), cite: {clause: "5.6"}}
      - formula: lambda_y * sqrt(Ry / E)
  phi_@:
    each: [x, y]
    symbol: φ_@
    title: {ru: Коэффициент продольного изгиба относительно оси @, en: Buckling factor about @}
    above: 0
    max: 1
    cases:
      - when: lambda_bar_@ <= 2.5
        formula: 1 - (0.073 - 5.53 * Ry / E) * lambda_bar_@ * sqrt(lambda_bar_@)
        cite: {clause: "5.3", formula: "8", table: "72"}
      - when: lambda_bar_@ <= 4.5
        formula: 1.47 - 13 * Ry / E - (0.371 - 27.3 * Ry / E) * lambda_bar_@ + (0.0275 - 5.53 * Ry / E) * lambda_bar_@^2
        cite: {clause: "5.3", formula: "9", table: "72"}
      # Beyond this the fitted formula gives more than Euler's load.
      - when: lambda_bar_@ <= 17
        formula: 332 / (lambda_bar_@^2 * (51 - lambda_bar_@))
        cite: {clause: "5.3", formula: "10", table: "72"}
      - incomplete:
          ru: Условная гибкость больше 17, и формула для φ неприменима. Проверьте расчётную длину.
          en: The reduced slenderness exceeds 17, where the formula for φ does not hold. Check the effective length.

checks:
  buckling_@:
    each: [x, y]
    title: {ru: Устойчивость при сжатии относительно оси @, en: Buckling in compression about @}
    cite: {clause: "5.3", formula: "7"}
    cases:
      - when: N >= 0
        not_applicable: {ru: Элемент не сжат., en: The member is not compressed.}
      - when: shape == 'angle' and gamma_c > 0.75
        check: &central abs(N) / (phi_@ * A) <= Ry * gamma_c
        assume:
          ru: Уголку, прикреплённому одной полкой, нормы дают γc = 0,75, а в расчёте принят больший. Чтобы учесть это, задайте gamma_c.
          en: An angle fixed by one leg takes γc = 0.75, but a larger one is used here. Give gamma_c to apply it.
      - when: shape == 'paired_angles' and given(role) and role == 'truss_web' and lambda_@ >= 60 and gamma_c > 0.8
        check: *central
        assume:
          ru: >-
            Прокладки между уголками стоят не реже чем через 40i. Сжатой решётке сварных ферм при λ ≥ 60 нормы дают
            γc = 0,8, а в расчёте принят больший. Чтобы учесть это, задайте gamma_c.
          en: >-
            The angles have spacers at most 40i apart. A compressed web member of a welded truss at λ ≥ 60 takes
            γc = 0.8, but a larger one is used here. Give gamma_c to apply it.
      - when: shape == 'paired_angles'
        check: *central
        assume: {ru: Прокладки между уголками стоят не реже чем через 40i., en: The angles have spacers at most 40i apart.}
      - check: *central

warnings:
  two_lengths_@:
    each: [x, y]
    when: given(l_ef_@) and (given(ends_@) or given(mu_@))
    text:
      ru: Расчётная длина l_ef_@ задана, поэтому закрепление концов и μ не учтены.
      en: l_ef_@ is given, so the end conditions and μ are not used.
  two_service_factors:
    when: given(gamma_c) and given(gamma_c_item)
    text: {ru: "Задан gamma_c, поэтому gamma_c_item не учтён.", en: "gamma_c is given, so gamma_c_item is not used."}
