# Bearing-type bolts under forces through the centre of the group, shared equally.
inputs:
  N_t:
    title: {ru: Растягивающая сила, en: Tensile force}
    hint: {ru: "Вдоль болтов, на всё соединение", en: "Along the bolts, on the whole joint"}
    unit: kN
    min: 0
    force: true

quantities:
  n_exact:
    symbol: n_0
    title: {ru: Число болтов по расчёту, en: Bolts needed before rounding}
    min: 0
    cite: {clause: "11.8", formula: "130"}
    cases:
      - {when: N_t == 0, formula: "abs(N) / min(N_bs_lim, N_bp_lim)"}
      - {when: N == 0, formula: N_t / N_bt_lim}
      - formula: max(abs(N) / min(N_bs_lim, N_bp_lim), N_t / N_bt_lim)
  n_required:
    symbol: n_req
    title: {ru: Требуемое число болтов, en: Bolts required}
    type: integer
    min: 0
    report: true
    cite: {clause: "11.8", formula: "130"}
    cases:
      - when: given(n_bolts) and n_bolts == 1 and n_exact > 1 and N != 0
        incomplete: {ru: "Одного болта мало, а у нескольких другой γb: увеличьте n_bolts.", en: "One bolt is too few, and several have another γb: increase n_bolts."}
      - formula: ceil(n_exact)

checks:
  bolt_shear:
    title: {ru: Срез болтов, en: Bolt shear}
    cite: {clause: "11.8", formula: "130"}
    cases:
      - &no_shear {when: N == 0 and N_t > 0, not_applicable: {ru: Сдвигающей силы нет., en: There is no shear force.}}
      - check: abs(N) <= n_bolts * N_bs_lim
  bolt_bearing:
    title: {ru: Смятие, en: Bearing}
    cite: {clause: "11.8", formula: "130"}
    cases:
      - *no_shear
      - check: abs(N) <= n_bolts * N_bp_lim
  bolt_tension:
    title: {ru: Растяжение болтов, en: Bolt tension}
    cite: {clause: "11.8", formula: "130"}
    cases:
      - {when: N_t == 0, not_applicable: {ru: Растягивающей силы нет., en: There is no tensile force.}}
      - check: N_t <= n_bolts * N_bt_lim
