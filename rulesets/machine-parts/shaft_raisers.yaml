# The stress raisers at a section. Of several, the worst counts, for bending and torsion apart.
inputs:
  fillet_r_d:
    symbol: δ_fillet
    title: {ru: "Галтель: радиус к диаметру", en: "Fillet: radius over diameter"}
    hint: {ru: "От 0,02 до 0,2; уступ D/d = 1,1", en: "0.02 to 0.2, at a shoulder of D/d = 1.1"}
    above: 0
    per_case: true
    default: 0
    assume: {ru: Галтели по таблице нет., en: There is no fillet by the table.}
  groove_r_d:
    symbol: δ_groove
    title: {ru: "Выточка: радиус к диаметру", en: "Groove: radius over diameter"}
    hint: {ru: "От 0,02 до 0,2; глубина равна радиусу", en: "0.02 to 0.2, as deep as its radius"}
    above: 0
    per_case: true
    default: 0
    assume: {ru: Выточки нет., en: There is no groove.}
  hole_a_d:
    symbol: δ_hole
    title: {ru: "Поперечное отверстие: диаметр к диаметру вала", en: "Cross hole: its diameter over the shaft's"}
    hint: {ru: "От 0,05 до 0,25", en: 0.05 to 0.25}
    min: 0
    max: 0.6
    per_case: true
    default: 0
    assume: {ru: Отверстия нет., en: There is no hole.}
  keyway:
    title: {ru: Шпоночный паз, en: Keyway}
    type: flag
    per_case: true
    default: "false"
  spline:
    title: {ru: Прямобочные шлицы, en: Straight-sided splines}
    type: flag
    per_case: true
    default: "false"
  press_fit:
    title: {ru: Посадка с натягом, en: Press fit}
    type: flag
    per_case: true
    default: "false"
  smooth:
    title: {ru: Гладкое сечение, en: Smooth section}
    hint: {ru: "Да, если концентраторов нет", en: Yes if there is no stress raiser}
    type: flag
    per_case: true
  alpha_sigma:
    symbol: α_σ
    title: {ru: Теоретический коэффициент концентрации при изгибе, en: Theoretical concentration factor in bending}
    min: 1
  alpha_tau:
    symbol: α_τ
    title: {ru: Теоретический коэффициент концентрации при кручении, en: Theoretical concentration factor in torsion}
    min: 1
  q:
    title: {ru: Чувствительность к концентрации напряжений, en: Notch sensitivity}
    hint: {ru: "Вместе с α; обычно от 0,6 до 0,8", en: "Goes with α; 0.6 to 0.8 as a rule"}
    above: 0
    max: 1
    usual: [0.6, 1]

quantities:
  raisers_stated:
    title: {ru: Концентраторы в сечении описаны, en: The section's stress raisers are stated}
    type: flag
    cite: {source: shaft_guide}
    formula: >-
      fillet_r_d > 0 or groove_r_d > 0 or hole_a_d > 0 or keyway or spline or press_fit
      or by_sensitivity or by_gradient or (given(smooth) and smooth)
  by_sensitivity:
    title: {ru: Концентратор задан через α и q, en: A raiser is given by α and q}
    type: flag
    cite: {source: shaft_guide}
    formula: given(q) or (method == 'tables' and (given(alpha_sigma) or given(alpha_tau)))
  k_sigma_fillet:
    symbol: k_σ,fillet
    title: {ru: "Галтель при изгибе", en: "Fillet in bending"}
    min: 1
    cases:
      - {when: fillet_r_d > 0, cite: {table: fillets}, lookup: k_sigma, keys: {r_d: fillet_r_d}}
      - {formula: 1, cite: {source: shaft_guide}}
  k_tau_fillet:
    symbol: k_τ,fillet
    title: {ru: "Галтель при кручении", en: "Fillet in torsion"}
    min: 1
    cases:
      - {when: fillet_r_d > 0, cite: {table: fillets}, lookup: k_tau, keys: {r_d: fillet_r_d}}
      - {formula: 1, cite: {source: shaft_guide}}
  k_sigma_groove:
    symbol: k_σ,groove
    title: {ru: "Выточка при изгибе", en: "Groove in bending"}
    min: 1
    cases:
      - {when: groove_r_d > 0, cite: {table: grooves}, lookup: k_sigma, keys: {r_d: groove_r_d}}
      - {formula: 1, cite: {source: shaft_guide}}
  k_tau_groove:
    symbol: k_τ,groove
    title: {ru: "Выточка при кручении", en: "Groove in torsion"}
    min: 1
    cases:
      - {when: groove_r_d > 0, cite: {table: grooves}, lookup: k_tau, keys: {r_d: groove_r_d}}
      - {formula: 1, cite: {source: shaft_guide}}
  k_sigma_hole:
    symbol: k_σ,hole
    title: {ru: "Отверстие при изгибе", en: "Cross hole in bending"}
    min: 1
    cases:
      - {when: hole_a_d > 0, cite: {table: cross_holes}, lookup: k_sigma}
      - {formula: 1, cite: {source: shaft_guide}}
  k_tau_hole:
    symbol: k_τ,hole
    title: {ru: "Отверстие при кручении", en: "Cross hole in torsion"}
    min: 1
    cases:
      - {when: hole_a_d > 0, cite: {table: cross_holes}, lookup: k_tau}
      - {formula: 1, cite: {source: shaft_guide}}
  k_sigma_keyway:
    symbol: k_σ,keyway
    title: {ru: "Шпоночный паз при изгибе", en: "Keyway in bending"}
    min: 1
    cases:
      - {when: keyway, cite: {table: keyways}, lookup: k_sigma}
      - {formula: 1, cite: {source: shaft_guide}}
  k_tau_keyway:
    symbol: k_τ,keyway
    title: {ru: "Шпоночный паз при кручении", en: "Keyway in torsion"}
    min: 1
    cases:
      - {when: keyway, cite: {table: keyways}, lookup: k_tau}
      - {formula: 1, cite: {source: shaft_guide}}
  k_sigma_spline:
    symbol: k_σ,spline
    title: {ru: "Шлицы при изгибе", en: "Splines in bending"}
    min: 1
    cases:
      - {when: spline, cite: {table: splines}, lookup: k_sigma}
      - {formula: 1, cite: {source: shaft_guide}}
  k_tau_spline:
    symbol: k_τ,spline
    title: {ru: "Шлицы при кручении", en: "Splines in torsion"}
    min: 1
    cases:
      - {when: spline, cite: {table: splines}, lookup: k_tau}
      - {formula: 1, cite: {source: shaft_guide}}
  k_sigma_press:
    symbol: k_σD,press
    title: {ru: "Посадка с натягом: k/kd при изгибе", en: "Press fit: k/kd in bending"}
    min: 1
    cases:
      - {when: press_fit, cite: {table: press_fits}, lookup: k_sigma_d}
      - {formula: 1, cite: {source: shaft_guide}}
  k_tau_press:
    symbol: k_τD,press
    title: {ru: "Посадка с натягом: k/kd при кручении", en: "Press fit: k/kd in torsion"}
    min: 1
    cases:
      - {when: press_fit, cite: {table: press_fits}, lookup: k_tau_d}
      - {formula: 1, cite: {source: shaft_guide}}
  k_sigma_alpha:
    symbol: k_σ,α
    title: {ru: Концентратор с известным α при изгибе, en: Raiser of known α in bending}
    min: 1
    cite: {source: shaft_guide}
    cases:
      - {when: by_sensitivity, formula: 1 + q * (alpha_sigma - 1)}
      - {formula: 1}
  k_tau_alpha:
    symbol: k_τ,α
    title: {ru: Концентратор с известным α при кручении, en: Raiser of known α in torsion}
    min: 1
    like: k_sigma_alpha
    with: {alpha_sigma: alpha_tau}
  k_sigma:
    symbol: k_σ
    title: {ru: Эффективный коэффициент концентрации при изгибе, en: Effective concentration factor in bending}
    min: 1
    cite: {source: shaft_guide}
    cases:
      - when: (given(k_tau) or given(k_tau_d) or given(K_tau)) and not raisers_stated
        incomplete: {ru: Задайте также k_sigma., en: Give k_sigma too.}
      - when: groove_r_d > 0 or hole_a_d > 0 or spline or by_sensitivity
        formula: max(k_sigma_fillet, k_sigma_groove, k_sigma_hole, k_sigma_keyway, k_sigma_spline, k_sigma_alpha)
      - formula: max(k_sigma_fillet, k_sigma_keyway)
  k_tau:
    symbol: k_τ
    title: {ru: Эффективный коэффициент концентрации при кручении, en: Effective concentration factor in torsion}
    min: 1
    cite: {source: shaft_guide}
    cases:
      - when: (given(k_sigma) or given(k_sigma_d) or given(K_sigma)) and not raisers_stated
        incomplete: {ru: Задайте также k_tau., en: Give k_tau too.}
      - when: groove_r_d > 0 or hole_a_d > 0 or spline or by_sensitivity
        formula: max(k_tau_fillet, k_tau_groove, k_tau_hole, k_tau_keyway, k_tau_spline, k_tau_alpha)
      - formula: max(k_tau_fillet, k_tau_keyway)

warnings:
  milder_@:
    each: [sigma, tau]
    when: given(k_@) and k_@ < 0.99 * max(k_@_fillet, k_@_groove, k_@_hole, k_@_keyway, k_@_spline)
    text:
      ru: Заданный k_@ заменяет все концентраторы сечения, а по таблице один из них опаснее.
      en: The given k_@ replaces all the section's raisers, and by its table one of them is worse.
