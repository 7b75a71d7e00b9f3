# Unless printed in a source, the values come from a separate plain calculation of the same formulas and tables.
- id: guide
  origin: "printed in the university guide, to three digits"
  kind: shaft
  inputs: {steel: "40", d: 44 mm, Rz: 6 um, fillet_r_d: 0.02, keyway: true, n_required: 1.5, power: 25 kW, speed: 735 rpm, gear_diameter: 90 mm, span: 200 mm}
  values: {T: 325000, M: 384000, M_eq: 503000, k_sigma: 2.1, k_tau: 1.52, k_d: 0.882, k_F: 0.916, K_sigma: 2.47, K_tau: 1.77, n_sigma: 2.06, n_tau: 7.96, n: 1.99, d_required: 43.7}
  status: pass
  rtol: 0.006

- id: guide-asymmetric
  origin: "printed in the university guide"
  kind: shaft
  inputs: {steel: "40", d: 44 mm, Rz: 6 um, fillet_r_d: 0.02, keyway: true, n_required: 1.5, power: 25 kW, speed: 735 rpm, gear_diameter: 90 mm, span: 200 mm, sigma_max: 67.7 MPa, sigma_min: -45.1 MPa, sigma_0: 345 MPa}
  values: {n_sigma: 1.6, n: 1.57}
  rtol: 0.008

- id: standard-example-1
  origin: "printed in GOST 25.504-82, example 1"
  kind: shaft
  inputs: {d: 100 mm, Rz: 6.3 um, M: 8 kN*m, n_required: 1.5, sigma_b: 650 MPa, sigma_t: 380 MPa, sigma_m1: 300 MPa, alloying: carbon, D_shoulder: 120 mm, r_fillet: 10 mm, alpha_sigma: 1.62}
  values: {G_sigma: 0.288, theta_sigma: 12.35, k_sigma_d: 1.86, K_sigma: 1.96, sigma_m1_part: 153}
  status: pass
  rtol: 0.002

- id: similarity-tall-shoulder
  origin: "D/d = 1.5, so G = 2.3/10 + 2/100; in torsion 1.15/10 + 2/100; σ−1 = 0.485·650; K1 = 1 − 0.2 lg 13.33"
  kind: shaft
  inputs: {d: 100 mm, Rz: 6.3 um, M: 8 kN*m, T: 5 kN*m, n_required: 1.5, sigma_b: 650 MPa, sigma_t: 380 MPa, alloying: alloy, D_shoulder: 150 mm, r_fillet: 10 mm, alpha_sigma: 1.62, alpha_tau: 1.3}
  values: {G_sigma: 0.25, G_tau: 0.135, sigma_m1: 315.25, tau_m1: 189.15, K_1: 0.775012, K_sigma: 2.5429, K_tau: 2.22055}

- id: similarity-smooth
  origin: "Kd = 0.5(1 + (200/7.5)^−2ν), ν = 0.211 − 0.000143·940; 40Х is an alloy steel"
  kind: shaft
  inputs: {steel: 40Х, d: 200 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, method: similarity, smooth: true}
  values: {K_1: 0.74, k_d: 0.802391, k_d_tau: 0.735162}

- id: similarity-1300
  origin: "ν = 0.211 − 0.000143·1300"
  kind: shaft
  inputs: {d: 100 mm, Rz: 6.3 um, M: 8 kN*m, n_required: 1.5, sigma_b: 1300 MPa, sigma_t: 380 MPa, sigma_m1: 300 MPa, alloying: carbon, D_shoulder: 120 mm, r_fillet: 10 mm, alpha_sigma: 1.62}
  values: {nu_sigma: 0.0251}
  status: pass

- id: similarity-over-1300
  origin: "past the formula for ν"
  kind: shaft
  inputs: {d: 100 mm, Rz: 6.3 um, M: 8 kN*m, n_required: 1.5, sigma_b: 1301 MPa, sigma_t: 380 MPa, sigma_m1: 300 MPa, alloying: carbon, D_shoulder: 120 mm, r_fillet: 10 mm, alpha_sigma: 1.62}
  checks: {fatigue: incomplete}

- id: similarity-no-class
  origin: "K1 needs the class of steel"
  kind: shaft
  inputs: {d: 100 mm, Rz: 6.3 um, M: 8 kN*m, n_required: 1.5, sigma_b: 650 MPa, sigma_t: 380 MPa, sigma_m1: 300 MPa, D_shoulder: 120 mm, r_fillet: 10 mm, alpha_sigma: 1.62}
  checks: {fatigue: incomplete}

- id: similarity-no-alpha-tau
  origin: "torsion needs its own α"
  kind: shaft
  inputs: {d: 100 mm, Rz: 6.3 um, M: 8 kN*m, T: 1 kN*m, n_required: 1.5, sigma_b: 650 MPa, sigma_t: 380 MPa, sigma_m1: 300 MPa, alloying: carbon, D_shoulder: 120 mm, r_fillet: 10 mm, alpha_sigma: 1.62}
  checks: {fatigue: incomplete}

- id: fillet-first-row
  origin: "table 1 at r/d = 0.02; its first column holds for σв = 420"
  kind: shaft
  inputs: {steel: "20", d: 50 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, fillet_r_d: 0.02}
  values: {M: 250000, k_sigma: 2, k_d: 0.873118, K_sigma: 2.35071, n_sigma: 3.61593, k_tau: 1.4, K_tau: 1.63713, n_tau: 9.86703, n: 3.39513}
  checks: {fatigue: 0.441809}
  status: pass

- id: fillet-last-row
  origin: "table 1 at r/d = 0.2; its last column holds for σв = 1150"
  kind: shaft
  inputs: {steel: 50Х, d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, fillet_r_d: 0.2}
  values: {M: 250000, k_sigma: 1.27, k_d: 0.888042, K_sigma: 1.5843, n_sigma: 9.37195, k_tau: 1.1, K_tau: 1.32189, n_tau: 15.3341, n: 7.99665}
  checks: {fatigue: 0.187578}
  status: pass

- id: fillet-between
  origin: "table 1, bilinear"
  kind: shaft
  inputs: {steel: 30ХГСА, d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, fillet_r_d: 0.07}
  values: {M: 250000, k_sigma: 1.6048, k_d: 0.888042, K_sigma: 1.93471, n_sigma: 6.21901, k_tau: 1.24, K_tau: 1.46592, n_tau: 15.387, n: 5.76587}
  checks: {fatigue: 0.260152}
  status: pass

- id: fillet-too-sharp
  origin: "under table 1"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, fillet_r_d: 0.019}
  checks: {fatigue: incomplete}

- id: fillet-too-round
  origin: "over table 1"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, fillet_r_d: 0.21}
  checks: {fatigue: incomplete}

- id: groove-first-row
  origin: "table 2 at r/d = 0.02; its first column holds for σв = 420"
  kind: shaft
  inputs: {steel: "20", d: 50 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, groove_r_d: 0.02}
  values: {M: 250000, k_sigma: 1.85, k_d: 0.873118, K_sigma: 2.17891, n_sigma: 3.90103, k_tau: 1.51, K_tau: 1.76311, n_tau: 9.18216, n: 3.59044}
  checks: {fatigue: 0.417777}
  status: pass

- id: groove-last-row
  origin: "table 2 at r/d = 0.2; its last column holds for σв = 1150"
  kind: shaft
  inputs: {steel: 50Х, d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, groove_r_d: 0.2}
  values: {M: 250000, k_sigma: 1.5, k_d: 0.888042, K_sigma: 1.8433, n_sigma: 8.05512, k_tau: 1.3, K_tau: 1.5471, n_tau: 13.2687, n: 6.88563}
  checks: {fatigue: 0.217845}
  status: pass

- id: groove-between
  origin: "table 2, bilinear"
  kind: shaft
  inputs: {steel: 30ХГСА, d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, groove_r_d: 0.07}
  values: {M: 250000, k_sigma: 1.928, k_d: 0.888042, K_sigma: 2.29866, n_sigma: 5.23435, k_tau: 1.5616, K_tau: 1.82807, n_tau: 12.4939, n: 4.82778}
  checks: {fatigue: 0.310702}
  status: pass

- id: groove-too-sharp
  origin: "under table 2"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, groove_r_d: 0.019}
  checks: {fatigue: incomplete}

- id: groove-too-round
  origin: "over table 2"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, groove_r_d: 0.21}
  checks: {fatigue: incomplete}

- id: hole-0.05
  origin: "an edge of a band of table 3, with the net moduli"
  kind: shaft
  inputs: {d: 50 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, hole_a_d: 0.05, sigma_b: 500 MPa, sigma_t: 300 MPa, sigma_m1: 225 MPa, tau_m1: 125 MPa}
  values: {M: 250000, k_sigma: 1.9, k_d: 0.873118, K_sigma: 2.25135, n_sigma: 4.52804, k_tau: 1.75, K_tau: 2.04624, n_tau: 9.22519, n: 4.06479}
  checks: {fatigue: 0.369022}
  status: pass

- id: hole-0.1
  origin: "an edge of a band of table 3, with the net moduli"
  kind: shaft
  inputs: {d: 50 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, hole_a_d: 0.1, sigma_b: 700 MPa, sigma_t: 420 MPa, sigma_m1: 315 MPa, tau_m1: 175 MPa}
  values: {M: 250000, k_sigma: 2, k_d: 0.873118, K_sigma: 2.39644, n_sigma: 5.45864, k_tau: 1.805, K_tau: 2.12552, n_tau: 11.6847, n: 4.94559}
  checks: {fatigue: 0.303301}
  status: pass

- id: hole-0.15
  origin: "an edge of a band of table 3, with the net moduli"
  kind: shaft
  inputs: {d: 50 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, hole_a_d: 0.15, sigma_b: 900 MPa, sigma_t: 540 MPa, sigma_m1: 405 MPa, tau_m1: 225 MPa}
  values: {M: 250000, k_sigma: 1.905, k_d: 0.873118, K_sigma: 2.31161, n_sigma: 6.61357, k_tau: 1.875, K_tau: 2.2182, n_tau: 13.4989, n: 5.93908}
  checks: {fatigue: 0.252564}
  status: pass

- id: hole-0.25
  origin: "an edge of a band of table 3, with the net moduli"
  kind: shaft
  inputs: {d: 50 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, hole_a_d: 0.25, sigma_b: 1000 MPa, sigma_t: 600 MPa, sigma_m1: 450 MPa, tau_m1: 250 MPa}
  values: {M: 250000, k_sigma: 1.95, k_d: 0.873118, K_sigma: 2.37352, n_sigma: 5.72354, k_tau: 1.92, K_tau: 2.27507, n_tau: 12.8632, n: 5.22925}
  checks: {fatigue: 0.286848}
  status: pass

- id: hole-0.04
  origin: "table 3 has no such band"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, hole_a_d: 0.04}
  checks: {fatigue: incomplete}

- id: hole-0.12
  origin: "table 3 has no such band"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, hole_a_d: 0.12}
  checks: {fatigue: incomplete}

- id: hole-0.26
  origin: "table 3 has no such band"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, hole_a_d: 0.26}
  checks: {fatigue: incomplete}

- id: hole-gap-in-torsion
  origin: "kτ of table 3 spans the gap in kσ: 1.78 at σв = 600"
  kind: shaft
  inputs: {d: 40 mm, Rz: 6.3 um, T: 300 N*m, n_required: 1.5, sigma_b: 600 MPa, sigma_t: 360 MPa, sigma_m1: 270 MPa, tau_m1: 150 MPa, hole_a_d: 0.12}
  values: {k_tau: 1.78}
  status: pass

- id: hole-steel-499
  origin: "outside the columns of table 3"
  kind: shaft
  inputs: {d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, hole_a_d: 0.1, sigma_b: 499 MPa, sigma_t: 299.4 MPa, sigma_m1: 224.55 MPa, tau_m1: 124.75 MPa}
  checks: {fatigue: incomplete}

- id: hole-steel-1001
  origin: "outside the columns of table 3"
  kind: shaft
  inputs: {d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, hole_a_d: 0.1, sigma_b: 1001 MPa, sigma_t: 600.6 MPa, sigma_m1: 450.45 MPa, tau_m1: 250.25 MPa}
  checks: {fatigue: incomplete}

- id: keyway-500
  origin: "an end column of table 4"
  kind: shaft
  inputs: {d: 55 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, keyway: true, sigma_b: 500 MPa, sigma_t: 300 MPa, sigma_m1: 225 MPa, tau_m1: 125 MPa}
  values: {M: 250000, k_sigma: 1.5, k_d: 0.866744, K_sigma: 1.80586, n_sigma: 8.29175, k_tau: 1.4, K_tau: 1.65717, n_tau: 16.1482, n: 7.37617}
  checks: {fatigue: 0.203357}
  status: pass

- id: keyway-1000
  origin: "an end column of table 4"
  kind: shaft
  inputs: {d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, keyway: true, sigma_b: 1000 MPa, sigma_t: 600 MPa, sigma_m1: 450 MPa, tau_m1: 250 MPa}
  values: {M: 250000, k_sigma: 2, k_d: 0.888042, K_sigma: 2.39229, n_sigma: 4.81547, k_tau: 1.9, K_tau: 2.21559, n_tau: 9.1733, n: 4.26371}
  checks: {fatigue: 0.351807}
  status: pass

- id: keyway-499
  origin: "outside the columns of table 4"
  kind: shaft
  inputs: {d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, keyway: true, sigma_b: 499 MPa, sigma_t: 299.4 MPa, sigma_m1: 224.55 MPa, tau_m1: 124.75 MPa}
  checks: {fatigue: incomplete}

- id: keyway-1001
  origin: "outside the columns of table 4"
  kind: shaft
  inputs: {d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, keyway: true, sigma_b: 1001 MPa, sigma_t: 600.6 MPa, sigma_m1: 450.45 MPa, tau_m1: 250.25 MPa}
  checks: {fatigue: incomplete}

- id: spline-400
  origin: "an end column of table 5"
  kind: shaft
  inputs: {d: 55 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, spline: true, sigma_b: 400 MPa, sigma_t: 240 MPa, sigma_m1: 180 MPa, tau_m1: 100 MPa}
  values: {M: 250000, k_sigma: 1.35, k_d: 0.866744, K_sigma: 1.61345, n_sigma: 7.42446, k_tau: 2.1, K_tau: 2.45426, n_tau: 8.85825, n: 5.69015}
  checks: {fatigue: 0.263613}
  status: pass

- id: spline-1200
  origin: "an end column of table 5"
  kind: shaft
  inputs: {d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, spline: true, sigma_b: 1200 MPa, sigma_t: 720 MPa, sigma_m1: 540 MPa, tau_m1: 300 MPa}
  values: {M: 250000, k_sigma: 1.75, k_d: 0.888042, K_sigma: 2.12916, n_sigma: 6.49269, k_tau: 2.75, K_tau: 3.1821, n_tau: 7.72923, n: 4.97144}
  checks: {fatigue: 0.301723}
  status: pass

- id: spline-399
  origin: "outside the columns of table 5"
  kind: shaft
  inputs: {d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, spline: true, sigma_b: 399 MPa, sigma_t: 239.4 MPa, sigma_m1: 179.55 MPa, tau_m1: 99.75 MPa}
  checks: {fatigue: incomplete}

- id: spline-1201
  origin: "outside the columns of table 5"
  kind: shaft
  inputs: {d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, spline: true, sigma_b: 1201 MPa, sigma_t: 720.6 MPa, sigma_m1: 540.45 MPa, tau_m1: 300.25 MPa}
  checks: {fatigue: incomplete}

- id: press-fit-500
  origin: "an end column of table 6, and an end row that holds"
  kind: shaft
  inputs: {d: 120 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, press_fit: true, sigma_b: 500 MPa, sigma_t: 300 MPa, sigma_m1: 225 MPa, tau_m1: 125 MPa}
  values: {M: 250000, k_sigma: 1, k_d: 0.814566, K_sigma: 3.36525, n_sigma: 46.2136, k_tau: 1, K_tau: 2.41193, n_tau: 116.508, n: 42.9576}
  checks: {fatigue: 0.0349182}
  status: pass

- id: press-fit-1200
  origin: "an end column of table 6, and an end row that holds"
  kind: shaft
  inputs: {d: 25 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, press_fit: true, sigma_b: 1200 MPa, sigma_t: 720 MPa, sigma_m1: 540 MPa, tau_m1: 300 MPa}
  values: {M: 250000, k_sigma: 1, k_d: 0.919477, K_sigma: 4.40854, n_sigma: 0.76556, k_tau: 1, K_tau: 3.0354, n_tau: 1.97447, n: 0.713785}
  checks: {fatigue: 2.10147}
  status: fail

- id: press-fit-499
  origin: "outside the columns of table 6"
  kind: shaft
  inputs: {d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, press_fit: true, sigma_b: 499 MPa, sigma_t: 299.4 MPa, sigma_m1: 224.55 MPa, tau_m1: 124.75 MPa}
  checks: {fatigue: incomplete}

- id: press-fit-1201
  origin: "outside the columns of table 6"
  kind: shaft
  inputs: {d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, press_fit: true, sigma_b: 1201 MPa, sigma_t: 720.6 MPa, sigma_m1: 540.45 MPa, tau_m1: 300.25 MPa}
  checks: {fatigue: incomplete}

- id: press-fit-between
  origin: "table 6, bilinear; it outweighs the keyway"
  kind: shaft
  inputs: {steel: "45", d: 45 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, press_fit: true, keyway: true}
  values: {M: 250000, k_sigma: 1.612, k_d: 0.880165, K_sigma: 3.32935, n_sigma: 2.73702, k_tau: 1.51, K_tau: 2.46374, n_tau: 7.19008, n: 2.55796}
  checks: {fatigue: 0.586405}
  status: pass

- id: worst-raisers
  origin: "the groove governs bending and the splines torsion"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, groove_r_d: 0.02, spline: true, keyway: true}
  values: {M: 250000, k_sigma: 1.949, k_d: 0.888042, K_sigma: 2.28781, n_sigma: 2.79743, k_tau: 2.36, K_tau: 2.70902, n_tau: 4.60428, n: 2.39076}
  checks: {fatigue: 0.627417}
  status: pass

- id: sensitivity
  origin: "k = 1 + 0.7(α − 1)"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, alpha_sigma: 2, alpha_tau: 1.5, q: 0.7}
  values: {M: 250000, k_sigma: 1.7, k_d: 0.888042, K_sigma: 2.00742, n_sigma: 3.18817, k_tau: 1.35, K_tau: 1.57169, n_tau: 7.7921, n: 2.95074}
  checks: {fatigue: 0.508347}
  status: pass

- id: no-sensitivity
  origin: "α needs q"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, alpha_sigma: 2, alpha_tau: 1.5}
  checks: {fatigue: incomplete}

- id: no-raisers
  origin: "a section is not taken as smooth unasked"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5}
  checks: {fatigue: incomplete}

- id: half-the-factors
  origin: "kσ is given, kτ is not"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, k_sigma: 2}
  checks: {fatigue: incomplete}

- id: induction
  origin: "the low end of table 7 at an edge of its band"
  kind: shaft
  inputs: {steel: "45", d: 7 mm, Rz: 6.3 um, M: 1.372 N*m, T: 1.372 N*m, n_required: 1.5, treatment: induction, keyway: true}
  values: {M: 1372, k_sigma: 1.612, k_d: 1, K_sigma: 1.06568, n_sigma: 5.86478, k_tau: 1.51, K_tau: 0.975933, n_tau: 10.44, n: 5.11321, k_v: 1.6}
  checks: {fatigue: 0.293358}
  status: pass

- id: nitriding
  origin: "the low end of table 7 at an edge of its band"
  kind: shaft
  inputs: {steel: "45", d: 20 mm, Rz: 6.3 um, M: 32 N*m, T: 32 N*m, n_required: 1.5, treatment: nitriding, keyway: true}
  values: {M: 32000, k_sigma: 1.612, k_d: 0.934401, K_sigma: 0.956981, n_sigma: 6.53095, k_tau: 1.51, K_tau: 0.877632, n_tau: 10.44, n: 5.53682, k_v: 1.9}
  checks: {fatigue: 0.270914}
  status: pass

- id: carburising
  origin: "the low end of table 7 at an edge of its band"
  kind: shaft
  inputs: {steel: "45", d: 30 mm, Rz: 6.3 um, M: 108 N*m, T: 108 N*m, n_required: 1.5, treatment: carburising, keyway: true}
  values: {M: 108000, k_sigma: 1.612, k_d: 0.907283, K_sigma: 1.55819, n_sigma: 4.01106, k_tau: 1.51, K_tau: 1.42984, n_tau: 9.99443, n: 3.72247, k_v: 1.2}
  checks: {fatigue: 0.402958}
  status: pass

- id: rolling
  origin: "the low end of table 7 at an edge of its band"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, M: 256 N*m, T: 256 N*m, n_required: 1.5, treatment: rolling, keyway: true}
  values: {M: 256000, k_sigma: 1.612, k_d: 0.888042, K_sigma: 1.73484, n_sigma: 3.60264, k_tau: 1.51, K_tau: 1.5926, n_tau: 9.01658, n: 3.34548, k_v: 1.1}
  checks: {fatigue: 0.448367}
  status: pass

- id: shot-peening
  origin: "the low end of table 7 at an edge of its band"
  kind: shaft
  inputs: {steel: "45", d: 20 mm, Rz: 6.3 um, M: 32 N*m, T: 32 N*m, n_required: 1.5, treatment: shot_peening, keyway: true}
  values: {M: 32000, k_sigma: 1.612, k_d: 0.934401, K_sigma: 1.29876, n_sigma: 4.81228, k_tau: 1.51, K_tau: 1.19107, n_tau: 10.44, n: 4.37034, k_v: 1.4}
  checks: {fatigue: 0.343223}
  status: pass

- id: treatment-6
  origin: "table 7 has no such diameter"
  kind: shaft
  inputs: {steel: "45", d: 6 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, treatment: induction, keyway: true}
  checks: {fatigue: incomplete}

- id: treatment-25
  origin: "table 7 has no such diameter"
  kind: shaft
  inputs: {steel: "45", d: 25 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, treatment: induction, keyway: true}
  checks: {fatigue: incomplete}

- id: treatment-41
  origin: "table 7 has no such diameter"
  kind: shaft
  inputs: {steel: "45", d: 41 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, treatment: induction, keyway: true}
  checks: {fatigue: incomplete}

- id: own-hardening
  origin: "kv is given"
  kind: shaft
  inputs: {steel: "45", d: 60 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, k_v: 1.3, keyway: true}
  values: {M: 250000, k_sigma: 1.612, k_d: 0.860924, K_sigma: 1.51192, n_sigma: 14.2864, k_tau: 1.51, K_tau: 1.38879, n_tau: 29.5934, n: 12.8657}
  checks: {fatigue: 0.116589}
  status: pass

- id: across-grain-600
  origin: "an edge of a band of kA, which spares torsion"
  kind: shaft
  inputs: {d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, across_grain: true, smooth: true, sigma_b: 600 MPa, sigma_t: 360 MPa, sigma_m1: 270 MPa, tau_m1: 150 MPa}
  values: {M: 250000, k_sigma: 1, k_d: 0.888042, K_sigma: 1.35296, n_sigma: 5.10881, k_tau: 1, K_tau: 1.17676, n_tau: 8.9088, n: 4.43181, k_A: 0.9}
  checks: {fatigue: 0.338462}
  status: pass

- id: across-grain-900
  origin: "an edge of a band of kA, which spares torsion"
  kind: shaft
  inputs: {d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, across_grain: true, smooth: true, sigma_b: 900 MPa, sigma_t: 540 MPa, sigma_m1: 405 MPa, tau_m1: 225 MPa}
  values: {M: 250000, k_sigma: 1, k_d: 0.888042, K_sigma: 1.46029, n_sigma: 7.09995, k_tau: 1, K_tau: 1.19679, n_tau: 13.3632, n: 6.26993, k_A: 0.86}
  checks: {fatigue: 0.239237}
  status: pass

- id: across-grain-1200
  origin: "an edge of a band of kA, which spares torsion"
  kind: shaft
  inputs: {d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, across_grain: true, smooth: true, sigma_b: 1200 MPa, sigma_t: 720 MPa, sigma_m1: 540 MPa, tau_m1: 300 MPa}
  values: {M: 250000, k_sigma: 1, k_d: 0.888042, K_sigma: 1.54772, n_sigma: 8.93184, k_tau: 1, K_tau: 1.21148, n_tau: 17.8176, n: 7.98475, k_A: 0.83}
  checks: {fatigue: 0.187858}
  status: pass

- id: across-grain-1201
  origin: "an edge of a band of kA, which spares torsion"
  kind: shaft
  inputs: {d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, across_grain: true, smooth: true, sigma_b: 1201 MPa, sigma_t: 720.6 MPa, sigma_m1: 540.45 MPa, tau_m1: 300.25 MPa}
  values: {M: 250000, k_sigma: 1, k_d: 0.888042, K_sigma: 1.60587, n_sigma: 8.6156, k_tau: 1, K_tau: 1.21152, n_tau: 17.8324, n: 7.75763, k_A: 0.8}
  checks: {fatigue: 0.193358}
  status: pass

- id: size-150
  origin: "an edge of the size factor"
  kind: shaft
  inputs: {steel: "45", d: 150 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, smooth: true}
  values: {M: 250000, k_sigma: 1, k_d: 0.799641, K_sigma: 1.34366, n_sigma: 251.18, k_tau: 1, K_tau: 1.30205, n_tau: 469.8, n: 221.508}
  checks: {fatigue: 0.00677176}
  status: pass

- id: size-151
  origin: "an edge of the size factor"
  kind: shaft
  inputs: {steel: "45", d: 151 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, smooth: true}
  values: {M: 250000, k_sigma: 1, k_d: 0.8, K_sigma: 1.3431, n_sigma: 256.345, k_tau: 1, K_tau: 1.30149, n_tau: 479.259, n: 226.041}
  checks: {fatigue: 0.00663596}
  status: pass

- id: size-300
  origin: "an edge of the size factor"
  kind: shaft
  inputs: {steel: "45", d: 300 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, smooth: true}
  values: {M: 250000, k_sigma: 1, k_d: 0.8, K_sigma: 1.3431, n_sigma: 2010.28, k_tau: 1, K_tau: 1.30149, n_tau: 3758.4, n: 1772.64}
  checks: {fatigue: 0.000846195}
  status: pass

- id: size-301
  origin: "outside the standard"
  kind: shaft
  inputs: {steel: "45", d: 301 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, smooth: true}
  checks: {fatigue: incomplete}

- id: polished
  origin: "kF is not taken above 1"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 0.4 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, smooth: true}
  values: {M: 250000, k_sigma: 1, k_d: 0.888042, K_sigma: 1.12607, n_sigma: 5.68347, k_tau: 1, K_tau: 1.12607, n_tau: 8.9088, n: 4.79145, k_F: 1}
  checks: {fatigue: 0.313057}
  status: pass

- id: too-thin
  origin: "the formulas; n is under 1.5"
  kind: shaft
  inputs: {steel: "45", d: 28 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, smooth: true}
  values: {M: 250000, k_sigma: 1, k_d: 0.911897, K_sigma: 1.18971, n_sigma: 1.84516, k_tau: 1, K_tau: 1.14811, n_tau: 3.05572, n: 1.57953}
  checks: {fatigue: 0.949651}
  status: pass

- id: bending-alone
  origin: "n = nσ"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, M: 250 N*m, n_required: 1.5, keyway: true}
  values: {M: 250000, k_sigma: 1.612, k_d: 0.888042, K_sigma: 1.90832, n_sigma: 3.35373, n: 3.35373}
  checks: {fatigue: 0.447263}
  status: pass

- id: torsion-alone
  origin: "n = nτ, whatever the sign"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, T: -300 N*m, n_required: 1.5, keyway: true}
  values: {M: 0, k_tau: 1.51, k_d: 0.888042, K_tau: 1.75186, n_tau: 7.02192, n: 7.02192}
  checks: {fatigue: 0.213617}
  status: pass

- id: components
  origin: "M = √(150² + 200²)"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, T: 300 N*m, n_required: 1.5, Mx: -150 N*m, My: 200 N*m, keyway: true}
  values: {M: 250000, k_sigma: 1.612, k_d: 0.888042, K_sigma: 1.90832, n_sigma: 3.35373, k_tau: 1.51, K_tau: 1.75186, n_tau: 7.02192, n: 3.02628}
  checks: {fatigue: 0.495658}
  status: pass

- id: one-component
  origin: "My is zero"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, T: 300 N*m, n_required: 1.5, Mx: 250 N*m, keyway: true}
  values: {M: 250000, k_sigma: 1.612, k_d: 0.888042, K_sigma: 1.90832, n_sigma: 3.35373, k_tau: 1.51, K_tau: 1.75186, n_tau: 7.02192, n: 3.02628}
  checks: {fatigue: 0.495658}
  status: pass

- id: other-cycles
  origin: "pulsating bending and reversed torsion"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, bending_cycle: pulsating, torsion_cycle: reversed, keyway: true}
  values: {M: 250000, k_sigma: 1.612, k_d: 0.888042, K_sigma: 1.90832, n_sigma: 6.24292, k_tau: 1.51, K_tau: 1.75186, n_tau: 3.65326, n: 3.15306}
  checks: {fatigue: 0.475728}
  status: pass

- id: steady-torsion
  origin: "yield governs: nτ = τт/τ"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, torsion_cycle: steady, tau_t: 190 MPa, keyway: true}
  values: {M: 250000, k_sigma: 1.612, k_d: 0.888042, K_sigma: 1.90832, n_sigma: 3.35373, k_tau: 1.51, K_tau: 1.75186, n_tau: 8.10667, n: 3.099}
  checks: {fatigue: 0.484027}
  status: pass

- id: high-mean
  origin: "yield governs: nσ = 360/200"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, n_required: 1.5, sigma_max: 200 MPa, sigma_min: 180 MPa, keyway: true}
  values: {k_sigma: 1.612, k_d: 0.888042, K_sigma: 1.90832, n_sigma: 1.8, n: 1.8}
  checks: {fatigue: 0.833333}
  status: pass

- id: compressive-mean
  origin: "no credit for σm = −30"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, T: 300 N*m, n_required: 1.5, sigma_max: 20 MPa, sigma_min: -80 MPa, keyway: true}
  values: {k_sigma: 1.612, k_d: 0.888042, K_sigma: 1.90832, n_sigma: 2.6201, k_tau: 1.51, K_tau: 1.75186, n_tau: 7.02192, n: 2.45478}
  checks: {fatigue: 0.611053}
  status: pass

- id: steady-compression
  origin: "nσ = 360/100"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, n_required: 1.5, sigma_max: -100 MPa, sigma_min: -100 MPa, keyway: true}
  values: {k_sigma: 1.612, k_d: 0.888042, K_sigma: 1.90832, n_sigma: 3.6, n: 3.6}
  checks: {fatigue: 0.416667}
  status: pass

- id: negative-shear
  origin: "a mean shear harms in either sense; ψτ = (300 − 270)/270"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, n_required: 1.5, tau_max: -10 MPa, tau_min: -70 MPa, tau_0: 270 MPa, keyway: true}
  values: {k_tau: 1.51, k_d: 0.888042, K_tau: 1.75186, n_tau: 2.63156, n: 2.63156}
  checks: {fatigue: 0.570003}
  status: pass

- id: unloaded
  origin: "nothing to check"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, M: 0 N*m, T: 0 N*m, n_required: 1.5, keyway: true}
  checks: {fatigue: not_applicable}
  status: incomplete

- id: negative-peak
  origin: "the other end of the cycle is needed"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, n_required: 1.5, sigma_max: -20 MPa, keyway: true}
  checks: {fatigue: incomplete}

- id: no-loads
  origin: "no moment is given"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, n_required: 1.5, keyway: true}
  checks: {fatigue: incomplete}

- id: power-alone
  origin: "a drive bends the shaft too"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, n_required: 1.5, power: 5 kW, speed: 500 rpm, keyway: true}
  checks: {fatigue: incomplete}

- id: gear-without-span
  origin: "the span is needed"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, n_required: 1.5, power: 5 kW, speed: 500 rpm, gear_diameter: 100 mm, keyway: true}
  checks: {fatigue: incomplete}

- id: gear-without-torque
  origin: "the torque is needed"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, n_required: 1.5, gear_diameter: 100 mm, span: 200 mm, keyway: true}
  checks: {fatigue: incomplete}

- id: no-fatigue-limit
  origin: "the tables route makes no estimate"
  kind: shaft
  inputs: {d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, sigma_b: 600 MPa, sigma_t: 360 MPa, tau_m1: 150 MPa, keyway: true}
  checks: {fatigue: incomplete}

- id: gear-placed
  origin: "P = 2·300/0.1 = 6000 N, Pr = 2184 N; the lever is 50·150/200"
  kind: shaft
  inputs: {steel: "45", d: 50 mm, Rz: 6.3 um, T: 300 N*m, n_required: 1.5, gear_diameter: 100 mm, span: 200 mm, keyway: true, gear_position: 50 mm}
  values: {M: 239442, k_sigma: 1.612, k_d: 0.873118, K_sigma: 1.93935, n_sigma: 6.72965, k_tau: 1.51, K_tau: 1.78093, n_tau: 13.4995, n: 6.02276}
  checks: {fatigue: 0.249055}
  status: pass

- id: gear-overhung
  origin: "P = 2·300/0.1 = 6000 N, Pr = 2184 N; the lever is 60 mm at bearing B"
  kind: shaft
  inputs: {steel: "45", d: 50 mm, Rz: 6.3 um, T: 300 N*m, n_required: 1.5, gear_diameter: 100 mm, span: 200 mm, keyway: true, gear_position: 260 mm}
  values: {M: 383108, k_sigma: 1.612, k_d: 0.873118, K_sigma: 1.93935, n_sigma: 4.20603, k_tau: 1.51, K_tau: 1.78093, n_tau: 13.4995, n: 4.01563}
  checks: {fatigue: 0.37354}
  status: pass

- id: gear-overhung-section
  origin: "P = 2·300/0.1 = 6000 N, Pr = 2184 N; the lever is 20 mm"
  kind: shaft
  inputs: {steel: "45", d: 50 mm, Rz: 6.3 um, T: 300 N*m, n_required: 1.5, gear_diameter: 100 mm, span: 200 mm, keyway: true, gear_position: 260 mm, z: 240 mm}
  values: {M: 127703, k_sigma: 1.612, k_d: 0.873118, K_sigma: 1.93935, n_sigma: 12.6181, k_tau: 1.51, K_tau: 1.78093, n_tau: 13.4995, n: 9.21819}
  checks: {fatigue: 0.162722}
  status: pass

- id: gear-before-a
  origin: "P = 2·300/0.1 = 6000 N, Pr = 2184 N; the lever is 30 mm"
  kind: shaft
  inputs: {steel: "45", d: 50 mm, Rz: 6.3 um, T: 300 N*m, n_required: 1.5, gear_diameter: 100 mm, span: 200 mm, keyway: true, gear_position: -50 mm, z: -20 mm}
  values: {M: 191554, k_sigma: 1.612, k_d: 0.873118, K_sigma: 1.93935, n_sigma: 8.41206, k_tau: 1.51, K_tau: 1.78093, n_tau: 13.4995, n: 7.13938}
  checks: {fatigue: 0.210102}
  status: pass

- id: section-past-gear
  origin: "P = 2·300/0.1 = 6000 N, Pr = 2184 N; the lever is 100·40/200"
  kind: shaft
  inputs: {steel: "45", d: 50 mm, Rz: 6.3 um, T: 300 N*m, n_required: 1.5, gear_diameter: 100 mm, span: 200 mm, keyway: true, z: 160 mm}
  values: {M: 127703, k_sigma: 1.612, k_d: 0.873118, K_sigma: 1.93935, n_sigma: 12.6181, k_tau: 1.51, K_tau: 1.78093, n_tau: 13.4995, n: 9.21819}
  checks: {fatigue: 0.162722}
  status: pass

- id: section-on-free-end
  origin: "P = 2·300/0.1 = 6000 N, Pr = 2184 N; the lever is 0"
  kind: shaft
  inputs: {steel: "45", d: 50 mm, Rz: 6.3 um, T: 300 N*m, n_required: 1.5, gear_diameter: 100 mm, span: 200 mm, keyway: true, z: 230 mm}
  values: {M: 0, k_tau: 1.51, k_d: 0.873118, K_tau: 1.78093, n_tau: 13.4995, n: 13.4995}
  checks: {fatigue: 0.111116}
  status: pass

- id: one-belt
  origin: "T1 − T2 = 2000 N and T1 = 2·T2, so the pull is 6000 N on a lever of 50 mm"
  kind: shaft
  inputs: {steel: "45", d: 50 mm, Rz: 6.3 um, T: 300 N*m, n_required: 1.5, wheels: belt D=300 mm z=250 mm k=2, span: 200 mm, keyway: true}
  values: {M: 300000, k_sigma: 1.612, k_d: 0.873118, K_sigma: 1.93935, n_sigma: 5.37121, k_tau: 1.51, K_tau: 1.78093, n_tau: 13.4995, n: 4.99068, R_A: 1500, R_B: 7500, z: 200}
  checks: {fatigue: 0.30056}
  status: pass

- id: gear-and-chain
  origin: "the gear gives (−2184, 6000) N at 100 mm and the chain (0, 5000) N at 260 mm; RAy = 3000 − 1500"
  kind: shaft
  inputs: {steel: "45", d: 50 mm, Rz: 6.3 um, T: 300 N*m, n_required: 1.5, wheels: gear D=100 mm z=100 mm angle=0° share=1; chain D=180 mm z=260 mm k=5 angle=90° share=-1, z: 100 mm, span: 200 mm, keyway: true}
  values: {M: 185539, k_sigma: 1.612, k_d: 0.873118, K_sigma: 1.93935, n_sigma: 8.68478, k_tau: 1.51, K_tau: 1.78093, n_tau: 13.4995, n: 7.30383, R_Ax: -1092, R_Ay: 1500, R_By: 9500, Mx: 150000, My: -109200, T_z: 300000}
  checks: {fatigue: 0.205372}
  status: pass

- id: split-power
  origin: "a coupling at midspan feeds two gears at the bearings, so T = 0.6·300; the weight gives 2000·200/4"
  kind: shaft
  inputs: {steel: "45", d: 50 mm, Rz: 6.3 um, T: 300 N*m, n_required: 1.5, wheels: gear D=90 mm z=0 mm angle=0° share=-0.6; coupling z=100 mm share=1; force F=2 kN z=100 mm angle=270°; gear D=90 mm z=200 mm angle=0° share=-0.4, span: 200 mm, keyway: true}
  values: {M: 100000, k_sigma: 1.612, k_d: 0.873118, K_sigma: 1.93935, n_sigma: 16.1136, k_tau: 1.51, K_tau: 1.78093, n_tau: 22.4991, n: 13.1004, T_z: 180000, z: 100}
  checks: {fatigue: 0.1145}
  status: pass

- id: belt-without-ratio
  origin: "k is needed"
  kind: shaft
  inputs: {steel: "45", d: 50 mm, Rz: 6.3 um, T: 300 N*m, n_required: 1.5, wheels: belt D=300 mm z=250 mm, span: 200 mm, keyway: true}
  checks: {fatigue: incomplete}

- id: no-angles
  origin: "two forces need their directions"
  kind: shaft
  inputs: {steel: "45", d: 50 mm, Rz: 6.3 um, T: 300 N*m, n_required: 1.5, wheels: gear D=90 mm z=50 mm share=1; gear D=90 mm z=150 mm share=-1, span: 200 mm, keyway: true}
  checks: {fatigue: incomplete}

- id: unbalanced
  origin: "half the power goes nowhere"
  kind: shaft
  inputs: {steel: "45", d: 50 mm, Rz: 6.3 um, T: 300 N*m, n_required: 1.5, wheels: gear D=90 mm z=50 mm share=1; coupling z=250 mm share=-0.5, span: 200 mm, keyway: true}
  checks: {fatigue: incomplete}

- id: off-the-shaft
  origin: "no such section"
  kind: shaft
  inputs: {steel: "45", d: 50 mm, Rz: 6.3 um, T: 300 N*m, n_required: 1.5, wheels: gear D=90 mm z=50 mm share=1; coupling z=250 mm share=-1, span: 200 mm, keyway: true, z: 251 mm}
  checks: {fatigue: incomplete}

- id: no-keyway
  origin: "the lack of a keyway says nothing of other raisers"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, keyway: false}
  checks: {fatigue: incomplete}

- id: half-the-factors-and-no-keyway
  origin: "the lack of a keyway says nothing of kτ"
  kind: shaft
  inputs: {steel: "45", d: 40 mm, Rz: 6.3 um, M: 250 N*m, T: 300 N*m, n_required: 1.5, keyway: false, k_sigma: 2}
  checks: {fatigue: incomplete}
