# Section 9: fatigue.
inputs:
  n_cycles:
    symbol: n
    title: {ru: Число циклов нагружения, en: Number of load cycles}
    hint: {ru: Без него выносливость не проверяется, en: Without it fatigue is not checked}
    type: integer
    min: 0

quantities:
  Rv:
    symbol: R_v
    title: {ru: Расчётное сопротивление усталости, en: Design fatigue strength}
    unit: MPa
    above: 0
    cite: {table: "32*"}
    lookup: Rv
  alpha:
    symbol: α
    title: {ru: Коэффициент числа циклов, en: Cycle count factor}
    above: 0
    cite: {clause: 9.2*}
    cases:
      - {when: n_cycles >= 3.9e6, formula: 0.77}
      - {when: group <= 2, formula: 0.064 * (n_cycles / 10^6)^2 - 0.5 * (n_cycles / 10^6) + 1.75}
      - {formula: 0.07 * (n_cycles / 10^6)^2 - 0.64 * (n_cycles / 10^6) + 2.2}
  gamma_v:
    symbol: γ_v
    title: {ru: Коэффициент асимметрии цикла, en: Stress ratio factor}
    above: 0
    cite: {table: "33"}
    cases:
      - {when: sigma_max < 0, formula: 2 / (1 - rho)}
      - {when: rho <= 0, formula: 2.5 / (1.5 - rho)}
      - {when: rho <= 0.8, formula: 2 / (1.2 - rho)}
      - {when: rho < 1, formula: 1 / (1 - rho)}
  sigma_lim:
    symbol: σ_lim
    title: {ru: Предельное напряжение по выносливости, en: Fatigue stress limit}
    unit: MPa
    above: 0
    cite: {clause: 9.2*, formula: "115"}
    cases:
      - when: given(gamma_v) or rho < 1
        formula: min(alpha * Rv * gamma_v, Ru / gamma_u)
      - formula: Ru / gamma_u
        note:
          ru: При ρ = 1 напряжение постоянно, и его ограничивает только Ru/γu.
          en: At ρ = 1 the stress is constant, and only Ru/γu limits it.

checks:
  fatigue:
    title: {ru: Выносливость, en: Fatigue}
    cite: {clause: 9.2*, formula: "115"}
    cases:
      - when: not given(n_cycles)
        not_applicable:
          ru: Число циклов (n_cycles) не задано.
          en: The number of cycles (n_cycles) is not given.
      - when: n_cycles < 10^5
        not_applicable:
          ru: Циклов меньше 10⁵. Малоцикловая усталость здесь не проверяется и требует отдельного расчёта.
          en: There are fewer than 10⁵ cycles. Low-cycle fatigue is not checked here and needs its own calculation.
      # The margin allows for ρ rounded to two decimals.
      - when: given(rho) and given(sigma_min) and abs(rho * sigma_max - sigma_min) > 0.005 * abs(sigma_max)
        incomplete:
          ru: Заданное rho не равно sigma_min / sigma_max. Оставьте либо rho, либо sigma_min.
          en: The given rho is not sigma_min / sigma_max. Give either rho or sigma_min.
      - check: abs(sigma_max) <= sigma_lim
