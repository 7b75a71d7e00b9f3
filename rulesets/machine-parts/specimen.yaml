# A test record. Each notched specimen, or each tested joint, is a load case.
inputs:
  P_1:
    title: {ru: Разрушающая нагрузка гладкого образца, en: Breaking load of the plain specimen}
    unit: kN
    above: 0
  delta_1:
    symbol: Δ_1
    title: {ru: Удлинение гладкого образца, en: Elongation of the plain specimen}
    unit: mm
    above: 0
  P_i:
    title: {ru: Разрушающая нагрузка образца с концентратором, en: Breaking load of the notched specimen}
    hint: {ru: Площадь нетто как у гладкого образца, en: Its net area is that of the plain specimen}
    unit: kN
    above: 0
    per_case: true
  delta_i:
    symbol: Δ_i
    title: {ru: Удлинение образца с концентратором, en: Elongation of the notched specimen}
    unit: mm
    min: 0
    per_case: true
  k_required:
    symbol: "[k]"
    title: {ru: Наименьшее допустимое отношение нагрузок, en: Least acceptable ratio of loads}
    hint: {ru: Из программы испытаний, en: From the test programme}
    above: 0
  ductility_required:
    symbol: "[δ]"
    title: {ru: Наименьшее допустимое отношение удлинений, en: Least acceptable ductility ratio}
    hint: {ru: Из программы испытаний, en: From the test programme}
    above: 0
  P_test:
    title: {ru: Опытная разрушающая нагрузка соединения или балки, en: Measured breaking load of the joint or beam}
    unit: kN
    above: 0
    per_case: true
  P_design:
    title: {ru: Расчётная несущая способность, en: Design capacity}
    unit: kN
    above: 0
    per_case: true
  P_expected:
    title: {ru: Ожидаемая разрушающая нагрузка, en: Expected breaking load}
    unit: kN
    above: 0
    per_case: true
  margin_required:
    symbol: "[n]"
    title: {ru: Требуемый запас, en: Required margin}
    hint: {ru: "Из программы испытаний, не менее 1", en: "From the test programme, at least 1"}
    min: 1

quantities:
  k_effective:
    symbol: k
    title: {ru: Эффективный коэффициент концентрации, en: Effective concentration factor}
    above: 0
    report: true
    cite: {source: manual}
    formula: P_i / P_1
  ductility_ratio:
    symbol: δ
    title: {ru: Отношение удлинений, en: Ductility ratio}
    min: 0
    report: true
    cite: {source: manual}
    formula: delta_i / delta_1
  margin:
    symbol: n
    title: {ru: Запас опытной нагрузки над расчётной, en: Margin of the measured load over the design capacity}
    above: 0
    report: true
    cite: {source: manual}
    formula: P_test / P_design
  expected_ratio:
    symbol: n_u
    title: {ru: Отношение опытной нагрузки к ожидаемой, en: Measured over expected breaking load}
    above: 0
    report: true
    cite: {source: manual}
    formula: P_test / P_expected

checks:
  concentration:
    title: {ru: Прочность образца с концентратором, en: Strength of the notched specimen}
    cite: {source: manual}
    cases:
      - {when: given(k_required), check: k_effective >= k_required}
      - not_applicable: {ru: Требование (k_required) не задано., en: No requirement (k_required) is given.}
  ductility:
    title: {ru: Пластичность образца с концентратором, en: Ductility of the notched specimen}
    cite: {source: manual}
    cases:
      - {when: given(ductility_required), check: ductility_ratio >= ductility_required}
      - not_applicable: {ru: Требование (ductility_required) не задано., en: No requirement (ductility_required) is given.}
  margin:
    title: {ru: Запас по испытанию, en: Test margin}
    cite: {source: manual}
    cases:
      - when: given(P_test) or given(P_design) or given(P_expected) or given(margin) or given(margin_required)
        check: margin >= margin_required
      - not_applicable: {ru: Опытная нагрузка (P_test) не задана., en: No measured load (P_test) is given.}

warnings:
  unlike_specimens:
    when: given(P_i) and given(P_1) and not (0.3 * P_1 <= P_i <= 2 * P_1)
    text:
      ru: Нагрузки сильно различаются. Проверьте единицы и равенство площадей нетто.
      en: The loads differ widely. Check the units, and that the net areas are equal.
