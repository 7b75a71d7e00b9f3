# Limits on the leg of a fillet weld.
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
