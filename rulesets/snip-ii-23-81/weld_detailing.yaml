# Limits on the size of fillet welds.
inputs:
  t_max:
    symbol: t_max
    title: {ru: Толщина более толстой детали, en: Thickness of the thicker part}
    hint: {ru: По ней берётся наименьший катет, en: The least leg goes by it}
    unit: mm
    above: 0
  joint:
    title: {ru: Вид соединения, en: Joint type}
    hint: {ru: Тавровому с односторонним швом нужен больший катет, en: A tee welded on one side needs a larger leg}
    type: choice
    choices:
      tee: {ru: тавровое с двусторонними швами, en: tee welded on both sides}
      lap: {ru: нахлёсточное, en: lap}
      corner: {ru: угловое, en: corner}
      one_sided_tee: {ru: тавровое с односторонним швом, en: tee welded on one side}
    cite: {table: "38*"}
    cases:
      - {when: given(overlap), formula: "'lap'"}
      - formula: "'tee'"
        assume:
          ru: "Вид соединения (joint) не задан: принято тавровое с двусторонними швами."
          en: "No joint type (joint) is given: a tee welded on both sides is assumed."
  overlap:
    symbol: l_lap
    title: {ru: Длина нахлёстки, en: Lap length}
    hint: {ru: Только для нахлёсточного соединения, en: For a lap joint only}
    unit: mm
    above: 0

quantities:
  k_f_min:
    symbol: k_f,min
    title: {ru: Наименьший допустимый катет, en: Least leg allowed}
    unit: mm
    above: 0
    cite: {clause: "12.8", table: "38*"}
    lookup: k_f_min

checks:
  min_leg:
    title: {ru: Наименьший катет шва, en: Least weld leg}
    detailing: true
    cite: {clause: "12.8", table: "38*"}
    cases:
      - when: t_max < t
        incomplete:
          ru: Толщина t_max меньше t. В t укажите более тонкую деталь, в t_max — более толстую.
          en: t_max is less than t. Give the thinner part as t and the thicker as t_max.
      - check: k_f >= k_f_min
  max_leg:
    title: {ru: Наибольший катет шва, en: Largest weld leg}
    detailing: true
    cite: {clause: "12.8"}
    cases:
      - {when: given(t_max) and t_max < t, check: k_f <= 1.2 * t_max}
      - check: k_f <= 1.2 * t
  min_length:
    title: {ru: Наименьшая длина шва, en: Least weld length}
    detailing: true
    cite: {clause: "12.8"}
    check: l_w >= max(4 * k_f, 40 mm)
  min_overlap:
    title: {ru: Наименьшая нахлёстка, en: Least lap}
    detailing: true
    cite: {clause: "12.8"}
    cases:
      - {when: given(overlap) or joint == 'lap', check: overlap >= 5 * t}
      - not_applicable: {ru: Нахлёстка (overlap) не задана., en: No lap (overlap) is given.}
