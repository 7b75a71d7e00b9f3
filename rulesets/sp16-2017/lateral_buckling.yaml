# Annex Ж as amended: a span with no restraint has its own α and ψ.
inputs:
  l_ef_b:
    hint:
      ru: Между закреплениями сжатого пояса; без них — пролёт или вылет консоли
      en: Between restraints of the compressed flange; with none, the span or cantilever length
  load_type:
    choices:
      point: {ru: сила в середине пролёта или на конце консоли, en: point load at midspan or a cantilever's tip}
      point_quarter: {ru: сила в четверти пролёта, en: point load at quarter span}
      point_thirds: {ru: две силы в третях пролёта, en: two point loads at the thirds}
      point_fixed: {ru: сила в середине защемлённой балки, en: point load at midspan with fixed ends}
      uniform: {ru: равномерно распределённая, en: uniform}
      uniform_fixed: {ru: равномерная на защемлённой балке, en: uniform with fixed ends}
      pure_bending: {ru: чистый изгиб, en: pure bending}
      end_moment: {ru: момент на одном конце, en: a moment at one end}
      opposite_moments: {ru: концевые моменты с эпюрой разных знаков, en: end moments in double curvature}
    omitted:
      ask: {ru: "Как приложена нагрузка по длине (load_type)?", en: "How is the load laid along the member (load_type)?"}
      # The schemes left out lie between these.
      between:
        - uniform
        - point
        - {value: pure_bending, when: restraints != 'cantilever'}
        - {value: point_quarter, when: "restraints == 'midspan'"}
        - {value: point_thirds, when: &table_zh1 "restraints == 'none' and shape in ['rolled_i', 'welded_i', 'channel']"}
        - {value: uniform_fixed, when: *table_zh1}
        - {value: point_fixed, when: *table_zh1}
        - {value: opposite_moments, when: *table_zh1}

quantities:
  in_table_8:
    # With no restraint the table has rows only for a simple span under a transverse load, and for pure bending.
    formula: >-
      restraints != 'cantilever' and proportions_in_table_8
      and not (bracing == 'none' and load_type in ['point_fixed', 'uniform_fixed', 'end_moment', 'opposite_moments'])
  k_braced:
    symbol: k_2
    title: {ru: Множитель параметра α при закреплениях в пролёте, en: Multiplier of α with restraints in the span}
    above: 0
    cite: {appendix: Ж}
    cases:
      - {when: shape == 'welded_i', formula: 8}
      - formula: 1.54
  k_alpha:
    symbol: k
    title: {ru: Множитель параметра α, en: Multiplier of α}
    above: 0
    cite: {appendix: Ж}
    cases:
      - {when: bracing == 'none' and shape == 'welded_i', formula: 4}
      - {when: bracing == 'none', formula: 1}
      - formula: k_braced
  h_m:
    title: {ru: Высота сварной балки для параметра α, en: Depth of a welded beam for α}
    unit: mm
    above: 0
    cite: {appendix: Ж}
    cases:
      - {when: bracing == 'none', formula: h}
      - formula: h_0
  alpha_b:
    cases:
      - when: shape == 'welded_i'
        formula: k_alpha * (l_free * t_f / (h_m * b))^2 * (1 + 0.5 * h_m * t_w^3 / (b * t_f^3))
        cite: {appendix: Ж, formula: Ж.5}
      - {when: "shape in ['unequal_i', 'welded_tee', 'paired_angles']", formula: k_alpha * (It / Iy) * (l_free / h_m)^2, cite: {appendix: Ж, formula: Ж.4}}
      - when: shape in ['rolled_i', 'channel'] and not given(built_up)
        formula: k_alpha * (It / Iy) * (l_free / h_b)^2
        cite: {appendix: Ж, formula: Ж.4}
      - incomplete:
          ru: Коэффициент φb для такого сечения нормы не дают. Задайте phi_b или закрепите сжатый пояс настилом.
          en: The norm gives no φb for such a section. Give phi_b, or hold the compressed flange by a deck.
  C_@:
    each: [1, 2]
    title: {ru: Коэффициент C@ схемы нагрузки, en: Factor C@ of the load scheme}
    above: 0
    cite: {appendix: Ж, table: Ж.1}
    lookup: C_@
  psi_free:
    cases:
      - {when: "load_type in ['pure_bending', 'end_moment', 'opposite_moments']", formula: C_1 * sqrt(0.95 * alpha_psi + 5.78)}
      - {when: load_on_compressed_flange, formula: C_1 * (sqrt(0.95 * alpha_psi + 6.09 * C_2^2 + 5.78) - 2.47 * C_2)}
      - formula: C_1 * (sqrt(0.95 * alpha_psi + 6.09 * C_2^2 + 5.78) + 2.47 * C_2)
  gamma_c_b: {formula: gamma_c}
