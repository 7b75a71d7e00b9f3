# The usual checks, each of which leaves the other damage out.
inputs:
  tau_f_counterbody:
    symbol: τ_f2
    title: {ru: Предел фрикционной усталости контртела, en: Frictional fatigue limit of the counterbody}
    hint: {ru: Без него контртело не проверяется, en: Without it the counterbody is not checked}
    unit: MPa
    above: 0
  n_plain:
    symbol: "[n]_σ"
    title: {ru: Требуемый запас при расчёте без трения, en: Safety factor required without friction}
    hint: {ru: "1,4–1,6 при обычной надёжности, 1,5–1,8 при повышенной", en: "1.4-1.6 for ordinary reliability, 1.5-1.8 for raised"}
    min: 1
  sigma_lim:
    symbol: σ_lim
    title: {ru: Предельное напряжение по прочности, en: Limiting stress for strength}
    hint: {ru: По умолчанию предел текучести стали, en: The steel's yield strength unless given}
    unit: MPa
    above: 0
    cite: {table: steels}
    lookup: sigma_t
  tau:
    symbol: τ
    title: {ru: Касательное напряжение в сечении, en: Shear stress in the section}
    hint: {ru: "Для проверки прочности; 0, если кручения нет", en: "For the strength check; 0 if there is no torsion"}
    unit: MPa
    per_case: true
  theory:
    title: {ru: Теория прочности, en: Theory of strength}
    type: choice
    choices:
      max_shear: {ru: наибольших касательных напряжений, en: maximum shear}
      von_mises: {ru: энергетическая, en: von Mises}
    default: max_shear
  P_failure:
    symbol: P
    title: {ru: Вероятность отказа, en: Probability of failure}
    min: 0
    max: 1

quantities:
  tau_allowed:
    symbol: "[τ]"
    title: {ru: Допускаемое напряжение трения для пары, en: Allowed friction stress of the pair}
    unit: MPa
    above: 0
    cite: {source: tribo_paper}
    cases:
      - {when: given(tau_f_counterbody), formula: "min(tau_f, tau_f_counterbody) / n_required"}
      - {formula: tau_f / n_required}
  A_plain:
    title: {ru: Требуемая площадь контакта без учёта напряжений, en: Contact area required without cyclic stress}
    unit: mm2
    report: true
    cite: {source: tribo_paper}
    formula: F_friction / tau_allowed
  f_plain:
    symbol: "[f]_0"
    title: {ru: Допускаемый коэффициент трения без учёта напряжений, en: Friction coefficient allowed without cyclic stress}
    report: true
    cite: {source: tribo_paper}
    formula: tau_allowed / p_a
  sigma_eq:
    symbol: σ_eq
    title: {ru: Эквивалентное напряжение, en: Equivalent stress}
    unit: MPa
    min: 0
    cite: {source: mechanics}
    cases:
      - {when: theory == 'max_shear', formula: sqrt(sigma^2 + 4 * tau^2)}
      - {formula: sqrt(sigma^2 + 3 * tau^2)}
  risk:
    symbol: ρ
    title: {ru: Показатель риска, en: Risk index}
    report: true
    cite: {source: tribo_paper}
    formula: P_failure / (1 - P_failure)

checks:
  plain_wear:
    title: {ru: Износостойкость без учёта напряжений, en: Wear alone}
    cite: {source: tribo_paper}
    check: tau_w <= tau_f / n_required
  counterbody_wear:
    title: {ru: Износостойкость контртела, en: Wear of the counterbody}
    cite: {source: tribo_paper}
    cases:
      - {when: given(tau_f_counterbody), check: tau_w <= tau_f_counterbody / n_required}
      - not_applicable:
          ru: Предел для контртела (tau_f_counterbody) не задан.
          en: No limit for the counterbody (tau_f_counterbody) is given.
  plain_fatigue:
    title: {ru: Выносливость без учёта трения, en: Fatigue alone}
    cite: {source: tribo_paper}
    cases:
      - {when: given(n_plain), check: sigma <= sigma_m1 / n_plain}
      - not_applicable: {ru: Запас без трения (n_plain) не задан., en: No safety factor without friction (n_plain) is given.}
  strength:
    title: {ru: Прочность, en: Strength}
    cite: {source: tribo_paper}
    cases:
      - {when: given(tau) or given(sigma_lim) or given(sigma_eq) or given(theory), check: sigma_eq <= sigma_lim / n_required}
      - not_applicable: {ru: Не заданы tau и sigma_lim., en: Neither tau nor sigma_lim is given.}
