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
      - {when: &box "shape in ['welded_box', 'rect_tube']", formula: 0.55 + 0.05 * m_c}
      - when: &smaller_compressed shape in ['unequal_i', 'welded_tee', 'paired_angles'] and not larger_flange_compressed
        formula: 1 - (0.35 - 0.05 * m_c) * flange_ratio
        cite: {clause: "5.31", table: 10-unequal}
      - {when: &symmetric_i "shape in ['rolled_i', 'welded_i']", formula: &open 0.65 + 0.05 * m_c}
      - {when: "shape not in ['angle', 'custom']", formula: *open, cite: {clause: "5.31", table: 10-unequal}}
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
      - {when: given(built_up) or lambda_bar_y <= lambda_bar_c, formula: 1}
      - when: *smaller_compressed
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
      - when: given(restraints) or given(l_ef_b_bottom) or given(role) and role == 'beam'
        cases:
          - {when: on_deck, formula: l_ef_y}
          - formula: l_free
      - {when: given(l_ef_b), formula: l_ef_b}
      - formula: l_ef_y
  alpha_b_c:
    symbol: α_b
    title: {ru: Параметр α для коэффициента c, en: Parameter α for the factor c}
    above: 0
    like: alpha_b
    with: {l_free: l_ef_c}
  psi_c:
    symbol: ψ
    title: {ru: Коэффициент ψ для коэффициента c, en: Factor ψ for the factor c}
    above: 0
    like: psi_1
    with: {alpha_b: alpha_b_c}
  M_cr_thin_c:
    symbol: M_cr,0
    title: {ru: Упругий критический момент для коэффициента c, en: Elastic critical moment for the factor c}
    unit: kN*m
    like: M_cr_thin
    with: {l_free: l_ef_c}
  phi_1_c:
    symbol: φ_1
    title: {ru: Коэффициент φ1 для коэффициента c, en: Factor φ1 for the factor c}
    above: 0
    like: phi_1
    with: {psi: psi_c, psi_a: psi_a_c, M_cr_thin: M_cr_thin_c, l_free: l_ef_c}
  phi_b_braced:
    symbol: φ_b2
    title: {ru: Коэффициент φb при двух и более закреплениях, en: Factor φb with two or more restraints}
    above: 0
    max: 1
    like: phi_b
    with: {phi_1: phi_1_c, phi_b_unequal: phi_b_unequal_c}
  phi_b_c:
    symbol: φ_b
    title: {ru: Коэффициент φb для коэффициента c, en: Factor φb for the factor c}
    above: 0
    max: 1
    cite: {clause: "5.31"}
    cases:
      - {when: is_closed, formula: 1}
      - when: shape == 'custom'
        incomplete:
          ru: Для такого сечения при mx > 5 задайте phi_b_c как для балки с двумя закреплениями.
          en: For such a section with mx > 5 give phi_b_c, as for a beam with two restraints.
      - formula: phi_b_braced
  c_5:
    title: {ru: Коэффициент c при mx не больше 5, en: Factor c at mx up to 5}
    above: 0
    cite: {clause: "5.31", formula: "57"}
    formula: beta_c / (1 + alpha_c * min(m_x, 5))
  c_10:
    title: {ru: Коэффициент c при mx не меньше 10, en: Factor c at mx from 10}
    above: 0
    cite: {clause: "5.31", formula: "58"}
    cases:
      - {when: given(built_up), formula: "1 / (1 + max(m_x, 10) * phi_branch / phi_b_c)"}
      - formula: 1 / (1 + max(m_x, 10) * phi_y / phi_b_c)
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
    cases:
      - {when: *symmetric_i, formula: 2 + 0.156 * It / (A * h_0^2) * lambda_y^2}
      - {when: shape == 'channel', formula: 4 * omega * Ix / Iy + 0.156 * It / (A * h_0^2) * lambda_y^2, cite: &mechanics {source: mechanics}}
      - {formula: 8 * I_omega / (Iy * h_0^2) + 0.156 * It / (A * h_0^2) * lambda_y^2, cite: &annex {source: sp16_c_max}}
  beta_flanges:
    symbol: β
    title: {ru: Параметр β несимметрии для cmax, en: Parameter β of asymmetry for cmax}
    like: beta_i
    with: {n_i: n_flanges}
  c_coupled:
    symbol: c_x
    title: {ru: "Доля силы Эйлера относительно оси x, которую выдерживает закручивающийся швеллер", en: Share of Euler's load about x that a twisting channel carries}
    above: 0
    max: 1
    cite: *mechanics
    formula: >-
      2 / (1 + N_cr_x * ((Ix + Iy) / A + a_shear^2) / K_twist
      + sqrt((1 - N_cr_x * ((Ix + Iy) / A + a_shear^2) / K_twist)^2 + 4 * N_cr_x * a_shear^2 / K_twist))
  delta_c:
    symbol: δ
    title: {ru: Параметр δ для cmax, en: Parameter δ for cmax}
    above: 0
    cite: *c_max
    cases:
      - when: &one_sided shape in ['unequal_i', 'welded_tee', 'paired_angles']
        formula: 4 * ((Ix + Iy) / A + a_centre^2 + 2 * abs(beta_flanges * e_larger) * h_0) / (h_0^2 * mu_c)
        cite: *annex
        note:
          ru: >-
            Здесь δ включает множитель B. С напечатанным в нормах знаком B коэффициент cmax бывает выше упругого решения,
            поэтому принят худший из двух знаков.
          en: >-
            δ includes the factor B here. With the sign of B as the norm prints it, cmax can exceed the elastic solution,
            so the worse of the two signs is taken.
      # The root of the thin-walled bar's cubic, with the load in its coupling term put at its upper bound.
      - when: shape == 'channel'
        formula: 4 * ((Ix + Iy) / A + a_shear^2 / (1 - min(N_cr_y / N_cr_x, c_coupled))) / (h_0^2 * mu_c)
        cite: *mechanics
      - formula: 4 * (Ix + Iy) / (A * h_0^2 * mu_c)
  c_max:
    title: {ru: Наибольшее значение коэффициента c, en: Largest value of the factor c}
    above: 0
    max: 1
    cite: *c_max
    cases:
      - {when: is_closed, formula: 1}
      - {when: *symmetric_i, formula: &even 2 / (1 + delta_c + sqrt((1 - delta_c)^2 + 16 / mu_c * (Mx / (N * h_0))^2))}
      - {when: "shape in ['channel', 'flat_bar']", formula: *even, cite: *mechanics}
      - when: *one_sided
        formula: 2 / (1 + delta_c + sqrt((1 - delta_c)^2 + 16 / mu_c * ((a_centre - e_larger) / h_0)^2))
        cite: *annex
      - incomplete:
          ru: Для такого сечения этой гибкости задайте c_max по печатным нормам.
          en: For such a section this slender give c_max from the printed norm.
  c:
    title: {ru: Коэффициент влияния момента на устойчивость из плоскости, en: Factor of the moment in out-of-plane buckling}
    above: 0
    max: 1
    cite: {clause: "5.31"}
    cases:
      - {when: given(built_up) or lambda_bar_y <= lambda_bar_c, formula: c_by_m}
      - when: m_x < 0.1 and shape not in ['rolled_i', 'welded_i']
        formula: min(c_by_m, 1 + (c_max - 1) * k_stray_x)
      - formula: min(c_by_m, c_max)
  m_turned:
    symbol: m_y1
    title: {ru: Эксцентриситет my в плоскости наибольшей жёсткости, en: Eccentricity my in the stiffer plane}
    min: 0
    cite: &turned {source: sp16_turned}
    formula: 1.25 * m_y
    note: {ru: "Оси поменялись местами, и эксцентриситет увеличен на 25 %.", en: "The axes change places, and the eccentricity is raised by 25 %."}
  c_5_turned:
    symbol: c_5
    title: {ru: Коэффициент c для момента My при my не больше 5, en: Factor c of My at my up to 5}
    above: 0
    cite: *turned
    formula: 1 / (1 + (0.65 + 0.05 * min(max(m_turned, 1), 5)) * min(m_turned, 5))
  c_10_turned:
    symbol: c_10
    title: {ru: Коэффициент c для момента My при my не меньше 10, en: Factor c of My at my from 10}
    above: 0
    cite: *turned
    formula: 1 / (1 + max(m_turned, 10) * phi_x / phi_b_y)
  c_turned:
    symbol: c_y
    title: {ru: Коэффициент c для момента My в плоскости наибольшей жёсткости, en: Factor c of My in the stiffer plane}
    above: 0
    max: 1
    like: c_by_m
    with: {m_x: m_turned, c_5: c_5_turned, c_10: c_10_turned}
  phi_e_xy:
    symbol: φ_exy
    title: {ru: Коэффициент устойчивости при двух моментах, en: Buckling factor under two moments}
    above: 0
    max: 1
    cite: {clause: "5.34", formula: "63"}
    cases:
      - {when: Iy > Ix, formula: phi_e_x * (0.6 * cbrt(c_turned) + 0.4 * sqrt(sqrt(c_turned))), cite: *turned}
      - formula: phi_e_y * (0.6 * cbrt(c) + 0.4 * sqrt(sqrt(c)))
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
      - {when: eccentric_@, formula: abs(N) / (phi_e_@ * A_red)}
      - formula: abs(N) / (phi_@ * A_red) + sigma_box_@
  sigma_box_@:
    each: [x, y]
    symbol: σ_M@
    title: {ru: Условное напряжение замкнутого сечения от M@, en: Nominal stress of a closed section from M@}
    unit: MPa
    min: 0
    cite: *boxes
    cases:
      - {when: M@ == 0, formula: 0 MPa}
      - formula: abs(M@) / (c@ * delta_@ * W@)
  Mx_counts_across:
    title: {ru: Один момент Mx снижает устойчивость относительно оси y, en: Mx alone lowers the stability about y}
    type: flag
    cite: *boxes
    formula: Ix <= Iy and lambda_y > lambda_x
  My_counts_across:
    title: {ru: Один момент My снижает устойчивость относительно оси x, en: My alone lowers the stability about x}
    type: flag
    cite: *boxes
    formula: Iy > Ix or lambda_x > lambda_y
  k_across_x:
    symbol: k_Mx
    title: {ru: Доля момента Mx в проверке относительно оси y, en: Share of Mx in the check about y}
    min: 0
    max: 1
    cite: *boxes
    cases:
      - {when: Mx_counts_across or m_y >= 0.1 * m_x, formula: 1}
      - formula: 10 * m_y / m_x
        cite: {source: own_bound}
        note:
          ru: Без второго момента эта проверка не нужна, поэтому при малом втором моменте она вводится постепенно.
          en: Without the second moment this check is not needed, so a small second moment brings it in gradually.
  k_across_y:
    symbol: k_My
    title: {ru: Доля момента My в проверке относительно оси x, en: Share of My in the check about x}
    min: 0
    max: 1
    like: k_across_x
    with: {Mx_counts_across: My_counts_across, m_x: m_y, m_y: m_x}

checks:
  out_of_plane:
    title: {ru: Устойчивость из плоскости действия момента, en: Buckling out of the plane of the moment}
    cite: {clause: "5.30", formula: "56"}
    cases:
      - when: not compressed or (Mx == 0 and My == 0)
        not_applicable: {ru: Нет сжатия с изгибом., en: There is no compression with bending.}
      - &small
        when: nearly_central
        not_applicable: {ru: Малые моменты учтены отдельной проверкой., en: The small moments have a check of their own.}
      - &branches
        when: given(built_up)
        not_applicable: {ru: У сквозного стержня проверяются ветви., en: In a built-up member the branches are checked.}
      - when: shape == 'angle' and not given(c)
        not_applicable: {ru: Одиночный уголок проверен по сумме напряжений., en: A single angle is checked by the sum of its stresses.}
      - when: is_closed and Mx != 0 and m_x <= 20 and Mx_counts_across
        check: abs(N) / (phi_y * A_red) + sigma_box_x <= Ry * gamma_c_s
        cite: *boxes
      - when: is_closed and My != 0 and m_y <= 20 and My_counts_across and (Mx == 0 or Ix <= Iy)
        check: abs(N) / (phi_x * A_red) + sigma_box_y <= Ry * gamma_c_s
        cite: *boxes
      - when: My != 0 and not is_closed and Iy > Ix and m_y <= 20
        check: abs(N) / (c_turned * phi_x * A_red) <= Ry * gamma_c_s
        cite: *turned
      - {when: Mx != 0 and Ix > Iy and m_x <= 20, check: abs(N) / (c * phi_y * A_red) <= Ry * gamma_c_s}
      - when: m_x > 20 or m_y > 20
        not_applicable: &as_a_beam
          ru: "Эксцентриситет больше 20: элемент рассчитывается как изгибаемый."
          en: "The eccentricity exceeds 20: the member is checked as a beam."
      - cite: {clause: "5.32"}
        not_applicable:
          ru: "Момент действует не в плоскости наибольшей жёсткости: из плоскости элемент проверен как центрально-сжатый."
          en: "The moment is not in the stiffer plane: out of it the member is checked in central compression."
  biaxial:
    title: {ru: Устойчивость при сжатии и изгибе в двух плоскостях, en: Buckling in compression with two moments}
    cite: {clause: "5.34", formula: "62"}
    cases:
      - when: not compressed or Mx == 0 or My == 0
        not_applicable: {ru: Нет сжатия с двумя моментами., en: There is no compression with two moments.}
      - *small
      - *branches
      - when: outside_phi_e
        not_applicable: {ru: Для такого стержня нет коэффициента φe; он проверен по сумме напряжений., en: There is no φe for such a member; it is checked by the sum of its stresses.}
      - {when: not (eccentric_x and eccentric_y), not_applicable: *as_a_beam}
      - when: is_closed
        cite: *boxes
        check: max(sigma_e_y + k_across_x * sigma_box_x, sigma_e_x + k_across_y * sigma_box_y) <= Ry * gamma_c_s
      - check: abs(N) / (phi_e_xy * A_red) <= Ry * gamma_c_s
