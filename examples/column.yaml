format: 1
norm: snip-ii-23-81
title: Колонны рабочей площадки
catalogue: ГОСТ 26020-83
elements:
  - id: К-1
    kind: member
    note: Крайняя колонна рамы
    section: 30К1
    steel: С255
    role: main_column
    l_ef_x: 6 м
    l_ef_y: 3 м
    loads:
      - {case: РСУ-1, N: -900 кН, Mx: 6 тс*м, Qy: 20 кН}
      - {case: РСУ-2, N: -420 кН, Mx: -145 кН*м, Qy: 48 кН}
      - {case: РСУ-3, N: -780 кН, Mx: 40 кН*м, My: 18 кН*м}
  - id: К-2
    kind: member
    note: Сквозная колонна на планках
    section: "[30П"
    built_up: battened
    branch_distance: 300 мм
    panel: 1100 мм
    batten_h: 200 мм
    batten_t: 10 мм
    steel: С245
    role: main_column
    length: 7.2 м
    ends_x: pinned
    ends_y: pinned
    N: -1450 кН
  - id: К-3
    kind: member
    note: Сквозная колонна с решёткой
    section: 30Ш1
    built_up: laced
    branch_distance: 1000 мм
    panel: 1000 мм
    lacing: L75x6
    steel: С245
    role: main_column
    l_ef_x: 8 м
    l_ef_y: 22 м
    loads:
      - {case: РСУ-1, N: -1300 кН, My: 520 кН*м, Qx: 70 кН}
