format: 1
norm: snip-ii-23-81
title: Ригель ворот
units: {length: mm}
elements:
  - id: Б-1
    kind: member
    section: welded_i
    steel: С245
    h: 520
    b: 200
    t_w: 8
    t_f: 20
    l_ef_b: 8 м
    restraints: none
    load_type: uniform
    loaded_flange: compressed
    gamma_c: 0.95
    loads:
      - {case: Пролёт, Mx: 200 кН*м}
      - {case: Опора, Qy: 10.2 тс}
