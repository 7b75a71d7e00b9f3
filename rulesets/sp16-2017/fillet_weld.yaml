checks:
  base_metal:
    cases:
      - when: not given(A)
        not_applicable: {ru: Площадь сечения детали (A) не задана., en: The part's area (A) is not given.}
      - {when: high_strength, check: abs(N) <= A * Ru / gamma_u * gamma_c}
      - check: abs(N) <= A * Ry * gamma_c
