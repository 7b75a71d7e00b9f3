# Passes that rest on something the user may have overlooked.
warnings:
  hogging_under_a_deck:
    when: given(restraints) and restraints == 'deck' and Mx < -0.02 * Wx * Ry and on_deck
    text:
      ru: Отрицательный Mx сжимает нижний пояс, и закреплённым настилом принят именно он. Если настил лежит сверху, задайте другие restraints.
      en: A negative Mx compresses the bottom flange, so that is the one taken as held by the deck. If the deck lies on top, give other restraints.
  paired_web_member:
    when: >-
      given(role) and role == 'truss_web' and shape == 'paired_angles' and not given(gamma_c) and gamma_c > 0.8
      and lambda_max >= 60 and -N > 0.8 * min(phi_x, phi_y) * A * Ry
    text:
      ru: В сварной ферме такому элементу нормы дают γc = 0,8, и с ним устойчивость не обеспечена. Задайте gamma_c.
      en: In a welded truss such a member takes γc = 0.8, and with that it buckles. Give gamma_c.
  angle_fixed_by_one_leg:
    when: shape == 'angle' and not given(gamma_c) and gamma_c > 0.75 and -N > 0.75 * min(phi_x, phi_y) * A * Ry
    text:
      ru: Уголку, прикреплённому одной полкой, нормы дают γc = 0,75, и с ним устойчивость не обеспечена. Задайте gamma_c.
      en: An angle fixed by one leg takes γc = 0.75, and with that it buckles. Give gamma_c.
  short_effective_length:
    # About y, close bracing is ordinary.
    when: given(l_ef_x) and given(length) and l_ef_x < 0.2 * length
    text:
      ru: Расчётная длина меньше пятой части длины элемента. Проверьте её.
      en: The effective length is under a fifth of the member's length. Check it.
