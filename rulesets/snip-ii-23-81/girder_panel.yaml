# A web panel between transverse stiffeners, under σ, τ and σloc. The section's forces stand for the panel's mean ones.
inputs:
  stiffener_spacing:
    symbol: a
    title: {ru: Шаг поперечных рёбер жёсткости, en: Spacing of the transverse stiffeners}
    unit: mm
    above: 0
    usual: [200 mm, 8 m]
  flange_support:
    title: {ru: Опирание на сжатый пояс, en: What rests on the compressed flange}
    hint: {ru: Задаёт защемление стенки в поясах, en: It sets how the flanges restrain the web}
    type: choice
    choices:
      rail: {ru: неприваренный крановый рельс, en: a crane rail that is not welded on}
      rigid: {ru: приваренный рельс или сплошные плиты, en: a welded rail or continuous slabs}
      other: {ru: прочее, en: anything else}
    default: "'other'"

quantities:
  h_compressed:
    symbol: h_c
    title: {ru: Высота сжатой при изгибе части стенки, en: Depth of the web that bending compresses}
    unit: mm
    above: 0
    cite: {source: geometry}
    when: shape == 'unequal_i'
    cases:
      - {when: Mx >= 0, formula: "max(h - y_c - t_f, 0)"}
      - formula: max(y_c - t_f2, 0)
  aspect:
    symbol: (a/h_ef)
    title: {ru: Отношение сторон отсека, en: Aspect of the panel}
    above: 0
    cite: {source: geometry}
    cases:
      - when: lambda_w > 6
        incomplete:
          ru: Стенке с λ̄w > 6 нужно продольное ребро; такой отсек не рассчитывается.
          en: A web with λ̄w > 6 needs a longitudinal stiffener, and such a panel is not covered.
      - formula: stiffener_spacing / h_ef
  delta_w:
    symbol: δ
    title: {ru: Степень защемления стенки в поясе, en: Restraint of the web by the flange}
    above: 0
    cite: {clause: 7.4*, formula: "77", table: "22"}
    cases:
      - when: flange_support == 'other' or (local_load and given(loaded_flange) and loaded_flange == 'tension')
        formula: 0.8 * b_c / (n_webs * h_ef) * (t_c / t_w)^3
      - {when: flange_support == 'rail', formula: 2 * b_c / (n_webs * h_ef) * (t_c / t_w)^3}
      - formula: 30
        note: {ru: При β = ∞ берётся последний столбец таблиц., en: With β = ∞ the tables' last column is taken.}
  c_cr:
    title: {ru: Коэффициент критического нормального напряжения, en: Factor of the critical normal stress}
    above: 0
    cite: {table: "21"}
    lookup: c_cr
  c_cr_long:
    symbol: c_2
    title: {ru: Коэффициент критического напряжения при одной полуволне, en: Factor of the critical stress with one half-wave}
    above: 0
    cite: {table: "25"}
    cases:
      - {when: aspect >= 0.9, lookup: c_2}
      - formula: c_cr + (37 - c_cr) * (aspect - 0.8) / 0.1
  lambda_w_bending:
    symbol: λ̄_w,σ
    title: {ru: Условная гибкость стенки для нормальных напряжений, en: Reduced web slenderness for normal stress}
    above: 0
    cite: {clause: 7.4*}
    cases:
      - {when: shape == 'unequal_i' and not local_load, formula: "lambda_w * max(2 * h_compressed / h_ef, 0.1)", cite: {clause: "7.9"}}
      - formula: lambda_w
  local_ratio_lim:
    symbol: (σ_loc/σ)_lim
    title: {ru: Предельное отношение местного и нормального напряжений, en: Limiting ratio of local to normal stress}
    min: 0
    cite: {table: "24"}
    lookup: ratio
  sigma_panel:
    symbol: σ
    title: {ru: Сжимающее напряжение у края отсека, en: Compression at the panel's edge}
    unit: MPa
    min: 0
    cite: {clause: 7.2*}
    cases:
      - {when: "My != 0 and (given(built_up) or shape in ['welded_box', 'rect_tube', 'channel'])", formula: "max(sigma_edge, 0) + abs(My) / Wy"}
      - {when: N > 0, formula: sigma_edge + N / A, note: {ru: Разгрузка от растяжения не учтена., en: No relief from tension is taken.}}
      - formula: sigma_edge
  two_waves:
    title: {ru: Отсек выпучивается по двум полуволнам, en: The panel buckles in two half-waves}
    type: flag
    cite: {clause: 7.6*}
    formula: aspect > 0.8 and sigma_loc <= local_ratio_lim * sigma_panel
  sigma_cr:
    symbol: σ_cr
    title: {ru: Критическое нормальное напряжение, en: Critical normal stress}
    unit: MPa
    above: 0
    cases:
      - when: not local_load or aspect <= 0.8 or two_waves
        formula: c_cr * Ry / lambda_w_bending^2
        cite: {clause: 7.4*, formula: "75"}
      - {formula: c_cr_long * Ry / lambda_w_bending^2, cite: {clause: 7.6*, formula: "81"}}
  aspect_loc:
    symbol: (a_1/h_ef)
    title: {ru: Отношение сторон для местного напряжения, en: Aspect for the local stress}
    above: 0
    cite: {clause: 7.6*}
    cases:
      - {when: two_waves, formula: "min(0.5 * aspect, 2)"}
      - formula: min(aspect, 2)
  c_loc:
    symbol: c_1
    title: {ru: Коэффициент критического местного напряжения, en: Factor of the critical local stress}
    above: 0
    cite: {table: "23"}
    lookup: c_1
    keys: {aspect: aspect_loc}
  sigma_loc_cr:
    symbol: σ_loc,cr
    title: {ru: Критическое местное напряжение, en: Critical local stress}
    unit: MPa
    above: 0
    cite: {clause: 7.6*, formula: "80"}
    formula: c_loc * Ry / (aspect_loc * lambda_w)^2
  tau_cr:
    symbol: τ_cr
    title: {ru: Критическое касательное напряжение, en: Critical shear stress}
    unit: MPa
    above: 0
    cite: {clause: 7.4*, formula: "76"}
    cases:
      - {when: aspect >= 1, formula: 10.3 * (1 + 0.76 / aspect^2) * Rs / lambda_w^2}
      - formula: 10.3 * (1 + 0.76 * aspect^2) * Rs / (aspect * lambda_w)^2
  panel_ratio:
    symbol: k_w
    title: {ru: Степень исчерпания устойчивости отсека, en: How far the panel's stability is used}
    min: 0
    cases:
      - when: local_load
        formula: sqrt((sigma_panel / sigma_cr + sigma_loc / sigma_loc_cr)^2 + (tau_mean / tau_cr)^2)
        cite: {clause: 7.6*, formula: "79"}
      - {formula: sqrt((sigma_panel / sigma_cr)^2 + (tau_mean / tau_cr)^2), cite: {clause: 7.4*, formula: "74"}}

checks:
  stiffeners:
    title: {ru: Шаг рёбер жёсткости, en: Spacing of the stiffeners}
    detailing: true
    cite: {clause: "7.10"}
    cases:
      - when: not given(stiffener_spacing) or strut or lambda_w <= lambda_w_lim
        not_applicable: {ru: Рёбра не заданы или по расчёту не нужны., en: No stiffeners are given or needed.}
      - assume:
          ru: Размеры самих рёбер и опорные рёбра здесь не проверяются.
          en: The sizes of the stiffeners themselves, and bearing stiffeners, are not checked here.
        cases:
          - {when: lambda_w > 3.2, check: stiffener_spacing <= 2 * h_ef}
          - check: stiffener_spacing <= 2.5 * h_ef
