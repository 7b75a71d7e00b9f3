# A doubly symmetric I-section of three plates. The welds add nothing to it.
inputs:
  section:
    title: {ru: Сечение, en: Section}
    type: choice
    choices:
      welded_i: {ru: сварной двутавр, en: welded I-section}
  h:
    title: {ru: Высота сечения, en: Section depth}
    hint: {ru: "Полная, вместе с поясами", en: "In full, flanges included"}
    unit: mm
    above: 0
  b:
    title: {ru: Ширина пояса, en: Flange width}
    unit: mm
    above: 0
  t_w:
    symbol: t_w
    title: {ru: Толщина стенки, en: Web thickness}
    unit: mm
    above: 0
  t_f:
    symbol: t_f
    title: {ru: Толщина пояса, en: Flange thickness}
    unit: mm
    above: 0

quantities:
  t:
    title: {ru: Толщина для выбора сопротивлений стали, en: Thickness that sets the steel's strength}
    unit: mm
    above: 0
    cite: {source: geometry}
    formula: max(t_f, t_w)
  h_w:
    symbol: h_w
    title: {ru: Высота стенки, en: Web depth}
    unit: mm
    above: 0
    cite: {source: geometry}
    cases:
      - when: h <= 2 * t_f or b <= t_w
        incomplete:
          ru: "Размеры не образуют двутавр: нужно h > 2·t_f и b > t_w. Проверьте их и единицы."
          en: "These sizes make no I-section: it needs h > 2·t_f and b > t_w. Check them and their units."
      - {when: section == 'welded_i', formula: h - 2 * t_f}
  h_0:
    symbol: h_0
    title: {ru: Расстояние между осями поясов, en: Distance between the flanges' axes}
    unit: mm
    above: 0
    cite: {source: geometry}
    formula: h_w + t_f
  b_ef:
    symbol: b_ef
    title: {ru: Свес пояса, en: Flange outstand}
    unit: mm
    above: 0
    cite: {source: geometry}
    formula: (b - t_w) / 2
  A:
    title: {ru: Площадь сечения, en: Section area}
    unit: cm2
    above: 0
    cite: {source: geometry}
    formula: 2 * b * t_f + h_w * t_w
  Ix:
    symbol: I_x
    title: {ru: Момент инерции относительно оси x, en: Second moment of area about x}
    unit: cm4
    above: 0
    cite: {source: geometry}
    formula: (b * h^3 - (b - t_w) * h_w^3) / 12
  Iy:
    symbol: I_y
    title: {ru: Момент инерции относительно оси y, en: Second moment of area about y}
    unit: cm4
    above: 0
    cite: {source: geometry}
    formula: (2 * t_f * b^3 + h_w * t_w^3) / 12
  Wx:
    symbol: W_x
    title: {ru: Момент сопротивления относительно оси x, en: Section modulus about x}
    unit: cm3
    above: 0
    cite: {source: geometry}
    formula: 2 * Ix / h
  Wy:
    symbol: W_y
    title: {ru: Момент сопротивления относительно оси y, en: Section modulus about y}
    unit: cm3
    above: 0
    cite: {source: geometry}
    formula: 2 * Iy / b
  S_f:
    symbol: S_f
    title: {ru: Статический момент пояса, en: First moment of a flange}
    unit: cm3
    above: 0
    cite: {source: geometry}
    formula: b * t_f * h_0 / 2
  Sx:
    symbol: S_x
    title: {ru: Статический момент полусечения, en: First moment of half the section}
    unit: cm3
    above: 0
    cite: {source: geometry}
    formula: S_f + t_w * h_w^2 / 8
