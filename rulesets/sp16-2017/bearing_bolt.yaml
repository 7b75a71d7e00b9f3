# γc stands inside a bolt's capacity, and a long joint lowers it. Each kind defines `joint_length`.
inputs:
  bolt_class:
    choices:
      "4.6": {ru: 4.6 (нет в нормах), en: 4.6 (not in the norm)}
      "4.8": {ru: 4.8 (нет в нормах), en: 4.8 (not in the norm)}
      "6.6": {ru: 6.6 (нет в нормах), en: 6.6 (not in the norm)}
  force_along_length:
    title: {ru: Усилие действует по всей длине соединения, en: Force enters along the whole joint}
    hint: {ru: "Как в стыке стенки; тогда длина соединения не учитывается", en: "As in a web splice; the joint's length then costs nothing"}
    type: flag
    default: "false"

quantities:
  Rbs:
    cases:
      - &absent
        when: bolt_class in ['4.6', '4.8', '6.6']
        incomplete:
          ru: Болтов такого класса в табл. Г.5 нет. Есть классы 5.6, 5.8, 8.8, 10.9 и 12.9; выберите один из них или задайте Rbs и Rbt.
          en: Table Г.5 has no such class. It has 5.6, 5.8, 8.8, 10.9 and 12.9; choose one of them, or give Rbs and Rbt.
      - lookup: Rbs
  Rbt:
    cases:
      - *absent
      - when: bolt_class == '5.8'
        incomplete:
          ru: Для класса 5.8 табл. Г.5 не даёт сопротивления растяжению. Выберите 5.6, 8.8, 10.9 или 12.9.
          en: Table Г.5 gives class 5.8 no tensile strength. Choose 5.6, 8.8, 10.9 or 12.9.
      - lookup: Rbt
  Rbp:
    cite: {clause: "6.5", table: "5"}
    cases:
      - &class_c
        when: accuracy == 'C'
        incomplete:
          ru: Болтов класса точности C в нормах нет. Есть классы A и B (accuracy).
          en: The norm has no bolts of accuracy class C. It has A and B (accuracy).
      - when: high_strength
        incomplete:
          ru: Для стали с Ryn > 440 МПа табл. 5 сопротивления смятию не даёт. Задайте Rbp.
          en: Table 5 gives no bearing strength for a steel over Ryn = 440 MPa. Give Rbp.
      - {when: accuracy == 'A', formula: 1.6 * Ru}
      - formula: 1.35 * Ru
  gamma_b:
    cite: {table: "41"}
    cases:
      - *class_c
      - {when: accuracy == 'A' or (given(n_bolts) and n_bolts == 1), formula: 1}
      - formula: 0.9
  gamma_b_close: drop
  distance_margin: drop
  gamma_b_edge:
    symbol: γ_b,a
    title: {ru: Коэффициент на смятие по расстоянию до края, en: Bearing factor for the end distance}
    above: 0
    max: 1
    cite: {table: "41"}
    cases:
      - {when: edge_along >= 2.5 * d_hole or (edge_along >= 2 * d_hole and Ryn <= 375 MPa), formula: 1}
      - {when: edge_along >= 1.5 * d_hole and Ryn <= 285 MPa, formula: 0.4 * edge_along / d_hole + 0.2}
      - {when: edge_along >= 1.5 * d_hole and Ryn <= 375 MPa, formula: 0.5 * edge_along / d_hole}
      - when: n_bolts == 1 and edge_along >= 1.35 * d_hole and Ryn <= 375 MPa
        cases:
          - {when: Ryn <= 285 MPa, formula: edge_along / d_hole - 0.7}
          - formula: 0.67 * edge_along / d_hole - 0.25
      - &too_close
        incomplete:
          ru: "При таких малых расстояниях табл. 41 не даёт γb: увеличьте edge_along или pitch."
          en: "Table 41 has no γb for distances so small: increase edge_along or pitch."
  gamma_b_pitch:
    symbol: γ_b,s
    title: {ru: Коэффициент на смятие по шагу болтов, en: Bearing factor for the pitch}
    above: 0
    max: 1
    cite: {table: "41"}
    cases:
      - {when: pitch >= 3 * d_hole or (pitch >= 2.5 * d_hole and Ryn <= 375 MPa), formula: 1}
      - {when: pitch >= 2 * d_hole and Ryn <= 285 MPa, formula: 0.4 * pitch / d_hole}
      - {when: pitch >= 2 * d_hole and Ryn <= 375 MPa, formula: 0.5 * pitch / d_hole - 0.25}
      - *too_close
  gamma_b_spacing:
    cite: {table: "41"}
    cases:
      - when: not distances_given
        formula: 1
        assume:
          ru: Расстояния не заданы и приняты по табл. 40, а при Ryn > 375 МПа — не меньше 2,5d₀ до края и 3d₀ между болтами.
          en: No distances are given; they are assumed to meet table 40, and over Ryn = 375 MPa to be at least 2.5d₀ to the end and 3d₀ apart.
      - when: d_hole < d
        incomplete: {ru: "Отверстие меньше болта: исправьте d_hole или d.", en: "The hole is smaller than the bolt: correct d_hole or d."}
      - {when: n_bolts == 1, formula: gamma_b_edge}
      - formula: min(gamma_b_edge, gamma_b_pitch)
  wide_pitch:
    title: {ru: Нужен шаг не меньше трёх диаметров, en: The pitch must be at least three diameters}
    type: flag
    cite: {table: "40"}
    formula: Ryn >= 540 MPa
  N_bs: {formula: Rbs * Ab * n_shear * gamma_b * gamma_c}
  N_bp: {formula: Rbp * d * sum_t * gamma_b * gamma_b_spacing * gamma_c}
  N_bt: {formula: Rbt * Abn * gamma_c}
  length_in_holes:
    symbol: (l/d_0)
    title: {ru: Длина соединения в диаметрах отверстия, en: Length of the joint in hole diameters}
    min: 0
    cite: {clause: 14.2.10}
    cases:
      - {when: given(d_hole), formula: joint_length / d_hole}
      - formula: joint_length / d
        note: {ru: "Вместо отверстия взят диаметр болта, в запас.", en: "The bolt's diameter stands for the hole's, on the safe side."}
  N_b@_lim:
    each: [s, p]
    title: {ru: Несущая способность Nb@ с учётом длины соединения, en: Capacity Nb@ allowing for the joint's length}
    formula: beta_length * N_b@
  N_bt_lim:
    symbol: N_bt,lim
    title: {ru: Предельное растяжение болта, en: Limiting tension of a bolt}
    unit: kN
    above: 0
    cite: {clause: 14.2.10}
    formula: N_bt
  beta_length:
    symbol: β
    title: {ru: Коэффициент длины соединения, en: Factor for the joint's length}
    min: 0.75
    max: 1
    cite: {clause: 14.2.10}
    cases:
      - {when: force_along_length or length_in_holes <= 16, formula: 1}
      - formula: max(1 - 0.005 * (length_in_holes - 16), 0.75)
