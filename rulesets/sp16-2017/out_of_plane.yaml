# A box has no factor c: clause 9.2.10 checks it under one moment too.
renumber: {formulas: {"60": Д.1}}
quantities:
  phi_c:
    with: {lambda_bar_y: lambda_bar_c, delta_phi_y: delta_phi_c}
  alpha_b_c:
    with: {l_free: l_ef_c, k_alpha: k_braced, h_m: h_0}
  mu_c: {cite: &second {clause: 9.2.5, formula: Д.2}}
  delta_c: {cite: *second}
  delta_@: {cite: {clause: 9.2.10, formula: "122"}}
  sigma_e_@: {cite: {clause: 9.2.10}}
  Mx_counts_across: {cite: {clause: 9.2.10, formula: "120"}, formula: Ix > Iy or lambda_y > lambda_x}
