# Expected values are worked from the formulas apart from the engine, in N, mm and MPa.
- id: reversed
  origin: α = 0.07·1.2² − 0.64·1.2 + 2.2; detail 16 takes its worse group
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "16", n_cycles: 1200000, sigma_max: 40 MPa, rho: -1}
  values: {group: 7, Rv: 36, alpha: 1.5328, gamma_v: 1, sigma_lim: 55.1808}
  checks: {fatigue: 0.72489, brittle: not_applicable}
  status: pass
- id: lettered-detail
  origin: 16а is group 4
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: 16а, n_cycles: 1200000, sigma_max: 40 MPa, rho: -1}
  values: {group: 4, sigma_lim: 114.96}
- id: worst-variant-first
  origin: 21а and 21г are group 8
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "21", n_cycles: 1200000, sigma_max: 42 MPa, rho: -1}
  values: {group: 8}
  checks: {fatigue: 1.01485}
  status: fail
- id: alpha-given
  origin: 1.38·36
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "16", n_cycles: 1200000, sigma_max: 40 MPa, rho: -1, alpha: 1.38}
  values: {sigma_lim: 49.68}
- id: group-2
  origin: α = 0.064·2² − 0.5·2 + 1.75
  kind: detail
  inputs: {steel: С255, t: 20 mm, n_cycles: 2000000, sigma_max: 40 MPa, rho: -1, group: 2}
  values: {alpha: 1.006, sigma_lim: 100.6}
- id: group-3
  origin: α = 0.07·2² − 0.64·2 + 2.2
  kind: detail
  inputs: {steel: С255, t: 20 mm, n_cycles: 2000000, sigma_max: 40 MPa, rho: -1, group: 3}
  values: {alpha: 1.2, sigma_lim: 108}
- id: Run-on-band-edge
  origin: 440 MPa closes the second column of table 32*
  kind: detail
  inputs: {steel: С345, t: 70 mm, detail: 1а, n_cycles: 1200000, sigma_max: 40 MPa, rho: -1}
  values: {Run: 440, Rv: 128}
- id: many-cycles
  origin: α is constant from 3.9 million
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "16", n_cycles: 3900000, sigma_max: 40 MPa, rho: -1}
  values: {alpha: 0.77}
  checks: {fatigue: 1.443}
  status: fail
- id: fewest-cycles
  origin: α = 0.0007 − 0.064 + 2.2
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "16", n_cycles: 100000, sigma_max: 40 MPa, rho: -1}
  values: {alpha: 2.1367}
  checks: {fatigue: 0.520013}
- id: too-few-cycles
  origin: no check applies
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "16", n_cycles: 99999, sigma_max: 40 MPa, rho: -1}
  checks: {fatigue: not_applicable}
  status: incomplete
- id: pulsating
  origin: γv = 2.5/1.5
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "16", n_cycles: 1200000, sigma_max: 40 MPa, rho: 0}
  values: {gamma_v: 1.66667}
- id: rho-from-sigma-min
  origin: γv = 2/(1.2 − 0.3)
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "16", n_cycles: 1200000, sigma_max: 40 MPa, sigma_min: 12 MPa}
  values: {rho: 0.3, sigma_lim: 122.624}
- id: rho-0.8
  origin: γv = 2/0.4
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "16", n_cycles: 1200000, sigma_max: 40 MPa, rho: 0.8}
  values: {gamma_v: 5, sigma_lim: 275.904}
- id: capped
  origin: γv = 1/0.1, so 360/1.3 limits
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "16", n_cycles: 1200000, sigma_max: 40 MPa, rho: 0.9}
  values: {gamma_v: 10, sigma_lim: 276.923}
- id: constant-stress
  origin: only 360/1.3 limits
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "16", n_cycles: 1200000, sigma_max: 280 MPa, rho: 1}
  checks: {fatigue: 1.01111}
  status: fail
- id: compression
  origin: γv = 2/(1 − 0)
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "16", n_cycles: 1200000, sigma_max: -100 MPa, rho: 0}
  values: {gamma_v: 2}
  checks: {fatigue: 0.906112}
- id: no-rho
  origin: a missing input
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "16", n_cycles: 1200000, sigma_max: 40 MPa}
  checks: {fatigue: incomplete}
  status: incomplete
- id: stresses-swapped
  origin: σmin exceeds σmax in magnitude
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "16", n_cycles: 1200000, sigma_max: 40 MPa, sigma_min: -90 MPa}
  checks: {fatigue: incomplete}
- id: rho-contradicts
  origin: −40/40 is not 0.5
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "16", n_cycles: 1200000, sigma_max: 40 MPa, rho: 0.5, sigma_min: -40 MPa}
  checks: {fatigue: incomplete}
- id: thickness-on-edge
  origin: 10 mm closes its band
  kind: detail
  inputs: {steel: С345, t: 10 mm, detail: "16", n_cycles: 1200000, sigma_max: 40 MPa, rho: -1}
  values: {Ryn: 345, Run: 490, Ry: 335, Ru: 480}
- id: thickness-past-edge
  origin: over 10 to 20 mm
  kind: detail
  inputs: {steel: С345, t: 10.05 mm, detail: "16", n_cycles: 1200000, sigma_max: 40 MPa, rho: -1}
  values: {Ry: 315, Run: 470}
- id: shaped
  origin: shaped С255 is stronger than sheet at 8 mm
  kind: detail
  inputs: {steel: С255, t: 8 mm, detail: "16", n_cycles: 1200000, sigma_max: 40 MPa, rho: -1, product: shaped}
  values: {Ry: 250}
- id: too-thick
  origin: С255 ends at 40 mm
  kind: detail
  inputs: {steel: С255, t: 41 mm, detail: "16", n_cycles: 1200000, sigma_max: 40 MPa, rho: -1}
  checks: {fatigue: incomplete}
- id: brittle-fails
  origin: 0.8·360/1.3
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "6", climate: I2, sigma_max: 230 MPa}
  values: {beta: 0.8, sigma_brittle: 221.538}
  checks: {brittle: 1.03819, fatigue: not_applicable}
  status: fail
- id: beta-unknown
  origin: 250·1.3/480
  kind: detail
  inputs: {steel: С345, t: 10 mm, detail: "6", climate: I1, sigma_max: 250 MPa}
  values: {beta_required: 0.677083}
  checks: {brittle: incomplete}
  status: incomplete
- id: beta-not-extended
  origin: the known cell is for 20 mm only
  kind: detail
  inputs: {steel: С255, t: 19 mm, detail: "6", climate: I2, sigma_max: 200 MPa}
  checks: {brittle: incomplete}
- id: beta-given
  origin: 0.7·360/1.3
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "6", climate: I1, sigma_max: 200 MPa, beta: 0.7}
  checks: {brittle: 1.03175}
  status: fail
- id: minus-50
  origin: −50 °C still belongs to I2
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "6", sigma_max: 200 MPa, temperature: -50 degC}
  checks: {brittle: 0.902778}
  status: pass
- id: minus-40
  origin: −40 °C belongs to II4, whose β is unknown
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "6", sigma_max: 200 MPa, temperature: -40 degC}
  checks: {brittle: incomplete}
- id: climate-agrees
  origin: −45 °C lies in I2
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "6", climate: I2, sigma_max: 200 MPa, temperature: -45 degC}
  checks: {brittle: 0.902778}
- id: climate-contradicts
  origin: −55 °C lies outside I2
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "6", climate: I2, sigma_max: 200 MPa, temperature: -55 degC}
  checks: {brittle: incomplete}
- id: no-tension
  origin: steady compression
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "6", climate: I2, sigma_max: -200 MPa}
  checks: {brittle: not_applicable}
- id: tension-at-other-end
  origin: 0.9·250 in tension
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "6", climate: I2, sigma_max: -250 MPa, rho: -0.9}
  checks: {brittle: 1.01562}
  status: fail
- id: tension-as-sigma-min
  origin: 225 MPa in tension
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "6", climate: I2, sigma_max: -250 MPa, sigma_min: 225 MPa}
  checks: {brittle: 1.01562}
- id: other-end-unknown
  origin: a cycle may reach tension
  kind: detail
  inputs: {steel: С255, t: 20 mm, detail: "6", climate: I2, sigma_max: -250 MPa, n_cycles: 1000}
  checks: {brittle: incomplete}
