# From a polished specimen's endurance limit to the part's.
inputs:
  Rz:
    symbol: R_z
    title: {ru: Шероховатость поверхности, en: Surface roughness}
    unit: um
    above: 0
    max: 1 mm
    usual: [0.2 um, 320 um]
    per_case: true
  treatment:
    title: {ru: Поверхностное упрочнение, en: Surface hardening}
    hint: {ru: Либо задайте kv, en: Or give kv}
    type: choice
    choices:
      none: {ru: нет, en: none}
      induction: {ru: закалка ТВЧ, en: induction hardening}
      nitriding: {ru: азотирование, en: nitriding}
      carburising: {ru: цементация, en: carburising}
      rolling: {ru: обкатка роликом, en: rolling}
      shot_peening: {ru: обдувка дробью, en: shot peening}
    default: none
  k_v:
    title: {ru: Коэффициент упрочнения, en: Hardening factor}
    above: 0
    max: 3
    cases:
      - {when: treatment != 'none', cite: {table: treatments}, lookup: k_v}
      - {formula: 1, cite: {source: shaft_guide}}
  across_grain:
    title: {ru: Напряжения направлены поперёк волокна, en: The stress runs across the grain}
    type: flag
    default: "false"

quantities:
  k_d:
    title: {ru: Масштабный коэффициент, en: Size factor}
    above: 0
    max: 1
    cite: {source: shaft_guide}
    cases:
      - when: d > 300 mm
        incomplete: {ru: ГОСТ 25.504-82 не охватывает сечения более 300 мм., en: GOST 25.504-82 does not cover sections over 300 mm.}
      - {when: d <= 7.5 mm, formula: 1, note: {ru: Вал не толще образца., en: The shaft is no thicker than the specimen.}}
      - {when: method == 'similarity', formula: 0.5 * (1 + (d / 7.5 mm)^(-2 * nu_sigma)), cite: {source: gost}}
      - {when: d <= 150 mm, formula: 1 - 0.154 * lg(d / 7.5 mm)}
      - {formula: 0.8}
  k_d_tau:
    symbol: k_dτ
    title: {ru: Масштабный коэффициент при кручении, en: Size factor in torsion}
    above: 0
    max: 1
    cases:
      - when: method == 'similarity' and 7.5 mm < d <= 300 mm and not given(k_d)
        formula: 0.5 * (1 + (d / 7.5 mm)^(-2 * nu_tau))
        cite: {source: gost}
      - {formula: k_d, cite: {source: shaft_guide}}
  k_F:
    title: {ru: Коэффициент шероховатости, en: Roughness factor}
    above: 0
    max: 1
    cite: {source: shaft_guide}
    cases:
      - {when: Rz <= 1 um or sigma_b <= 200 MPa, formula: 1, note: {ru: Значение больше 1 не принимается., en: No value above 1 is taken.}}
      - {formula: 1 - 0.22 * lg(Rz / 1 um) * (lg(sigma_b / 20 MPa) - 1)}
  k_F_tau:
    symbol: k_Fτ
    title: {ru: Коэффициент шероховатости при кручении, en: Roughness factor in torsion}
    above: 0
    max: 1
    cite: {source: shaft_guide}
    formula: 0.575 * k_F + 0.425
  k_A:
    title: {ru: Коэффициент анизотропии, en: Anisotropy factor}
    above: 0
    max: 1
    cases:
      - {when: across_grain, cite: {table: anisotropy}, lookup: k_A}
      - {formula: 1, cite: {source: gost}}
  k_sigma_d:
    symbol: k_σD
    title: {ru: Отношение k/kd при изгибе, en: Ratio k/kd in bending}
    min: 1
    cite: {source: shaft_guide}
    cases:
      - {when: by_gradient, formula: "max(k_sigma_gradient, k_sigma / k_d, k_sigma_press)"}
      - {when: press_fit, formula: "max(k_sigma / k_d, k_sigma_press)"}
      - {formula: k_sigma / k_d}
  k_tau_d:
    symbol: k_τD
    title: {ru: Отношение k/kd при кручении, en: Ratio k/kd in torsion}
    min: 1
    like: k_sigma_d
    with: {k_sigma_gradient: k_tau_gradient, k_sigma: k_tau, k_d: k_d_tau, k_sigma_press: k_tau_press}
  K_sigma:
    symbol: K_σ
    title: {ru: Коэффициент снижения предела выносливости при изгибе, en: Endurance reduction factor in bending}
    above: 0
    cases:
      - {when: method == 'tables', formula: (k_sigma_d + 1 / k_F - 1) / (k_v * k_A), cite: {source: shaft_guide}}
      - {formula: (k_sigma_d + 1 / k_F - 1) / (k_v * k_A * K_1), cite: {source: gost}}
  K_tau:
    symbol: K_τ
    title: {ru: Коэффициент снижения предела выносливости при кручении, en: Endurance reduction factor in torsion}
    above: 0
    cases:
      - {when: method == 'tables', formula: (k_tau_d + 1 / k_F_tau - 1) / k_v, cite: {source: shaft_guide}}
      - {formula: (k_tau_d + 1 / k_F_tau - 1) / (k_v * K_1), cite: {source: gost}}
  sigma_m1_part:
    symbol: σ_−1д
    title: {ru: Предел выносливости детали, en: Endurance limit of the part}
    unit: MPa
    report: true
    cite: {source: gost}
    formula: sigma_m1 / K_sigma

warnings:
  hardening_over_specimen:
    when: treatment != 'none' and not given(k_v) and K_sigma < 1
    text:
      ru: С табличным kv деталь выходит выносливее полированного образца. Таблица не различает гладкие детали и детали с концентратором; проверьте k_v.
      en: With the table's kv the part outlasts a polished specimen. The table does not tell smooth parts from notched ones; check k_v.
