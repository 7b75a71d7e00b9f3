# normgraph compare examples/two-editions.yaml --norm snip-ii-23-81 --norm sp16-2017 -o comparison.html
format: 1
norm: snip-ii-23-81
title: Обследование цеха
catalogue: ГОСТ 26020-83
elements:
  - id: К-1
    kind: member
    note: Колонна рабочей площадки
    section: 30К1
    steel: С245
    role: main_column
    l_ef_x: 6 м
    l_ef_y: 6 м
    loads:
      - {case: РСУ-1, N: -1700 кН}
      - {case: РСУ-2, N: -600 кН, Mx: 90 кН*м, Qy: 30 кН}
  - {id: Р-1, kind: member, note: Раскос фермы, section: 2L90x7, gap: 10 мм, steel: С245, role: truss_web,
     l_ef_x: 2.4 м, l_ef_y: 3 м, gamma_c_item: "3", N: -250 кН}
  - {id: У-1, kind: detail, note: Ребро на нижнем поясе подкрановой балки, steel: С255, t: 20 мм, detail: "16",
     n_cycles: 1200000, sigma_max: 50 МПа, rho: -1}
  - {id: Б-1, kind: bolts, note: Болты класса 4.6, steel: С245, t: 10 мм, sum_t: 10 мм, d: 20 мм, bolt_class: "4.6",
     n_bolts: 4, n_shear: 1, N: 140 кН}
