# A stress raiser: what it is, and the stresses at it.
inputs:
  detail:
    title: {ru: Номер схемы по табл. 83*, en: Detail of table 83*}
    hint:
      ru: Например 16 или 21а. Для номера без буквы принимается худший вариант
      en: Such as 16 or 21а. A number without its letter takes its worst variant
    type: choice
    choices_from: 83*/detail
  group:
    symbol: №
    title: {ru: Группа элемента, en: Fatigue group}
    hint: {ru: От 1 до 8; вместо номера схемы, en: 1 to 8; instead of the detail}
    type: integer
    min: 1
    max: 8
    cite: {table: "83*"}
    cases:
      - when: detail in ['1', '2', '4', '11', '16', '20', '21', '22', '23']
        lookup: group
        assume:
          ru: Номер схемы задан без буквы; принят худший из её вариантов.
          en: The detail is given without its letter; its worst variant is taken.
      - lookup: group
  t:
    title: {ru: Толщина проката, en: Thickness}
    hint: {ru: Для фасонного проката — толщина полки, en: "For a shaped product, that of the flange"}
    unit: mm
    above: 0
  sigma_max:
    symbol: σ_max
    title: {ru: Наибольшее по модулю напряжение, en: Stress of largest magnitude}
    hint:
      ru: Со знаком, растяжение положительно; по сечению нетто, без коэффициента динамичности
      en: Signed, tension positive; on the net section, with no dynamic factor
    unit: MPa
    per_case: true
  sigma_min:
    symbol: σ_min
    title: {ru: Наименьшее по модулю напряжение, en: Stress of smallest magnitude}
    hint: {ru: Со знаком; вместо ρ, en: Signed; instead of ρ}
    unit: MPa
    per_case: true
  rho:
    symbol: ρ
    title: {ru: Коэффициент асимметрии напряжений, en: Stress ratio}
    hint: {ru: "σmin/σmax, от −1 до 1", en: "σmin/σmax, from −1 to 1"}
    min: -1
    max: 1
    per_case: true
    cite: {clause: 9.2*}
    cases:
      - when: abs(sigma_min) <= abs(sigma_max)
        formula: sigma_min / sigma_max
      - incomplete:
          ru: sigma_min по модулю больше sigma_max. Поменяйте их местами, сохранив знаки.
          en: sigma_min is larger in magnitude than sigma_max. Swap them, keeping their signs.
