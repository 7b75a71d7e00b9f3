# γb stands outside Qbh.
inputs:
  Rbun:
    assume:
      ru: Болты приняты из стали 40Х «селект». Для класса прочности 10.9 задайте Rbun = 1040 МПа.
      en: The bolts are taken to be of steel 40Х select. For class 10.9 give Rbun = 1040 MPa.
  sum_t:
    symbol: Σt
    title: {ru: Сдвигаемая толщина, en: Thickness that slips one way}
    hint: {ru: "Суммарная толщина элементов, сдвигаемых в одну сторону", en: The total thickness of the plies that slip one way}
    unit: mm
    above: 0
    usual: [2 mm, 200 mm]

quantities:
  wide_pitch:
    title: {ru: Нужен шаг не меньше трёх диаметров, en: The pitch must be at least three diameters}
    type: flag
    cite: {table: "40"}
    formula: Ryn >= 540 MPa or (n_planes == 1 and Ryn > 375 MPa)
  Rbh:
    cite: {clause: "6.7", formula: "3"}
    note:
      ru: По первой редакции. Изменённый текст берёт вместо Rbh сопротивление Rbt по табл. Г.5.
      en: By the first text. The amended one takes Rbt of table Г.5 in place of Rbh.
  gamma_h_torque:
    symbol: γ_h,M
    title: {ru: Коэффициент надёжности при контроле по моменту, en: Safety factor under torque control}
    min: 1
    cite: {table: 42-safety}
    lookup: gamma_h
  gamma_h:
    cases:
      - {when: control == 'angle', formula: 0.9 * gamma_h_torque}
      - formula: gamma_h_torque
  Q_bh:
    cite: {clause: 14.3.3, formula: "191"}
    formula: Rbh * Abn * mu / gamma_h
  Q_b_lim: {formula: Q_bh * n_planes * gamma_b * gamma_c}
  P: {cite: {clause: 14.3.6}}

checks:
  bolt_diameter:
    title: {ru: Диаметр болта по толщине пакета, en: Bolt diameter for the plies' thickness}
    detailing: true
    cite: {clause: 14.3.7}
    cases:
      - {when: given(sum_t), check: sum_t <= 4 * d}
      - not_applicable: {ru: Сдвигаемая толщина (sum_t) не задана., en: The thickness that slips (sum_t) is not given.}
