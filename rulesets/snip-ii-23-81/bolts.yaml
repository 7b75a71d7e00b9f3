# Bearing-type bolts under forces through the centre of the group, shared equally.
inputs:
  N:
    title: {ru: Сдвигающая сила, en: Shear force}
    hint: {ru: На всё соединение; знак не важен, en: On the whole joint; the sign does not matter}
    unit: kN
    force: true
  N_t:
    title: {ru: Растягивающая сила, en: Tensile force}
    hint: {ru: "Вдоль болтов, на всё соединение", en: "Along the bolts, on the whole joint"}
    unit: kN
    min: 0
    force: true
  n_bolts:
    symbol: n
    title: {ru: Число болтов, en: Number of bolts}
    hint: {ru: По одну сторону стыка, en: On one side of a splice}
    type: integer
    min: 1
  d:
    title: {ru: Диаметр болта, en: Bolt diameter}
    hint: {ru: От 16 до 48 мм по табл. 62*, en: 16 to 48 mm by table 62*}
    unit: mm
    above: 0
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
  sum_t:
    symbol: Σt
    title: {ru: Сминаемая толщина, en: Thickness in bearing}
    hint: {ru: "Наименьшая суммарная толщина элементов, сминаемых в одном направлении", en: The least total thickness that bears one way}
    unit: mm
    above: 0
  pitch:
    symbol: b
    title: {ru: Наименьший шаг болтов, en: Least pitch}
    hint:
      ru: Между центрами, в любом направлении. Без расстояний размещение не проверяется; задав одно, задайте все
      en: Between centres, in any direction. With no distances the spacing is not checked; give one and all are needed
    unit: mm
    above: 0
  pitch_largest:
    symbol: b_1
    title: {ru: Наибольший шаг болтов, en: Largest pitch}
    hint: {ru: Между центрами соседних болтов ряда, en: Between the centres of neighbours in a row}
    unit: mm
    above: 0
  edge_along:
    symbol: a
    title: {ru: До края вдоль усилия, en: End distance}
    hint: {ru: От центра отверстия, en: "From the hole's centre, along the force"}
    unit: mm
    above: 0
  edge_across:
    symbol: c
    title: {ru: До края поперёк усилия, en: Edge distance}
    hint: {ru: От центра отверстия, en: "From the hole's centre, across the force"}
    unit: mm
    above: 0
  d_hole:
    symbol: d_0
    title: {ru: Диаметр отверстия, en: Hole diameter}
    hint: {ru: Нужен вместе с расстояниями, en: Needed with the distances}
    unit: mm
    above: 0
  t_outer:
    symbol: t_1
    title: {ru: Толщина наружного элемента, en: Outer ply thickness}
    hint: {ru: Более тонкого; нужна вместе с расстояниями, en: The thinner one; needed with the distances}
    unit: mm
    above: 0
  bolt_row:
    title: {ru: Ряд с наибольшим шагом, en: Row of the largest pitch}
    hint: {ru: Крайний ряд с окаймляющими уголками считают средним, en: An outer row with edge angles counts as an inner one}
    type: choice
    choices:
      outer: {ru: крайний, en: outer}
      inner_tension: {ru: средний при растяжении, en: inner in tension}
      inner_compression: {ru: средний при сжатии, en: inner in compression}
    default: "'outer'"
  edge_type:
    title: {ru: Кромка, en: Side edge}
    hint: {ru: По умолчанию обрезная, en: Cut unless given}
    type: choice
    choices: {cut: {ru: обрезная, en: cut}, rolled: {ru: прокатная, en: rolled}}
    default: "'cut'"

quantities:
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
  Ab:
    symbol: A_b
    title: {ru: Площадь сечения стержня болта, en: Shank area}
    unit: cm2
    above: 0
    cite: {table: "62*"}
    lookup: Ab
  Abn:
    symbol: A_bn
    title: {ru: Площадь сечения болта нетто, en: Net area of a bolt}
    unit: cm2
    above: 0
    cite: {table: "62*"}
    lookup: Abn
  distances_given:
    title: {ru: Расстояния заданы, en: Distances are given}
    type: flag
    cite: {clause: 12.19*}
    formula: given(pitch) or given(pitch_largest) or given(edge_along) or given(edge_across) or given(d_hole)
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
        incomplete: &small_hole {ru: "Отверстие меньше болта: исправьте d_hole или d.", en: "The hole is smaller than the bolt: correct d_hole or d."}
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
  n_exact:
    symbol: n_0
    title: {ru: Число болтов по расчёту, en: Bolts needed before rounding}
    min: 0
    cite: {clause: "11.8", formula: "130"}
    cases:
      - {when: N_t == 0, formula: "abs(N) / (gamma_c * min(N_bs, N_bp))"}
      - {when: N == 0, formula: N_t / (gamma_c * N_bt)}
      - formula: max(abs(N) / (gamma_c * min(N_bs, N_bp)), N_t / (gamma_c * N_bt))
  n_required:
    symbol: n_req
    title: {ru: Требуемое число болтов, en: Bolts required}
    type: integer
    min: 0
    report: true
    cite: {clause: "11.8", formula: "130"}
    cases:
      - when: given(n_bolts) and n_bolts == 1 and n_exact > 1 and N != 0
        incomplete: {ru: "Одного болта мало, а у нескольких другой γb: увеличьте n_bolts.", en: "One bolt is too few, and several have another γb: increase n_bolts."}
      - formula: ceil(n_exact)

checks:
  bolt_shear:
    title: {ru: Срез болтов, en: Bolt shear}
    cite: {clause: "11.8", formula: "130"}
    cases:
      - &no_shear {when: N == 0 and N_t > 0, not_applicable: {ru: Сдвигающей силы нет., en: There is no shear force.}}
      - check: abs(N) <= n_bolts * gamma_c * N_bs
  bolt_bearing:
    title: {ru: Смятие, en: Bearing}
    cite: {clause: "11.8", formula: "130"}
    cases:
      - *no_shear
      - check: abs(N) <= n_bolts * gamma_c * N_bp
  bolt_tension:
    title: {ru: Растяжение болтов, en: Bolt tension}
    cite: {clause: "11.8", formula: "130"}
    cases:
      - {when: N_t == 0, not_applicable: {ru: Растягивающей силы нет., en: There is no tensile force.}}
      - check: N_t <= n_bolts * gamma_c * N_bt
  pitch_min:
    title: {ru: Наименьший шаг болтов, en: Least pitch}
    detailing: true
    cite: {clause: 12.19*, table: "39"}
    cases:
      - &no_distances
        when: not distances_given
        not_applicable: {ru: Расстояния не заданы и приняты по табл. 39., en: No distances are given; they are assumed to meet table 39.}
      - &one_bolt {when: n_bolts == 1, not_applicable: {ru: В соединении один болт., en: The joint has one bolt.}}
      - &bad_hole {when: d_hole < d, incomplete: *small_hole}
      - {when: Ryn > 380 MPa, check: pitch >= 3 * d_hole}
      - {when: pitch >= 2.5 * d_hole, check: pitch >= 2.5 * d_hole}
      - check: pitch >= 2 * d_hole
        cite: {table: 35*-close}
        note: &reduced
          ru: Расстояние меньше, чем по табл. 39, допускается со сниженным γb в расчёте на смятие.
          en: A distance below that of table 39 is allowed with a reduced γb in bearing.
  pitch_max:
    title: {ru: Наибольший шаг болтов, en: Largest pitch}
    detailing: true
    cite: {clause: 12.19*, table: "39"}
    cases:
      - *no_distances
      - *one_bolt
      - *bad_hole
      - when: pitch_largest < pitch
        incomplete: {ru: "Наибольший шаг меньше наименьшего: исправьте pitch_largest или pitch.", en: "The largest pitch is below the least: correct pitch_largest or pitch."}
      - {when: bolt_row == 'outer', check: "pitch_largest <= min(8 * d_hole, 12 * t_outer)"}
      - {when: bolt_row == 'inner_tension', check: "pitch_largest <= min(16 * d_hole, 24 * t_outer)"}
      - check: pitch_largest <= min(12 * d_hole, 18 * t_outer)
  edge_along_min:
    title: {ru: Наименьшее расстояние до края вдоль усилия, en: Least end distance}
    detailing: true
    cite: {clause: 12.19*, table: "39"}
    cases:
      - *no_distances
      - *bad_hole
      - {when: Ryn > 380 MPa, check: edge_along >= 2.5 * d_hole}
      - {when: edge_along >= 2 * d_hole, check: edge_along >= 2 * d_hole}
      - {check: edge_along >= 1.5 * d_hole, cite: {table: 35*-close}, note: *reduced}
  edge_across_min:
    title: {ru: Наименьшее расстояние до края поперёк усилия, en: Least edge distance}
    detailing: true
    cite: {clause: 12.19*, table: "39"}
    cases:
      - *no_distances
      - *bad_hole
      - {when: edge_type == 'rolled', check: edge_across >= 1.2 * d_hole}
      - check: edge_across >= 1.5 * d_hole
  edge_max:
    title: {ru: Наибольшее расстояние до края, en: Largest distance to an edge}
    detailing: true
    cite: {clause: 12.19*, table: "39"}
    cases:
      - *no_distances
      - *bad_hole
      - check: max(edge_along, edge_across) <= min(4 * d_hole, 8 * t_outer)
