# Manual welding of С245 with Э42: βf·kf·Rwf = 0.7·8·180 and βz·kf·Rwz = 8·166.5 N/mm. Worked apart from the engine.
- id: two-vertical
  origin: W = 2·290²/6; the bending and shear flows add as vectors
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 10 mm, t_max: 12 mm, layout: two_vertical, b: 12 mm, h: 300 mm, Q: 100 kN, Mx: 20 kN*m}
  values: {q: 733.974, l_w: 290}
  checks: {weld_metal: 0.728149}
  status: pass
- id: two-horizontal
  origin: summed over short pieces of two lines 190 long
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 10 mm, t_max: 12 mm, layout: two_horizontal, b: 200 mm, h: 150 mm, N: -80 kN, Q: 50 kN, M: 25 kN*m}
  values: {sum_l_w: 380, Ix: 2.1375e+06, Iy: 1.14317e+06, q: 1159.1}
  checks: {weld_metal: 1.1499, fusion_boundary: 0.870198}
- id: rectangle
  origin: summed over short pieces of a closed weld, which loses nothing at its ends
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 10 mm, t_max: 12 mm, layout: rectangle, b: 100 mm, h: 200 mm, N: 30 kN, Q: -60 kN, M: 8 kN*m, N_t: 120 kN, Mx: -25 kN*m, My: 9 kN*m}
  values: {sum_l_w: 600, Ix: 3.33333e+06, Iy: 1.16667e+06, q: 1355.04}
  checks: {weld_metal: 1.34429, fusion_boundary: 1.0173}
  status: fail
- id: bracket
  origin: summed over short pieces of a C whose flanks lose 5 mm each
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 10 mm, t_max: 12 mm, layout: c_shape, b: 200 mm, h: 300 mm, x_load: 350 mm, Q: -120 kN}
  values: {sum_l_w: 690, Ix: 1.1025e+07, Iy: 2.84774e+06, q: 829.046}
  checks: {weld_metal: 0.822466, fusion_boundary: 0.622407}
  status: pass
- id: bracket-web-governs
  origin: summed over short pieces of the same C
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 10 mm, t_max: 12 mm, layout: c_shape, b: 200 mm, h: 300 mm, Q: 300 kN, M: -3 kN*m, N_t: 100 kN, My: -2 kN*m}
  values: {sum_l_w: 690, Ix: 1.1025e+07, Iy: 2.84774e+06, q: 484.059}
  checks: {weld_metal: 0.480218, fusion_boundary: 0.363408}
- id: around-an-i
  origin: summed over short pieces of eight lines
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 10 mm, t_max: 12 mm, layout: i_shape, b: 180 mm, h: 360 mm, t_w: 8 mm, t_f: 12 mm, Q: -150 kN, Mx: 90 kN*m, My: 5 kN*m}
  values: {sum_l_w: 1336, Ix: 2.64828e+07, Iy: 1.64833e+06, q: 876.774}
  checks: {weld_metal: 0.869815, fusion_boundary: 0.658238}
- id: unsymmetric
  origin: summed over short pieces of an L, with the plane of stress solved from equilibrium
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 10 mm, t_max: 12 mm, coordinates: 160 0; 0 0; 0 240 mm, N: 40 kN, Q: -60 kN, M: 5 kN*m, N_t: 20 kN, Mx: 4 kN*m, My: -1 kN*m}
  values: {sum_l_w: 390, Ix: 2.37096e+06, Iy: 871291, q: 430.874}
  checks: {weld_metal: 0.427455, fusion_boundary: 0.323479}
- id: eccentric-pull
  origin: 100 kN at (20, 50) gives Mx = 5 and My = 2 kN·m; N = 40 kN gives M = −2 kN·m
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 10 mm, t_max: 12 mm, layout: rectangle, b: 100 mm, h: 200 mm, x_load: 20 mm, y_load: 50 mm, N: 40 kN, N_t: 100 kN}
  values: {M_c: -2e+06, Mx_c: 5e+06, My_c: 2e+06}
- id: one-line-in-its-plane
  origin: 6·M/l² with l = 200
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 10 mm, t_max: 12 mm, coordinates: 0 0; 0 210 mm, Mx: 4 kN*m}
  values: {q: 600}
- id: one-line-about-itself
  origin: a line has no second moment about itself
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 10 mm, t_max: 12 mm, coordinates: 0 0; 0 210 mm, My: 1 kN*m}
  checks: {weld_metal: incomplete}
  status: incomplete
- id: one-slanting-line
  origin: nor has a slanting one
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 10 mm, t_max: 12 mm, coordinates: 0 0; 130 210 mm, Mx: 1 kN*m}
  checks: {weld_metal: incomplete}
  status: incomplete
- id: flank-at-its-limit
  origin: 85·0.7·8 = 476
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 10 mm, t_max: 12 mm, layout: two_horizontal, b: 486 mm, h: 100 mm, N: 500 kN}
  values: {sum_l_x: 952, q: 525.21}
- id: flank-over-its-limit
  origin: 476 of each 590 counts along the welds, and all of it across
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 10 mm, t_max: 12 mm, layout: two_horizontal, b: 600 mm, h: 100 mm, N: 500 kN}
  values: {sum_l_x: 952, sum_l_y: 1180, q: 525.21}
- id: flank-typed-in-pieces
  origin: a point inside a straight weld does not shorten it
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 10 mm, t_max: 12 mm, coordinates: 0 0; 300 0; 600 0 | 0 100; 600 100 mm, N: 500 kN}
  values: {sum_l_x: 952}
- id: force-along-the-length
  origin: all 590 counts
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 10 mm, t_max: 12 mm, layout: two_vertical, force_along_length: true, b: 10 mm, h: 600 mm, Q: 500 kN}
  values: {q: 423.729}
- id: shortest-weld
  origin: 40 mm is needed and 39 is left
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 10 mm, t_max: 12 mm, coordinates: 0 0; 200 0 | 0 100; 49 100 mm, N: 10 kN}
  values: {l_w: 39}
  checks: {min_length: 1.02564}
  status: fail
- id: nothing-left
  origin: a weld of 10 mm has no design length
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 10 mm, t_max: 12 mm, coordinates: 0 0; 10 0 mm, N: 10 kN}
  checks: {weld_metal: incomplete}
- id: cold
  origin: γwf = γwz = 0.85 and γc = 0.9
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 10 mm, t_max: 12 mm, layout: rectangle, climate: I2, gamma_c: 0.9, b: 100 mm, h: 200 mm, N_t: 300 kN}
  checks: {weld_metal: 0.648408, fusion_boundary: 0.490687}
- id: web-takes-the-shear
  origin: 700 kN on 2·336 mm, with 20 kN·m at 168 mm from the axis
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 8 mm, t_max: 12 mm, layout: i_shape, b: 180 mm, h: 360 mm, t_w: 8 mm, t_f: 12 mm, Q: -700 kN, Mx: 20 kN*m}
  values: {q: 1049.36}
  checks: {weld_metal: 1.04104}
  status: fail
- id: all-share-the-shear
  origin: 700 kN on 1336 mm
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 8 mm, t_max: 12 mm, layout: i_shape, b: 180 mm, h: 360 mm, t_w: 8 mm, t_f: 12 mm, Q: -700 kN, shear_by_walls: false}
  values: {q: 523.952}
  status: pass
- id: flanges-take-the-side-force
  origin: 400 kN on 2·170 + 4·81 mm
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 8 mm, t_max: 12 mm, layout: i_shape, b: 180 mm, h: 360 mm, t_w: 8 mm, t_f: 12 mm, N: 400 kN}
  values: {q: 602.41}
- id: deep-web
  origin: 85·0.7·8 = 476 of each web weld counts
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 8 mm, t_max: 12 mm, layout: i_shape, b: 180 mm, h: 900 mm, t_w: 8 mm, t_f: 12 mm, Q: 700 kN}
  values: {q: 735.294}
- id: tube
  origin: 300 kN on 2·200 mm, with 10 kN·m at 100 mm on I = 3.33333·10⁶
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 8 mm, t_max: 12 mm, layout: rectangle, b: 100 mm, h: 200 mm, shear_by_walls: true, Q: 300 kN, Mx: 10 kN*m}
  values: {q: 807.775}
- id: walls-of-a-channel
  origin: not covered
  kind: weld_group
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, t: 8 mm, t_max: 12 mm, layout: c_shape, b: 100 mm, h: 200 mm, shear_by_walls: true, Q: 100 kN}
  checks: {weld_metal: incomplete}
- id: weaker-thick-part
  origin: Run is 490 at 10 mm and 460 at 30 mm; 1180 kN on 1.15·8·600
  kind: weld_group
  inputs: {steel: С345, process: auto_3_5, position: boat, wire: Св-10ГА, k_f: 8 mm, t: 10 mm, t_max: 30 mm, layout: rectangle, b: 100 mm, h: 200 mm, N_t: 1180 kN}
  values: {Rwz: 207}
  checks: {fusion_boundary: 1.0327}
- id: own-run
  origin: a given Run holds for both parts
  kind: weld_group
  inputs: {steel: С345, process: auto_3_5, position: boat, wire: Св-10ГА, k_f: 8 mm, t: 10 mm, t_max: 30 mm, layout: rectangle, b: 100 mm, h: 200 mm, N_t: 1180 kN, Run: 480 MPa}
  values: {Rwz: 216}
