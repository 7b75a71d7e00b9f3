- id: reduced
  origin: σ = 100 MPa, τ = 75 MPa; 0.87·√(σ² + 3τ²)/204
  kind: butt_weld
  inputs: {steel: С245, t: 10 mm, length: 320 mm, N: 300 kN, Q: 150 kN}
  checks: {butt: 0.490196, butt_shear: 0.538793, butt_reduced: 0.699139}
  status: pass

- id: high-strength
  origin: 400 MPa against 0.85·625/1.3
  kind: butt_weld
  inputs: {steel: С550, t: 10 mm, length: 320 mm, N: 1200 kN}
  checks: {butt: 0.978824}
