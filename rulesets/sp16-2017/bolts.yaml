inputs:
  joint_length:
    symbol: l
    title: {ru: Длина соединения, en: Length of the joint}
    hint: {ru: Между крайними болтами вдоль усилия; нужна свыше 16 диаметров, en: Between the outer bolts along the force; needed over 16 diameters}
    unit: mm
    min: 0
    usual: [30 mm, 3 m]
    cite: {clause: 14.2.10}
    formula: 16 * d
    assume:
      ru: Длина соединения (joint_length) не задана и принята не больше 16 диаметров.
      en: The joint's length (joint_length) is not given, and is taken as at most 16 diameters.

quantities:
  n_exact:
    cases:
      - {when: N_t == 0, formula: "abs(N) / min(N_bs_lim, N_bp_lim)"}
      - {when: N == 0, formula: N_t / N_bt_lim}
      - formula: max(abs(N) / N_bp_lim, sqrt((N / N_bs_lim)^2 + (N_t / N_bt_lim)^2))
        cite: {clause: "14.2.10, 14.2.13"}

checks:
  bolt_combined:
    title: {ru: Срез с растяжением, en: Shear with tension}
    cite: {clause: 14.2.13, formula: "190"}
    cases:
      - when: N == 0 or N_t == 0
        not_applicable: {ru: Срез и растяжение не действуют совместно., en: Shear and tension do not act together.}
      - check: sqrt((N / (n_bolts * N_bs_lim))^2 + (N_t / (n_bolts * N_bt_lim))^2) <= 1
