# A shaft's steel: a grade of the table, or the user's own strengths.
inputs:
  steel:
    title: {ru: Сталь, en: Steel}
    hint: {ru: "Либо задайте σв, σт, σ−1 и τ−1", en: Or give the four strengths}
    type: choice
    choices_from: steels/steel
  sigma_b:
    symbol: σ_в
    title: {ru: Предел прочности, en: Ultimate strength}
    unit: MPa
    above: 0
    usual: [300 MPa, 2000 MPa]
    cite: {table: steels}
    lookup: sigma_b
  sigma_t:
    symbol: σ_т
    title: {ru: Предел текучести, en: Yield strength}
    unit: MPa
    above: 0
    cite: {table: steels}
    lookup: sigma_t
  sigma_m1:
    symbol: σ_−1
    title: {ru: Предел выносливости при изгибе, en: Endurance limit in bending}
    unit: MPa
    above: 0
    cases:
      - {when: given(steel) or method == 'tables', cite: {table: steels}, lookup: sigma_m1}
      - formula: (0.55 - 0.0001 * sigma_b / 1 MPa) * sigma_b
        cite: {source: gost}
        assume: {ru: Оценка по пределу прочности., en: Estimated from the ultimate strength.}
  tau_m1:
    symbol: τ_−1
    title: {ru: Предел выносливости при кручении, en: Endurance limit in torsion}
    unit: MPa
    above: 0
    cases:
      - {when: given(steel) or method == 'tables', cite: {table: steels}, lookup: tau_m1}
      - formula: 0.6 * sigma_m1
        cite: {source: gost}
        assume: {ru: Оценка по пределу выносливости при изгибе., en: Estimated from the endurance limit in bending.}
  tau_t:
    symbol: τ_т
    title: {ru: Предел текучести при сдвиге, en: Yield strength in shear}
    hint: {ru: "По умолчанию 0,58σт", en: 0.58 of the yield strength unless given}
    unit: MPa
    above: 0
    cite: {source: shaft_guide}
    formula: 0.58 * sigma_t
  sigma_0:
    symbol: σ_0
    title: {ru: Предел выносливости при отнулевом изгибе, en: Endurance limit in pulsating bending}
    hint: {ru: Без него ψσ определяется по σв, en: Without it ψσ comes from the ultimate strength}
    unit: MPa
    above: 0
  tau_0:
    symbol: τ_0
    title: {ru: Предел выносливости при отнулевом кручении, en: Endurance limit in pulsating torsion}
    hint: {ru: Без него ψτ определяется по σв, en: Without it ψτ comes from the ultimate strength}
    unit: MPa
    above: 0

quantities:
  psi_sigma:
    symbol: ψ_σ
    title: {ru: Чувствительность к асимметрии цикла при изгибе, en: Mean stress sensitivity in bending}
    min: 0
    max: 1
    cite: {source: shaft_guide}
    cases:
      - {when: given(sigma_0), formula: (2 * sigma_m1 - sigma_0) / sigma_0}
      - {formula: 0.02 + 0.0002 * sigma_b / 1 MPa}
  psi_tau:
    symbol: ψ_τ
    title: {ru: Чувствительность к асимметрии цикла при кручении, en: Mean stress sensitivity in torsion}
    min: 0
    max: 1
    cite: {source: shaft_guide}
    cases:
      - {when: given(tau_0), formula: (2 * tau_m1 - tau_0) / tau_0}
      - {formula: 0.01 + 0.0001 * sigma_b / 1 MPa}

errors:
  strengths:
    when: sigma_t > sigma_b or sigma_m1 >= sigma_b or tau_m1 >= sigma_b or tau_t > sigma_b
    text:
      ru: Пределы текучести и выносливости не могут превышать предел прочности.
      en: A yield strength or an endurance limit cannot exceed the ultimate strength.
  pulsating_@:
    each: [sigma, tau]
    when: given(@_0) and not (@_m1 <= @_0 <= 2 * @_m1)
    text: {ru: Значение @_0 должно лежать между @_m1 и 2·@_m1., en: "@_0 must lie between @_m1 and 2·@_m1."}
