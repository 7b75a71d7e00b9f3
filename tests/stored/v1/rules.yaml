format: 1
adds_to: snip-ii-23-81
kinds: [member]
sources:
  own: {title: {ru: Свой стандарт, en: A company standard}}
checks:
  own_thickness:
    title: {ru: Наименьшая толщина, en: Least thickness}
    cite: {source: own, clause: "1"}
    detailing: true
    check: 5 mm <= t_w
