format: 1
norm: machine-parts
title: Шарнир гусеницы
units: {length: mm}
elements:
  - id: Кольцо-1
    kind: rubber_hinge
    r_pin: 11
    r_bore: 14.1
    profile: [[11, -7], [13.5, -5], [15, -3], [15, 3], [13.5, 5], [11, 7]]
    G: 0.9 МПа
    f: 0.8
    gap: 0.5
    z_limiter: 8
    n_double: 6
    n_triple: 6
    balance_tolerance: 5 %
    loads:
      - {case: Ведущее колесо, angle: 6.5 град, F: 0.2 кН}
      - {case: Натяжение, angle: 2 град, F: 0.6 кН}
