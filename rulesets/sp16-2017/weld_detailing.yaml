quantities:
  k_f_min:
    cases:
      - when: Ryn > 590 MPa
        incomplete:
          ru: Для стали с Ryn > 590 МПа табл. 38 катета не даёт. Задайте k_f_min по технологическому регламенту.
          en: Table 38 gives no leg for a steel over Ryn = 590 MPa. Give k_f_min from the fabricator's procedure.
      - lookup: k_f_min

checks:
  min_leg:
    cases:
      - when: t_max < t
        incomplete:
          ru: Толщина t_max меньше t. В t укажите более тонкую деталь, в t_max — более толстую.
          en: t_max is less than t. Give the thinner part as t and the thicker as t_max.
      - when: t < 0.6 * t_max and not given(k_f_min) and k_f < k_f_min
        incomplete:
          ru: Катет меньше табличного, но при t < 0,6·t_max табл. 38 не действует и наименьший катет назначают расчётом. Задайте его как k_f_min.
          en: The leg is below the table's, but at t < 0.6·t_max table 38 does not hold and the least leg is set by calculation. Give it as k_f_min.
      - check: k_f >= k_f_min
