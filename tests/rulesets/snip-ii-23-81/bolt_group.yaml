# M20 of class 5.8 in С245: Nbs = 200·0.9·314, Nbp = 450·0.9·20·10, Nbt = 200·245. Each bolt is worked apart from the engine.
- id: grid
  origin: every bolt of six in turn
  kind: bolt_group
  inputs: {steel: С245, bolt_class: "5.8", t: 10 mm, sum_t: 10 mm, t_outer: 10 mm, d: 20 mm, d_hole: 22 mm, edge_x: 50 mm, edge_y: 50 mm, rows: 3, columns: 2, pitch_x: 80 mm, pitch_y: 70 mm, N: 40 kN, Q: -90 kN, M: 12 kN*m}
  values: {N_b: 47370.1}
  checks: {bolt_shear: 0.838112, bolt_bearing: 0.584816, bolt_tension: not_applicable}
  status: pass
- id: grid-reversed
  origin: every bolt of six in turn
  kind: bolt_group
  inputs: {steel: С245, bolt_class: "5.8", t: 10 mm, sum_t: 10 mm, t_outer: 10 mm, d: 20 mm, d_hole: 22 mm, edge_x: 50 mm, edge_y: 50 mm, rows: 3, columns: 2, pitch_x: 80 mm, pitch_y: 70 mm, N: -60 kN, Q: -120 kN, M: -18 kN*m}
  values: {N_b: 69421.1}
  checks: {bolt_shear: 1.22826, bolt_bearing: 0.857051, bolt_tension: not_applicable}
  status: fail
- id: fin-plate
  origin: 35 kN along the row and 8.4·10⁶·105/24500 = 36 kN across
  kind: bolt_group
  inputs: {steel: С245, bolt_class: "5.8", t: 10 mm, sum_t: 10 mm, t_outer: 10 mm, d: 20 mm, d_hole: 22 mm, edge_x: 50 mm, edge_y: 50 mm, rows: 4, columns: 1, pitch_y: 70 mm, x_load: 60 mm, Q: -140 kN}
  values: {N_b: 50209.6, pitch: 70, pitch_largest: 70}
  status: pass
- id: one-row
  origin: M/(2·80) on the outer bolts
  kind: bolt_group
  inputs: {steel: С245, bolt_class: "5.8", t: 10 mm, sum_t: 10 mm, t_outer: 10 mm, d: 20 mm, d_hole: 22 mm, edge_x: 50 mm, edge_y: 50 mm, rows: 1, columns: 3, pitch_x: 80 mm, M: 4 kN*m, My: -3 kN*m}
  values: {N_b: 25000, N_b_t: 18750, pitch: 80}
- id: end-plate
  origin: every bolt of six in turn
  kind: bolt_group
  inputs: {steel: С245, bolt_class: "5.8", t: 10 mm, sum_t: 10 mm, t_outer: 10 mm, d: 20 mm, d_hole: 22 mm, edge_x: 50 mm, edge_y: 50 mm, rows: 3, columns: 2, pitch_x: 80 mm, pitch_y: 70 mm, Q: 60 kN, N_t: 60 kN, Mx: -6 kN*m, My: 2 kN*m}
  values: {N_b: 10000, N_b_t: 39761.9}
  checks: {bolt_shear: 0.176929, bolt_bearing: 0.123457, bolt_tension: 0.811467}
- id: compression-gives-no-relief
  origin: 6·10⁶·70/19600
  kind: bolt_group
  inputs: {steel: С245, bolt_class: "5.8", t: 10 mm, sum_t: 10 mm, t_outer: 10 mm, d: 20 mm, d_hole: 22 mm, edge_x: 50 mm, edge_y: 50 mm, rows: 3, columns: 2, pitch_x: 80 mm, pitch_y: 70 mm, N_t: -100 kN, Mx: 6 kN*m}
  values: {N_b_t: 21428.6}
  checks: {bolt_shear: not_applicable, bolt_bearing: not_applicable}
- id: unsymmetric
  origin: every bolt of an L, with the plane of tension solved from equilibrium
  kind: bolt_group
  inputs: {steel: С245, bolt_class: "5.8", t: 10 mm, sum_t: 10 mm, t_outer: 10 mm, d: 20 mm, d_hole: 22 mm, edge_x: 50 mm, edge_y: 50 mm, coordinates: 0 0; 90 0; 0 70; 0 140 mm, N: 20 kN, Q: 50 kN, M: 4 kN*m, N_t: 10 kN, Mx: 3 kN*m, My: 1 kN*m}
  values: {N_b: 30660.3, N_b_t: 25780.4}
  checks: {bolt_shear: 0.542469, bolt_bearing: 0.378523, bolt_tension: 0.526131}
- id: spacing-by-coordinates
  origin: the closest pair is 70 apart and the widest neighbours 90
  kind: bolt_group
  inputs: {steel: С245, bolt_class: "5.8", t: 10 mm, sum_t: 10 mm, t_outer: 10 mm, d: 20 mm, d_hole: 22 mm, edge_x: 50 mm, edge_y: 50 mm, coordinates: 0 0; 90 0; 0 70; 0 140 mm, N: 20 kN}
  values: {pitch: 70, pitch_largest: 90, n_bolts: 4}
  checks: {pitch_min: 0.785714, pitch_max: 0.75}
- id: staggered
  origin: diagonals of √(60² + 45²) and rows at 120 = 12·t
  kind: bolt_group
  inputs: {steel: С245, bolt_class: "5.8", t: 10 mm, sum_t: 10 mm, t_outer: 10 mm, d: 20 mm, d_hole: 22 mm, edge_x: 50 mm, edge_y: 50 mm, coordinates: 0 0; 120 0; 60 45; 180 45 mm, N: 20 kN}
  values: {pitch: 75, pitch_largest: 120}
  checks: {pitch_max: 1}
  status: pass
- id: slanting-row
  origin: gaps of 75 and 150
  kind: bolt_group
  inputs: {steel: С245, bolt_class: "5.8", t: 10 mm, sum_t: 10 mm, t_outer: 10 mm, d: 20 mm, d_hole: 22 mm, edge_x: 50 mm, edge_y: 50 mm, coordinates: 0 0; 60 45; 180 135 mm, N: 20 kN}
  values: {pitch: 75, pitch_largest: 150}
  status: fail
- id: about-its-own-row
  origin: one column has no lever arm about itself
  kind: bolt_group
  inputs: {steel: С245, bolt_class: "5.8", t: 10 mm, sum_t: 10 mm, t_outer: 10 mm, d: 20 mm, d_hole: 22 mm, edge_x: 50 mm, edge_y: 50 mm, rows: 4, columns: 1, pitch_y: 70 mm, My: 1 kN*m}
  checks: {bolt_tension: incomplete}
  status: incomplete
- id: edge-along-x
  origin: 33 = 1.5·d₀ is across a force along x
  kind: bolt_group
  inputs: {steel: С245, bolt_class: "5.8", t: 10 mm, sum_t: 10 mm, t_outer: 10 mm, d: 20 mm, d_hole: 22 mm, edge_x: 50 mm, edge_y: 33 mm, rows: 3, columns: 2, pitch_x: 80 mm, pitch_y: 70 mm, N: 100 kN}
  values: {edge_along: 50, edge_across: 33, gamma_b_spacing: 1}
  checks: {edge_across_min: 1}
- id: edge-along-y
  origin: and along a force along y, so γb falls to 0.8
  kind: bolt_group
  inputs: {steel: С245, bolt_class: "5.8", t: 10 mm, sum_t: 10 mm, t_outer: 10 mm, d: 20 mm, d_hole: 22 mm, edge_x: 50 mm, edge_y: 33 mm, rows: 3, columns: 2, pitch_x: 80 mm, pitch_y: 70 mm, Q: 100 kN}
  values: {edge_along: 33, edge_across: 50, gamma_b_spacing: 0.8}
  checks: {bolt_bearing: 0.257202}
- id: edge-under-a-moment
  origin: the nearer edge is taken along the force
  kind: bolt_group
  inputs: {steel: С245, bolt_class: "5.8", t: 10 mm, sum_t: 10 mm, t_outer: 10 mm, d: 20 mm, d_hole: 22 mm, edge_x: 50 mm, edge_y: 33 mm, rows: 3, columns: 2, pitch_x: 80 mm, pitch_y: 70 mm, N: 100 kN, M: 1 kN*m}
  values: {edge_along: 33, edge_across: 50}
- id: no-edges
  origin: the layout gives the pitch, so the other distances are needed
  kind: bolt_group
  inputs: {steel: С245, bolt_class: "5.8", t: 10 mm, sum_t: 10 mm, t_outer: 10 mm, d: 20 mm, d_hole: 22 mm, rows: 3, columns: 2, pitch_x: 80 mm, pitch_y: 70 mm, N: 100 kN}
  checks: {bolt_bearing: incomplete, edge_max: incomplete}
  status: incomplete
