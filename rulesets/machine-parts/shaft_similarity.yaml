# The standard's own route: concentration and size together, by the similarity of fatigue fracture.
inputs:
  method:
    title: {ru: Способ учёта концентрации и размера, en: Route to the concentration and size factors}
    hint: {ru: "По таблицам, если не задана галтель размерами", en: By the tables unless a fillet is given by its sizes}
    type: choice
    choices:
      tables: {ru: по таблицам, en: by the tables}
      similarity: {ru: по теории подобия, en: by similarity}
    cite: {source: gost}
    cases:
      - {when: given(r_fillet) or given(D_shoulder) or given(G_sigma) or given(G_tau), formula: "'similarity'"}
    default: tables
  r_fillet:
    symbol: ρ
    title: {ru: Радиус галтели, en: Fillet radius}
    hint: {ru: Для расчёта по теории подобия, en: For the route by similarity}
    unit: mm
    above: 0
  D_shoulder:
    symbol: D
    title: {ru: Диаметр уступа, en: Shoulder diameter}
    hint: {ru: Для расчёта по теории подобия, en: For the route by similarity}
    unit: mm
    above: 0
  alloying:
    title: {ru: Класс стали, en: Class of steel}
    hint: {ru: "Для теории подобия, если марка не задана", en: "For the route by similarity, if no grade is given"}
    type: choice
    choices:
      carbon: {ru: углеродистая, en: carbon}
      alloy: {ru: легированная, en: alloy}
    cite: {table: steels}
    lookup: alloying

quantities:
  by_gradient:
    title: {ru: Концентратор задан через α и градиент напряжений, en: A raiser is given by α and its stress gradient}
    type: flag
    cite: {source: gost}
    formula: >-
      given(r_fillet) or given(D_shoulder) or given(G_sigma) or given(G_tau)
      or (method == 'similarity' and not given(q) and (given(alpha_sigma) or given(alpha_tau)))
  phi:
    symbol: φ
    title: {ru: Поправка на высоту уступа, en: Correction for the shoulder's height}
    min: 0
    cases:
      - when: D_shoulder < 1.5 * d
        formula: 1 / (4 * sqrt((D_shoulder - d) / (2 * r_fillet)) + 2)
        cite: {source: gost}
      - formula: 0
        cite: {source: recalled}
        note: {ru: "При высоком уступе поправка не вводится, в запас.", en: "A tall shoulder takes none, on the safe side."}
  G_sigma:
    symbol: G_σ
    title: {ru: Относительный градиент напряжений при изгибе, en: Relative stress gradient in bending}
    unit: 1/mm
    above: 0
    cite: {source: gost}
    formula: 2.3 * (1 + phi) / r_fillet + 2 / d
  G_tau:
    symbol: G_τ
    title: {ru: Относительный градиент напряжений при кручении, en: Relative stress gradient in torsion}
    unit: 1/mm
    above: 0
    cite: {source: recalled}
    formula: 1.15 / r_fillet + 2 / d
  theta_sigma:
    symbol: Θ_σ
    title: {ru: Критерий подобия при изгибе с вращением, en: Similarity criterion in rotating bending}
    above: 0
    cite: {source: gost}
    formula: pi * d / G_sigma / 88.3 mm2
  theta_tau:
    symbol: Θ_τ
    title: {ru: Критерий подобия при кручении, en: Similarity criterion in torsion}
    above: 0
    like: theta_sigma
    with: {G_sigma: G_tau}
  nu_sigma:
    symbol: ν_σ
    title: {ru: Чувствительность к концентрации и размеру при изгибе, en: Sensitivity to notch and size in bending}
    above: 0
    cite: {source: gost}
    cases:
      - {when: sigma_b <= 1300 MPa, formula: 0.211 - 0.000143 * sigma_b / 1 MPa}
      - incomplete:
          ru: Формула для νσ действует до σв = 1300 МПа. Задайте nu_sigma.
          en: The formula for νσ holds up to an ultimate strength of 1300 MPa. Give nu_sigma.
  nu_tau:
    symbol: ν_τ
    title: {ru: Чувствительность к концентрации и размеру при кручении, en: Sensitivity to notch and size in torsion}
    above: 0
    cite: {source: gost}
    formula: 1.5 * nu_sigma
  k_sigma_gradient:
    symbol: k_σD,Θ
    title: {ru: "По теории подобия: k/kd при изгибе", en: "By similarity: k/kd in bending"}
    above: 0
    cite: {source: gost}
    formula: 2 * alpha_sigma / (1 + theta_sigma^(-nu_sigma))
  k_tau_gradient:
    symbol: k_τD,Θ
    title: {ru: "По теории подобия: k/kd при кручении", en: "By similarity: k/kd in torsion"}
    above: 0
    like: k_sigma_gradient
    with: {alpha_sigma: alpha_tau, theta_sigma: theta_tau, nu_sigma: nu_tau}
  K_1:
    title: {ru: Снижение свойств стали с ростом заготовки, en: Loss of strength in a larger blank}
    above: 0
    max: 1
    cite: {source: gost}
    cases:
      - {when: alloying == 'carbon' or d <= 7.5 mm, formula: 1}
      - {when: d <= 150 mm, formula: 1 - 0.2 * lg(d / 7.5 mm)}
      - {formula: 0.74}

errors:
  shoulder:
    when: D_shoulder <= d
    text: {ru: Уступ должен быть больше диаметра вала., en: The shoulder must be larger than the shaft.}
  route:
    when: method == 'tables' and by_gradient
    text:
      ru: При расчёте по таблицам галтель задаётся через fillet_r_d.
      en: By the tables, a fillet is given as fillet_r_d.
