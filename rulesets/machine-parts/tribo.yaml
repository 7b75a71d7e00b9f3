# Wear-fatigue: friction lowers the endurance limit (the direct effect), and cyclic stress the limits of wear (the back effect).
inputs:
  sigma:
    symbol: σ
    title: {ru: Амплитуда циклических напряжений, en: Amplitude of the cyclic stress}
    hint: {ru: Либо задайте M и d, en: Or give M and d}
    unit: MPa
    min: 0
    per_case: true
    cite: {source: mechanics}
    formula: 32 * abs(M) / (pi * d^3)
  M:
    title: {ru: Изгибающий момент, en: Bending moment}
    unit: N*m
    per_case: true
  d:
    title: {ru: Диаметр вала, en: Shaft diameter}
    unit: mm
    above: 0
    usual: [4 mm, 1 m]
  steel:
    title: {ru: Сталь, en: Steel}
    hint: {ru: Либо задайте σ−1, en: Or give the endurance limit}
    type: choice
    choices_from: steels/steel
  sigma_m1:
    symbol: σ_−1
    title: {ru: Предел выносливости без трения, en: Endurance limit without friction}
    unit: MPa
    above: 0
    usual: [20 MPa, 1500 MPa]
    cite: {table: steels}
    lookup: sigma_m1
  tau_w:
    symbol: τ_w
    title: {ru: Напряжение трения, en: Friction stress}
    hint: {ru: "Либо задайте f и pa, либо силу трения и площадь", en: "Or give f with pa, or the friction force with the area"}
    unit: MPa
    min: 0
    per_case: true
    cite: {source: tribo_paper}
    cases:
      - {when: given(F_friction) and given(A) and given(f) and given(p_a), formula: "max(f * p_a, F_friction / A)"}
      - {when: given(F_friction) and given(A), formula: F_friction / A}
      - {formula: f * p_a}
  f:
    title: {ru: Коэффициент трения, en: Friction coefficient}
    min: 0
    usual: [0.001, 1]
  p_a:
    title: {ru: Среднее контактное давление, en: Mean contact pressure}
    unit: MPa
    above: 0
    per_case: true
  tau_f:
    symbol: τ_f
    title: {ru: Предел фрикционной усталости, en: Frictional fatigue limit}
    unit: MPa
    above: 0
  p_0:
    title: {ru: Наибольшее контактное давление при качении, en: Peak contact pressure in rolling}
    unit: MPa
    min: 0
    per_case: true
  p_f:
    title: {ru: Предел контактной усталости, en: Contact fatigue limit}
    unit: MPa
    above: 0
  R:
    title: {ru: Параметр взаимодействия повреждений, en: Interaction of the two damages}
    hint: {ru: "Больше 1 при разупрочнении, меньше 1 при упрочнении", en: "Above 1 for softening, below 1 for hardening"}
    above: 0
    usual: [0.4, 3]
  n_required:
    symbol: "[n]"
    title: {ru: Требуемый коэффициент запаса, en: Required safety factor}
    hint: {ru: "1,2–1,3 при обычной надёжности, 1,3–1,5 при повышенной", en: "1.2-1.3 for ordinary reliability, 1.3-1.5 for raised"}
    min: 1
    usual: [1.2, 3]
  F_friction:
    symbol: F_w
    title: {ru: Сила трения скольжения, en: Sliding friction force}
    unit: N
    min: 0
    per_case: true
  F_normal:
    symbol: F_N
    title: {ru: Нормальная сила при качении, en: Normal force in rolling}
    unit: N
    min: 0
    per_case: true
  A:
    title: {ru: Площадь контакта, en: Contact area}
    unit: mm2
    above: 0

quantities:
  wear_share:
    symbol: ω_τ
    title: {ru: Мера повреждения трением, en: Measure of damage by friction}
    min: 0
    cite: {source: tribo_paper}
    formula: tau_w^2 / tau_f^2
  fatigue_share:
    symbol: ω_σ
    title: {ru: Мера повреждения циклическими напряжениями, en: Measure of damage by cyclic stress}
    min: 0
    cite: {source: recalled}
    formula: sigma^2 / sigma_m1^2
  sigma_m1_tau:
    symbol: σ_−1τ
    title: {ru: Предел выносливости с учётом трения, en: Endurance limit with friction}
    unit: MPa
    min: 0
    cite: {source: tribo_paper}
    cases:
      - when: wear_share < 1 / R
        formula: sigma_m1 * sqrt(1 / R - wear_share)
        note:
          ru: В статье формула неразборчива; эта запись даёт все три приведённых в ней отношения диаметров.
          en: The paper's formula is illegible; this form gives all three of its printed diameter ratios.
      - {formula: 0, note: {ru: Трение само исчерпывает несущую способность., en: Friction alone uses up the capacity.}}
  tau_f_sigma:
    symbol: τ_fσ
    title: {ru: Предел фрикционной усталости с учётом напряжений, en: Frictional fatigue limit under cyclic stress}
    unit: MPa
    min: 0
    cite: {source: recalled}
    cases:
      - {when: fatigue_share < 1 / R, formula: tau_f * sqrt(1 / R - fatigue_share)}
      - formula: 0
        note: {ru: Циклические напряжения сами исчерпывают несущую способность., en: The cyclic stress alone uses up the capacity.}
  p_f_sigma:
    symbol: p_fσ
    title: {ru: Предел контактной усталости с учётом напряжений, en: Contact fatigue limit under cyclic stress}
    unit: MPa
    min: 0
    like: tau_f_sigma
    with: {tau_f: p_f}
  d_ratio:
    symbol: k_d
    title: {ru: Отношение диаметров с учётом трения и без него, en: Diameter with friction over that without}
    report: true
    cite: {source: tribo_paper}
    formula: cbrt(sigma_m1 / sigma_m1_tau)
  d_required:
    symbol: d_req
    title: {ru: Диаметр вала по прямому эффекту, en: Shaft diameter by the direct effect}
    unit: mm
    report: true
    cite: {source: tribo_paper}
    formula: cbrt(32 * abs(M) * n_required / (pi * sigma_m1_tau))
  A_sliding:
    title: {ru: Требуемая площадь контакта при скольжении, en: Contact area required in sliding}
    unit: mm2
    report: true
    cite: {source: recalled}
    formula: F_friction * n_required / tau_f_sigma
  A_rolling:
    title: {ru: Требуемая площадь контакта при качении, en: Contact area required in rolling}
    unit: mm2
    report: true
    cite: {source: recalled}
    formula: 4 * F_normal * n_required / (pi * p_f_sigma)
    note: {ru: По Герцу для линейного контакта., en: By Hertz's line contact.}
  f_allowed:
    symbol: "[f]"
    title: {ru: Допускаемый коэффициент трения, en: Allowed friction coefficient}
    report: true
    cite: {source: recalled}
    formula: tau_f_sigma / (n_required * p_a)
  surface_share:
    symbol: ω_n
    title: {ru: Мера повреждения поверхности с запасом, en: Measure of surface damage with the safety factor}
    min: 0
    cite: {source: recalled}
    cases:
      - {when: given(p_0), formula: "n_required^2 * max(wear_share, p_0^2 / p_f^2)"}
      - {when: given(F_normal) and given(A), formula: "n_required^2 * max(wear_share, (4 * F_normal / (pi * A * p_f))^2)"}
      - {formula: n_required^2 * wear_share}
  sigma_m1_required:
    symbol: σ_−1,req
    title: {ru: Требуемый предел выносливости материала, en: Endurance limit that the material needs}
    unit: MPa
    min: 0
    cite: {source: recalled}
    formula: max(sigma * n_required / sqrt(1 / R - wear_share), sigma / sqrt(1 / R - surface_share))
  steels:
    title: {ru: Стали с достаточным пределом выносливости, en: Steels whose endurance limit suffices}
    type: text
    report: true
    cite: {table: steels}
    procedure: steels.enduring
    note:
      ru: По прямому и обратному эффектам, при тех же τf, pf и R.
      en: By the direct and the back effect, with the same τf, pf and R.

checks:
  direct_effect:
    title: {ru: Выносливость с учётом трения, en: Fatigue with friction}
    cite: {source: tribo_paper}
    check: sigma <= sigma_m1_tau / n_required
  back_effect:
    title: {ru: Износостойкость с учётом циклических напряжений, en: Wear under cyclic stress}
    cite: {source: recalled}
    check: tau_w <= tau_f_sigma / n_required
  contact:
    title: {ru: Контактная усталость с учётом циклических напряжений, en: Contact fatigue under cyclic stress}
    cite: {source: recalled}
    cases:
      - when: given(p_0) or (given(p_f) and not given(F_normal))
        check: p_0 <= p_f_sigma / n_required
      - not_applicable: {ru: Давление при качении (p_0) не задано., en: No rolling pressure (p_0) is given.}
  friction:
    title: {ru: Коэффициент трения, en: Friction coefficient}
    cite: {source: recalled}
    cases:
      - {when: given(f), check: f <= f_allowed}
      - not_applicable: {ru: Коэффициент трения (f) не задан., en: No friction coefficient (f) is given.}
  sliding_area:
    title: {ru: Площадь контакта при скольжении, en: Contact area in sliding}
    cite: {source: recalled}
    cases:
      - {when: given(F_friction), check: F_friction <= A * tau_f_sigma / n_required}
      - not_applicable: {ru: Сила трения (F_friction) не задана., en: No friction force (F_friction) is given.}
  rolling_area:
    title: {ru: Площадь контакта при качении, en: Contact area in rolling}
    cite: {source: recalled}
    cases:
      - {when: given(F_normal), check: F_normal <= pi * A * p_f_sigma / (4 * n_required)}
      - not_applicable: {ru: Нормальная сила (F_normal) не задана., en: No normal force (F_normal) is given.}

errors:
  two_stresses:
    when: given(sigma) and given(M) and given(d)
    text: {ru: "Задайте либо sigma, либо M и d.", en: "Give either sigma, or M and d."}

figures:
  diameter_ratio:
    title: {ru: Во сколько раз трение увеличивает диаметр вала, en: How much friction enlarges the shaft}
    draw: tribo.diameter_ratio
    when: not (given(sigma_m1_tau) or given(d_ratio))
    needs: [wear_share, R, sigma_m1]
