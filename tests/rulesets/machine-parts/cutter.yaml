# Unless printed in a source, the values come from a separate plain calculation of the same formulas and tables.
- id: working
  origin: "the paper's section with forces of our own; m at regrinding by root finding"
  kind: cutter
  inputs: {F_t: 1500 N, m: 0.5, L: 40 mm, R: 10 mm, Ix: 5770.5 mm4, Iy: 4041.5 mm4, x_max: 11 mm, y_max: 2.1 mm, sigma_m1: 400 MPa, tau_m1: 240 MPa, psi_sigma: 0.1, psi_tau: 0.05, k_sigma: 1.5, k_tau: 1.1, epsilon: 0.7, beta: 0.9, n_required: 1.8}
  values: {sigma_x: 21.8352, sigma_y: 81.6529, n: 3.06754, m_regrind: 0.95744}
  checks: {fatigue: 0.586789}

- id: root-of-squares
  origin: "the paper's way of adding the stresses"
  kind: cutter
  inputs: {F_t: 1500 N, m: 0.5, L: 40 mm, R: 10 mm, Ix: 5770.5 mm4, Iy: 4041.5 mm4, x_max: 11 mm, y_max: 2.1 mm, sigma_m1: 400 MPa, tau_m1: 240 MPa, psi_sigma: 0.1, psi_tau: 0.05, k_sigma: 1.5, k_tau: 1.1, epsilon: 0.7, beta: 0.9, n_required: 1.8, stress_sum: rss}
  values: {sigma_x: 21.8352, sigma_y: 81.6529, n: 3.72734, m_regrind: 1.08292}
  checks: {fatigue: 0.482918}

- id: dull
  origin: "past the regrinding point"
  kind: cutter
  inputs: {F_t: 1500 N, m: 1.2, L: 40 mm, R: 10 mm, Ix: 5770.5 mm4, Iy: 4041.5 mm4, x_max: 11 mm, y_max: 2.1 mm, sigma_m1: 400 MPa, tau_m1: 240 MPa, psi_sigma: 0.1, psi_tau: 0.05, k_sigma: 1.5, k_tau: 1.1, epsilon: 0.7, beta: 0.9, n_required: 1.8}
  values: {sigma_x: 21.8352, sigma_y: 195.967, n: 1.47522, m_regrind: 0.95744}
  checks: {fatigue: 1.22015}

- id: overloaded
  origin: "short of margin with no radial force"
  kind: cutter
  inputs: {F_t: 12000 N, m: 0.5, L: 40 mm, R: 10 mm, Ix: 5770.5 mm4, Iy: 4041.5 mm4, x_max: 11 mm, y_max: 2.1 mm, sigma_m1: 400 MPa, tau_m1: 240 MPa, psi_sigma: 0.1, psi_tau: 0.05, k_sigma: 1.5, k_tau: 1.1, epsilon: 0.7, beta: 0.9, n_required: 1.8}
  values: {sigma_x: 174.682, sigma_y: 653.223, n: 0.383443, m_regrind: 0}
  checks: {fatigue: 4.69431}

- id: twisted-off
  origin: "torsion alone is over the limit"
  kind: cutter
  inputs: {F_t: 20000 N, m: 0.5, L: 40 mm, R: 10 mm, Ix: 5770.5 mm4, Iy: 4041.5 mm4, x_max: 11 mm, y_max: 2.1 mm, sigma_m1: 400 MPa, tau_m1: 240 MPa, psi_sigma: 0.1, psi_tau: 0.05, k_sigma: 1.5, k_tau: 1.1, epsilon: 0.7, beta: 0.9, n_required: 1.8}
  values: {sigma_x: 291.136, sigma_y: 1088.7, n: 0.230066, m_regrind: 0}
  checks: {fatigue: 7.82385}

- id: no-size-factor
  origin: "ε has no default"
  kind: cutter
  inputs: {F_t: 1500 N, m: 0.5, L: 40 mm, R: 10 mm, Ix: 5770.5 mm4, Iy: 4041.5 mm4, x_max: 11 mm, y_max: 2.1 mm, sigma_m1: 400 MPa, tau_m1: 240 MPa, psi_sigma: 0.1, psi_tau: 0.05, k_sigma: 1.5, k_tau: 1.1, beta: 0.9, n_required: 1.8}
  checks: {fatigue: incomplete}
