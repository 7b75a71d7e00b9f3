format: 1
norm: machine-parts
title: Валы редуктора
elements:
  - id: В-1
    kind: shaft
    steel: "40"
    d: 45 мм
    Rz: 6.3 мкм
    fillet_r_d: 0.02
    keyway: да
    power: 25 кВт
    speed: 735 об/мин
    gear_diameter: 90 мм
    span: 200 мм
    n_required: 1.5
  - id: В-2
    kind: shaft
    steel: 40Х
    Rz: 3.2 мкм
    power: 11 кВт
    speed: 480 об/мин
    span: 300 мм
    wheels:
      - шкив D=280 мм z=-80 мм k=2.5 угол=90° доля=1
      - шестерня D=100 мм z=110 мм угол=0° доля=-0.7
      - {тип: звёздочка, D: 150 мм, z: 370 мм, k: 10, угол: 210°, доля: -0.3}
    n_required: 2
    loads:
      - {case: Опора A, z: 0 мм, d: 40 мм, press_fit: да}
      - {case: Шестерня, z: 110 мм, d: 42 мм, keyway: да}
      - {case: Галтель, z: 285 мм, d: 30 мм, fillet_r_d: 0.05}
  - id: В-3
    kind: shaft
    sigma_b: 650 МПа
    sigma_t: 380 МПа
    sigma_m1: 300 МПа
    alloying: углеродистая
    d: 100 мм
    D_shoulder: 120 мм
    r_fillet: 10 мм
    alpha_sigma: 1.62
    Rz: 6.3 мкм
    M: 8 кН*м
    n_required: 1.5
