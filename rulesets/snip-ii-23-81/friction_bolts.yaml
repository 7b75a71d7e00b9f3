# Pretensioned high-strength bolts that carry a force through the centre of the group by friction.
inputs:
  N:
    title: {ru: Сдвигающая сила, en: Shear force}
    hint: {ru: На всё соединение; знак не важен, en: On the whole joint; the sign does not matter}
    unit: kN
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
  n_planes:
    symbol: k
    title: {ru: Число поверхностей трения, en: Friction planes}
    hint: {ru: По умолчанию 1, en: 1 unless given}
    type: integer
    min: 1
    default: 1
  surface:
    title: {ru: Обработка поверхностей, en: Surface treatment}
    type: choice
    choices:
      blasted: {ru: дробеструйная, en: shot-blasted}
      blasted_metallised: {ru: дробеструйная с металлизацией, en: shot-blasted and metallised}
      blasted_glued: {ru: дробеструйная с полимерным клеем, en: shot-blasted and glued}
      flame: {ru: газопламенная, en: flame-cleaned}
      brushed: {ru: стальными щётками, en: wire-brushed}
      untreated: {ru: без обработки, en: untreated}
  control:
    title: {ru: Регулирование натяжения, en: Tension control}
    type: choice
    choices: {torque: {ru: по моменту, en: by torque}, angle: {ru: по углу поворота, en: by turn of the nut}}
  dynamic:
    title: {ru: Нагрузка динамическая, en: Dynamic load}
    type: flag
  clearance:
    symbol: δ
    title: {ru: Зазор в отверстии, en: Hole clearance}
    hint:
      ru: Разность диаметров отверстия и болта. Статическая нагрузка — 1–4 или 5–6 мм, динамическая — 1 или 3–6 мм
      en: The hole's diameter less the bolt's. 1–4 or 5–6 mm under static load, 1 or 3–6 mm under dynamic
    unit: mm
    min: 0
  Rbun:
    symbol: R_bun
    title: {ru: Временное сопротивление болта, en: Ultimate strength of a bolt}
    hint: {ru: По умолчанию для стали 40Х «селект», en: That of steel 40Х select unless given}
    unit: MPa
    above: 0
    cite: {table: "61*"}
    lookup: Rbun
    assume: {ru: Болты приняты из стали 40Х «селект»., en: The bolts are taken to be of steel 40Х select.}
  gamma_c:
    symbol: γ_c
    title: {ru: Коэффициент условий работы, en: Service factor}
    hint: {ru: По табл. 6*; по умолчанию 1, en: By table 6*; 1 unless given}
    above: 0
    max: 1.2
    default: 1
  nut_factor:
    symbol: K
    title: {ru: Коэффициент закручивания, en: Nut factor}
    hint: {ru: По сертификату партии; нужен для момента затяжки, en: From the batch's certificate; needed for the torque}
    above: 0
    max: 1
  grip:
    symbol: l
    title: {ru: Толщина пакета, en: Grip length}
    hint: {ru: Нужна для угла поворота гайки, en: Needed for the turn of the nut}
    unit: mm
    above: 0
  thread_pitch:
    symbol: s
    title: {ru: Шаг резьбы, en: Thread pitch}
    hint: {ru: Нужен для угла поворота гайки, en: Needed for the turn of the nut}
    unit: mm
    above: 0

quantities:
  Rbh:
    symbol: R_bh
    title: {ru: Расчётное сопротивление высокопрочного болта растяжению, en: Design tensile strength of a high-strength bolt}
    unit: MPa
    above: 0
    cite: {clause: "3.7", formula: "3"}
    formula: 0.7 * Rbun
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
  mu:
    symbol: μ
    title: {ru: Коэффициент трения, en: Friction coefficient}
    above: 0
    max: 1
    cite: {table: "36*"}
    lookup: mu
  loading:
    title: {ru: Нагрузка, en: Loading}
    type: choice
    choices: {static: {ru: статическая, en: static}, dynamic: {ru: динамическая, en: dynamic}}
    cite: {table: 36*-safety}
    cases:
      - {when: dynamic, formula: "'dynamic'"}
      - formula: "'static'"
  gamma_h:
    symbol: γ_h
    title: {ru: Коэффициент надёжности соединения, en: Safety factor against slip}
    min: 1
    cite: {table: 36*-safety}
    lookup: gamma_h
  gamma_b:
    symbol: γ_b
    title: {ru: Коэффициент условий работы соединения, en: Service factor of the joint}
    above: 0
    max: 1
    cite: {clause: 11.13*}
    cases:
      - {when: n_bolts < 5, formula: 0.8}
      - {when: n_bolts < 10, formula: 0.9}
      - formula: 1
  Q_bh:
    title: {ru: Усилие на одну поверхность трения от одного болта, en: Slip resistance of one bolt on one plane}
    unit: kN
    above: 0
    cite: {clause: 11.13*, formula: 131*}
    formula: Rbh * gamma_b * Abn * mu / gamma_h
  n_exact:
    symbol: n_0
    title: {ru: Число болтов по расчёту при γb = 1, en: Bolts needed at γb = 1}
    min: 0
    cite: {clause: 11.13*, formula: 132*}
    formula: abs(N) * gamma_h / (Rbh * Abn * mu * n_planes * gamma_c)
  n_required:
    symbol: n_req
    title: {ru: Требуемое число болтов, en: Bolts required}
    type: integer
    min: 0
    report: true
    cite: {clause: 11.13*, formula: 132*}
    # γb grows with the number of bolts, so each of its bands is tried in turn.
    cases:
      - {when: given(gamma_b) or given(Q_bh), formula: ceil(abs(N) / (Q_bh * n_planes * gamma_c))}
      - {when: n_exact / 0.8 <= 4, formula: ceil(n_exact / 0.8)}
      - {when: n_exact / 0.9 <= 9, formula: "max(5, ceil(n_exact / 0.9))"}
      - formula: max(10, ceil(n_exact))
  P:
    title: {ru: Усилие натяжения болта, en: Pretension}
    unit: kN
    above: 0
    report: true
    cite: {clause: 11.13*}
    formula: Rbh * Abn
  torque:
    symbol: M
    title: {ru: Момент затяжки, en: Tightening torque}
    unit: N*m
    above: 0
    report: true
    cite: {source: manual}
    formula: nut_factor * P * d
  E:
    title: {ru: Модуль упругости болта, en: Modulus of elasticity of a bolt}
    unit: MPa
    above: 0
    cite: {table: "63"}
    formula: 206000 MPa
  elongation:
    symbol: Δl
    title: {ru: Удлинение болта, en: Elongation of a bolt}
    unit: mm
    above: 0
    cite: {source: mechanics}
    formula: P * grip / (E * Ab)
  turn:
    symbol: φ
    title: {ru: Угол поворота гайки, en: Turn of the nut}
    unit: deg
    above: 0
    report: true
    cite: {source: manual}
    formula: 360 deg * elongation / thread_pitch
    note:
      ru: Учтено только упругое удлинение болта, без обжатия пакета. Это не монтажный угол затяжки.
      en: Only the bolt's elastic stretch is counted, not the squeeze of the plies. It is not the angle to use on site.

checks:
  slip:
    title: {ru: Сдвиг по поверхностям трения, en: Slip}
    cite: {clause: 11.13*, formula: 132*}
    check: abs(N) <= n_bolts * Q_bh * n_planes * gamma_c
    note:
      ru: Ослабленное отверстиями сечение проверяют отдельно.
      en: The net section of the plates is a separate check.
  spacing:
    title: {ru: Размещение болтов, en: Spacing of bolts}
    detailing: true
    cite: {clause: 12.19*, table: "39"}
    not_applicable:
      ru: Расстояния приняты по табл. 39 и здесь не проверяются.
      en: The distances are assumed to meet table 39 and are not checked here.
