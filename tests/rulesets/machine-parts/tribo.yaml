- id: paper-1
  origin: "printed in the paper"
  kind: tribo
  inputs: {M: 400 N*m, d: 50 mm, sigma_m1: 260 MPa, tau_w: 7.0711 MPa, tau_f: 10 MPa, R: 1, n_required: 1.3}
  values: {d_ratio: 1.12}
  rtol: 0.006

- id: paper-1.2
  origin: "printed in the paper"
  kind: tribo
  inputs: {M: 400 N*m, d: 50 mm, sigma_m1: 260 MPa, tau_w: 7.0711 MPa, tau_f: 10 MPa, R: 1.2, n_required: 1.3}
  values: {d_ratio: 1.2}
  rtol: 0.006

- id: paper-0.5
  origin: "printed in the paper"
  kind: tribo
  inputs: {M: 400 N*m, d: 50 mm, sigma_m1: 260 MPa, tau_w: 7.0711 MPa, tau_f: 10 MPa, R: 0.5, n_required: 1.3}
  values: {d_ratio: 0.93}
  rtol: 0.006

- id: no-capacity
  origin: "1/2.5 − 0.5 < 0"
  kind: tribo
  inputs: {M: 400 N*m, d: 50 mm, sigma_m1: 260 MPa, tau_w: 7.0711 MPa, tau_f: 10 MPa, R: 2.5, n_required: 1.3}
  values: {sigma_m1_tau: 0}
  checks: {direct_effect: fail}
  status: fail

- id: root-of-zero
  origin: "1/4 − 0.5² = 0"
  kind: tribo
  inputs: {sigma: 150 MPa, steel: "45", tau_w: 5 MPa, tau_f: 10 MPa, R: 4, n_required: 1.25}
  values: {sigma_m1_tau: 0, tau_f_sigma: 0}
  checks: {direct_effect: fail, back_effect: fail}

- id: both-effects
  origin: "both roots are √(1 − 0.6²) = 0.8; the direct effect needs σ−1 = 150·1.25/0.8"
  kind: tribo
  inputs: {sigma: 150 MPa, steel: "45", tau_w: 6 MPa, tau_f: 10 MPa, R: 1, n_required: 1.25}
  values: {sigma_m1_tau: 200, tau_f_sigma: 8, sigma_m1_required: 234.375, steels: "45, Ст6, 60, 50, 12ХН3А, 40ХН, 30ХГСА, 40Х, 50Х"}
  checks: {direct_effect: 0.9375, back_effect: 0.9375, plain_wear: 0.75, counterbody_wear: not_applicable, contact: not_applicable, friction: not_applicable, sliding_area: not_applicable, rolling_area: not_applicable, plain_fatigue: not_applicable, strength: not_applicable}
  status: pass

- id: no-steel-suffices
  origin: "σ−1 = 400·1.25/0.8 is over the table"
  kind: tribo
  inputs: {sigma: 400 MPa, steel: "45", tau_w: 6 MPa, tau_f: 10 MPa, R: 1, n_required: 1.25}
  values: {steels: —}
  status: fail

- id: diameter
  origin: "d = ∛(32·10⁶·1.25/(200π))"
  kind: tribo
  inputs: {steel: "45", tau_w: 6 MPa, tau_f: 10 MPa, R: 1, n_required: 1.25, M: -1 kN*m, d: 50 mm}
  values: {sigma: 81.4873, d_required: 39.9295}

- id: friction
  origin: "τw = 0.1·60; [f] = 8/(1.25·60), or 10/75 without the stress"
  kind: tribo
  inputs: {sigma: 150 MPa, steel: "45", tau_f: 10 MPa, R: 1, n_required: 1.25, f: 0.1, p_a: 60 MPa}
  values: {tau_w: 6, f_allowed: 0.106667, f_plain: 0.133333}
  checks: {friction: 0.9375}

- id: sliding
  origin: "τw = 1200/200; A = 1200·1.25/8, or 1200·1.25/10 without the stress"
  kind: tribo
  inputs: {sigma: 150 MPa, steel: "45", tau_f: 10 MPa, R: 1, n_required: 1.25, F_friction: 1200 N, A: 200 mm2}
  values: {tau_w: 6, A_sliding: 187.5, A_plain: 150}
  checks: {sliding_area: 0.9375}

- id: two-friction-stresses
  origin: "the greater of 0.05·60 and 1200/200"
  kind: tribo
  inputs: {sigma: 150 MPa, steel: "45", tau_f: 10 MPa, R: 1, n_required: 1.25, f: 0.05, p_a: 60 MPa, F_friction: 1200 N, A: 200 mm2}
  values: {tau_w: 6}

- id: rolling-pressure
  origin: "pfσ = 0.8·1000; σ−1 = 150/√(1 − 0.875²)"
  kind: tribo
  inputs: {sigma: 150 MPa, steel: "45", tau_w: 6 MPa, tau_f: 10 MPa, R: 1, n_required: 1.25, p_0: 700 MPa, p_f: 1000 MPa}
  values: {p_f_sigma: 800, sigma_m1_required: 309.839}
  checks: {contact: 1.09375}
  status: fail

- id: rolling-area
  origin: "A = 4·10000·1.25/(800π)"
  kind: tribo
  inputs: {sigma: 150 MPa, steel: "45", tau_w: 6 MPa, tau_f: 10 MPa, R: 1, n_required: 1.25, F_normal: 10 kN, A: 20 mm2, p_f: 1000 MPa}
  values: {A_rolling: 19.8944, sigma_m1_required: 247.691}
  checks: {rolling_area: 0.994718, contact: not_applicable}

- id: limit-without-pressure
  origin: "pf is given, so p0 is needed"
  kind: tribo
  inputs: {sigma: 150 MPa, steel: "45", tau_w: 6 MPa, tau_f: 10 MPa, R: 1, n_required: 1.25, p_f: 1000 MPa}
  checks: {contact: incomplete}

- id: plain
  origin: "σeq = √(150² + 4·100²) = 250 against 360/1.25; 150·1.5/250; 6·1.25/8; 0.2/0.8"
  kind: tribo
  inputs: {sigma: 150 MPa, steel: "45", tau_w: 6 MPa, tau_f: 10 MPa, R: 1, n_required: 1.25, tau: 100 MPa, n_plain: 1.5, tau_f_counterbody: 8 MPa, P_failure: 0.2}
  values: {sigma_eq: 250, risk: 0.25}
  checks: {strength: 0.868056, plain_fatigue: 0.9, counterbody_wear: 0.9375}
  status: pass

- id: weak-counterbody
  origin: "6·1.25/7"
  kind: tribo
  inputs: {sigma: 150 MPa, steel: "45", tau_w: 6 MPa, tau_f: 10 MPa, R: 1, n_required: 1.25, tau_f_counterbody: 7 MPa}
  checks: {counterbody_wear: 1.07143}
  status: fail

- id: von-mises
  origin: "σeq = √(150² + 3·100²) against 300/1.25"
  kind: tribo
  inputs: {sigma: 150 MPa, steel: "45", tau_w: 6 MPa, tau_f: 10 MPa, R: 1, n_required: 1.25, tau: 100 MPa, theory: von_mises, sigma_lim: 300 MPa}
  checks: {strength: 0.954703}

- id: strength-without-shear
  origin: "τ is needed, if only as 0"
  kind: tribo
  inputs: {sigma: 150 MPa, steel: "45", tau_w: 6 MPa, tau_f: 10 MPa, R: 1, n_required: 1.25, sigma_lim: 300 MPa}
  checks: {strength: incomplete}

- id: no-interaction
  origin: "R has no default"
  kind: tribo
  inputs: {sigma: 150 MPa, steel: "45", tau_w: 6 MPa, tau_f: 10 MPa, n_required: 1.25}
  checks: {direct_effect: incomplete, back_effect: incomplete}
