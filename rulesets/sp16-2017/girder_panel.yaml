# Under a local load a panel longer than 0.8 of its depth is checked twice: as short waves, and as one long wave.
quantities:
  aspect:
    cases:
      - when: lambda_w^2 * sigma_panel > 5.5^2 * Ry
        cite: {clause: 8.5.11}
        incomplete:
          ru: Стенке с λ̄w > 5,5·√(Ry/σ) нужно продольное ребро; такой отсек не рассчитывается.
          en: A web with λ̄w > 5.5·√(Ry/σ) needs a longitudinal stiffener, and such a panel is not covered.
      - formula: stiffener_spacing / h_ef
  delta_w:
    renumber: {clauses: {7.4*: 8.5.4}}
  c_cr:
    cases:
      - {when: &friction given(friction_flanges) and friction_flanges, formula: 35.2}
      - lookup: c_cr
  c_cr_long: {symbol: "c_cr,2"}
  local_ratio_lim: drop
  two_waves: drop
  sigma_cr:
    cite: {clause: 8.5.3, formula: "81"}
    formula: c_cr * Ry / lambda_w_bending^2
  sigma_cr_long:
    symbol: σ_cr,2
    title: {ru: Критическое нормальное напряжение при одной полуволне, en: Critical normal stress with one half-wave}
    unit: MPa
    above: 0
    like: sigma_cr
    with: {c_cr: c_cr_long}
  aspect_loc:
    note: &first_column {ru: "Ниже начала таблицы взято её начало, в запас.", en: "Below the table's start its start is taken, on the safe side."}
    cases:
      - {when: aspect <= 0.8, formula: "max(aspect, 0.5)"}
      - {when: aspect <= 1.33, formula: "max(0.5 * aspect, 0.5)"}
      - formula: 0.67
  aspect_long:
    symbol: (a_2/h_ef)
    title: {ru: Отношение сторон при одной полуволне, en: Aspect with one half-wave}
    above: 0
    cite: {clause: 8.5.5}
    when: aspect > 0.8
    formula: min(aspect, 2)
  rho_loc:
    symbol: ρ
    title: {ru: Относительная длина распределения силы, en: Relative length over which the load spreads}
    min: 0.1
    cite: {clause: 8.5.5}
    formula: max(1.04 * l_loc / h_ef, 0.1)
    note: *first_column
  delta_loc:
    symbol: δ_loc
    title: {ru: Степень защемления стенки в нагруженном поясе, en: Restraint of the web by the loaded flange}
    above: 0
    cite: {clause: 8.5.5}
    cases:
      - {when: *friction, formula: 10}
      - when: shape == 'unequal_i' and not (given(loaded_flange) and loaded_flange == 'compressed')
        formula: 1
        note: {ru: "Нагружен может быть растянутый пояс; принято наименьшее защемление, в запас.", en: "The tension flange may be the loaded one; the least restraint is taken, on the safe side."}
      - formula: delta_w
  c_loc:
    cite: {table: "14"}
    lookup: c_1
    keys: {rho: rho_loc, aspect: aspect_loc}
  c_restraint:
    symbol: c_2
    title: {ru: Коэффициент защемления для местного напряжения, en: Restraint factor of the local stress}
    above: 0
    cite: {table: "15"}
    lookup: c_2
    keys: {delta: delta_loc, aspect: aspect_loc}
  sigma_loc_cr:
    cite: {clause: 8.5.3, formula: "82"}
    formula: c_loc * c_restraint * Ry / lambda_w^2
  c_loc_long:
    symbol: c_1,2
    title: {ru: Коэффициент c1 при одной полуволне, en: Factor c1 with one half-wave}
    above: 0
    like: c_loc
    with: &long {aspect_loc: aspect_long, c_loc: c_loc_long, c_restraint: c_restraint_long, sigma_cr: sigma_cr_long, sigma_loc_cr: sigma_loc_cr_long}
  c_restraint_long:
    symbol: c_2,2
    title: {ru: Коэффициент c2 при одной полуволне, en: Factor c2 with one half-wave}
    above: 0
    like: c_restraint
    with: *long
  sigma_loc_cr_long:
    symbol: σ_loc,cr,2
    title: {ru: Критическое местное напряжение при одной полуволне, en: Critical local stress with one half-wave}
    unit: MPa
    above: 0
    like: sigma_loc_cr
    with: *long
  panel_ratio_short:
    symbol: k_w,1
    title: {ru: Исчерпание устойчивости отсека по первой проверке, en: Use of the panel's stability in the first check}
    min: 0
    cite: {clause: 8.5.5, formula: "80"}
    formula: sqrt((sigma_panel / sigma_cr + sigma_loc / sigma_loc_cr)^2 + (tau_mean / tau_cr)^2)
  panel_ratio_long:
    symbol: k_w,2
    title: {ru: Исчерпание устойчивости отсека по второй проверке, en: Use of the panel's stability in the second check}
    min: 0
    like: panel_ratio_short
    with: *long
  panel_ratio:
    cite: {clause: 8.5.5}
    cases:
      - {when: not local_load, formula: sqrt((sigma_panel / sigma_cr)^2 + (tau_mean / tau_cr)^2), cite: {clause: 8.5.3, formula: "80"}}
      - {when: aspect <= 0.8, formula: panel_ratio_short}
      - formula: max(panel_ratio_short, panel_ratio_long)
