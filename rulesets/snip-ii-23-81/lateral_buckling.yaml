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
  restraints:
    title: {ru: Закрепления сжатого пояса, en: Restraints of the compressed flange}
    type: choice
    choices:
      none: {ru: без закреплений в пролёте, en: none within the span}
      midspan: {ru: одно в середине пролёта, en: one at midspan}
      two_or_more: {ru: два и более через равные расстояния, en: two or more at equal spacing}
      deck: {ru: сплошной жёсткий настил, en: a continuous rigid deck}
      cantilever: {ru: заделанная консоль без закреплений, en: a fixed cantilever with none}
  load_type:
    title: {ru: Вид нагрузки, en: Load type}
    type: choice
    choices:
      point: {ru: сила в середине пролёта или на конце консоли, en: point load at midspan or a cantilever's tip}
      point_quarter: {ru: сила в четверти пролёта, en: point load at quarter span}
      uniform: {ru: равномерно распределённая, en: uniform}
      pure_bending: {ru: чистый изгиб, en: pure bending}
  loaded_flange:
    title: {ru: Нагруженный пояс, en: Loaded flange}
    hint:
      ru: При нагрузке вниз верхний пояс балки сжат, а консоли — растянут
      en: Under a downward load the top flange is compressed in a span, and in tension in a cantilever
    type: choice
    choices:
      compressed: {ru: сжатый, en: compressed}
      tension: {ru: растянутый, en: in tension}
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
      - {when: "restraints in ['none', 'cantilever']", formula: l_ef_b}
      - {when: restraints == 'midspan', formula: 2 * l_ef_b}

quantities:
  on_deck:
    title: {ru: Сжатый пояс закреплён настилом, en: A deck holds the compressed flange}
    type: flag
    cite: {source: mechanics}
    formula: given(restraints) and restraints == 'deck' and not Mx_reversed
  b_c:
    title: {ru: Ширина сжатого пояса, en: Width of the compressed flange}
    unit: mm
    above: 0
    cite: {source: geometry}
    cases:
      - {when: "shape in ['unequal_i', 'welded_tee'] and Mx < 0", formula: b_2}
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
          - when: restraints in ['midspan', 'two_or_more', 'deck'] or (given(load_type) and load_type == 'pure_bending')
            formula: l_ef_b_braced
          - when: loaded_flange == 'compressed'
            formula: (0.35 + 0.0032 * b_t + (0.76 - 0.02 * b_t) * (b_c / h_0)) * b_c * sqrt(E / Ry) * k_friction
          - when: loaded_flange == 'tension'
            formula: (0.57 + 0.0032 * b_t + (0.92 - 0.02 * b_t) * (b_c / h_0)) * b_c * sqrt(E / Ry) * k_friction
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
        formula: 8 * (l_ef_b * t_f / (h_0 * b))^2 * (1 + 0.5 * h_0 * t_w^3 / (b * t_f^3))
        cite: {appendix: 7*, formula: "176"}
      - when: shape in ['rolled_i', 'channel', 'unequal_i', 'welded_tee'] and not given(built_up)
        formula: 1.54 * (It / Iy) * (l_ef_b / h_b)^2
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
      - {when: 0.1 <= alpha_b <= 40, formula: 2.25 + 0.07 * alpha_b}
      - {when: 40 < alpha_b <= 400, formula: 3.6 + 0.04 * alpha_b - 3.5e-5 * alpha_b^2}
  psi_free:
    symbol: ψ_0
    title: {ru: Коэффициент ψ без закреплений в пролёте, en: Factor ψ with no restraint in the span}
    above: 0
    cite: {appendix: 7*, table: "77"}
    cases:
      - &no_row
        when: load_type == 'pure_bending'
        incomplete:
          ru: Для чистого изгиба при таких закреплениях в табл. 77 нет строки. Задайте psi или phi_b.
          en: Table 77 has no row for pure bending with these restraints. Give psi or phi_b.
      - when: load_type == 'uniform'
        cases:
          - {when: loaded_flange == 'compressed' and alpha_b <= 40, formula: 1.6 + 0.08 * alpha_b}
          - {when: loaded_flange == 'compressed', formula: 3.15 + 0.04 * alpha_b - 2.7e-5 * alpha_b^2}
          - {when: alpha_b <= 40, formula: 3.8 + 0.08 * alpha_b}
          - formula: 5.35 + 0.04 * alpha_b - 2.7e-5 * alpha_b^2
      - when: load_type in ['point', 'point_quarter']
        cases:
          - {when: loaded_flange == 'compressed' and alpha_b <= 40, formula: 1.75 + 0.09 * alpha_b}
          - {when: loaded_flange == 'compressed', formula: 3.3 + 0.053 * alpha_b - 4.5e-5 * alpha_b^2}
          - {when: alpha_b <= 40, formula: 5.05 + 0.09 * alpha_b}
          - formula: 6.6 + 0.053 * alpha_b - 4.5e-5 * alpha_b^2
  psi:
    symbol: ψ
    title: {ru: Коэффициент ψ, en: Factor ψ}
    above: 0
    cite: {appendix: 7*, table: "77"}
    cases:
      - when: restraints == 'cantilever'
        cite: {appendix: 7*, table: "78*"}
        cases:
          - when: alpha_b < 4 or alpha_b > 100
            incomplete:
              ru: Табл. 78* дана для α от 4 до 100. Задайте psi или phi_b.
              en: Table 78* covers α from 4 to 100. Give psi or phi_b.
          - when: load_type == 'point' and loaded_flange == 'tension'
            cases:
              - {when: alpha_b <= 28, formula: 1 + 0.16 * alpha_b}
              - formula: 4 + 0.05 * alpha_b
          - when: load_type == 'point' and loaded_flange == 'compressed'
            cases:
              - {when: alpha_b <= 28, formula: 6.2 + 0.08 * alpha_b}
              - formula: 7 + 0.05 * alpha_b
          - {when: load_type == 'uniform' and loaded_flange == 'tension', formula: 1.42 * sqrt(alpha_b)}
          - incomplete:
              ru: Такой нагрузки на консоль в табл. 78* нет. Задайте psi или phi_b.
              en: Table 78* has no such load on a cantilever. Give psi or phi_b.
      - when: alpha_b < 0.1 or alpha_b > 400
        incomplete:
          ru: Табл. 77 дана для α от 0,1 до 400. Задайте psi или phi_b.
          en: Table 77 covers α from 0.1 to 400. Give psi or phi_b.
      - {when: "restraints in ['two_or_more', 'deck']", formula: psi_1}
      - {when: restraints == 'none', formula: psi_free}
      - *no_row
      - when: restraints == 'midspan'
        cases:
          - {when: load_type == 'point', formula: 1.75 * psi_1}
          - {when: "load_type in ['point_quarter', 'uniform'] and loaded_flange == 'compressed'", formula: 1.14 * psi_1}
          - {when: load_type == 'point_quarter', formula: 1.6 * psi_1}
          - {when: load_type == 'uniform', formula: 1.3 * psi_1}
  phi_1:
    symbol: φ_1
    title: {ru: Коэффициент устойчивости в упругой стадии, en: Elastic buckling factor}
    above: 0
    cite: {appendix: 7*, formula: "174"}
    cases:
      - {when: shape == 'channel', formula: 0.7 * psi * (Iy / Ix) * (h_b / l_ef_b)^2 * (E / Ry)}
      - {when: "shape in ['rolled_i', 'welded_i']", formula: psi * (Iy / Ix) * (h_b / l_ef_b)^2 * (E / Ry)}
      - when: shape in ['unequal_i', 'welded_tee']
        formula: psi_a * (Iy / Ix) * (2 * h_0 * h_1 / l_ef_b^2) * (E / Ry)
        cite: {appendix: 7*}
      - incomplete: *no_phi_b
  phi_b:
    symbol: φ_b
    title: {ru: Коэффициент устойчивости при изгибе, en: Lateral buckling factor}
    above: 0
    max: 1
    report: true
    cite: {appendix: 7*}
    cases:
      - {when: "shape in ['unequal_i', 'welded_tee']", formula: phi_b_unequal}
      - {when: phi_1 <= 0.85, formula: phi_1}
      - formula: min(0.68 + 0.21 * phi_1, 1)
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
      - when: Mx == 0
        not_applicable: {ru: Нет момента Mx., en: There is no moment Mx.}
      - when: on_deck
        cite: {clause: 5.16*}
        not_applicable:
          ru: Сжатый пояс надёжно связан со сплошным жёстким настилом.
          en: A continuous rigid deck holds the compressed flange.
      - when: shape in ['welded_box', 'rect_tube', 'round_tube'] and h <= 6 * b
        not_applicable: {ru: Замкнутое сечение общей устойчивости не теряет., en: A closed section does not buckle laterally.}
      - when: Ix <= Iy and shape != 'angle' and not given(built_up)
        not_applicable: {ru: Момент Mx действует в плоскости наименьшей жёсткости., en: Mx acts in the less stiff plane.}
      - when: all_in_tension
        not_applicable: {ru: Всё сечение растянуто., en: The whole section is in tension.}
      - when: nearly_central or (eccentric_x and (My == 0 or eccentric_y) and not lightly_loaded_beam)
        cite: {clause: "5.30"}
        not_applicable:
          ru: Сжато-изгибаемый элемент проверен на устойчивость из плоскости момента.
          en: A member in compression with bending is checked for buckling out of the moment's plane.
      - when: given(restraints) and restraints == 'deck' and not given(l_ef_b) and not given(phi_b)
        incomplete:
          ru: Момент Mx меняет знак, а настил держит только верхний пояс. Укажите l_ef_b между закреплениями нижнего пояса или phi_b.
          en: Mx changes sign, and a deck holds only the top flange. Give l_ef_b between the bottom flange's restraints, or phi_b.
      - when: given(l_ef_b) and shape != 'custom' and l_ef_b < b
        incomplete:
          ru: Расчётная длина l_ef_b меньше ширины пояса. Проверьте её единицу измерения.
          en: l_ef_b is shorter than the flange is wide. Check its unit.
      - when: >-
          given(span) and (restraints in ['none', 'cantilever'] and span > l_ef_b
          or restraints == 'midspan' and span > 2 * l_ef_b)
        incomplete:
          ru: Длина l_ef_b меньше, чем следует из пролёта (span) и закреплений (restraints). Проверьте их.
          en: l_ef_b is shorter than span and restraints imply. Check all three.
      - when: >-
          Mx_reversed and not given(phi_b) and given(loaded_flange) and restraints != 'two_or_more'
          and (restraints == 'cantilever' or loaded_flange == 'tension')
        incomplete:
          ru: Момент Mx меняет знак, и нагруженный пояс бывает то сжат, то растянут. Проверьте обратный момент как отдельный элемент или задайте phi_b.
          en: Mx changes sign, so the loaded flange is compressed in some cases and not in others. Check the reversed moment as an element of its own, or give phi_b.
      - when: not given(phi_b) and in_table_8 and l_ef_b <= l_ef_b_lim and (not yielding or l_ef_b <= delta_plastic * l_ef_b_lim)
        cite: {clause: 5.16*, table: "8*"}
        not_applicable:
          ru: "Расчётная длина не больше предельной по табл. 8*: проверка не требуется."
          en: The unrestrained length is within table 8*, which waives the check.
      - when: My != 0
        check: abs(Mx) / (phi_b * Wc) + abs(My) / Wy <= Ry * gamma_c
        cite: {source: sp16_two_moments}
      - check: abs(Mx) / (phi_b * Wc) <= Ry * gamma_c_b
