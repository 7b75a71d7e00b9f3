inputs:
  t_rounded:
    symbol: t_r
    title: {ru: Толщина полки со скруглённой кромкой, en: Thickness of a flange with a rounded edge}
    hint: {ru: Если шов наложен на перо уголка или кромку полки проката, en: If the weld lies on an angle's toe or a rolled flange's edge}
    unit: mm
    above: 0
    usual: [3 mm, 40 mm]

checks:
  max_leg_rounded:
    title: {ru: Наибольший катет у скруглённой кромки, en: Largest weld leg at a rounded edge}
    detailing: true
    cite: {clause: 14.1.7}
    cases:
      - {when: given(t_rounded), check: k_f <= 0.9 * t_rounded}
      - not_applicable: {ru: Скруглённая кромка (t_rounded) не задана., en: No rounded edge (t_rounded) is given.}
