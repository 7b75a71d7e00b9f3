# Every single channel in compression is checked. Its cmax is that of the theory of thin-walled bars.
quantities:
  mu_t: {cite: &theory {source: mechanics}}
  delta_t: {cite: *theory}
  c_t: {symbol: c_max, cite: *theory}
  phi_1_t:
    symbol: φ_1
    title: {ru: Коэффициент изгибно-крутильной формы в упругой стадии, en: Elastic flexural-torsional buckling factor}
    above: 0
    cite: {clause: 7.1.5, formula: "11"}
    formula: 7.6 * c_t / lambda_bar_x^2
  phi_t:
    cases:
      - {when: phi_1_t <= 0.85, formula: phi_1_t}
      - formula: min(0.68 + 0.21 * phi_1_t, 1)
  torsion_waived: {formula: "false"}

checks:
  torsional_buckling:
    cite: {clause: 7.1.5, formula: "10"}
