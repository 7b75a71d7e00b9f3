quantities:
  Rwy: {cite: {clause: "6.4", table: "4"}}

checks:
  butt:
    cases:
      - when: high_strength
        check: sigma_w <= Rwy / Ry * Ru / gamma_u * gamma_c
        note: {ru: При Ryn > 440 МПа вместо Rwy принято Rwu/γu., en: "Above Ryn = 440 MPa, Rwu/γu stands for Rwy."}
      - check: sigma_w <= Rwy * gamma_c
  butt_shear: {cite: {clause: 8.2.1, formula: "42", table: "4"}}
  butt_reduced:
    cite: {clause: 14.1.15, formula: "44"}
    cases:
      - when: Q == 0 or (N == 0 and M == 0)
        not_applicable:
          ru: Нормальные и касательные напряжения не действуют совместно.
          en: Normal and shear stresses do not act together.
      - check: 0.87 * sqrt(sigma_w^2 + 3 * tau_w^2) <= Rwy * gamma_c
        assume:
          ru: Наибольшие σ и τ отнесены к одной точке шва, в запас прочности.
          en: The largest σ and τ are taken at one point of the weld, which is on the safe side.
