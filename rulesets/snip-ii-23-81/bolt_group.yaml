# A group of bearing-type bolts, checked at its most loaded bolts.
checks:
  bolt_shear:
    title: {ru: Срез болтов, en: Bolt shear}
    cite: {clause: "11.10"}
    cases:
      - when: N == 0 and Q == 0 and M_c == 0 and pulled
        not_applicable: {ru: Сдвигающих усилий нет., en: There is no shear.}
      - check: N_b <= N_bs_lim
  bolt_bearing:
    title: {ru: Смятие, en: Bearing}
    like: bolt_shear
    with: {N_bs_lim: N_bp_lim}
  bolt_tension:
    title: {ru: Растяжение болтов, en: Bolt tension}
    cite: {clause: "11.10"}
    cases:
      - {when: pulled, check: N_b_t <= N_bt_lim}
      - not_applicable: {ru: Растягивающих усилий нет., en: There is no tension.}
