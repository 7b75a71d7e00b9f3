quantities:
  m_x:
    cases:
      - {when: N < 0 and Mx == 0, formula: 0}
      - when: N < 0 and given(Mx_middle) and by_middle_third
        formula: Mx_design / abs(N) * (A / Wc)
        assume: &pinned {ru: Стержень шарнирно опёрт и закреплён от смещения по концам., en: The member is pinned and held at both ends.}
      - {when: N < 0, formula: abs(Mx) / abs(N) * (A / Wc)}
  m_y: {cite: {clause: 9.2.2}, renumber: {clauses: {5.27*: 9.3.2}}}
  eta_@: {each: [y]}
  eta_x_symmetric:
    symbol: η_x,s
    title: {ru: Коэффициент формы симметричного сечения, en: Shape factor of a symmetric section}
    above: 0
    like: eta_y
    with:
      {eta_type_y: eta_type_x, lambda_bar_y: lambda_bar_x, m_y: m_x, m_y_table: m_x_table, Af_Aw_y: Af_Aw_x,
       eta_y_025: eta_x_025, eta_y_05: eta_x_05, eta_y_1: eta_x_1}
  eta_x:
    symbol: η_x
    title: {ru: Коэффициент влияния формы сечения относительно оси x, en: Shape factor about x}
    above: 0
    cite: {table: Д.2}
    cases:
      - {when: "shape in ['welded_tee', 'paired_angles']", formula: eta_tee, cite: {table: Д.2-tees}}
      - formula: eta_x_symmetric
  m_ef_x:
    cases:
      # Outside the table the larger end moment counts in full.
      - when: >-
          given(end_moment_ratio) and by_end_moments
          and end_moment_ratio <= 0.5 and 1 <= lambda_bar_x <= 7 and 0.1 <= m_ef_1 <= 20
        cite: {clause: 9.2.3, table: Д.5}
        lookup: m_ef
        keys: {lambda_bar: lambda_bar_x}
        assume: *pinned
      - formula: eta_x * m_x
