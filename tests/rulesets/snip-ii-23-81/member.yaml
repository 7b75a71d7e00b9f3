- id: deck
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: deck, Qy: -300 kN}
  values: {A: 11840, Ix: 573995000, Iy: 26687100}
  checks: {strength: 0.377472, shear: 0.577471, reduced_stress: 0.509798, ltb: not_applicable, buckling_y: not_applicable}
  status: pass

- id: only-combined-stress-fails
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 520 kN*m, restraints: deck, Qy: 500 kN}
  checks: {strength: pass, shear: pass, reduced_stress: fail}
  status: fail

- id: net-section
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: -200 kN*m, restraints: deck, Wxn: 1800 cm3}
  checks: {strength: 0.462963}

- id: two-moments
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: deck, My: -10 kN*m}
  checks: {strength: 0.533602}
  status: pass

- id: tie
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, restraints: deck, N: 1000 kN}
  checks: {strength: 0.351914, slenderness: incomplete, ltb: not_applicable}
  status: incomplete

- id: beam-column
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: deck, N: -500 kN}
  checks: {strength: 0.553429, buckling_x: incomplete, buckling_y: incomplete, web_local: incomplete, flange_local: incomplete}
  status: incomplete

- id: net-over-gross
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: deck, Wxn: 3000 cm3}
  checks: {strength: incomplete}
  status: incomplete

- id: no-web
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 40 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: deck}
  checks: {strength: incomplete}
  status: incomplete

- id: no-forces
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, restraints: deck}
  checks: {strength: incomplete}
  status: incomplete

- id: slender-web
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 5 mm, steel: С245, Mx: 200 kN*m, restraints: deck}
  checks: {web_local: incomplete}
  status: incomplete

- id: wide-flange
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 600 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: deck}
  checks: {flange_local: 1.01033}
  status: fail

- id: shear-along-flanges
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: deck, Qx: 5 kN}
  checks: {flange_shear: 0.0067297}
  status: pass

- id: wheel-load
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: deck, local_load: true}
  checks: {local_stress: incomplete}
  status: incomplete

- id: none-point-compressed-10.7
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: none, l_ef_b: 10.7 m, load_type: point, loaded_flange: compressed}
  values: {psi: 5.3111, phi_b: 0.462814, M_cr: 245218000, P_cr: 91670.4}
  checks: {ltb: 0.8156}

- id: none-point-compressed-10.8
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: none, l_ef_b: 10.8 m, load_type: point, loaded_flange: compressed}
  values: {psi: 5.36335, phi_b: 0.458753, M_cr: 243066000, P_cr: 90024.5}
  checks: {ltb: 0.822821}

- id: none-point-tension-10.7
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: none, l_ef_b: 10.7 m, load_type: point, loaded_flange: tension}
  values: {psi: 8.6111, phi_b: 0.75038, M_cr: 397582000, P_cr: 148629}
  checks: {ltb: 0.503041}

- id: none-point-tension-10.8
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: none, l_ef_b: 10.8 m, load_type: point, loaded_flange: tension}
  values: {psi: 8.66335, phi_b: 0.741018, M_cr: 392622000, P_cr: 145415}
  checks: {ltb: 0.509396}

- id: none-uniform-compressed-10.7
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: none, l_ef_b: 10.7 m, load_type: uniform, loaded_flange: compressed}
  values: {psi: 4.76542, phi_b: 0.415264, M_cr: 220024000, q_cr: 15.3742}
  checks: {ltb: 0.908993}

- id: none-uniform-compressed-10.8
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: none, l_ef_b: 10.8 m, load_type: uniform, loaded_flange: compressed}
  values: {psi: 4.71856, phi_b: 0.403601, M_cr: 213844000, q_cr: 14.667}
  checks: {ltb: 0.93526}

- id: none-uniform-tension-10.7
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: none, l_ef_b: 10.7 m, load_type: uniform, loaded_flange: tension}
  values: {psi: 6.96542, phi_b: 0.606974, M_cr: 321600000, q_cr: 22.4718}
  checks: {ltb: 0.621891}

- id: none-uniform-tension-10.8
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: none, l_ef_b: 10.8 m, load_type: uniform, loaded_flange: tension}
  values: {psi: 6.91856, phi_b: 0.591777, M_cr: 313548000, q_cr: 21.5054}
  checks: {ltb: 0.637861}

- id: two_or_more-10.7
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: two_or_more, l_ef_b: 10.7 m}
  values: {psi: 5.01974, phi_b: 0.437426, M_cr: 231766000}
  checks: {ltb: 0.862939}

- id: two_or_more-10.8
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: two_or_more, l_ef_b: 10.8 m}
  values: {psi: 5.15556, phi_b: 0.44098, M_cr: 233649000}
  checks: {ltb: 0.855984}

- id: midspan-point-10.7
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: midspan, l_ef_b: 10.7 m, load_type: point}
  values: {psi: 8.78455, phi_b: 0.765495, M_cr: 405591000, P_cr: 75811.3}
  checks: {ltb: 0.493108}

- id: midspan-point_quarter-compressed-10.7
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: midspan, l_ef_b: 10.7 m, load_type: point_quarter, loaded_flange: compressed}
  values: {psi: 5.72251, phi_b: 0.498665, M_cr: 264213000, P_cr: 65847.6}
  checks: {ltb: 0.756964}

- id: midspan-point_quarter-tension-10.7
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: midspan, l_ef_b: 10.7 m, load_type: point_quarter, loaded_flange: tension}
  values: {psi: 8.03159, phi_b: 0.699881, M_cr: 370826000, P_cr: 92417.6}
  checks: {ltb: 0.539337}

- id: midspan-uniform-compressed-10.7
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: midspan, l_ef_b: 10.7 m, load_type: uniform, loaded_flange: compressed}
  values: {psi: 5.72251, phi_b: 0.498665, M_cr: 264213000, q_cr: 4.61548}
  checks: {ltb: 0.756964}

- id: midspan-uniform-tension-10.7
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: midspan, l_ef_b: 10.7 m, load_type: uniform, loaded_flange: tension}
  values: {psi: 6.52566, phi_b: 0.568653, M_cr: 301296000, q_cr: 5.26327}
  checks: {ltb: 0.663799}

- id: cantilever-point-tension-9
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: cantilever, l_ef_b: 9 m, load_type: point, loaded_flange: tension}
  values: {psi: 5.47898, phi_b: 0.674846, M_cr: 357561000, P_cr: 39729}
  checks: {ltb: 0.559345}

- id: cantilever-point-tension-9.1
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: cantilever, l_ef_b: 9.1 m, load_type: point, loaded_flange: tension}
  values: {psi: 5.43096, phi_b: 0.65431, M_cr: 346681000, P_cr: 38096.8}
  checks: {ltb: 0.5769}

- id: cantilever-point-compressed-9
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: cantilever, l_ef_b: 9 m, load_type: point, loaded_flange: compressed}
  values: {psi: 8.43949, phi_b: 0.898293, M_cr: 475953000, P_cr: 52883.7}
  checks: {ltb: 0.42021}

- id: cantilever-point-compressed-9.1
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: cantilever, l_ef_b: 9.1 m, load_type: point, loaded_flange: compressed}
  values: {psi: 8.43096, phi_b: 0.893306, M_cr: 473311000, P_cr: 52012.1}
  checks: {ltb: 0.422556}

- id: cantilever-uniform-tension-9
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: cantilever, l_ef_b: 9 m, load_type: uniform, loaded_flange: tension}
  values: {psi: 7.51307, phi_b: 0.874331, M_cr: 463257000, q_cr: 11.4384}
  checks: {ltb: 0.431726}

- id: cantilever-uniform-tension-9.1
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: cantilever, l_ef_b: 9.1 m, load_type: uniform, loaded_flange: tension}
  values: {psi: 7.59655, phi_b: 0.872196, M_cr: 462125000, q_cr: 11.1611}
  checks: {ltb: 0.432783}

- id: table-8-top-within
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: none, l_ef_b: 3.41 m, load_type: uniform, loaded_flange: compressed}
  values: {l_ef_b_lim: 3410.21}
  checks: {ltb: not_applicable}
  status: pass

- id: table-8-top-beyond
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: none, l_ef_b: 3.42 m, load_type: uniform, loaded_flange: compressed}
  checks: {ltb: pass}

- id: table-8-bottom-within
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: none, l_ef_b: 5.07 m, load_type: uniform, loaded_flange: tension}
  values: {l_ef_b_lim: 5074.3}
  checks: {ltb: not_applicable}
  status: pass

- id: table-8-bottom-beyond
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: none, l_ef_b: 5.08 m, load_type: uniform, loaded_flange: tension}
  checks: {ltb: pass}

- id: table-8-braced-within
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: two_or_more, l_ef_b: 3.83 m, load_type: uniform}
  values: {l_ef_b_lim: 3832.09}
  checks: {ltb: not_applicable}
  status: pass

- id: table-8-braced-beyond
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: two_or_more, l_ef_b: 3.84 m, load_type: uniform}
  checks: {ltb: pass}

- id: waived-still-has-phi-b
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: none, l_ef_b: 2 m, load_type: uniform, loaded_flange: compressed}
  values: {phi_b: 1}
  checks: {ltb: not_applicable}

- id: table-8-thin-flange
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 10 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: none, l_ef_b: 2 m, load_type: uniform, loaded_flange: compressed}
  values: {l_ef_b_lim: 3253.04}

- id: table-8-too-deep
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 620 mm, b: 100 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: two_or_more, l_ef_b: 1 m}
  checks: {ltb: pass}

- id: alpha-over-400
  origin: ψ of table 77 held at α = 400, then formula (34)
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: two_or_more, l_ef_b: 35 m}
  values: {psi: 14}
  checks: {ltb: 3.31056}

- id: cantilever-alpha-under-4
  origin: ψ = 0.68 + 0.24α below table 78*, then formula (34)
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: cantilever, l_ef_b: 3 m, load_type: point, loaded_flange: tension}
  values: {alpha_b: 3.1104, psi: 1.426496}
  checks: {ltb: 0.377472}

- id: cantilever-alpha-over-100
  origin: ψ of table 78* held at α = 100, then formula (34)
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: cantilever, l_ef_b: 18 m, load_type: point, loaded_flange: tension}
  values: {psi: 9}
  checks: {ltb: 1.36206}

- id: cantilever-uniform-on-the-compressed-flange
  origin: ψ = 1.42√α, the row of the worse flange
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: cantilever, l_ef_b: 8 m, load_type: uniform, loaded_flange: compressed}
  values: {psi: 6.67829}
  checks: {ltb: 0.420056}

- id: pure-bending-unrestrained
  origin: ψ = 2.25 + 0.07α, as between restraints
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: none, l_ef_b: 8 m, load_type: pure_bending}
  values: {psi: 3.79829}
  checks: {ltb: 0.637509}

- id: no-loaded-flange
  origin: the worse row of table 77, ψ = 1.6 + 0.08α, passes
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: none, l_ef_b: 8 m, load_type: uniform}
  checks: {ltb: 0.718641}

- id: no-restraints
  origin: the least ψ of a free span, a braced length and a cantilever passes
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, l_ef_b: 8 m, load_type: uniform, loaded_flange: compressed}
  checks: {ltb: 0.718641}

- id: no-length
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: none, load_type: uniform, loaded_flange: compressed}
  checks: {ltb: incomplete}

- id: span-contradicts-length
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: none, l_ef_b: 8 m, load_type: uniform, loaded_flange: compressed, span: 12 m}
  checks: {ltb: incomplete}

- id: unrestrained-with-My
  origin: worked from the formulas apart from the engine
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, restraints: none, l_ef_b: 8 m, load_type: uniform, loaded_flange: compressed, My: 1 kN*m}
  checks: {ltb: 0.734254}

- id: metres-typed-as-millimetres
  origin: a slip of the unit never passes
  kind: member
  inputs: {section: welded_i, h: 520 mm, b: 200 mm, t_f: 20 mm, t_w: 8 mm, steel: С245, Mx: 200 kN*m, l_ef_b: 12 mm, restraints: none, load_type: uniform, loaded_flange: compressed}
  checks: {ltb: incomplete}
