format: 1
norm: snip-ii-23-81
title: Подкрановая балка пролётом 12 м
elements:
  - id: БК-1
    kind: member
    note: Кран режима 5К; верхний пояс закреплён тормозным листом, который воспринимает поперечные силы крана
    section: welded_i
    h: 1240 мм
    b: 450 мм
    t_f: 20 мм
    b_2: 360 мм
    t_w: 10 мм
    steel: С255
    restraints: deck
    loaded_flange: compressed
    loading: dynamic
    stiffener_spacing: 1.5 м
    flange_support: rail
    I_rail: 1083 см4
    n_cycles: 2000000
    group: 2
    span: 12 м
    deflection_use: crane_light
    loads:
      - {case: Краны в пролёте, Mx: 1620 кН*м, Qy: 190 кН, F: 320 кН, deflection: 13.5 мм}
      - {case: Краны у опоры, Mx: 480 кН*м, Qy: 690 кН, F: 320 кН}
      - {case: Без кранов, Mx: 55 кН*м, F: 0 кН}
