# What one bearing-type bolt carries.
inputs:
  bolt_class:
    title: {ru: Класс прочности, en: Property class}
    type: choice
    choices_from: 58*/bolt_class
  accuracy:
    title: {ru: Класс точности, en: Accuracy class}
    hint: {ru: По умолчанию B, en: B unless given}
    type: choice
    choices: {A: {ru: A, en: A}, B: {ru: B, en: B}, C: {ru: C, en: C}}
    default: "'B'"
  n_shear:
    symbol: n_s
    title: {ru: Число срезов болта, en: Shear planes of a bolt}
    hint: {ru: По умолчанию 1, en: 1 unless given}
    type: integer
    min: 1
    default: 1
  t:
    title: {ru: Толщина проката, en: Plate thickness}
    hint: {ru: Наибольшая из сминаемых; по ней выбирают сопротивление стали, en: The thickest in bearing; it sets the steel's strength}
    unit: mm
    above: 0
    usual: [2 mm, 100 mm]
  sum_t:
    symbol: Σt
    title: {ru: Сминаемая толщина, en: Thickness in bearing}
    hint: {ru: "Наименьшая суммарная толщина элементов, сминаемых в одном направлении", en: The least total thickness that bears one way}
    unit: mm
    above: 0
    usual: [2 mm, 200 mm]
  d_hole:
    symbol: d_0
    title: {ru: Диаметр отверстия, en: Hole diameter}
    hint: {ru: Нужен вместе с расстояниями, en: Needed with the distances}
    unit: mm
    above: 0
    usual: [10 mm, 56 mm]

quantities:
  by_friction:
    title: {ru: Соединение фрикционное, en: The joint works by friction}
    type: flag
    cite: {clause: 11.7*}
    formula: "false"
  Rbs:
    symbol: R_bs
    title: {ru: Расчётное сопротивление болта срезу, en: Design shear strength of a bolt}
    unit: MPa
    above: 0
    cite: {table: "58*"}
    lookup: Rbs
  Rbt:
    symbol: R_bt
    title: {ru: Расчётное сопротивление болта растяжению, en: Design tensile strength of a bolt}
    unit: MPa
    above: 0
    cite: {table: "58*"}
    lookup: Rbt
  Rbp:
    symbol: R_bp
    title: {ru: Расчётное сопротивление смятию, en: Design bearing strength}
    unit: MPa
    above: 0
    cite: {table: "59*"}
    lookup: Rbp
  gamma_b:
    symbol: γ_b
    title: {ru: Коэффициент условий работы соединения, en: Service factor of the joint}
    above: 0
    max: 1
    cite: {table: "35*"}
    cases:
      - when: given(n_bolts) and n_bolts == 1
        formula: 1
        note: {ru: Поз. 1 относится только к многоболтовым соединениям., en: Item 1 is only for joints with several bolts.}
      - lookup: gamma_b
  gamma_b_close:
    symbol: γ_b0
    title: {ru: Коэффициент на смятие при наименьших расстояниях, en: Bearing factor at the closest spacing}
    above: 0
    max: 1
    cite: {table: 35*-close}
    lookup: gamma_b_close
  distance_margin:
    symbol: δ
    title: {ru: "Запас расстояний сверх a = 1,5d₀ и b = 2d₀", en: Margin of the distances over a = 1.5d₀ and b = 2d₀}
    cite: {table: 35*-close}
    cases:
      - when: d_hole < d
        incomplete: {ru: "Отверстие меньше болта: исправьте d_hole или d.", en: "The hole is smaller than the bolt: correct d_hole or d."}
      - {when: n_bolts == 1, formula: edge_along / d_hole - 1.5}
      - formula: min(edge_along / d_hole - 1.5, pitch / d_hole - 2)
  gamma_b_spacing:
    symbol: γ_b2
    title: {ru: Коэффициент на смятие по размещению болтов, en: Bearing factor for the spacing}
    above: 0
    max: 1
    cite: {table: 35*-close}
    cases:
      - when: not distances_given
        formula: 1
        assume: {ru: Расстояния не заданы и приняты по табл. 39., en: No distances are given; they are assumed to meet table 39.}
      - when: distance_margin < 0 or (Ryn > 380 MPa and distance_margin < 1)
        incomplete:
          ru: "При таких малых расстояниях нормы не дают γb: увеличьте edge_along или pitch."
          en: "The norm has no γb for distances so small: increase edge_along or pitch."
      - {when: distance_margin >= 0.5, formula: 1}
      - formula: gamma_b_close + (1 - gamma_b_close) * distance_margin / 0.5
  N_bs:
    title: {ru: Несущая способность болта на срез, en: Shear capacity of a bolt}
    unit: kN
    above: 0
    cite: {clause: 11.7*, formula: "127"}
    formula: Rbs * gamma_b * Ab * n_shear
  N_bp:
    title: {ru: Несущая способность болта на смятие, en: Bearing capacity of a bolt}
    unit: kN
    above: 0
    cite: {clause: 11.7*, formula: "128"}
    formula: Rbp * gamma_b * gamma_b_spacing * d * sum_t
  N_bt:
    title: {ru: Несущая способность болта на растяжение, en: Tensile capacity of a bolt}
    unit: kN
    above: 0
    cite: {clause: 11.7*, formula: "129"}
    formula: Rbt * Abn
  N_b@_lim:
    each: [s, p, t]
    symbol: N_b@,lim
    title: {ru: Несущая способность Nb@ с учётом γc, en: Capacity Nb@ with γc}
    unit: kN
    above: 0
    cite: {clause: "11.8", formula: "130"}
    formula: gamma_c * N_b@

warnings:
  bearing_thickness:
    when: sum_t > n_shear * t
    text:
      ru: Сминаемая толщина больше, чем дают столько срезов при такой толщине листов. Проверьте sum_t.
      en: The thickness in bearing is more than so many shear planes give with plates this thick. Check sum_t.
