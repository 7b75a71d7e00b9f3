# Equal fillet welds that share an axial force through their centroid.
inputs:
  N:
    title: {ru: Продольная сила, en: Axial force}
    hint: {ru: На все швы вместе; знак не важен, en: On all the welds together; its sign does not matter}
    unit: kN
    force: true
  k_f:
    symbol: k_f
    title: {ru: Катет шва, en: Weld leg}
    unit: mm
    above: 0
  length:
    symbol: l
    title: {ru: Длина одного шва, en: Length of one weld}
    hint: {ru: "Полная, без вычета 10 мм на концы", en: "In full, with the 10 mm for its ends not yet taken off"}
    unit: mm
    above: 0
  n_welds:
    symbol: n
    title: {ru: Число швов, en: Number of welds}
    type: integer
    min: 1
  t:
    title: {ru: Толщина более тонкой детали, en: Thickness of the thinner part}
    hint: {ru: По ней берутся сопротивления стали, en: The steel's strength goes by it}
    unit: mm
    above: 0
  process:
    title: {ru: Вид сварки, en: Welding process}
    type: choice
    choices:
      manual: {ru: ручная, en: manual}
      mechanised_thin: {ru: полуавтоматическая проволокой тоньше 1.4 мм или порошковой, en: mechanised with wire under 1.4 mm or flux-cored}
      mechanised_1.4_2: {ru: автоматическая или полуавтоматическая проволокой 1.4–2 мм, en: automatic or mechanised with 1.4–2 mm wire}
      auto_3_5: {ru: автоматическая проволокой 3–5 мм, en: automatic with 3–5 mm wire}
  position:
    title: {ru: Положение шва, en: Welding position}
    hint: {ru: Нужно при сварке сплошной проволокой от 1.4 мм, en: Needed for solid wire of 1.4 mm and over}
    type: choice
    choices:
      boat: {ru: в лодочку, en: boat}
      flat: {ru: нижнее, en: flat}
      horizontal: {ru: горизонтальное, en: horizontal}
      vertical: {ru: вертикальное, en: vertical}
      overhead: {ru: потолочное, en: overhead}
      any: {ru: любое, en: any}
    cite: {table: "34*"}
    cases:
      - {when: "process in ['manual', 'mechanised_thin']", formula: "'any'"}
  electrode:
    title: {ru: Тип электрода, en: Electrode type}
    hint: {ru: Для ручной сварки; иначе укажите проволоку, en: For manual welding; otherwise give the wire}
    type: choice
    choices_from: 56/electrode
  wire:
    title: {ru: Марка проволоки, en: Wire grade}
    hint: {ru: Вместо типа электрода, en: In place of the electrode type}
    type: choice
    choices_from: 56-wires/wire
  flank:
    title: {ru: Швы фланговые, en: Welds run along the force}
    hint: {ru: Для лобовых швов — «нет», en: "No for welds across the force"}
    type: flag
    default: "true"
  force_along_length:
    title: {ru: Усилие возникает на всём протяжении шва, en: Force enters along the whole weld}
    hint: {ru: "Например, в поясных швах балки", en: "As in a girder's web-to-flange welds"}
    type: flag
    default: "false"
  A:
    title: {ru: Площадь сечения прикрепляемой детали, en: Area of the attached part}
    hint: {ru: "Если задана, проверяется и основной металл", en: "If given, the base metal is checked too"}
    unit: cm2
    above: 0

quantities:
  filler:
    title: {ru: Металл шва по типу электрода, en: Weld metal by electrode type}
    type: choice
    choices_from: 56/electrode
    cite: {table: "56"}
    cases:
      - when: given(electrode) and given(wire)
        incomplete:
          ru: Заданы и электрод (electrode), и проволока (wire). Оставьте что-то одно.
          en: Both electrode and wire are given. Keep one of them.
      - {when: given(wire), lookup: electrode, cite: {table: 56-wires}}
      - when: given(process) and process != 'manual'
        incomplete:
          ru: Для автоматической и полуавтоматической сварки укажите марку проволоки (wire), а не тип электрода.
          en: For automatic or mechanised welding give the wire, not an electrode type.
      - formula: electrode
  Rwun:
    symbol: R_wun
    title: {ru: Нормативное сопротивление металла шва, en: Characteristic strength of the weld metal}
    unit: MPa
    above: 0
    cite: {table: "56"}
    lookup: Rwun
    keys: {electrode: filler}
  Rwf:
    symbol: R_wf
    title: {ru: Расчётное сопротивление по металлу шва, en: Design strength of the weld metal}
    unit: MPa
    above: 0
    cite: {table: "56"}
    lookup: Rwf
    keys: {electrode: filler}
  Rwz:
    symbol: R_wz
    title: {ru: Расчётное сопротивление по металлу границы сплавления, en: Design strength at the fusion boundary}
    unit: MPa
    above: 0
    cite: {table: "3"}
    cases:
      - when: given(t_max) and t_max > t
        formula: 0.45 * Run
        assume:
          ru: Run взято по более тонкой детали. Если у более толстой оно ниже, задайте Run.
          en: Run is that of the thinner part. Give Run if the thicker part's is lower.
      - formula: 0.45 * Run
  beta_f:
    symbol: β_f
    title: {ru: Коэффициент сечения по металлу шва, en: Throat factor of the weld metal}
    above: 0
    max: 1.1
    cite: {table: "34*"}
    lookup: beta_f
  beta_z:
    symbol: β_z
    title: {ru: Коэффициент сечения по границе сплавления, en: Throat factor of the fusion boundary}
    above: 0
    max: 1.15
    cite: {table: "34*"}
    lookup: beta_z
  gamma_wf:
    symbol: γ_wf
    title: {ru: Коэффициент условий работы металла шва, en: Service factor of the weld metal}
    above: 0
    max: 1
    cite: {clause: 11.2*}
    cases:
      - {when: cold_region and Rwun <= 410 MPa, formula: 0.85}
      - formula: 1
  gamma_wz:
    symbol: γ_wz
    title: {ru: Коэффициент условий работы границы сплавления, en: Service factor of the fusion boundary}
    above: 0
    max: 1
    cite: {clause: 11.2*}
    cases:
      - {when: cold_region, formula: 0.85}
      - formula: 1
  l_w:
    symbol: l_w
    title: {ru: Расчётная длина одного шва, en: Design length of one weld}
    unit: mm
    above: 0
    cite: {clause: 11.2*}
    formula: max(length - 10 mm, 0)
  sum_l_w:
    symbol: Σl_w
    title: {ru: Учитываемая длина всех швов, en: Length counted over all the welds}
    unit: mm
    above: 0
    cases:
      - {when: flank and not force_along_length, formula: "n_welds * min(l_w, 85 * beta_f * k_f)", cite: {clause: "12.8"}}
      - {formula: n_welds * l_w, cite: {clause: 11.2*}}
  N_wf:
    symbol: N_wf
    title: {ru: Несущая способность по металлу шва, en: Capacity of the weld metal}
    unit: kN
    above: 0
    cite: {clause: 11.2*, formula: "120"}
    formula: beta_f * k_f * sum_l_w * Rwf * gamma_wf * gamma_c
  N_wz:
    symbol: N_wz
    title: {ru: Несущая способность по границе сплавления, en: Capacity of the fusion boundary}
    unit: kN
    above: 0
    cite: {clause: 11.2*, formula: "121"}
    formula: beta_z * k_f * sum_l_w * Rwz * gamma_wz * gamma_c
  N_uf:
    symbol: N_uf
    title: {ru: Разрушающая нагрузка по металлу шва, en: Breaking load of the weld metal}
    unit: kN
    above: 0
    cite: {source: manual}
    formula: beta_f * k_f * sum_l_w * Rwun / sqrt(3)
  N_uz:
    symbol: N_uz
    title: {ru: Разрушающая нагрузка по границе сплавления, en: Breaking load of the fusion boundary}
    unit: kN
    above: 0
    cite: {source: manual}
    formula: beta_z * k_f * sum_l_w * Run / sqrt(3)
  N_u:
    symbol: N_u
    title: {ru: Ожидаемая разрушающая нагрузка, en: Expected breaking load}
    unit: kN
    above: 0
    report: true
    cite: {source: manual}
    cases:
      - {when: given(A), formula: "min(N_uf, N_uz, A * Run)"}
      - formula: min(N_uf, N_uz)
  breaks_at:
    title: {ru: Ожидаемое место разрушения, en: Where it is expected to break}
    type: choice
    choices:
      weld_metal: {ru: по металлу шва, en: in the weld metal}
      fusion_boundary: {ru: по границе сплавления, en: at the fusion boundary}
      base_metal: {ru: по основному металлу, en: in the base metal}
    report: true
    cite: {source: manual}
    cases:
      - {when: "given(A) and A * Run < min(N_uf, N_uz)", formula: "'base_metal'"}
      - {when: N_uf <= N_uz, formula: "'weld_metal'"}
      - formula: "'fusion_boundary'"

checks:
  weld_metal:
    title: {ru: Срез по металлу шва, en: Shear of the weld metal}
    cite: {clause: 11.2*, formula: "120"}
    check: abs(N) <= N_wf
  fusion_boundary:
    title: {ru: Срез по металлу границы сплавления, en: Shear at the fusion boundary}
    cite: {clause: 11.2*, formula: "121"}
    check: abs(N) <= N_wz
  base_metal:
    title: {ru: Прочность основного металла, en: Strength of the base metal}
    cite: {clause: "5.1", formula: "5"}
    cases:
      - {when: given(A), check: abs(N) <= A * Ry * gamma_c}
      - not_applicable: {ru: Площадь сечения детали (A) не задана., en: The part's area (A) is not given.}
