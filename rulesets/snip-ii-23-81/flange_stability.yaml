# Local stability of compressed flanges and legs.
quantities:
  b_ef:
    title: {ru: Свес пояса, en: Flange outstand}
    unit: mm
    above: 0
    cite: {clause: "7.22"}
    cases:
      - {when: "shape in ['welded_i', 'welded_tee']", formula: (b - t_w) / 2}
      - when: shape == 'unequal_i'
        cases:
          - {when: &bottom_governs "(not strut and My == 0 and Mx < 0) or ((strut or My != 0) and (b_2 - t_w) / t_f2 > (b - t_w) / t_f)", formula: (b_2 - t_w) / 2}
          - formula: (b - t_w) / 2
      - {when: shape == 'rolled_i', formula: (b - t_w) / 2 - r}
      - {when: shape == 'channel', formula: b - t_w - r}
      - {when: "shape in ['angle', 'paired_angles']", formula: "max(h, b) - t_w - r"}
      - {when: shape == 'rect_tube', formula: b - 2 * (t_w + r)}
      - {when: shape == 'welded_box', formula: b - 2 * t_w}
  outstand:
    symbol: (b_ef/t_f)
    title: {ru: Отношение свеса пояса к толщине, en: Ratio of outstand to thickness}
    above: 0
    cite: {source: geometry}
    cases:
      - when: shape == 'unequal_i'
        cases:
          - {when: *bottom_governs, formula: b_ef / t_f2}
          - formula: b_ef / t_f
      - formula: b_ef / t_f
  lambda_box_bent_@:
    each: [x, y]
    symbol: λ̄_u@,1
    title: {ru: "Предельная гибкость грани короба, сжатой моментом M@, при m ≥ 1", en: Slenderness limit of a box wall compressed by M@ at m ≥ 1}
    above: 0
    cite: {clause: 7.26*}
    cases:
      - {when: "lambda_bar_@ <= 2 + 0.04 * min(m_@, 20)", formula: 1}
      - formula: (0.4 + 0.3 * min(lambda_bar_@, 4)) * (1 - 0.01 * min(m_@, 20))
  lambda_box_@:
    each: [x, y]
    symbol: λ̄_u@
    title: {ru: "Предельная гибкость грани короба, сжатой моментом M@", en: Slenderness limit of a box wall compressed by M@}
    above: 0
    cite: {clause: 7.26*}
    cases:
      - {when: m_@ <= 0.3, formula: lambda_uw_central}
      - {when: m_@ >= 1, formula: lambda_box_bent_@}
      - formula: lambda_uw_central + (lambda_box_bent_@ - lambda_uw_central) * (m_@ - 0.3) / 0.7
  k_relief:
    symbol: k_σ
    title: {ru: Повышение предела для недонапряжённого свеса, en: Rise of the limit for an understressed outstand}
    min: 1
    cite: {source: own_bound}
    formula: sqrt(max(Ry * gamma_c / sigma, 1))
  outstand_lim:
    symbol: (b_ef/t_f)_lim
    title: {ru: Наибольшее отношение свеса пояса к толщине, en: Largest ratio of outstand to thickness}
    above: 0
    cases:
      - when: strut
        cite: {clause: 7.23*, table: "29*"}
        cases:
          - {when: &box "shape in ['welded_box', 'rect_tube']", formula: lambda_box_x * sqrt(E / Ry), cite: {clause: 7.26*}}
          - {when: "shape in ['angle', 'paired_angles'] and h == b", formula: (0.4 + 0.07 * lambda_bar_kept) * sqrt(E / Ry)}
          - when: shape in ['angle', 'paired_angles', 'channel']
            formula: (0.43 + 0.08 * lambda_bar_kept) * sqrt(E / Ry)
            cite: {clause: 7.23*, table: 29*-channels}
          - formula: (0.36 + 0.1 * lambda_bar_kept) * sqrt(E / Ry)
      - when: *box
        cite: {source: sp16_box_flanges}
        cases:
          - {when: yielding, formula: (0.675 + 0.15 * 2.2) * sqrt(E / Ry)}
          - formula: 1.5 * sqrt(E / Ry)
      - when: yielding
        cite: {clause: "7.24", table: "30"}
        cases:
          - {when: lambda_w <= 2.7, formula: 0.3 * sqrt(E / Ry)}
          - formula: min(0.11 * h_ef / t_w, 0.5 * sqrt(E / Ry))
      - {when: "shape in ['angle', 'paired_angles', 'welded_tee']", formula: 0.5 * k_relief * sqrt(E / Ry), cite: {clause: "7.24", table: "30"}}
      - {formula: 0.5 * sqrt(E / Ry), cite: {clause: "7.24", table: "30"}}

checks:
  flange_local:
    title: {ru: Местная устойчивость сжатого пояса, en: Local stability of the compressed flange}
    detailing: true
    cite: {clause: "7.24", table: "30"}
    cases:
      - when: (not compressed and Mx == 0 and My == 0) or all_in_tension
        not_applicable: {ru: Пояса не сжаты., en: Neither flange is compressed.}
      - when: shape in ['round_tube', 'custom']
        not_applicable: {ru: См. местную устойчивость стенки., en: See the local stability of the web.}
      - when: shape in ['round_bar', 'square_bar', 'flat_bar']
        not_applicable: {ru: У сплошного сечения нет поясов., en: A solid section has no flanges.}
      - when: flange_reduced
        check: outstand <= 2 * outstand_lim
        cite: {clause: 7.20*}
        note: {ru: Устойчивость стержня проверена по уменьшенной площади., en: The member's buckling is checked on a reduced area.}
      - {when: strut, check: outstand <= outstand_lim, cite: {clause: "7.23*, 7.26*"}}
      - {when: "shape in ['welded_box', 'rect_tube']", check: outstand <= outstand_lim, cite: {source: sp16_box_flanges}}
      - check: outstand <= outstand_lim
