- id: wheel
  origin: "a script apart from the engine: table 43"
  kind: flange_weld
  inputs: {steel: С245, h: 1000 mm, b: 300 mm, t_f: 16 mm, t_w: 10 mm, k_f: 6 mm, process: manual, electrode: Э46, Q: 800 kN, F: 100 kN, l_ef: 250 mm}
  checks: {weld_metal: 0.435904, min_leg: 1}
  status: pass
