# Strength with plastic strain, on request. Where the norm does not allow it, the section stays elastic.
inputs:
  plastic:
    title: {ru: Учитывать пластические деформации, en: Allow plastic strain}
    hint:
      ru: Для разрезных балок и стоек из симметричных двутавров, коробов и труб при статической нагрузке
      en: For simple beams and columns of symmetric I-sections, boxes and tubes under static load
    type: flag
    default: "false"

quantities:
  tau_mean:
    symbol: τ_m
    title: {ru: Среднее касательное напряжение в стенке, en: Mean shear stress in the web}
    unit: MPa
    min: 0
    cite: {clause: 5.18*, formula: "41"}
    formula: abs(Qy) / (t_shear * h_w)
  bent_in_one_plane:
    title: {ru: "Действует только момент Mx, прочим можно пренебречь", en: "Only Mx acts, and the rest is negligible"}
    type: flag
    cite: {source: own_bound}
    formula: no_axial_force and (My == 0 or abs(My) <= 0.5 MPa * Wy)
  plastic_allowed:
    title: {ru: Пластические деформации допустимы, en: Plastic strain is allowed}
    type: flag
    cite: {clause: "5.18*, 5.21, 5.25*"}
    formula: >-
      shape in ['rolled_i', 'welded_i', 'welded_box', 'rect_tube', 'round_tube'] and not given(built_up)
      and not given(n_cycles) and not local_load and loading == 'static' and Ryn <= 530 MPa
      and not (given(restraints) and restraints == 'cantilever')
      and (tau_mean <= 0.5 * Rs or (tau_mean <= 0.9 * Rs and bent_in_one_plane))
      and (Qx == 0 or tau_f <= 0.5 * Rs) and (Mk == 0 or tau_t <= 0.05 * Rs)
  yielding:
    title: {ru: Сечение работает за пределом упругости, en: The section works beyond the elastic limit}
    type: flag
    cite: {clause: 5.18*}
    formula: plastic and (Mx != 0 or My != 0) and plastic_allowed and sigma > Ry * gamma_c
  plastic_type:
    title: {ru: Тип сечения для пластических коэффициентов, en: Section type for the plastic factors}
    type: choice
    choices:
      i: {ru: двутавр, en: I}
      box: {ru: короб, en: box}
    cite: {table: "66"}
    cases:
      - {when: "shape in ['rolled_i', 'welded_i']", formula: "'i'"}
      - {when: "shape in ['welded_box', 'rect_tube']", formula: "'box'"}
  c@:
    each: [x, y]
    symbol: c_@
    title: {ru: Коэффициент пластичности относительно оси @, en: Plastic factor about @}
    min: 1
    max: 1.6
    cite: {appendix: "5", table: "66"}
    cases:
      - {when: shape == 'round_tube', formula: 1.26}
      - {when: "shape in ['round_bar', 'square_bar']", formula: 1, note: {ru: Пластичность не учтена., en: No plastic gain is taken.}}
      - {when: 0.25 <= Af_Aw_x <= 2, lookup: c@, keys: {Af_Aw: Af_Aw_x}}
      - formula: 1
        note: {ru: Отношение площадей вне таблицы; пластичность не учтена., en: The area ratio is outside the table; no plastic gain is taken.}
  n_plastic:
    symbol: n
    title: {ru: Показатель степени для продольной силы, en: Exponent of the axial force}
    min: 1
    max: 3
    cite: {appendix: "5", table: "66"}
    cases:
      - {when: shape == 'round_tube' or 0.25 <= Af_Aw_x <= 2, formula: 1.5}
      - formula: 1
  c_@_used:
    each: [x, y]
    symbol: c_@m
    title: {ru: Коэффициент c@ с учётом зоны чистого изгиба, en: Factor c@ allowing for a zone of pure bending}
    min: 1
    max: 1.6
    cite: {clause: 5.18*}
    cases:
      - {when: given(load_type) and load_type == 'pure_bending', formula: 0.5 * (1 + c@)}
      - formula: c@
  beta_shear:
    symbol: β
    title: {ru: Коэффициент влияния касательных напряжений, en: Factor for shear}
    above: 0
    max: 1
    cite: {clause: 5.18*, formula: "44"}
    cases:
      - {when: "shape in ['rolled_i', 'welded_i']", formula: sqrt((1 - (tau_mean / Rs)^2) / (1 - 0.7 * (tau_mean / Rs)^2))}
      - formula: sqrt(1 - (tau_mean / Rs)^2)
  c_1:
    title: {ru: Коэффициент пластичности с учётом среза, en: Plastic factor allowing for shear}
    min: 1
    max: 1.6
    cite: {clause: 5.18*}
    cases:
      - {when: tau_mean <= 0.5 * Rs, formula: c_x_used}
      - {when: tau_mean <= 0.9 * Rs, formula: "min(max(1.05 * beta_shear * c_x_used, 1), c_x_used)"}
  sigma_plastic:
    symbol: σ_pl
    title: {ru: Условное напряжение изгиба в пластической стадии, en: Nominal bending stress in the plastic range}
    unit: MPa
    min: 0
    cite: {clause: 5.18*, formula: "40"}
    cases:
      # The stress `sigma` holds the guard against a net property above the gross one.
      - {when: sigma >= 0, formula: abs(Mx) / (c_x_used * Wxn) + abs(My) / (c_y_used * Wyn)}
  delta_plastic:
    symbol: δ
    title: {ru: Снижение предельной длины в пластической стадии, en: Cut in the limiting length in the plastic range}
    above: 0
    max: 1
    cite: {clause: "5.20"}
    cases:
      - {when: sigma >= cx * Ry * gamma_c, formula: 0.3}
      - {when: yielding, formula: 1 - 0.7 * (sigma / (Ry * gamma_c) - 1) / (cx - 1)}
