quantities:
  m_x:
    cases:
      - {when: N < 0 and Mx == 0, formula: 0}
      - when: N < 0 and given(Mx_middle) and shape in ['unequal_i', 'welded_tee', 'paired_angles']
        formula: Mx_design / abs(N) * (A / Wc)
        assume: &pinned {ru: Стержень шарнирно опёрт и закреплён от смещения по концам., en: The member is pinned and held at both ends.}
      - {when: N < 0, formula: abs(Mx) / abs(N) * (A / Wc)}
  m_y:
    cases:
      - {when: N < 0 and My == 0, formula: 0}
      - {when: N < 0 and given(built_up), formula: abs(My) / abs(N) * (A * a_branch / Iy), cite: {clause: 9.3.2, formula: "123"}}
      - {when: N < 0, formula: abs(My) / abs(N) * (A / Wy)}
  m_ef_x:
    cases:
      # Outside the table the larger end moment counts in full.
      - when: >-
          given(end_moment_ratio) and shape in ['rolled_i', 'welded_i', 'welded_box', 'rect_tube', 'round_tube']
          and end_moment_ratio <= 0.5 and 1 <= lambda_bar_x <= 7 and 0.1 <= m_ef_1 <= 20
        cite: {clause: 9.2.3, table: Д.5}
        lookup: m_ef
        keys: {lambda_bar: lambda_bar_x}
        assume: *pinned
      - formula: eta_x * m_x
