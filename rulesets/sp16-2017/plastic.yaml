inputs:
  gamma_f:
    symbol: γ_f
    title: {ru: Отношение расчётной нагрузки к нормативной, en: Design load over service load}
    hint: {ru: "Ограничивает cx и cy величиной 1,15·γf; по умолчанию 1, в запас", en: "It caps cx and cy at 1.15·γf; 1 unless given, on the safe side"}
    min: 1
    max: 1.6
    default: 1

quantities:
  plastic_allowed:
    cite: {clause: "8.2.3, 9.1.1"}
    # Under a small axial force the web must meet clause 8.5.8, which a compact one does.
    formula: >-
      shape in ['rolled_i', 'welded_i', 'welded_box', 'rect_tube', 'round_tube'] and not given(built_up)
      and not given(n_cycles) and not local_load and loading == 'static' and not high_strength
      and not (given(restraints) and restraints == 'cantilever')
      and not (given(load_type) and load_type in ['point_fixed', 'uniform_fixed'])
      and (abs(N) > 0.1 * An * Ry or (shape != 'round_tube' and (no_axial_force or lambda_w <= 2.2)))
      and (no_axial_force and (tau_mean <= 0.5 * Rs or tau_mean <= 0.9 * Rs and bent_in_one_plane) or tau < 0.5 * Rs)
      and (Qx == 0 or tau_f <= 0.5 * Rs) and (Mk == 0 or tau_t <= 0.05 * Rs)
  c@_table:
    each: [x, y]
    symbol: c_@0
    title: {ru: Табличный коэффициент пластичности относительно оси @, en: Tabulated plastic factor about @}
    min: 1
    max: 1.6
    cite: {appendix: Е, table: Е.1}
    cases:
      - {when: shape == 'round_tube', formula: 1.26}
      - {when: "shape in ['round_bar', 'square_bar']", formula: 1, note: {ru: Пластичность не учтена., en: No plastic gain is taken.}}
      - {when: 0.25 <= Af_Aw_x <= 2, lookup: c@, keys: {Af_Aw: Af_Aw_x}}
      - formula: 1
        note: {ru: Отношение площадей вне таблицы; пластичность не учтена., en: The area ratio is outside the table; no plastic gain is taken.}
  c@:
    formula: min(c@_table, 1.15 * gamma_f)
  beta_shear:
    cases:
      - {when: tau_mean <= 0.5 * Rs, formula: 1}
      - {when: tau_mean <= 0.9 * Rs, formula: 1 - 0.2 / (Af_Aw_x + 0.25) * (tau_mean / Rs)^4}
  c_1:
    min: ~
    above: 0
    formula: c_x_used * beta_shear
    assume:
      ru: На участках с пластическими деформациями стенка укреплена поперечными рёбрами по п. 8.5.9.
      en: Where the section yields, the web has transverse stiffeners to clause 8.5.9.
  delta_plastic:
    cite: {clause: 8.4.6, formula: "76"}
    cases:
      - {when: sigma >= cx * Ry * gamma_c, formula: 0.4}
      - {when: yielding, formula: "1 - 0.6 * (max(sigma / (Ry * gamma_c), beta_shear * cx) - 1) / (cx - 1)"}
