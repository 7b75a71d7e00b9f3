format: 1
adds_to: snip-ii-23-81
kinds: [fillet_weld]
sources:
  sto: {title: {ru: СТО 01 (учебный пример), en: STO 01 (a made-up example)}}
quantities:
  sto_l_min:
    symbol: l_min
    title: {ru: Наименьшая длина шва по СТО, en: Least weld length by the company standard}
    unit: mm
    cite: {source: sto, clause: "4.2"}
    formula: max(10 * k_f, 60 mm)
checks:
  sto_length:
    title: {ru: Длина шва по СТО, en: Weld length by the company standard}
    cite: {source: sto, clause: "4.2"}
    detailing: true
    check: sto_l_min <= length
worked_cases:
  - id: long
    origin: 10 · 8 = 80 mm; 80 / 200 = 0.4
    kind: fillet_weld
    inputs: {k_f: 8 mm, length: 200 mm}
    values: {sto_l_min: 80 mm}
    checks: {sto_length: 0.4}
  - id: short
    origin: 10 · 5 = 50 mm, so 60 mm governs; 60 / 55 > 1
    kind: fillet_weld
    inputs: {k_f: 5 mm, length: 55 mm}
    checks: {sto_length: fail}
