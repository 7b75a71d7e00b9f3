# Each new geometry is solved again by the property tests, so these share one.
- id: bush
  origin: >-
    With no squeeze k = 4πG·l·a²b²/(b² − a²) = 4π·1.2·4·64·144/80, and the shear on the bore is
    2G·φ·a²/(b² − a²) = 1.92·0.05; nothing presses on the bore, so it slips. The lugs differ by 1/5.
  kind: rubber_hinge
  inputs:
    r_pin: 8 mm
    r_outer: 12 mm
    r_bore: 12 mm
    width: 4 mm
    G: 1.2 MPa
    f: 0.7
    angle: 0.05 rad
    z_limiter: 5 mm
    n_double: 6
    n_triple: 5
    balance_tolerance: 25 %
  values: {k_torsion: 6948.70, torque: 347.435, tau_torsion: 0.096, l_contact: 4, z_reach: 2, k_double: 41692.2}
  checks: {assembly_shear: pass, no_slip: fail, limiter_gap: incomplete, clearance: 0.4, lug_balance: 0.8}
  status: fail
  rtol: 0.002
