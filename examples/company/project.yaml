norm: snip-ii-23-81
elements:
  - {id: Ш-1, kind: fillet_weld, steel: С245, t: 10 mm, t_max: 10 mm, k_f: 8 mm, length: 70 mm,
     n_welds: 2, process: manual, electrode: Э42, N: 50 kN}
