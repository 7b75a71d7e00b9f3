# Elastic strength of a beam, and the limits beyond which these rules do not vouch for it.
inputs:
  N:
    title: {ru: Продольная сила, en: Axial force}
    hint: {ru: Растяжение со знаком плюс, en: Tension is positive}
    unit: kN
    force: true
  Mx:
    symbol: M_x
    title: {ru: Изгибающий момент в плоскости стенки, en: Moment in the plane of the web}
    unit: kN*m
    force: true
  My:
    symbol: M_y
    title: {ru: Изгибающий момент в плоскости поясов, en: Moment in the plane of the flanges}
    unit: kN*m
    force: true
  Qy:
    symbol: Q_y
    title: {ru: Поперечная сила в плоскости стенки, en: Shear force along the web}
    hint: {ru: "В том же сечении, что и Mx", en: At the same section as Mx}
    unit: kN
    force: true
  Qx:
    symbol: Q_x
    title: {ru: Поперечная сила в плоскости поясов, en: Shear force along the flanges}
    unit: kN
    force: true
  An:
    symbol: A_n
    title: {ru: Площадь сечения нетто, en: Net area}
    hint: {ru: Если сечение ослаблено отверстиями, en: Where holes weaken the section}
    unit: cm2
    above: 0
    default: A
  Wxn:
    symbol: W_xn
    title: {ru: Момент сопротивления нетто относительно оси x, en: Net section modulus about x}
    unit: cm3
    above: 0
    default: Wx
  Wyn:
    symbol: W_yn
    title: {ru: Момент сопротивления нетто относительно оси y, en: Net section modulus about y}
    unit: cm3
    above: 0
    default: Wy
  local_load:
    title: {ru: Сосредоточенная нагрузка вне рёбер жёсткости, en: Point load away from stiffeners}
    hint: {ru: "Колесо крана, балка или опора без ребра", en: "A crane wheel, or a beam or support with no stiffener"}
    type: flag
    default: "false"

quantities:
  sigma:
    symbol: σ
    title: {ru: Наибольшее нормальное напряжение, en: Largest normal stress}
    unit: MPa
    min: 0
    cases:
      - when: An > A or Wxn > Wx or Wyn > Wy
        incomplete:
          ru: Характеристика нетто (An, Wxn или Wyn) больше, чем брутто. Проверьте её и единицы.
          en: A net property (An, Wxn or Wyn) exceeds the gross one. Check it and its unit.
      - {when: N == 0 and My == 0, formula: abs(Mx) / Wxn, cite: {clause: "5.12", formula: "28"}}
      - {when: N == 0, formula: abs(Mx) / Wxn + abs(My) / Wyn, cite: {clause: "5.17", formula: "38"}}
      - {when: Mx == 0 and My == 0, formula: abs(N) / An, cite: {clause: "5.1", formula: "5"}}
      - {formula: abs(N) / An + abs(Mx) / Wxn + abs(My) / Wyn, cite: {clause: 5.25*, formula: "50"}}
  tau:
    symbol: τ
    title: {ru: Наибольшее касательное напряжение в стенке, en: Largest shear stress in the web}
    unit: MPa
    min: 0
    cite: {clause: "5.12", formula: "29"}
    formula: abs(Qy) * Sx / (Ix * t_w)
  sigma_w:
    symbol: σ_w
    title: {ru: Нормальное напряжение у края стенки, en: Normal stress at the web's edge}
    unit: MPa
    min: 0
    cite: {source: mechanics}
    cases:
      - {when: N == 0, formula: abs(Mx) / Wxn * (h_w / h)}
      - formula: abs(N) / An + abs(Mx) / Wxn * (h_w / h)
  tau_w:
    symbol: τ_w
    title: {ru: Касательное напряжение у края стенки, en: Shear stress at the web's edge}
    unit: MPa
    min: 0
    cite: {clause: "5.12", formula: "29"}
    formula: abs(Qy) * S_f / (Ix * t_w)
  lambda_w:
    symbol: λ̄_w
    title: {ru: Условная гибкость стенки, en: Reduced slenderness of the web}
    above: 0
    cite: {clause: "7.3"}
    formula: h_w / t_w * sqrt(Ry / E)
  lambda_w_lim:
    symbol: λ̄_w,lim
    title: {ru: Гибкость стенки без рёбер и расчёта устойчивости, en: Web slenderness that needs no stiffeners or panel check}
    above: 0
    max: 3.5
    cite: {clause: "7.10"}
    # Stricter than the 2.5 and 3.5 of clause 7.3, which presume stiffeners.
    cases:
      - {when: local_load, formula: 2.2}
      - formula: 3.2
  outstand_lim:
    symbol: (b_ef/t_f)_lim
    title: {ru: Наибольшее отношение свеса пояса к толщине, en: Largest ratio of outstand to thickness}
    above: 0
    cite: {clause: "7.24", table: "30"}
    formula: 0.5 * sqrt(E / Ry)

checks:
  strength:
    title: {ru: Прочность по нормальным напряжениям, en: Strength under normal stress}
    cite: {clause: "5.12"}
    cases:
      - when: N == 0 and Mx == 0 and My == 0
        not_applicable: {ru: Нет продольной силы и моментов., en: There is no axial force or moment.}
      - {when: N == 0 and My == 0, check: sigma <= Ry * gamma_c, cite: {clause: "5.12", formula: "28"}}
      - {when: N == 0, check: sigma <= Ry * gamma_c, cite: {clause: "5.17", formula: "38"}}
      - {when: Mx == 0 and My == 0, check: sigma <= Ry * gamma_c, cite: {clause: "5.1", formula: "5"}}
      - {check: sigma <= Ry * gamma_c, cite: {clause: 5.25*, formula: "50"}}
  shear:
    title: {ru: Прочность стенки на срез, en: Shear of the web}
    cite: {clause: "5.12", formula: "29"}
    cases:
      - when: Qy == 0
        not_applicable: {ru: Нет поперечной силы Qy., en: There is no shear force Qy.}
      - check: tau <= Rs * gamma_c
  flange_shear:
    title: {ru: Прочность поясов на срез, en: Shear of the flanges}
    cite: {clause: "5.12", formula: "29"}
    cases:
      - when: Qx == 0
        not_applicable: {ru: Нет поперечной силы Qx., en: There is no shear force Qx.}
      - incomplete:
          ru: Срез от силы Qx не рассчитывается. Проверьте пояса отдельно.
          en: Shear from Qx is not covered. Check the flanges separately.
  reduced_stress:
    title: {ru: Приведённые напряжения в стенке, en: Combined stress in the web}
    cite: {clause: 5.14*, formula: "33"}
    cases:
      - when: Qy == 0 or (Mx == 0 and N == 0)
        not_applicable:
          ru: Нормальные и касательные напряжения не действуют в стенке совместно.
          en: Normal and shear stresses do not act together in the web.
      - check: sqrt(sigma_w^2 + 3 * tau_w^2) <= 1.15 * Ry * gamma_c
  local_stress:
    title: {ru: Местные напряжения в стенке, en: Local stress in the web}
    cite: {clause: "5.13", formula: "31"}
    cases:
      - when: local_load
        incomplete:
          ru: Местные напряжения не рассчитываются. Проверьте их и формулу (33) с их учётом отдельно.
          en: Local stress is not covered. Check it separately, and formula (33) with it.
      - not_applicable:
          ru: Нет сосредоточенной нагрузки вне рёбер жёсткости (local_load).
          en: No point load acts away from stiffeners (local_load).
  web_local:
    title: {ru: Местная устойчивость стенки, en: Local stability of the web}
    detailing: true
    cite: {clause: "7.3"}
    cases:
      - when: N < 0
        incomplete:
          ru: Устойчивость стенки сжатого элемента не рассчитывается. Проверьте её по п. 7.14* отдельно.
          en: The web of a compressed member is not covered. Check it separately to clause 7.14*.
      - when: Mx == 0 and Qy == 0
        not_applicable: {ru: В стенке нет сжатия и сдвига., en: The web is in neither compression nor shear.}
      - {when: lambda_w <= lambda_w_lim, check: lambda_w <= lambda_w_lim}
      - incomplete:
          ru: Стенке такой гибкости нужны рёбра жёсткости и расчёт отсеков, который не выполняется. Проверьте её отдельно или увеличьте t_w.
          en: A web this slender needs stiffeners and a panel check, which is not covered. Check it separately or increase t_w.
  flange_local:
    title: {ru: Местная устойчивость сжатого пояса, en: Local stability of the compressed flange}
    detailing: true
    cite: {clause: "7.24", table: "30"}
    cases:
      - when: N < 0
        incomplete:
          ru: Устойчивость поясов сжатого элемента не рассчитывается. Проверьте её по п. 7.23* отдельно.
          en: The flanges of a compressed member are not covered. Check them separately to clause 7.23*.
      - when: Mx == 0 and My == 0
        not_applicable: {ru: Пояса не сжаты., en: Neither flange is compressed.}
      - {when: b_ef / t_f <= outstand_lim, check: b_ef / t_f <= outstand_lim}
      - incomplete:
          ru: Свес пояса больше предельного по табл. 30; такой пояс не рассчитывается. Увеличьте t_f или уменьшите b.
          en: The outstand exceeds the limit of table 30, and such a flange is not covered. Increase t_f or reduce b.
  buckling_x:
    title: {ru: Устойчивость при сжатии относительно оси x, en: Buckling in compression about x}
    cite: {clause: "5.3"}
    cases: &compression
      - when: N < 0
        incomplete:
          ru: Устойчивость сжатых и сжато-изгибаемых элементов не рассчитывается. Проверьте её по пп. 5.3, 5.27*–5.34 отдельно.
          en: Buckling in compression, with or without bending, is not covered. Check it separately to clauses 5.3 and 5.27*–5.34.
      - not_applicable: {ru: Элемент не сжат., en: The member is not compressed.}
  buckling_y:
    title: {ru: Устойчивость при сжатии относительно оси y, en: Buckling in compression about y}
    cite: {clause: "5.3"}
    cases: *compression
  slenderness:
    title: {ru: Предельная гибкость, en: Slenderness limit}
    cite: {clause: "6.15*, 6.16*"}
    cases:
      - when: N == 0
        not_applicable: {ru: Нет продольной силы., en: There is no axial force.}
      - incomplete:
          ru: Гибкость сжатых и растянутых элементов не рассчитывается. Проверьте её по табл. 19* или 20* отдельно.
          en: The slenderness of struts and ties is not covered. Check it separately against table 19* or 20*.
  deflection:
    title: {ru: Прогиб, en: Deflection}
    cite: {source: loads_norm}
    not_applicable:
      ru: Заданы только расчётные усилия. Прогиб от нормативных нагрузок проверьте отдельно.
      en: Only design forces are given. Check the deflection under service loads separately.
