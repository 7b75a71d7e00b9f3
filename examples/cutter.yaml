format: 1
norm: machine-parts
title: Концевая фреза
elements:
  - id: Ф-1
    kind: cutter
    F_t: 1500 Н
    L: 40 мм
    R: 10 мм
    Ix: 5770.5 мм4
    Iy: 4041.5 мм4
    x_max: 11 мм
    y_max: 2.1 мм
    sigma_m1: 400 МПа
    tau_m1: 240 МПа
    psi_sigma: 0.1
    psi_tau: 0.05
    k_sigma: 1.5
    k_tau: 1.1
    epsilon: 0.7
    beta: 0.9
    n_required: 1.8
    loads:
      - {case: Острая, m: 0.2}
      - {case: После смены, m: 0.7}
