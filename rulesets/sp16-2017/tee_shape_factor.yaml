# η of a tee or paired angles bent about x: type 9 with the stem's edge compressed, type 11 with the flange.
quantities:
  Af_Aw_tee:
    symbol: (A_f/A_w)
    title: {ru: Отношение площадей полки и стенки тавра, en: Flange to stem area of a tee}
    min: 0.5
    cite: {source: geometry}
    note: {ru: "Ниже 0,5 принято 0,5, в запас.", en: "Below 0.5 it is taken as 0.5, on the safe side."}
    cases:
      - {when: shape == 'welded_tee', formula: "max(b * t_f / (h_w * t_w), 0.5)"}
      - {when: shape == 'paired_angles', formula: "max(b / h, 0.5)"}
  flange_compressed:
    title: {ru: Момент сжимает полку тавра, en: The moment compresses the tee's flange}
    type: flag
    cite: {source: geometry}
    when: shape in ['welded_tee', 'paired_angles']
    formula: Wc > Wx
  eta_tee_05:
    symbol: η_0.5
    title: {ru: "Коэффициент η тавра при Af/Aw = 0,5", en: Factor η of a tee at Af/Aw = 0.5}
    above: 0
    cite: &table {table: Д.2-tees}
    cases:
      - {when: flange_compressed, formula: "1.45 + 0.04 * min(m_x_table, 5)"}
      - {when: &first_column lambda_bar_x <= 5 and m_x <= 5, formula: 1.25 - 0.05 * m_x_table - 0.01 * (5 - m_x_table) * lambda_bar_x}
      - formula: 1
  eta_tee_1:
    symbol: η_1
    title: {ru: Коэффициент η тавра при Af/Aw = 1, en: Factor η of a tee at Af/Aw = 1}
    above: 0
    cite: *table
    cases:
      - {when: flange_compressed, formula: "1.8 + 0.12 * min(m_x_table, 5)"}
      - {when: *first_column, formula: 1.5 - 0.1 * m_x_table - 0.02 * (5 - m_x_table) * lambda_bar_x}
      - formula: 1
  eta_tee_15:
    symbol: η_1.5
    title: {ru: "Коэффициент η тавра при Af/Aw = 1,5", en: Factor η of a tee at Af/Aw = 1.5}
    above: 0
    cite: *table
    when: flange_compressed
    formula: 2 + 0.25 * m_x_table + 0.1 * lambda_bar_x
  eta_tee:
    symbol: η_x,T
    title: {ru: Коэффициент формы таврового сечения, en: Shape factor of a tee}
    above: 0
    cite: *table
    cases:
      - when: Af_Aw_tee <= 1 or not flange_compressed
        formula: eta_tee_05 + (eta_tee_1 - eta_tee_05) * (min(Af_Aw_tee, 1) - 0.5) / 0.5
      - when: Af_Aw_tee > 2 or lambda_bar_x > 5 or m_x > 5
        incomplete:
          ru: Для тавра с такой развитой сжатой полкой в табл. Д.2 значения нет. Задайте eta_x.
          en: Table Д.2 has no value for a tee with so large a compressed flange. Give eta_x.
      - {when: Af_Aw_tee <= 1.5, formula: eta_tee_1 + (eta_tee_15 - eta_tee_1) * (Af_Aw_tee - 1) / 0.5}
      - formula: eta_tee_15 + (Af_Aw_tee - 1.5) / 0.5
        note: {ru: "Строка Af/Aw = 2 на единицу больше строки 1,5.", en: The row for Af/Aw = 2 exceeds that for 1.5 by one.}
