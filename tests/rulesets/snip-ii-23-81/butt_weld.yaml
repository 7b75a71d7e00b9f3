# С245 at 10 mm has Ry = 240 MPa. Expected values are worked apart from the engine.
- id: tension
  origin: 500000/(10·280) against 0.85·240
  kind: butt_weld
  inputs: {steel: С245, t: 10 mm, length: 300 mm, N: 500 kN}
  values: {l_w: 280, Rwy: 204}
  checks: {butt: 0.87535, butt_shear: not_applicable, butt_reduced: not_applicable}
  status: pass
- id: tabs-and-inspection
  origin: 500000/(10·300) against 240
  kind: butt_weld
  inputs: {steel: С245, t: 10 mm, length: 300 mm, N: 500 kN, run_off: true, inspected: true}
  values: {l_w: 300, Rwy: 240}
  checks: {butt: 0.694444}
- id: compression
  origin: no reduction in compression
  kind: butt_weld
  inputs: {steel: С245, t: 10 mm, length: 300 mm, N: -700 kN}
  values: {Rwy: 240}
  checks: {butt: 1.04167}
  status: fail
- id: service-factor
  origin: item 5 of table 6* is 0.9
  kind: butt_weld
  inputs: {steel: С245, t: 10 mm, length: 300 mm, N: 500 kN, gamma_c_item: "5"}
  values: {gamma_c: 0.9}
  checks: {butt: 0.972611}
- id: bending
  origin: W = 10·280²/6
  kind: butt_weld
  inputs: {steel: С245, t: 10 mm, length: 300 mm, M: -20 kN*m}
  checks: {butt: 0.7503}
- id: inside-the-kern
  origin: e = 40 mm is under 280/6
  kind: butt_weld
  inputs: {steel: С245, t: 10 mm, length: 300 mm, N: -250 kN, M: 10 kN*m}
  values: {Rwy: 240}
  checks: {butt: 0.690901}
- id: outside-the-kern
  origin: e = 50 mm is over 280/6
  kind: butt_weld
  inputs: {steel: С245, t: 10 mm, length: 300 mm, N: -200 kN, M: 10 kN*m}
  values: {Rwy: 204}
  checks: {butt: 0.72529}
- id: shear
  origin: 1.5·280000/2800 against 0.58·240
  kind: butt_weld
  inputs: {steel: С245, t: 10 mm, length: 300 mm, Q: -280 kN}
  checks: {butt_shear: 1.07759, butt_reduced: not_applicable}
  status: fail
- id: reduced-stress-governs
  origin: √(σ² + 3·112.5²) against 1.15·204
  kind: butt_weld
  inputs: {steel: С245, t: 10 mm, length: 300 mm, N: 500 kN, Q: 210 kN}
  checks: {butt: 0.87535, butt_shear: 0.80819, butt_reduced: 1.12661}
  status: fail
- id: no-effective-length
  origin: 20 mm is 2t
  kind: butt_weld
  inputs: {steel: С245, t: 10 mm, length: 20 mm, N: 500 kN}
  checks: {butt: incomplete}
  status: incomplete
- id: no-force
  origin: a missing input
  kind: butt_weld
  inputs: {steel: С245, t: 10 mm, length: 300 mm}
  checks: {butt: incomplete}
  status: incomplete
