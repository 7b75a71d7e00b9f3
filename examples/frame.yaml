# normgraph check examples/frame.yaml --forces examples/frame-forces.csv
format: 1
norm: snip-ii-23-81
title: Балки рабочей площадки
object: Пример с условными усилиями
code: 000-КМ.РР
units: {length: mm}
elements:
  - &beam
    id: Б-1
    kind: member
    fe_elements: 1-2
    section: welded_i
    steel: С245
    h: 520
    b: 200
    t_w: 8
    t_f: 20
    restraints: deck
  - {<<: *beam, id: Б-2, fe_elements: 3, h: 420, t_f: 14}
