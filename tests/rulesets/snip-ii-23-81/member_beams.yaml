# Beams: plastic strain, web panels, unequal flanges, stray axial forces and deflection.

- id: plastic-tau-0.499
  origin: &origin a scalar calculation from the formulas that shares no code with the engine
  kind: member
  inputs: {<<: &s1 {section: welded_i, h: 520 mm, b: 200 mm, t_w: 10 mm, t_f: 20 mm, steel: С245}, plastic: true, restraints: deck, Mx: 569 kN*m, Qy: 333.412 kN}
  checks: {strength: 0.95751, flange_local: 0.540436, reduced_stress: not_applicable}

- id: plastic-tau-0.7
  origin: *origin
  kind: member
  inputs: {<<: *s1, plastic: true, restraints: deck, Mx: 569 kN*m, Qy: 467.712 kN}
  checks: {strength: 1.03503, flange_local: 0.540436, reduced_stress: not_applicable}

- id: plastic-tau-0.899
  origin: *origin
  kind: member
  inputs: {<<: *s1, plastic: true, restraints: deck, Mx: 569 kN*m, Qy: 600.676 kN}
  checks: {strength: 1.04049, flange_local: 0.540436, reduced_stress: not_applicable}

- id: plastic-tau-0.901
  origin: *origin
  kind: member
  inputs: {<<: *s1, plastic: true, restraints: deck, Mx: 569 kN*m, Qy: 602.012 kN}
  checks: {strength: 1.04049, reduced_stress: fail}

- id: plastic-pure-bending
  origin: *origin
  kind: member
  inputs: {<<: *s1, plastic: true, restraints: deck, load_type: pure_bending, Mx: 569 kN*m}
  checks: {strength: 0.997279}

- id: plastic-with-N-and-My
  origin: *origin
  kind: member
  inputs: {<<: *s1, plastic: true, restraints: deck, N: 600 kN, Mx: 300 kN*m, My: 20 kN*m}
  checks: {strength: 0.803422}

- id: no-plastic-strain-under-dynamic-load
  origin: *origin
  kind: member
  inputs: {<<: *s1, plastic: true, restraints: deck, loading: dynamic, Mx: 569 kN*m}
  checks: {strength: 1.04049}
  status: fail

- id: plastic-slender-web
  origin: *origin
  kind: member
  inputs: {<<: &s2 {section: welded_i, h: 840 mm, b: 300 mm, t_w: 9 mm, t_f: 20 mm, steel: С245}, plastic: true, restraints: deck, Mx: 1400 kN*m, Qy: 200 kN}
  checks: {web_local: 0.954104, flange_local: 0.744034}

- id: panel-900
  origin: *origin
  kind: member
  inputs: {<<: &s3 {section: welded_i, h: 1240 mm, b: 360 mm, t_w: 10 mm, t_f: 20 mm, steel: С245}, restraints: deck, Mx: 1500 kN*m, Qy: 500 kN, stiffener_spacing: 900 mm}
  values: {tau_cr: 216.882, sigma_cr: 474.315}
  checks: {web_local: 0.338824, stiffeners: 0.375}

- id: panel-2400
  origin: *origin
  kind: member
  inputs: {<<: *s3, restraints: deck, Mx: 1500 kN*m, Qy: 500 kN, stiffener_spacing: 2400 mm}
  values: {tau_cr: 101.699, sigma_cr: 474.315}
  checks: {web_local: 0.495733, stiffeners: 1}

- id: wheel-a-up-to-0.8
  origin: *origin
  kind: member
  inputs: {<<: *s3, restraints: deck, Mx: 1500 kN*m, Qy: 500 kN, stiffener_spacing: 960 mm, F: 200 kN, I_rail: 1083 cm4, flange_support: rail, loaded_flange: compressed}
  values: {tau_cr: 198.484, sigma_loc: 59.4882, sigma_loc_cr: 372.839, sigma_cr: 496.117}
  checks: {local_stress: 0.247867, reduced_stress: 0.520704, web_local: 0.475259, stiffeners: 0.4}

- id: wheel-b-over-0.8
  origin: *origin
  kind: member
  inputs: {<<: *s3, restraints: deck, Mx: 1500 kN*m, Qy: 500 kN, stiffener_spacing: 1020 mm, F: 200 kN, I_rail: 1083 cm4, flange_support: rail, loaded_flange: compressed}
  values: {tau_cr: 183.236, sigma_loc: 59.4882, sigma_loc_cr: 355.609, sigma_cr: 512.711}
  checks: {local_stress: 0.247867, reduced_stress: 0.520704, web_local: 0.48243, stiffeners: 0.425}

- id: wheel-b-one-wave
  origin: *origin
  kind: member
  inputs: {<<: *s3, restraints: deck, Mx: 1500 kN*m, Qy: 500 kN, stiffener_spacing: 1800 mm, F: 290 kN, I_rail: 1083 cm4, flange_support: rail, loaded_flange: compressed}
  values: {tau_cr: 114.328, sigma_loc: 86.2579, sigma_loc_cr: 266.083, sigma_cr: 821.139}
  checks: {local_stress: 0.359408, reduced_stress: 0.520704, web_local: 0.606979, stiffeners: 0.75}

- id: wheel-c-two-waves
  origin: *origin
  kind: member
  inputs: {<<: *s3, restraints: deck, Mx: 1500 kN*m, Qy: 500 kN, stiffener_spacing: 1800 mm, F: 280 kN, I_rail: 1083 cm4, flange_support: rail, loaded_flange: compressed}
  values: {tau_cr: 114.328, sigma_loc: 83.2835, sigma_loc_cr: 403.226, sigma_cr: 496.117}
  checks: {local_stress: 0.347014, reduced_stress: 0.520704, web_local: 0.597413, stiffeners: 0.75}

- id: wheel-b-over-2
  origin: *origin
  kind: member
  inputs: {<<: *s3, restraints: deck, Mx: 1500 kN*m, Qy: 500 kN, stiffener_spacing: 2500 mm, F: 700 kN, I_rail: 1083 cm4, flange_support: rail, loaded_flange: compressed}
  values: {tau_cr: 100.426, sigma_loc: 208.209, sigma_loc_cr: 240.405, sigma_cr: 1211.68}
  checks: {local_stress: 0.867536, reduced_stress: 0.691663, web_local: 1.05991, stiffeners: 1.04167}

- id: web-over-6
  origin: *origin
  kind: member
  inputs: {<<: &s4 {section: welded_i, h: 1240 mm, b: 360 mm, t_w: 6.8 mm, t_f: 20 mm, steel: С245}, restraints: deck, Mx: 1500 kN*m, Qy: 500 kN, stiffener_spacing: 1200 mm}
  checks: {web_local: incomplete}

- id: point-load-on-the-flange-in-tension
  origin: *origin
  kind: member
  inputs: {<<: &s5 {section: 30К1 ГОСТ 26020-83, steel: С245}, restraints: deck, Mx: 100 kN*m, F: 200 kN, b_load: 100 mm, loaded_flange: tension}
  checks: {local_stress: 0.568053, reduced_stress: 0.670315}

- id: n-under-0.7
  origin: *origin
  kind: member
  inputs: {<<: &s6 {section: welded_i, h: 600 mm, b: 300 mm, t_w: 8 mm, t_f: 16 mm, b_2: 227 mm, t_f2: 16 mm, steel: С245}, Mx: -100 kN*m, l_ef_b: 5000 mm, restraints: none, load_type: uniform, loaded_flange: compressed}
  values: {n_flanges: 0.697727, psi_a: 1.21956, phi_b: 0.882732}
  checks: {ltb: 0.185038}

- id: n-over-0.7
  origin: *origin
  kind: member
  inputs: {<<: &s7 {section: welded_i, h: 600 mm, b: 300 mm, t_w: 8 mm, t_f: 16 mm, b_2: 225 mm, t_f2: 16 mm, steel: С245}, Mx: -100 kN*m, l_ef_b: 5000 mm, restraints: none, load_type: uniform, loaded_flange: compressed}
  values: {n_flanges: 0.703297, psi_a: 1.20285, phi_b: 0.65755}
  checks: {ltb: 0.24998}

- id: smaller-flange-stocky
  origin: *origin
  kind: member
  inputs: {<<: &s8 {section: welded_i, h: 600 mm, b: 300 mm, t_w: 8 mm, t_f: 16 mm, b_2: 225 mm, t_f2: 16 mm, steel: С245}, Mx: -100 kN*m, l_ef_b: 1100 mm, restraints: none, load_type: point, loaded_flange: tension}
  values: {n_flanges: 0.703297, psi_a: 3.29904, phi_b: 1}
  checks: {ltb: 0.164375}

- id: n-under-0.9
  origin: *origin
  kind: member
  inputs: {<<: &s9 {section: welded_i, h: 600 mm, b: 300 mm, t_w: 8 mm, t_f: 16 mm, b_2: 145 mm, t_f2: 16 mm, steel: С245}, Mx: 100 kN*m, l_ef_b: 7000 mm, restraints: none, load_type: point, loaded_flange: compressed}
  values: {n_flanges: 0.898544, psi_a: 3.29151, phi_b: 0.846254}
  checks: {ltb: 0.171149}

- id: n-over-0.9
  origin: *origin
  kind: member
  inputs: {<<: &s10 {section: welded_i, h: 600 mm, b: 300 mm, t_w: 8 mm, t_f: 16 mm, b_2: 143 mm, t_f2: 16 mm, steel: С245}, Mx: 100 kN*m, l_ef_b: 7000 mm, restraints: none, load_type: uniform, loaded_flange: tension}
  values: {n_flanges: 0.90228, psi_a: 6.62123, phi_b: 1}
  checks: {ltb: 0.145096}

- id: n-0.96-braced
  origin: *origin
  kind: member
  inputs: {<<: &s11 {section: welded_i, h: 600 mm, b: 300 mm, t_w: 8 mm, t_f: 16 mm, b_2: 100 mm, t_f2: 16 mm, steel: С245}, Mx: 100 kN*m, l_ef_b: 4000 mm, restraints: two_or_more}
  values: {n_flanges: 0.964286, psi_a: 3.89985, phi_b: 1}
  checks: {ltb: 0.152028}

- id: tee
  origin: *origin
  kind: member
  inputs: {<<: &s12 {section: welded_tee, h: 400 mm, b: 160 mm, t_w: 10 mm, t_f: 14 mm, steel: С245}, Mx: 20 kN*m, l_ef_b: 5000 mm, restraints: none, load_type: uniform, loaded_flange: compressed}
  values: {n_flanges: 1, psi_a: 3.97844, phi_b: 0.811157}
  checks: {ltb: 0.131098}

- id: smaller-flange-over-25-widths
  origin: tables 79 and 80, with the reduction of φ2 held at its last value, 0.65
  kind: member
  inputs: {<<: &s13 {section: welded_i, h: 600 mm, b: 300 mm, t_w: 10 mm, t_f: 16 mm, b_2: 200 mm, t_f2: 16 mm, steel: С245}, Mx: -900 kN*m, l_ef_b: 5010 mm, restraints: two_or_more}
  checks: {ltb: 2.38666}

- id: rolled-i
  origin: *origin
  kind: member
  inputs: {<<: &s14 {section: двутавр 30 ГОСТ 8239, steel: С245}, restraints: none, load_type: uniform, loaded_flange: compressed, l_ef_b: 4000 mm, It: 17.4 cm4, Mx: 50 kN*m}
  checks: {ltb: 0.703303}

- id: channel-with-a-stray-N
  origin: mx > 20, so N/(φy·A) + Mx/(φb·W)
  kind: member
  inputs: {<<: &s15 {section: "[20П", steel: С245}, restraints: none, load_type: uniform, loaded_flange: compressed, l_ef_b: 4000 mm, It: 5 cm4, role: beam, l_ef_x: 4000 mm, l_ef_y: 4000 mm, N: -0.5 kN, Mx: 10 kN*m}
  checks: {ltb: 0.60198, out_of_plane: not_applicable, beam_column: 0.605934}
  status: pass

- id: deck-with-a-stray-N
  origin: mx > 20 under a deck, so N/(φy·A) + Mx/W
  kind: member
  inputs: {<<: *s1, restraints: deck, role: beam, l_ef_x: 9000 mm, l_ef_y: 9000 mm, N: -2 kN, Mx: 400 kN*m}
  checks: {out_of_plane: not_applicable, beam_column: 0.735382}
  status: pass

- id: deflection-of-a-simple-span
  origin: *origin
  kind: member
  inputs: {<<: *s1, restraints: deck, Mx: 100 kN*m, span: 6000 mm, q_service: 20 kN/m, P_service: 50 kN, deflection_use: floor}
  checks: {deflection: 0.153638}

- id: deflection-1-m
  origin: *origin
  kind: member
  inputs: {<<: *s1, restraints: deck, Mx: 100 kN*m, span: 1000 mm, deflection: -10 mm, deflection_use: floor}
  checks: {deflection: 1.2}

- id: deflection-15-m
  origin: *origin
  kind: member
  inputs: {<<: *s1, restraints: deck, Mx: 100 kN*m, span: 15000 mm, deflection: -10 mm, deflection_use: floor}
  checks: {deflection: 0.15873}

- id: deflection-36-m
  origin: *origin
  kind: member
  inputs: {<<: *s1, restraints: deck, Mx: 100 kN*m, span: 36000 mm, deflection: -10 mm, deflection_use: floor}
  checks: {deflection: 0.0833333}

- id: deflection-low-room
  origin: *origin
  kind: member
  inputs: {<<: *s1, restraints: deck, Mx: 100 kN*m, span: 18000 mm, deflection: -10 mm, deflection_use: low_floor}
  checks: {deflection: 0.15625}

- id: deflection-crane
  origin: *origin
  kind: member
  inputs: {<<: *s1, restraints: deck, Mx: 100 kN*m, span: 12000 mm, deflection: -10 mm, deflection_use: crane_7k}
  checks: {deflection: 0.416667}

- id: deflection-of-a-cantilever
  origin: *origin
  kind: member
  inputs: {<<: *s1, restraints: cantilever, l_ef_b: 3000 mm, Mx: 100 kN*m, deflection: 10 mm, deflection_ratio: 200}
  checks: {deflection: 0.333333}
