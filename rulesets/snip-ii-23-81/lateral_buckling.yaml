# Lateral-torsional buckling of a beam bent in the plane of its web.
inputs:
  l_ef_b:
    symbol: l_ef
    title: {ru: Расчётная длина балки, en: Unrestrained length of the beam}
    hint:
      ru: Между закреплениями сжатого пояса; без них — пролёт или вылет консоли. При φb < 1 табл. 6*, поз. 4 даёт γc = 0,95; по умолчанию γc = 1.
      en: Between restraints of the compressed flange; with none, the span or cantilever length. Where φb < 1, table 6* item 4 gives γc = 0.95; the default is 1.
    unit: m
    above: 0
    usual: [0.1 m, 100 m]
    omitted:
      ask:
        ru: "Каково расстояние между закреплениями сжатого пояса (l_ef_b)?"
        en: "How far apart are the restraints of the compressed flange (l_ef_b)?"
      between:
        - {value: l_member, when: "restraints in ['none', 'cantilever']"}
        - {value: l_member / 2, when: restraints == 'midspan'}
        - {value: l_member / 3, when: restraints == 'two_or_more'}
        - {value: 2 * b, when: restraints == 'two_or_more'}
      taken:
        ru: закрепления из плоскости держат оба пояса
        en: the restraints out of the plane hold both flanges
      when: not is_beam and Ix > Iy and not is_closed and (N < 0 or Mx != 0)
      might_be:
        - {value: length, when: given(length) and l_ef_y < length}
        - {value: l_ef_x, when: not given(length) and l_ef_y < l_ef_x}
    cite: {clause: "5.15"}
    cases:
      - {when: "given(restraints) and restraints in ['none', 'cantilever'] and given(length) and not given(span)", formula: length}
      - {when: given(restraints) and restraints == 'midspan' and given(length) and not given(span), formula: length / 2}
      - when: not is_beam and not (given(restraints) and given(span))
        formula: l_ef_y
        assume: {ru: "Точки, закреплённые из плоскости, закреплены и от закручивания.", en: The points held out of the plane are held against twist too.}
  restraints:
    title: {ru: Закрепления сжатого пояса, en: Restraints of the compressed flange}
    type: choice
    choices:
      none: {ru: без закреплений в пролёте, en: none within the span}
      midspan: {ru: одно в середине пролёта, en: one at midspan}
      two_or_more: {ru: два и более через равные расстояния, en: two or more at equal spacing}
      deck: {ru: сплошной жёсткий настил, en: a continuous rigid deck}
      cantilever: {ru: заделанная консоль без закреплений, en: a fixed cantilever with none}
    omitted:
      ask:
        ru: "Что держит сжатый пояс (restraints): настил, связи через l_ef_b или ничего?"
        en: "What holds the compressed flange (restraints): a deck, ties l_ef_b apart, or nothing?"
      between:
        - {value: none, when: not is_cantilever and (not given(l_ef_b) or l_member <= l_ef_b)}
        - {value: cantilever, when: not given(l_ef_b) or l_member <= l_ef_b}
        - {value: two_or_more, when: given(l_ef_b) and l_member > l_ef_b}
        - {value: midspan, when: given(l_ef_b) and l_ef_b < l_member <= 2 * l_ef_b}
        - {value: deck, when: not given(l_ef_b) and not given(phi_b) and not given(psi)}
    cite: {clause: "5.15"}
    when: not is_beam and not given(span)
    formula: "'none'"
    assume: {ru: Между закреплениями из плоскости пояс свободен., en: Between the restraints out of the plane the flange is free.}
  load_type:
    title: {ru: Вид нагрузки, en: Load type}
    type: choice
    choices:
      point: {ru: сила в середине пролёта или на конце консоли, en: point load at midspan or a cantilever's tip}
      point_quarter: {ru: сила в четверти пролёта, en: point load at quarter span}
      uniform: {ru: равномерно распределённая, en: uniform}
      pure_bending: {ru: чистый изгиб, en: pure bending}
    omitted:
      ask: {ru: "Как приложена нагрузка по длине (load_type)?", en: "How is the load laid along the member (load_type)?"}
      between:
        - uniform
        - point
        - {value: point_quarter, when: "restraints != 'cantilever' and shape in ['rolled_i', 'welded_i', 'channel']"}
        - {value: pure_bending, when: restraints != 'cantilever'}
  loaded_flange:
    title: {ru: Нагруженный пояс, en: Loaded flange}
    hint:
      ru: При нагрузке вниз верхний пояс балки сжат, а консоли — растянут
      en: Under a downward load the top flange is compressed in a span, and in tension in a cantilever
    type: choice
    choices:
      compressed: {ru: сжатый, en: compressed}
      tension: {ru: растянутый, en: in tension}
    omitted:
      ask:
        ru: "К какому поясу приложена нагрузка, к сжатому или к растянутому (loaded_flange)?"
        en: "Which flange is loaded, the compressed one or the one in tension (loaded_flange)?"
      between: [compressed, tension]
  friction_flanges:
    title: {ru: Пояса прикреплены высокопрочными болтами, en: The flanges are fixed by friction bolts}
    type: flag
  span:
    symbol: l
    title: {ru: Пролёт или вылет консоли, en: Span or cantilever length}
    hint:
      ru: Для прогиба и для нагрузки потери устойчивости, если не следует из l_ef_b
      en: For the deflection and the buckling load, where it does not follow from l_ef_b
    unit: m
    above: 0
    usual: [0.3 m, 100 m]
    cite: {source: geometry}
    cases:
      - {when: given(length), formula: length}
      - {when: "given(restraints) and given(l_ef_b) and restraints in ['none', 'cantilever']", formula: l_ef_b}
      - {when: given(restraints) and given(l_ef_b) and restraints == 'midspan', formula: 2 * l_ef_b}

quantities:
  on_deck:
    title: {ru: Сжатый пояс закреплён настилом, en: A deck holds the compressed flange}
    type: flag
    cite: {source: mechanics}
    formula: restraints == 'deck' and not bottom_is_free
  b_c:
    title: {ru: Ширина сжатого пояса, en: Width of the compressed flange}
    unit: mm
    above: 0
    cite: {source: geometry}
    cases:
      - {when: shape == 'unequal_i' and Mx < 0 or shape == 'welded_tee' and not larger_flange_compressed, formula: b_2}
      - formula: b
  t_c:
    title: {ru: Толщина сжатого пояса, en: Thickness of the compressed flange}
    unit: mm
    above: 0
    like: b_c
    with: {b: t_f, b_2: t_f2}
  b_t:
    symbol: (b/t)
    title: {ru: Отношение ширины пояса к толщине для табл. 8*, en: Flange width to thickness for table 8*}
    min: 15
    cite: {table: "8*"}
    formula: max(b_c / t_c, 15)
  k_friction:
    symbol: k
    title: {ru: Множитель для поясных соединений, en: Factor for the flange connections}
    min: 1
    max: 1.2
    cite: {table: "8*"}
    cases:
      - {when: given(friction_flanges) and friction_flanges, formula: 1.2}
      - formula: 1
  l_ef_b_braced:
    symbol: l_ef,2
    title: {ru: Предельная длина участка между связями, en: Limiting length between restraints}
    unit: m
    above: 0
    cite: {clause: 5.16*, table: "8*"}
    formula: (0.41 + 0.0032 * b_t + (0.73 - 0.016 * b_t) * (b_c / h_0)) * b_c * sqrt(E / Ry) * k_friction
  l_ef_b_lim:
    symbol: l_ef,lim
    title: {ru: "Наибольшая длина, при которой устойчивость не проверяют", en: Largest length that needs no buckling check}
    unit: m
    above: 0
    cite: {clause: 5.16*, table: "8*"}
    cases:
      - when: in_table_8
        cases:
          - when: bracing != 'none' or load_type == 'pure_bending'
            formula: l_ef_b_braced
          - when: partly_braced or load_on_compressed_flange
            formula: (0.35 + 0.0032 * b_t + (0.76 - 0.02 * b_t) * (b_c / h_0)) * b_c * sqrt(E / Ry) * k_friction
          - formula: (0.57 + 0.0032 * b_t + (0.92 - 0.02 * b_t) * (b_c / h_0)) * b_c * sqrt(E / Ry) * k_friction
  in_table_8:
    title: {ru: Табл. 8* применима, en: Table 8* applies}
    type: flag
    cite: {table: "8*"}
    formula: restraints != 'cantilever' and proportions_in_table_8
  proportions_in_table_8:
    title: {ru: Размеры сечения в пределах табл. 8*, en: The section's proportions are within table 8*}
    type: flag
    cite: {table: "8*"}
    formula: >-
      (shape in ['rolled_i', 'welded_i'] or (shape == 'unequal_i' and larger_flange_compressed and b + b_2 - b_c >= 0.75 * b_c))
      and not given(built_up) and 1 <= h_0 / b_c < 6 and b_c / t_c <= 35
  h_b:
    symbol: h
    title: {ru: Высота сечения в расчёте на общую устойчивость, en: Depth in lateral buckling}
    unit: mm
    above: 0
    cite: {appendix: 7*}
    cases:
      - {when: "shape in ['rolled_i', 'channel']", formula: h}
      - formula: h_0
  alpha_b:
    symbol: α
    title: {ru: Параметр α балки, en: Parameter α of the beam}
    also_titled: {ru: Параметр α сварного двутавра, en: Parameter α of a welded I-section}
    above: 0
    cases:
      - when: shape == 'welded_i'
        formula: 8 * (l_free * t_f / (h_0 * b))^2 * (1 + 0.5 * h_0 * t_w^3 / (b * t_f^3))
        cite: {appendix: 7*, formula: "176"}
      - when: shape in ['rolled_i', 'channel', 'unequal_i', 'welded_tee', 'paired_angles'] and not given(built_up)
        formula: 1.54 * (It / Iy) * (l_free / h_b)^2
        cite: {appendix: 7*, formula: "175"}
      - incomplete: &no_phi_b
          ru: Коэффициент φb для такого сечения нормы не дают. Задайте phi_b или закрепите сжатый пояс настилом.
          en: The norm gives no φb for such a section. Give phi_b, or hold the compressed flange by a deck.
  psi_1:
    symbol: ψ_1
    title: {ru: Коэффициент ψ при двух и более закреплениях, en: Factor ψ with two or more restraints}
    above: 0
    cite: {appendix: 7*, table: "77"}
    cases:
      - {when: alpha_b < 0.1, formula: 2.25, note: {ru: "Ниже начала таблицы принято α = 0, в запас.", en: "Below the table's start α = 0 is taken, on the safe side."}}
      - {when: alpha_b <= 40, formula: 2.25 + 0.07 * alpha_b}
      - {when: alpha_b <= 400, formula: 3.6 + 0.04 * alpha_b - 3.5e-5 * alpha_b^2}
      - {formula: 3.6 + 0.04 * 400 - 3.5e-5 * 400^2, note: {ru: "За концом таблицы принято α = 400, в запас.", en: "Beyond the table's end α = 400 is taken, on the safe side."}}
  alpha_psi:
    symbol: α_ψ
    title: {ru: Параметр α в пределах таблицы, en: Parameter α kept within the table}
    min: 0
    cite: {appendix: 7*}
    note: {ru: "ψ растёт с α, поэтому вне таблицы взято меньшее α, в запас.", en: "ψ rises with α, so outside the table a lower α is taken, on the safe side."}
    cases:
      - {when: alpha_b < 0.1 or restraints == 'cantilever' and alpha_b < 4, formula: 0}
      - {when: restraints == 'cantilever', formula: "min(alpha_b, 100)"}
      - formula: min(alpha_b, 400)
  psi_free:
    symbol: ψ_0
    title: {ru: Коэффициент ψ без закреплений в пролёте, en: Factor ψ with no restraint in the span}
    above: 0
    cite: {appendix: 7*, table: "77"}
    cases:
      - when: load_type == 'pure_bending'
        formula: psi_1
        note: &as_braced {ru: "Как для участка между связями, то есть при чистом изгибе.", en: "As for a length between restraints, that is, in pure bending."}
      - when: load_type == 'uniform'
        cases:
          - {when: load_on_compressed_flange and alpha_psi <= 40, formula: 1.6 + 0.08 * alpha_psi}
          - {when: load_on_compressed_flange, formula: 3.15 + 0.04 * alpha_psi - 2.7e-5 * alpha_psi^2}
          - {when: alpha_psi <= 40, formula: 3.8 + 0.08 * alpha_psi}
          - formula: 5.35 + 0.04 * alpha_psi - 2.7e-5 * alpha_psi^2
      - when: load_type in ['point', 'point_quarter']
        cases:
          - {when: load_on_compressed_flange and alpha_psi <= 40, formula: 1.75 + 0.09 * alpha_psi}
          - {when: load_on_compressed_flange, formula: 3.3 + 0.053 * alpha_psi - 4.5e-5 * alpha_psi^2}
          - {when: alpha_psi <= 40, formula: 5.05 + 0.09 * alpha_psi}
          - formula: 6.6 + 0.053 * alpha_psi - 4.5e-5 * alpha_psi^2
  psi:
    symbol: ψ
    title: {ru: Коэффициент ψ, en: Factor ψ}
    above: 0
    cite: {appendix: 7*, table: "77"}
    cases:
      - when: restraints == 'cantilever'
        cite: {appendix: 7*, table: "78*"}
        cases:
          - when: load_type not in ['point', 'uniform']
            incomplete:
              ru: Такой нагрузки на консоль в табл. 78* нет. Задайте psi или phi_b.
              en: Table 78* has no such load on a cantilever. Give psi or phi_b.
          - when: load_type == 'point' and load_on_compressed_flange
            cases:
              - {when: alpha_psi <= 28, formula: 6.2 + 0.08 * alpha_psi}
              - formula: 7 + 0.05 * alpha_psi
          - {when: load_type == 'uniform' and alpha_psi >= 4, formula: 1.42 * sqrt(alpha_psi)}
          # A load at the tip is worse than a uniform one with the same moment.
          - when: alpha_psi < 4
            formula: 0.68 + 0.24 * alpha_b
            cite: {source: own_bound}
            note:
              ru: Прямая сходится с таблицей при α = 4 и лежит ниже упругого решения; формула таблицы при меньших α выше него.
              en: The line meets the table at α = 4 and lies below the elastic solution, which the table's formula exceeds at lower α.
          - {when: alpha_psi <= 28, formula: 1 + 0.16 * alpha_psi}
          - formula: 4 + 0.05 * alpha_psi
      - {when: bracing == 'two_or_more', formula: psi_1}
      - {when: partly_braced, formula: "min(psi_free, psi_1)", note: {ru: "Не больше, чем при чистом изгибе.", en: No more than in pure bending.}}
      - {when: restraints == 'none', formula: psi_free}
      - {when: load_type == 'point', formula: 1.75 * psi_1}
      - {when: "load_type in ['point_quarter', 'uniform'] and load_on_compressed_flange", formula: 1.14 * psi_1}
      - {when: load_type == 'point_quarter', formula: 1.6 * psi_1}
      - {when: load_type == 'uniform', formula: 1.3 * psi_1}
      - {formula: psi_1, note: *as_braced}
  M_cr_thin:
    symbol: M_cr,0
    title: {ru: Упругий критический момент при чистом изгибе, en: Elastic critical moment in pure bending}
    unit: kN*m
    above: 0
    cite: {source: mechanics}
    cases:
      - {when: shape == 'flat_bar', formula: pi * sqrt(E * Iy * G * It) / l_free}
      - when: given(built_up) and Ix > Iy
        formula: pi / l_free * sqrt(E * Iy * (G * It + pi^2 * E * Ix * branch_distance^2 / (4 * l_free^2)) / (1 - Iy / Ix))
        note: {ru: "Жёсткость планок и решётки на кручение не учтена, в запас.", en: "The ties' stiffness in torsion is left out, on the safe side."}
      # 0.85·(h − b) bounds the monosymmetry of an unequal angle, which is taken with its worse sign.
      - when: shape == 'angle'
        formula: pi^2 * E * I_min / l_free^2 * (sqrt((0.85 * (h - b))^2 + G * It * l_free^2 / (pi^2 * E * I_min)) - 0.85 * (h - b))
  phi_1:
    symbol: φ_1
    title: {ru: Коэффициент устойчивости в упругой стадии, en: Elastic buckling factor}
    above: 0
    cite: {appendix: 7*, formula: "174"}
    cases:
      - {when: given(built_up), formula: &thin 0.7 * M_cr_thin / (Wx * Ry), cite: {source: own_bound}}
      - {when: shape == 'channel', formula: 0.7 * psi * (Iy / Ix) * (h_b / l_free)^2 * (E / Ry)}
      - {when: "shape in ['rolled_i', 'welded_i']", formula: psi * (Iy / Ix) * (h_b / l_free)^2 * (E / Ry)}
      - when: shape in ['unequal_i', 'welded_tee', 'paired_angles']
        formula: psi_a * (Iy / Ix) * (2 * h_0 * h_1 / l_free^2) * (E / Ry)
        cite: {appendix: 7*}
      - when: shape in ['angle', 'flat_bar']
        cite: {source: own_bound}
        note: {ru: "Чистый изгиб с множителем 0,7, как у швеллера.", en: "Pure bending with the factor 0.7, as for a channel."}
        cases:
          - {when: shape == 'angle', formula: 0.7 * M_cr_thin * 0.6 * h / (I_max * Ry)}
          - formula: *thin
      - incomplete: *no_phi_b
  phi_b:
    symbol: φ_b
    title: {ru: Коэффициент устойчивости при изгибе, en: Lateral buckling factor}
    above: 0
    max: 1
    report: true
    cite: {appendix: 7*}
    cases:
      - {when: given(built_up) and (Ix <= Iy or on_deck), formula: phi_b_branch}
      - {when: given(built_up), formula: "min(phi_b_branch, phi_1, 0.68 + 0.21 * phi_1)"}
      - {when: "shape in ['unequal_i', 'welded_tee', 'paired_angles']", formula: phi_b_unequal}
      - {when: phi_1 <= 0.85, formula: phi_1}
      - formula: min(0.68 + 0.21 * phi_1, 1)
  phi_1_y:
    symbol: φ_1,y
    title: {ru: Коэффициент φ1 при изгибе моментом My, en: Factor φ1 in bending by My}
    above: 0
    cite: {source: own_bound}
    when: Iy > Ix
    formula: 0.7 * pi * sqrt(E * Ix * G * It) / (l_twist_y * Wy * Ry)
  l_twist_y:
    symbol: l_ef
    title: {ru: Свободная длина при изгибе моментом My, en: Free length in bending by My}
    unit: m
    above: 0
    cite: {source: geometry}
    cases:
      - {when: given(length) and not given(l_ef_x) and not given(role), formula: length}
      - formula: l_ef_x
  phi_b_y:
    symbol: φ_b,y
    title: {ru: Коэффициент φb при изгибе моментом My, en: Factor φb in bending by My}
    above: 0
    max: 1
    cite: {appendix: 7*}
    cases:
      - {when: phi_1_y <= 0.85, formula: phi_1_y}
      - formula: min(0.68 + 0.21 * phi_1_y, 1)
  My_can_topple:
    title: {ru: Заметный момент My действует в плоскости наибольшей жёсткости, en: A sizeable My acts in the stiffer plane}
    type: flag
    cite: {source: own_bound}
    formula: >-
      My != 0 and not is_closed and not given(built_up) and shape not in ['angle', 'custom']
      and Iy > Ix and abs(My) > 0.02 * Wy * Ry
  can_topple:
    title: {ru: Заметный момент может опрокинуть сечение, en: A sizeable moment could topple the section}
    type: flag
    cite: {source: mechanics}
    formula: >-
      not (is_closed and h <= 6 * b) and (shape == 'angle' and sigma_M > 0.5 MPa or My_can_topple
      or Mx != 0 and abs(Mx) > 0.5 MPa * Wx and (Ix > Iy or given(built_up)))
  checked_as_column:
    title: {ru: Устойчивость из плоскости проверена как у стойки, en: Buckling out of the plane is checked as a column's}
    type: flag
    cite: {clause: "5.30"}
    formula: >-
      not (given(restraints) or given(l_ef_b) or given(l_ef_b_bottom) or given(load_type) or given(loaded_flange)
      or given(phi_b) or given(role) and role == 'beam')
      and (nearly_central or eccentric_x and (My == 0 or eccentric_y))
  within_table_8:
    title: {ru: Длина не больше предельной по табл. 8*, en: The length is within table 8*}
    type: flag
    cite: {clause: 5.16*, table: "8*"}
    formula: not given(phi_b) and in_table_8 and l_free <= l_ef_b_lim and (not yielding or l_free <= delta_plastic * l_ef_b_lim)
  sigma_ltb:
    symbol: σ_b
    title: {ru: Условное напряжение в расчёте на общую устойчивость, en: Nominal stress in lateral buckling}
    unit: MPa
    min: 0
    cite: {source: sp16_two_moments}
    cases:
      - {when: shape == 'angle', formula: sigma_M / phi_b, cite: {source: own_bound}}
      - {when: My_can_topple, formula: abs(Mx) / Wc + abs(My) / (phi_b_y * Wy), cite: {source: own_bound}}
      - when: >-
          given(restraints) and restraints == 'cantilever' and not given(phi_b) and not given(psi) and not given(built_up)
          and shape in ['rolled_i', 'welded_i', 'channel'] and alpha_b < 4 and phi_b < 1 and abs(Mx) > phi_b * Wc * Ry
        incomplete:
          ru: Табл. 78* начинается с α = 4, а оценки снизу здесь недостаточно. Задайте psi или phi_b.
          en: Table 78* starts at α = 4, and a lower estimate is not enough here. Give psi or phi_b.
      - {when: warped, formula: abs(Mx) / (phi_b * Wc) + abs(My) / Wy + sigma_omega}
      - {when: My != 0, formula: abs(Mx) / (phi_b * Wc) + abs(My) / Wy}
      - {formula: abs(Mx) / (phi_b * Wc), cite: {clause: "5.15", formula: "34"}}
  gamma_c_b:
    symbol: γ_c,b
    title: {ru: Коэффициент условий работы для общей устойчивости, en: Service factor in lateral buckling}
    above: 0
    max: 1.2
    cite: {clause: "5.15"}
    cases:
      - when: phi_b < 1 and gamma_c > 0.95
        formula: gamma_c
        assume:
          ru: При φb < 1 табл. 6*, поз. 4 даёт γc = 0,95, а в расчёте принят больший. Чтобы учесть это, задайте gamma_c.
          en: Where φb < 1, table 6* item 4 gives γc = 0.95, but a larger one is used here. Give gamma_c to apply it.
      - formula: gamma_c
  M_cr:
    symbol: M_cr
    title: {ru: Момент потери устойчивости, en: Buckling moment}
    unit: kN*m
    above: 0
    report: true
    cite: {clause: "5.15", formula: "34"}
    formula: phi_b * Wc * Ry
  P_cr:
    symbol: P_cr
    title: {ru: Сосредоточенная сила при потере устойчивости, en: Point load at buckling}
    unit: kN
    above: 0
    report: true
    cite: {source: mechanics}
    cases:
      - {when: load_type == 'point' and restraints == 'cantilever', formula: M_cr / span}
      - {when: load_type == 'point', formula: 4 * M_cr / span}
      - {when: load_type == 'point_quarter' and restraints != 'cantilever', formula: 16 * M_cr / (3 * span)}
  q_cr:
    symbol: q_cr
    title: {ru: Распределённая нагрузка при потере устойчивости, en: Uniform load at buckling}
    unit: kN/m
    above: 0
    report: true
    cite: {source: mechanics}
    cases:
      - {when: load_type == 'uniform' and restraints == 'cantilever', formula: 2 * M_cr / span^2}
      - {when: load_type == 'uniform', formula: 8 * M_cr / span^2}

checks:
  ltb:
    title: {ru: Общая устойчивость балки, en: Lateral-torsional buckling}
    cite: {clause: "5.15", formula: "34"}
    cases:
      - when: Mx == 0 and not can_topple
        not_applicable: {ru: Нет момента Mx., en: There is no moment Mx.}
      - when: is_closed and h <= 6 * b
        not_applicable: {ru: Такое сечение общей устойчивости не теряет., en: Such a section does not buckle laterally.}
      - when: not can_topple
        not_applicable:
          ru: Момент в плоскости наибольшей жёсткости отсутствует или пренебрежимо мал.
          en: The moment in the stiffer plane is absent or negligible.
      - when: all_in_tension
        not_applicable: {ru: Всё сечение растянуто., en: The whole section is in tension.}
      - when: checked_as_column
        cite: {clause: "5.30"}
        not_applicable:
          ru: Сжато-изгибаемый элемент проверен на устойчивость из плоскости момента.
          en: A member in compression with bending is checked for buckling out of the moment's plane.
      - when: is_cantilever and given(restraints) and restraints == 'none' and not given(phi_b)
        incomplete:
          ru: "По закреплению концов балка консольная, а restraints описывает пролёт на двух опорах. Выберите в restraints консоль."
          en: "By its ends the beam is a cantilever, while restraints describes a span on two supports. Give restraints: cantilever."
      - {when: My_can_topple or given(built_up) and (Ix <= Iy or on_deck), check: sigma_ltb <= Ry * gamma_c, cite: {source: own_bound}}
      - when: on_deck
        cite: {clause: 5.16*}
        not_applicable:
          ru: Сжатый пояс надёжно связан со сплошным жёстким настилом.
          en: A continuous rigid deck holds the compressed flange.
      - when: (given(l_ef_b) or given(l_ef_b_bottom)) and shape != 'custom' and l_free < b
        incomplete:
          ru: Длина между закреплениями пояса (l_ef_b, l_ef_b_bottom) меньше его ширины. Проверьте единицу измерения.
          en: The length between a flange's restraints (l_ef_b, l_ef_b_bottom) is less than its width. Check the unit.
      - when: >-
          (given(span) or is_beam and given(length)) and given(restraints) and given(l_ef_b)
          and (restraints in ['none', 'cantilever'] and l_member > l_ef_b or restraints == 'midspan' and l_member > 2 * l_ef_b)
        incomplete:
          ru: Длина l_ef_b меньше, чем следует из пролёта (span или length) и закреплений (restraints). Проверьте их.
          en: l_ef_b is shorter than the span (span or length) and restraints imply. Check all three.
      - when: within_table_8
        cite: {clause: 5.16*, table: "8*"}
        not_applicable:
          ru: "Расчётная длина не больше предельной по табл. 8*: проверка не требуется."
          en: The unrestrained length is within table 8*, which waives the check.
      - when: >-
          shape == 'unequal_i' and (is_beam or given(restraints) or given(l_ef_b)) and not given(phi_b)
          and abs(Mx) > Mx_hinge and not larger_flange_compressed
          and n_flanges > 0.7 and l_free > 25 * b_c and l_free * Ry * gamma_c_b > 25 * b_c * sigma_ltb
        check: l_free <= 25 * b_c
        cite: {appendix: 7*}
        note:
          ru: Сжатый меньший пояс длиннее 25 своих ширин между закреплениями нормы не допускают.
          en: The norm does not allow a compressed smaller flange over 25 widths between restraints.
      - {when: shape == 'angle' or given(built_up), check: sigma_ltb <= Ry * gamma_c, cite: {source: own_bound}}
      - {when: My != 0 or warped, check: sigma_ltb <= Ry * gamma_c_b, cite: {source: sp16_two_moments}}
      - check: sigma_ltb <= Ry * gamma_c_b
