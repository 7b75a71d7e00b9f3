# The diameter that the equivalent moment asks for. Kσ depends on the diameter, so it is found in three passes:
# each cuts the error at least fivefold.
quantities:
  M_eq:
    title: {ru: Эквивалентный момент, en: Equivalent moment}
    unit: N*m
    min: 0
    cite: {source: shaft_guide}
    formula: sqrt(M^2 + T_z^2)
  d_0:
    title: {ru: Диаметр при Kσ = 1, en: Diameter at Kσ = 1}
    unit: mm
    cite: {source: shaft_guide}
    formula: cbrt(32 * M_eq * n_required / (pi * sigma_m1))
  k_d_@:
    each: ["0", "1", "2"]
    symbol: k_d@
    title: {ru: "Масштабный коэффициент, приближение @", en: "Size factor, pass @"}
    like: k_d
    with: {d: d_@}
  k_press_@:
    each: ["0", "1", "2"]
    symbol: k_σD@
    title: {ru: "Посадка с натягом: k/kd, приближение @", en: "Press fit: k/kd, pass @"}
    cite: {table: press_fits}
    lookup: k_sigma_d
    keys: {d: d_@}
  K_sigma_@:
    each: ["0", "1", "2"]
    symbol: K_σ@
    title: {ru: "Коэффициент снижения, приближение @", en: "Reduction factor, pass @"}
    cite: {source: shaft_guide}
    cases:
      - {when: press_fit, formula: "(max(k_sigma / k_d_@, k_press_@) + 1 / k_F - 1) / (k_v * k_A)"}
      - {formula: (k_sigma / k_d_@ + 1 / k_F - 1) / (k_v * k_A)}
  d_1:
    title: {ru: "Диаметр, приближение 1", en: "Diameter, pass 1"}
    unit: mm
    cite: {source: shaft_guide}
    formula: d_0 * cbrt(K_sigma_0)
  d_2:
    title: {ru: "Диаметр, приближение 2", en: "Diameter, pass 2"}
    unit: mm
    like: d_1
    with: {K_sigma_0: K_sigma_1}
  k_v_2:
    symbol: k_v2
    title: {ru: "Коэффициент упрочнения, приближение 2", en: "Hardening factor, pass 2"}
    cite: {table: treatments}
    lookup: k_v
    keys: {d: d_2}
  d_required:
    symbol: d_req
    title: {ru: Требуемый диаметр по эквивалентному моменту, en: Diameter required by the equivalent moment}
    unit: mm
    report: true
    cite: {source: shaft_guide}
    note:
      ru: Предварительный размер для сплошного вала при симметричном изгибе. Принятый диаметр проверяется по n.
      en: A first size for a solid shaft in reversed bending. The diameter chosen is checked by n.
    cases:
      - when: method == 'similarity' or given(K_sigma) or given(k_sigma_d) or given(k_d) or given(k_sigma_press)
        formula: d_0 * cbrt(K_sigma)
        note:
          ru: Предварительный размер при Kσ заданного сечения. Принятый диаметр проверяется по n.
          en: A first size, with Kσ of the given section. The diameter chosen is checked by n.
      - when: treatment != 'none' and not given(k_v) and k_v_2 < k_v
        incomplete:
          ru: При требуемом диаметре упрочнение слабее, чем при заданном. Задайте k_v.
          en: The hardening is weaker at the required diameter than at the given one. Give k_v.
      - formula: d_0 * cbrt(K_sigma_2)
