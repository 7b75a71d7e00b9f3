format: 1
norm: snip-ii-23-81
title: Стропильная ферма пролётом 24 м
units: {length: mm, force: kN}
elements:
  - &bar
    id: ВП-3
    kind: member
    note: Верхний пояс
    section: 2L125x9
    gap: 12
    steel: С255
    role: truss_chord
    length: 3000
    ends_x: pinned
    ends_y: pinned
    gamma_c_item: 6а
    N: -620
  - {<<: *bar, id: НП-2, note: Нижний пояс, section: 2L100x8, length: 6000, length_y: 12000, gamma_c_item: 6б, N: 655}
  - {<<: *bar, id: Р-1, note: Опорный раскос, section: 2L125x80x8, legs_together: short, length: 4200, length_x: 2100, N: -385}
  - {<<: *bar, id: Р-2, note: Растянутый раскос, section: 2L63x5, role: truss_web, length: 4300, ends_x: truss_web, gamma_c_item: 6б, N: 255}
  - {<<: *bar, id: Р-3, note: Сжатый раскос, section: 2L90x7, role: truss_web, length: 4300, ends_x: truss_web, gamma_c_item: 3, N: -160}
  - {id: ВС-1, kind: member, note: Распорка связей, section: □100x4, steel: С255, role: bracing, l_ef_x: 6000, l_ef_y: 6000, N: -45}
