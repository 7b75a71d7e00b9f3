# Manual welding of С245 with Э42: βf·kf·Rwf = 0.7·7·180 and βz·kf·Rwz = 7·166.5 N/mm. Worked apart from the engine, plate by plate.
- id: shear-alone
  origin: Q·S/I on two welds
  kind: flange_weld
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 7 mm, h: 1240 mm, t_w: 10 mm, b: 300 mm, t_f: 20 mm, Q: 900 kN}
  values: {Ix: 5.9056e+09, S_f: 3.66e+06, T: 557.776}
  checks: {weld_metal: 0.316199, fusion_boundary: 0.239286, min_leg: 1, max_leg: 0.583333}
  status: pass
- id: local-load
  origin: l_ef = 160 + 2·20
  kind: flange_weld
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 7 mm, h: 1240 mm, t_w: 10 mm, b: 300 mm, t_f: 20 mm, Q: -900 kN, load_length: 160 mm, F: -400 kN}
  values: {l_ef: 200, V: 2000}
  checks: {weld_metal: 1.17705}
  status: fail
- id: wheel
  origin: l_ef is given
  kind: flange_weld
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 7 mm, h: 1240 mm, t_w: 10 mm, b: 300 mm, t_f: 20 mm, Q: 900 kN, l_ef: 400 mm, F: 200 kN}
  values: {q: 374.538}
  status: pass
- id: no-bearing-length
  origin: a local load needs its length
  kind: flange_weld
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 7 mm, h: 1240 mm, t_w: 10 mm, b: 300 mm, t_f: 20 mm, Q: 900 kN, F: 200 kN}
  checks: {weld_metal: incomplete}
  status: incomplete
- id: unequal-flanges
  origin: the centroid of three plates
  kind: flange_weld
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 7 mm, h: 1240 mm, t_w: 10 mm, b: 300 mm, t_f: 20 mm, Q: 900 kN, b_2: 200 mm, t_f2: 14 mm}
  values: {Ix: 4.5724e+09, T: 612.42}
- id: one-sided
  origin: one weld takes it all, and table 38* asks for 8 mm
  kind: flange_weld
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 7 mm, h: 1240 mm, t_w: 10 mm, b: 300 mm, t_f: 20 mm, Q: 900 kN, n_welds: 1}
  values: {q: 557.776}
  checks: {min_leg: 1.14286}
  status: fail
- id: one-sided-under-a-load
  origin: not covered
  kind: flange_weld
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, h: 1240 mm, t_w: 10 mm, b: 300 mm, t_f: 20 mm, Q: 900 kN, n_welds: 1, load_length: 100 mm, F: 50 kN}
  checks: {weld_metal: incomplete}
  status: incomplete
- id: weaker-flange
  origin: Run is 490 in the web and 470 in the flange; 557.776 N/mm on 2·1.15·8
  kind: flange_weld
  inputs: {steel: С345, process: auto_3_5, position: boat, wire: Св-10ГА, k_f: 8 mm, h: 1240 mm, t_w: 10 mm, b: 300 mm, t_f: 20 mm, Q: 900 kN}
  values: {Rwz: 211.5}
  checks: {fusion_boundary: 0.143328}
- id: flange-off-the-table
  origin: table 51* has no С245 sheet over 20 mm
  kind: flange_weld
  inputs: {steel: С245, process: manual, electrode: Э42, k_f: 8 mm, h: 1240 mm, t_w: 10 mm, b: 300 mm, t_f: 25 mm, Q: 900 kN}
  checks: {fusion_boundary: incomplete}
