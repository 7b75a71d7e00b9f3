# Local stability of a web by its slenderness. A girder's stiffened panel has a chapter of its own.
inputs:
  local_stability_ensured:
    title: {ru: Местная устойчивость обеспечена, en: Local stability is ensured}
    hint: {ru: "Только для сечения, заданного характеристиками", en: Only for a section given by its properties}
    type: flag

quantities:
  strut:
    title: {ru: Стенка и пояса работают как у сжатого элемента, en: The web and flanges work as a strut's}
    type: flag
    cite: {clause: 7.14*}
    formula: compressed and not lightly_loaded_beam and (Mx == 0 or m_x <= 5 or eccentric_x) and (My == 0 or given(built_up) or m_y <= 20)
  h_ef:
    title: {ru: Расчётная высота стенки, en: Effective depth of the web}
    unit: mm
    above: 0
    cite: {clause: "7.1"}
    cases:
      - {when: "shape in ['rolled_i', 'channel', 'rect_tube']", formula: h_w - 2 * r}
      - {when: "shape in ['welded_i', 'unequal_i', 'welded_box', 'welded_tee']", formula: h_w}
  lambda_w:
    symbol: λ̄_w
    title: {ru: Условная гибкость стенки, en: Reduced slenderness of the web}
    above: 0
    cite: {clause: "7.3"}
    formula: h_ef / t_w * sqrt(Ry / E)
  lambda_w_lim:
    symbol: λ̄_w,lim
    title: {ru: Гибкость стенки без рёбер и расчёта устойчивости, en: Web slenderness that needs no stiffeners or panel check}
    above: 0
    max: 3.5
    cite: {clause: "7.10"}
    # Stricter than the 2.5 and 3.5 of clause 7.3, which presume stiffeners.
    cases:
      - {when: local_load or yielding, formula: 2.2}
      - formula: 3.2
  lambda_bar:
    symbol: λ̄
    title: {ru: Условная гибкость элемента для местной устойчивости, en: The member's reduced slenderness for local stability}
    above: 0
    cite: {clause: 7.14*}
    cases:
      - {when: given(built_up), formula: "max(lambda_bar_x, lambda_bar_branch)"}
      - formula: max(lambda_bar_x, lambda_bar_y)
  lambda_bar_kept:
    symbol: λ̄_0
    title: {ru: "Условная гибкость в пределах от 0,8 до 4", en: Reduced slenderness kept between 0.8 and 4}
    min: 0.8
    max: 4
    cite: {clause: 7.23*, table: "29*"}
    formula: min(max(lambda_bar, 0.8), 4)
  lambda_uw_central:
    symbol: λ̄_uw,0
    title: {ru: Предельная гибкость стенки при центральном сжатии, en: Web slenderness limit in central compression}
    above: 0
    cite: &table {clause: 7.14*, table: "27*"}
    cases:
      - when: shape in ['rolled_i', 'welded_i', 'unequal_i']
        cases:
          - {when: lambda_bar < 2, formula: 1.3 + 0.15 * lambda_bar^2}
          - formula: min(1.2 + 0.35 * lambda_bar, 2.3)
      - when: shape in ['welded_box', 'rect_tube', 'channel']
        cases:
          - {when: lambda_bar < 1, formula: 1.2}
          - formula: min(1 + 0.2 * lambda_bar, 1.6)
      - when: shape == 'welded_tee'
        cite: {clause: 7.18*}
        cases:
          - {when: b >= h_ef, formula: "(0.4 + 0.07 * lambda_bar_kept) * (1 + 0.25 * sqrt(max(2 - b / h_ef, 0)))"}
          - formula: 0.4 + 0.07 * lambda_bar_kept
            cite: {source: own_bound}
            note:
              ru: Нормы дают предел лишь при поясе не уже высоты стенки. Стенка принята свесом без защемления.
              en: The norm has a limit only where the flange is at least as wide as the web is deep. The web is taken as an unrestrained outstand.
  lambda_uw_eccentric:
    symbol: λ̄_uw,1
    title: {ru: Предельная гибкость стенки при m ≥ 1, en: Web slenderness limit at m ≥ 1}
    above: 0
    cite: *table
    cases:
      - {when: lambda_bar_x < 2, formula: 1.3 + 0.15 * lambda_bar_x^2}
      - formula: min(1.2 + 0.35 * lambda_bar_x, 3.1)
  lambda_uw_in_plane:
    symbol: λ̄_uw,m
    title: {ru: Предельная гибкость стенки по эксцентриситету, en: Web slenderness limit by the eccentricity}
    above: 0
    cite: *table
    cases:
      - {when: m_x >= 1, formula: lambda_uw_eccentric}
      - formula: lambda_uw_central + (lambda_uw_eccentric - lambda_uw_central) * m_x
  sigma_edge:
    symbol: σ_1
    title: {ru: Наибольшее сжатие у края стенки, en: Largest compression at the web's edge}
    unit: MPa
    min: 0
    cite: {clause: 7.2*}
    cases:
      - {when: shape == 'unequal_i', formula: -N / A + abs(Mx) * h_compressed / Ix}
      - formula: -N / A + abs(Mx) * h_ef / (2 * Ix)
  alpha_w:
    symbol: α
    title: {ru: Неравномерность напряжений в стенке, en: Stress gradient in the web}
    min: 0
    max: 2
    cite: {clause: 7.16*}
    formula: abs(Mx) * h_ef / (Ix * sigma_edge)
  alpha_w_1:
    symbol: α_1
    title: {ru: "Неравномерность напряжений, не меньшая 1", en: "Stress gradient, no less than 1"}
    min: 1
    max: 2
    cite: {clause: 7.16*}
    formula: max(alpha_w, 1)
  lambda_uw_gradient:
    symbol: λ̄_uw,α
    title: {ru: Предельная гибкость стенки при α ≥ 1, en: Web slenderness limit at α ≥ 1}
    above: 0
    cite: {clause: 7.16*, formula: "90"}
    formula: >-
      min(4.35 * sqrt((2 * alpha_w_1 - 1) * Ry / (sigma_edge * (2 - alpha_w_1
      + sqrt(alpha_w_1^2 + 4 * (1.4 * (2 * alpha_w_1 - 1) * tau_mean / sigma_edge)^2)))), 3.8)
  web_by_gradient:
    title: {ru: "Определяет устойчивость из плоскости, и стенка сжата неравномерно", en: "Buckling out of the plane governs, and the web is compressed unevenly"}
    type: flag
    cite: {clause: 7.16*}
    formula: Mx != 0 and shape in ['rolled_i', 'welded_i', 'unequal_i'] and alpha_w > 0.5 and c * phi_y < phi_e_x
  lambda_uw:
    symbol: λ̄_uw
    title: {ru: Предельная гибкость стенки сжатого элемента, en: Web slenderness limit of a strut}
    above: 0
    cite: *table
    cases:
      - when: My != 0 and shape in ['welded_box', 'rect_tube']
        formula: lambda_uw_in_plane + min(lambda_box_y - lambda_uw_in_plane, 0) * k_stray_y
      - {when: "Mx == 0 or given(built_up) or shape in ['channel', 'welded_tee']", formula: lambda_uw_central}
      - when: shape in ['rolled_i', 'welded_i'] and web_by_gradient
        cite: {clause: 7.16*}
        cases:
          - {when: alpha_w >= 1, formula: lambda_uw_gradient}
          - formula: lambda_uw_in_plane + (lambda_uw_gradient - lambda_uw_in_plane) * (alpha_w - 0.5) / 0.5
      - formula: lambda_uw_in_plane
  alpha_plastic:
    symbol: α_pl
    title: {ru: Коэффициент стенки в пластической стадии, en: Web factor in the plastic range}
    cite: {clause: "7.5", formula: "78"}
    when: 2.2 < lambda_w <= 6 and Af_Aw_x >= 0.25
    formula: 0.24 - 0.15 * (tau_mean / Rs)^2 - 8.5e-3 * (lambda_w - 2.2)^2

checks:
  web_local:
    title: {ru: Местная устойчивость стенки, en: Local stability of the web}
    detailing: true
    cite: {clause: "7.3"}
    cases:
      - when: >-
          not compressed and Qy == 0 and not local_load and (all_in_tension or Mx == 0
          and (My == 0 or shape in ['rolled_i', 'welded_i', 'unequal_i', 'welded_tee'] and not given(built_up)))
        not_applicable: {ru: В стенке нет сжатия и сдвига., en: The web is in neither compression nor shear.}
      - when: shape == 'custom'
        cases:
          - when: local_stability_ensured
            not_applicable: {ru: За местную устойчивость отвечает автор расчёта., en: The author of the calculation vouches for local stability.}
          - incomplete:
              ru: Размеры стенок и полок неизвестны. Проверьте их отдельно и укажите local_stability_ensured.
              en: The sizes of the plates are not known. Check them separately and set local_stability_ensured.
      - when: shape in ['round_bar', 'square_bar', 'flat_bar']
        not_applicable: {ru: У сплошного сечения нет стенки., en: A solid section has no web.}
      - when: shape in ['angle', 'paired_angles']
        not_applicable: {ru: Обе полки уголка проверены как свесы., en: Both legs of an angle are checked as outstands.}
      - when: shape == 'round_tube'
        cite: {clause: "8.6"}
        cases:
          - {when: &tube (h - t_w) / (2 * t_w) <= 1.57 * sqrt(E / Ry), check: *tube}
          - incomplete:
              ru: Такую тонкую трубу нужно рассчитать как оболочку, а это здесь не выполняется.
              en: A tube this thin needs a shell calculation, which is not covered.
      - when: strut
        cite: *table
        cases:
          - when: local_load
            incomplete:
              ru: Стенка сжатого элемента под сосредоточенной силой не рассчитывается. Поставьте ребро или проверьте её отдельно.
              en: A strut's web under a point load is not covered. Add a stiffener, or check it separately.
          - when: lambda_w >= 2.3
            assume:
              ru: При λ̄w ≥ 2,3 стенка укреплена поперечными рёбрами через (2,5–3)·hef.
              en: At λ̄w ≥ 2.3 the web has transverse stiffeners every 2.5 to 3 depths.
            cases: &within_twice
              - when: web_reduced
                check: lambda_w <= 2 * lambda_uw
                cite: {clause: 7.20*}
                note: {ru: Устойчивость стержня проверена по уменьшенной площади., en: The member's buckling is checked on a reduced area.}
              - check: lambda_w <= lambda_uw
          - cases: *within_twice
      - when: shape == 'welded_tee'
        cases:
          - {when: not larger_flange_compressed and not all_in_tension, check: lambda_w <= 0.5 * k_relief, cite: {clause: "7.24", table: "30"}, note: {ru: Сжатая кромка стенки проверена как свес., en: The web's compressed edge is checked as an outstand.}}
          - when: &sheared_stem lambda_w * sqrt(min(max(tau / Rs, sigma / Ry), 1)) <= 1
            check: *sheared_stem
            cite: {source: own_bound}
            note: {ru: Растянутая кромка свободна; предел принят в программе., en: The edge in tension is free; the limit is the program's own.}
          - incomplete:
              ru: Такая гибкая стенка изгибаемого тавра не рассчитывается. Проверьте её отдельно.
              en: So slender a web of a tee in bending is not covered. Check it separately.
      - when: My != 0 and (given(built_up) or shape in ['welded_box', 'rect_tube', 'channel']) and lambda_w > 1.5 and abs(My) / Wy > Ry * (1.5 / lambda_w)^2
        incomplete:
          ru: Момент My сжимает стенку по всей высоте, а для этого она слишком гибкая. Проверьте её отдельно.
          en: My compresses the web over its whole depth, and it is too slender for that. Check it separately.
      - when: shape == 'unequal_i' and 2 * h_compressed > h_ef and 2 * h_compressed / h_ef * lambda_w > lambda_w_lim
        incomplete:
          ru: Сжато больше половины гибкой стенки; такой случай не рассчитывается. Проверьте её отдельно.
          en: Over half of a slender web is compressed, which is not covered. Check it separately.
      - {when: lambda_w <= lambda_w_lim, check: lambda_w <= lambda_w_lim}
      - when: yielding and (lambda_w <= 3.2 or given(stiffener_spacing))
        cite: {clause: "7.5", formula: "78"}
        cases:
          - {when: bent_in_one_plane, check: abs(Mx) <= n_webs * Ry * gamma_c * h_ef^2 * t_w * (Af_Aw_x + alpha_plastic)}
      - when: given(stiffener_spacing)
        cite: {clause: "7.4*, 7.6*"}
        check: panel_ratio <= gamma_c
      - incomplete:
          ru: Стенке такой гибкости нужны рёбра жёсткости. Укажите их шаг (stiffener_spacing) или увеличьте t_w.
          en: A web this slender needs stiffeners. Give their spacing (stiffener_spacing) or increase t_w.
