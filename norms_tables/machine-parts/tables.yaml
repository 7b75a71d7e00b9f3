format: 1
tables:
  fillets:
    label: {ru: табл. 1 пособия, en: table 1 of the guide}
    title: {ru: Эффективные коэффициенты концентрации для галтелей, en: Effective concentration factors of fillets}
    evidence: one_source
    source: {ru: Пособие по расчёту валов по ГОСТ 25.504-82, en: A university guide to shafts after GOST 25.504-82}
    note:
      ru: Для D/d = 1,1. Крайние столбцы действуют при σв менее 500 и более 1000 МПа.
      en: For D/d = 1.1. The end columns hold below 500 and above 1000 MPa.
    file: 1_fillets.csv
    keys:
      r_d: {match: linear, unit: ""}
      sigma_b: {match: linear, unit: MPa, holds_below: true, holds_above: true}
    columns: {k_sigma: {symbol: k_σ}, k_tau: {symbol: k_τ}}
  grooves:
    label: {ru: табл. 2 пособия, en: table 2 of the guide}
    title: {ru: Эффективные коэффициенты концентрации для выточек, en: Effective concentration factors of grooves}
    evidence: one_source
    source: {ru: Пособие по расчёту валов по ГОСТ 25.504-82, en: A university guide to shafts after GOST 25.504-82}
    note:
      ru: Для глубины, равной радиусу. Крайние столбцы действуют при σв менее 500 и более 1000 МПа.
      en: For a depth equal to the radius. The end columns hold below 500 and above 1000 MPa.
    file: 2_grooves.csv
    keys:
      r_d: {match: linear, unit: ""}
      sigma_b: {match: linear, unit: MPa, holds_below: true, holds_above: true}
    columns: {k_sigma: {symbol: k_σ}, k_tau: {symbol: k_τ}}
  cross_holes:
    label: {ru: табл. 3 пособия, en: table 3 of the guide}
    title: {ru: Эффективные коэффициенты концентрации для поперечных отверстий, en: Effective concentration factors of cross holes}
    evidence: one_source
    source: {ru: Пособие по расчёту валов по ГОСТ 25.504-82, en: A university guide to shafts after GOST 25.504-82}
    note: {ru: "Для a/d между 0,1 и 0,15 значения kσ нет.", en: There is no kσ for a/d between 0.1 and 0.15.}
    file: 3_cross_holes.csv
    keys: {hole_a_d: {match: band, unit: ""}, sigma_b: {match: linear, unit: MPa}}
    columns: {k_sigma: {symbol: k_σ}, k_tau: {symbol: k_τ}}
  keyways:
    label: {ru: табл. 4 пособия, en: table 4 of the guide}
    title: {ru: Эффективные коэффициенты концентрации для шпоночных пазов, en: Effective concentration factors of keyways}
    evidence: one_source
    source: {ru: Пособие по расчёту валов по ГОСТ 25.504-82, en: A university guide to shafts after GOST 25.504-82}
    note: {ru: Один или два паза., en: One or two keyways.}
    file: 4_keyways.csv
    keys: {sigma_b: {match: linear, unit: MPa}}
    columns: {k_sigma: {symbol: k_σ}, k_tau: {symbol: k_τ}}
  splines:
    label: {ru: табл. 5 пособия, en: table 5 of the guide}
    title: {ru: Эффективные коэффициенты концентрации для шлицев, en: Effective concentration factors of splines}
    evidence: one_source
    source: {ru: Пособие по расчёту валов по ГОСТ 25.504-82, en: A university guide to shafts after GOST 25.504-82}
    note: {ru: Прямобочные шлицы., en: Straight-sided splines.}
    file: 5_splines.csv
    keys: {sigma_b: {match: linear, unit: MPa}}
    columns: {k_sigma: {symbol: k_σ}, k_tau: {symbol: k_τ}}
  press_fits:
    label: {ru: табл. 6 пособия, en: table 6 of the guide}
    title: {ru: Отношения k/kd для посадок с натягом, en: Ratios k/kd of press fits}
    evidence: one_source
    source: {ru: Пособие по расчёту валов по ГОСТ 25.504-82, en: A university guide to shafts after GOST 25.504-82}
    note:
      ru: Крайние строки действуют при d менее 30 и более 100 мм. Значение 2,52 выпадает из ряда (ожидается около 2,42), в запас.
      en: The end rows hold below 30 and above 100 mm. The value 2.52 is off the trend (about 2.42), on the safe side.
    file: 6_press_fits.csv
    keys:
      d: {match: linear, unit: mm, holds_below: true, holds_above: true}
      sigma_b: {match: linear, unit: MPa}
    columns: {k_sigma_d: {symbol: kσ/kd}, k_tau_d: {symbol: kτ/kd}}
  treatments:
    label: {ru: табл. 7 пособия, en: table 7 of the guide}
    title: {ru: Коэффициент поверхностного упрочнения, en: Surface hardening factor}
    evidence: one_source
    source: {ru: Пособие по расчёту валов по ГОСТ 25.504-82, en: A university guide to shafts after GOST 25.504-82}
    note: {ru: Таблица даёт диапазон; принята его нижняя граница., en: The table gives a range; its low end is taken.}
    file: 7_treatments.csv
    keys: {treatment: {}, d: {match: band, unit: mm}}
    columns: {k_v: {symbol: k_v}, k_v_high: {symbol: "k_v,max"}}
  steels:
    label: {ru: табл. 8 пособия, en: table 8 of the guide}
    title: {ru: Механические характеристики сталей, en: Strengths of steels}
    evidence: one_source
    source: {ru: Пособие по расчёту валов по ГОСТ 25.504-82, en: A university guide to shafts after GOST 25.504-82}
    note:
      ru: Две строки с неразборчивыми марками опущены. Легированные стали определены по обозначению марки.
      en: Two rows whose grades are illegible are left out. Alloy steels are told by the grade's name.
    file: 8_steels.csv
    keys: {steel: {}}
    columns:
      alloying: {unit: null}
      sigma_b: {unit: MPa, symbol: σ_в}
      sigma_t: {unit: MPa, symbol: σ_т}
      sigma_m1: {unit: MPa, symbol: σ_−1}
      tau_m1: {unit: MPa, symbol: τ_−1}
  anisotropy:
    label: {ru: "ГОСТ 25.504-82, коэффициент анизотропии", en: "GOST 25.504-82, anisotropy factor"}
    title: {ru: Коэффициент анизотропии, en: Anisotropy factor}
    evidence: one_source
    source: {ru: Выписка из ГОСТ 25.504-82, en: An extract from GOST 25.504-82}
    file: anisotropy.csv
    keys: {sigma_b: {match: band, unit: MPa}}
    columns: {k_A: {symbol: k_A}}
