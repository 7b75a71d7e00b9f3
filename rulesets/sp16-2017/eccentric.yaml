quantities:
  m_x:
    cases:
      - {when: N < 0 and Mx == 0, formula: 0}
      - when: N < 0 and given(Mx_middle) and Mx_middle * Mx < 0 and Wc > Wx
        incomplete: {ru: Mx_middle может сжимать более слабую сторону сечения. Укажите положение полки или уберите его., en: Mx_middle may compress the section's weaker side. Say where the flange lies or remove it.}
      - when: N < 0 and given(Mx_middle) and by_middle_third
        formula: Mx_design / abs(N) * (A / Wc)
        assume: &pinned {ru: Стержень шарнирно опёрт и закреплён от смещения по концам., en: The member is pinned and held at both ends.}
      - {when: N < 0, formula: abs(Mx) / abs(N) * (A / Wc)}
  m_y: {cite: {clause: 9.2.2}, renumber: {clauses: {5.27*: 9.3.2}}}
  m_ef_x:
    cases:
      - {when: N < 0 and Mx == 0, formula: 0}
      # Outside the table the larger end moment counts in full.
      - when: >-
          given(end_moment_ratio) and by_end_moments
          and end_moment_ratio <= 0.5 and 1 <= lambda_bar_x <= 7 and 0.1 <= m_ef_1 <= 20
        cite: {clause: 9.2.3, table: Д.5}
        lookup: m_ef
        keys: {lambda_bar: lambda_bar_x}
        assume: *pinned
      - formula: eta_x * m_x
  phi_e_x_table:
    cases:
      - when: lambda_bar_x <= 5.5 or lambda_bar_x <= 8 and m_ef_x <= 6.5 or lambda_bar_x <= 9 and m_ef_x <= 2
        lookup: phi_e
        keys: {lambda_bar: lambda_bar_x, m_ef: m_ef_x}
      - {lookup: phi_e, keys: {lambda_bar: lambda_bar_x, m_ef: m_ef_x}, cite: {table: Д.3-rest}}
  phi_e_y_table:
    cases:
      - {when: given(built_up), lookup: phi_e, keys: &about_y {lambda_bar: lambda_bar_y, m_ef: m_ef_y}, cite: {table: Д.4}}
      - when: lambda_bar_y <= 5.5 or lambda_bar_y <= 8 and m_ef_y <= 6.5 or lambda_bar_y <= 9 and m_ef_y <= 2
        lookup: phi_e
        keys: *about_y
        cite: {table: Д.3}
      - {lookup: phi_e, keys: *about_y, cite: {table: Д.3-rest}}
