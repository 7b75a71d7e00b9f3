quantities:
  l_wheel: {cite: {clause: 8.2.2, formula: "49"}, assume: ~}

checks:
  reduced_stress:
    cases:
      - when: not stresses_combine
        not_applicable:
          ru: Нормальные и касательные напряжения не действуют в стенке совместно.
          en: Normal and shear stresses do not act together in the web.
      - when: yielding
        not_applicable:
          ru: В пластической стадии касательные напряжения учтены в проверке прочности.
          en: In the plastic range the strength check allows for shear.
      - check: 0.87 * sigma_reduced <= Ry * gamma_c
  local_stress: {cite: {clause: 8.2.2, formula: "46"}}
  ultimate_strength:
    title: {ru: Прочность по временному сопротивлению, en: Strength by the ultimate stress}
    cite: {clause: 7.1.1, formula: "5"}
    cases:
      - when: N == 0 or not high_strength
        not_applicable: {ru: Нужна только при продольной силе и Ryn > 440 МПа., en: It is needed only under an axial force with Ryn > 440 MPa.}
      - when: >-
          compressed and (Mx != 0 and shape in ['unequal_i', 'welded_tee', 'angle', 'paired_angles', 'custom']
          or My != 0 and shape in ['channel', 'angle', 'custom'] and not given(built_up))
        cite: {clause: 9.1.3, formula: "107"}
        check: max(sigma_M / min(delta_x, delta_y) * A / An - abs(N) / An, abs(N) / An) <= Ru / gamma_u * gamma_c
        note: {ru: "Наибольшее напряжение изгиба принято растягивающим, в запас.", en: "The largest bending stress is taken as tensile, on the safe side."}
      - check: abs(N) / An <= Ru / gamma_u * gamma_c
  crane_web:
    title: {ru: Стенка балки кранового пути, en: Web of a crane runway beam}
    cite: {clause: "8.3.3, 12.2"}
    cases:
      - when: local_load and loading == 'crane'
        incomplete:
          ru: Стенку под краны 7К и 8К проверяют на местное кручение и выносливость по пп. 8.3.3 и 12.2, а это здесь не выполняется.
          en: A web under heavy-duty cranes is checked for local torsion and fatigue to clauses 8.3.3 and 12.2, which is not covered.
      - not_applicable: {ru: Колёса кранов 7К и 8К на пояс не опираются., en: No wheel of a heavy-duty crane bears on the flange.}
