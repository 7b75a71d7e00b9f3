# The body of an end mill: a cantilever under a pulsating cutting force.
inputs:
  F_t:
    title: {ru: Касательная сила резания, en: Tangential cutting force}
    unit: N
    above: 0
    per_case: true
  m:
    title: {ru: Отношение радиальной силы к касательной, en: Radial over tangential force}
    hint: {ru: Растёт по мере затупления кромки, en: It grows as the edge dulls}
    min: 0
    per_case: true
  L:
    title: {ru: Плечо силы до опасного сечения, en: Lever to the weak section}
    unit: mm
    above: 0
    usual: [2 mm, 500 mm]
  R:
    title: {ru: Радиус резания, en: Cutting radius}
    unit: mm
    above: 0
    usual: [0.5 mm, 200 mm]
  I@:
    each: [x, y]
    symbol: I_@
    title: {ru: Момент инерции относительно оси @, en: Second moment of area about @}
    unit: mm4
    above: 0
  "@_max":
    each: [x, y]
    title: {ru: Координата @ опасной точки, en: Coordinate @ of the crack point}
    hint: {ru: "От центра тяжести сечения, по модулю", en: "From the section's centroid, without sign"}
    unit: mm
    min: 0
  sigma_m1:
    symbol: σ_−1
    title: {ru: Предел выносливости при изгибе, en: Endurance limit in bending}
    unit: MPa
    above: 0
    usual: [50 MPa, 1500 MPa]
  tau_m1:
    symbol: τ_−1
    title: {ru: Предел выносливости при кручении, en: Endurance limit in torsion}
    unit: MPa
    above: 0
    usual: [30 MPa, 1000 MPa]
  psi_sigma:
    symbol: ψ_σ
    title: {ru: Чувствительность к асимметрии цикла при изгибе, en: Mean stress sensitivity in bending}
    min: 0
    max: 1
  psi_tau:
    symbol: ψ_τ
    title: {ru: Чувствительность к асимметрии цикла при кручении, en: Mean stress sensitivity in torsion}
    min: 0
    max: 1
  k_sigma:
    symbol: k_σ
    title: {ru: Коэффициент концентрации при изгибе, en: Concentration factor in bending}
    min: 1
  k_tau:
    symbol: k_τ
    title: {ru: Коэффициент концентрации при кручении, en: Concentration factor in torsion}
    min: 1
  epsilon:
    symbol: ε
    title: {ru: Масштабный коэффициент, en: Size factor}
    above: 0
    max: 1
  beta:
    symbol: β
    title: {ru: Коэффициент состояния поверхности, en: Surface factor}
    above: 0
    usual: [0.3, 1]
  n_required:
    symbol: "[n]"
    title: {ru: Требуемый коэффициент запаса, en: Required safety factor}
    min: 1
  stress_sum:
    title: {ru: Сложение напряжений изгиба, en: How the bending stresses add}
    hint: {ru: По умолчанию алгебраическое, en: A plain sum unless given}
    type: choice
    choices:
      sum: {ru: алгебраическое, en: plain sum}
      rss: {ru: геометрическое, en: root of squares}
    default: sum

quantities:
  sigma_x:
    symbol: σ_x
    title: {ru: Напряжение изгиба от касательной силы, en: Bending stress from the tangential force}
    unit: MPa
    min: 0
    cite: {source: cutter_paper}
    formula: F_t * L * y_max / Ix
  sigma_y:
    symbol: σ_y
    title: {ru: Напряжение изгиба от радиальной силы, en: Bending stress from the radial force}
    unit: MPa
    min: 0
    cite: {source: cutter_paper}
    formula: m * F_t * L * x_max / Iy
  sigma:
    symbol: σ
    title: {ru: Наибольшее напряжение изгиба, en: Peak bending stress}
    unit: MPa
    above: 0
    cases:
      - {when: stress_sum == 'sum', formula: sigma_x + sigma_y, cite: {source: mechanics}}
      - {formula: sqrt(sigma_x^2 + sigma_y^2), cite: {source: cutter_paper}}
  tau:
    symbol: τ
    title: {ru: Наибольшее напряжение кручения, en: Peak torsional stress}
    unit: MPa
    above: 0
    cite: {source: cutter_paper}
    formula: F_t * R^2 / (Ix + Iy)
  sigma_a:
    symbol: σ_a
    title: {ru: Амплитуда и среднее напряжение изгиба, en: Amplitude and mean in bending}
    unit: MPa
    above: 0
    cite: {source: cutter_paper}
    formula: sigma / 2
  tau_a:
    symbol: τ_a
    title: {ru: Амплитуда и среднее напряжение кручения, en: Amplitude and mean in torsion}
    unit: MPa
    above: 0
    like: sigma_a
    with: {sigma: tau}
  n_sigma:
    symbol: n_σ
    title: {ru: Коэффициент запаса при изгибе, en: Safety factor in bending}
    above: 0
    cite: {source: cutter_paper}
    formula: sigma_m1 / ((k_sigma / (epsilon * beta) + psi_sigma) * sigma_a)
  n_tau:
    symbol: n_τ
    title: {ru: Коэффициент запаса при кручении, en: Safety factor in torsion}
    above: 0
    like: n_sigma
    with: {sigma_m1: tau_m1, k_sigma: k_tau, psi_sigma: psi_tau, sigma_a: tau_a}
  n:
    title: {ru: Коэффициент запаса, en: Safety factor}
    above: 0
    cite: {source: cutter_paper}
    formula: n_sigma * n_tau / sqrt(n_sigma^2 + n_tau^2)
  sigma_regrind:
    symbol: σ_lim
    title: {ru: "Напряжение изгиба, при котором n = [n]", en: "Bending stress at which n = [n]"}
    unit: MPa
    min: 0
    cite: {source: mechanics}
    cases:
      - {when: n_tau > n_required, formula: sigma * n_sigma * sqrt(1 / n_required^2 - 1 / n_tau^2)}
      - {formula: 0, note: {ru: Запас исчерпан одним кручением., en: Torsion alone uses up the margin.}}
  m_regrind:
    symbol: m_lim
    title: {ru: "Отношение сил, при котором фрезу пора перетачивать", en: Force ratio at which to regrind}
    min: 0
    report: true
    cite: {source: mechanics}
    cases:
      - when: sigma_regrind <= sigma_x
        formula: 0
        note: {ru: Запаса нет даже без радиальной силы., en: The margin is short even with no radial force.}
      - {when: stress_sum == 'sum', formula: (sigma_regrind - sigma_x) * Iy / (F_t * L * x_max)}
      - {formula: sqrt(sigma_regrind^2 - sigma_x^2) * Iy / (F_t * L * x_max)}

checks:
  fatigue:
    title: {ru: Выносливость корпуса, en: Fatigue of the body}
    cite: {source: cutter_paper}
    check: n >= n_required

warnings:
  rss:
    when: stress_sum == 'rss'
    text:
      ru: В одной точке напряжения изгиба складываются алгебраически; геометрическая сумма занижает их до 29 %.
      en: At one point the bending stresses add plainly; the root of squares is up to 29 % lower.

figures:
  dulling:
    title: {ru: Напряжения и запас по мере затупления, en: Stresses and safety factor as the edge dulls}
    draw: cutter.dulling
    when: not (given(sigma_y) or given(sigma) or given(sigma_a) or given(n_sigma) or given(n))
    needs: [m, n, n_required]
