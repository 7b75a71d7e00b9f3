format: 1
norm: machine-parts
title: Шейка вала в подшипнике скольжения
elements:
  - id: Ш-1
    kind: tribo
    steel: "45"
    M: 900 Н*м
    d: 50 мм
    tau: 20 МПа
    f: 0.08
    p_a: 60 МПа
    F_friction: 1.2 кН
    tau_f: 10 МПа
    tau_f_counterbody: 8 МПа
    A: 250 мм2
    R: 1.2
    n_required: 1.3
    n_plain: 1.5
    P_failure: 0.01
