format: 1
norm: machine-parts
title: Протокол испытаний
elements:
  - id: О-1
    kind: specimen
    P_1: 48 кН
    delta_1: 24 мм
    k_required: 0.95
    ductility_required: 0.15
    loads:
      - {case: Отверстие, P_i: 49.2 кН, delta_i: 7.5 мм}
      - {case: Надрезы, P_i: 52.8 кН, delta_i: 4.2 мм}
  - id: О-2
    kind: specimen
    P_test: 96 кН
    P_design: 60.5 кН
    P_expected: 92 кН
    margin_required: 1.3
