# One rubber ring of a track's hinge: bonded to the pin, pressed into the lug's bore, then turned and pulled sideways.
inputs:
  r_pin:
    symbol: r_pin
    title: {ru: Радиус пальца, en: Radius of the pin}
    unit: mm
    above: 0
    usual: [2 mm, 200 mm]
  r_outer:
    symbol: r_out
    title: {ru: Наружный радиус кольца до запрессовки, en: Outer radius of the free ring}
    unit: mm
    above: 0
  r_bore:
    symbol: r_bore
    title: {ru: Радиус отверстия проушины, en: Radius of the lug's bore}
    unit: mm
    above: 0
  width:
    symbol: b
    title: {ru: Ширина кольца на пальце, en: Width of the ring on the pin}
    unit: mm
    above: 0
  width_outer:
    symbol: b_out
    title: {ru: Ширина кольца по наружному радиусу, en: Width of the ring at its outer radius}
    hint: {ru: Для трапеции; без неё профиль прямоугольный, en: For a trapezoid; without it the profile is a rectangle}
    unit: mm
    min: 0
    default: width
  profile:
    title: {ru: Профиль кольца до запрессовки, en: Profile of the free ring}
    hint:
      ru: "Вместо ширины: точки «радиус, осевая координата» по контуру, например 11 -6; 15 -4; 15 4; 11 6 мм"
      en: "Instead of the width: a radius and an axial place for each point round it, such as 11 -6; 15 -4; 15 4; 11 6 mm"
    type: text
    unit: mm
    reader: hinge.profile
    cite: {source: mechanics}
    procedure: hinge.trapezoid
  G:
    title: {ru: Модуль сдвига резины, en: Shear modulus of the rubber}
    unit: MPa
    above: 0
    usual: [0.2 MPa, 5 MPa]
  f:
    title: {ru: Коэффициент трения резины о проушину, en: Friction coefficient of the rubber on the bore}
    above: 0
    usual: [0.05, 1.5]
  angle:
    symbol: φ
    title: {ru: Угол закручивания кольца, en: Turn of the bore about the pin}
    unit: deg
    per_case: true
    usual: [-15 deg, 15 deg]
  F:
    title: {ru: Радиальная сила на одно кольцо, en: Radial force on one ring}
    unit: kN
    per_case: true
  gap:
    symbol: Δ
    title: {ru: Радиальный зазор ограничителя, en: Radial gap of the limiter}
    unit: mm
    above: 0
  z_limiter:
    symbol: z_lim
    title: {ru: Расстояние от середины кольца до ограничителя, en: Distance from the ring's middle to the limiter}
    hint: {ru: До ближайшего из двух, en: To the nearer of the two}
    unit: mm
    above: 0
  n_double:
    symbol: n_2
    title: {ru: Число колец в двойных проушинах, en: Number of rings in the double lugs}
    type: integer
    min: 1
  n_triple:
    symbol: n_3
    title: {ru: Число колец в тройных проушинах, en: Number of rings in the triple lugs}
    type: integer
    min: 1
  k_other:
    symbol: k_φ3
    title: {ru: Угловая жёсткость кольца тройных проушин, en: Torsional stiffness of a ring of the triple lugs}
    hint: {ru: Если там стоят другие кольца, en: Where their rings differ from this one}
    unit: N*m/rad
    above: 0
    default: k_torsion
  balance_tolerance:
    symbol: ε_max
    title: {ru: Допуск на разницу жёсткостей проушин, en: Tolerance on the difference of the lugs' stiffnesses}
    unit: "%"
    above: 0
    max: 1
  overflow_allowed:
    symbol: l_over,max
    title: {ru: Допускаемый наплыв резины на палец, en: Allowed flow of the rubber over the pin}
    hint:
      ru: У острой кромки приклейки малый наплыв есть всегда
      en: At a sharp edge of the bond there is always a little
    unit: mm
    above: 0
    default: thickness / 20

quantities:
  squeeze:
    symbol: ε_r
    title: {ru: Степень запрессовки, en: Squeeze}
    unit: "%"
    report: true
    cite: {source: mechanics}
    formula: (r_top - r_bore) / thickness
  tau_allowed:
    symbol: τ_max
    title: {ru: Допускаемое касательное напряжение после запрессовки, en: Allowed shear stress after the press fit}
    unit: MPa
    above: 0
    cite: {source: hinge_paper}
    formula: 1.5 MPa
  torque:
    symbol: M
    title: {ru: Крутящий момент на одно кольцо, en: Torque on one ring}
    unit: N*m
    report: true
    cite: {source: mechanics}
    formula: k_torsion * abs(angle)
  tau_torsion:
    symbol: τ_rθ
    title: {ru: Касательное напряжение кручения в месте начала скольжения, en: Shear from torsion where slip begins}
    unit: MPa
    min: 0
    cite: {source: mechanics}
    formula: tau_per_angle * abs(angle)
  angle_slip:
    symbol: φ_slip
    title: {ru: Угол начала скольжения, en: Turn at which slip begins}
    unit: deg
    report: true
    cite: {source: mechanics}
    formula: f * p_slip / tau_per_angle
  deflection:
    symbol: δ
    title: {ru: Радиальное смещение, en: Radial shift}
    unit: mm
    min: 0
    cite: {source: mechanics}
    formula: abs(F) / k_radial
  p_relief:
    symbol: Δp
    title: {ru: Оценка падения давления на разгруженной стороне, en: Estimated fall of pressure on the unloaded side}
    unit: MPa
    cite: {source: mechanics}
    formula: abs(F) / (pi * r_bore * l_contact)
  k_double:
    symbol: K_2
    title: {ru: Угловая жёсткость двойных проушин, en: Torsional stiffness of the double lugs}
    unit: N*m/rad
    above: 0
    cite: {source: mechanics}
    formula: n_double * k_torsion
  k_triple:
    symbol: K_3
    title: {ru: Угловая жёсткость тройных проушин, en: Torsional stiffness of the triple lugs}
    unit: N*m/rad
    above: 0
    cite: {source: mechanics}
    formula: n_triple * k_other

checks:
  assembly_shear:
    title: {ru: Касательные напряжения после запрессовки, en: Shear after the press fit}
    cite: {source: hinge_paper}
    cases:
      - when: tau_assembly <= tau_allowed and tau_assembly * (1 + error_shear) > tau_allowed
        incomplete:
          ru: Запас по τrz меньше погрешности сетки. Уменьшите mesh_size.
          en: The margin on τrz is less than the mesh's error. Reduce mesh_size.
      - check: tau_assembly <= tau_allowed
  no_slip:
    title: {ru: Отсутствие скольжения в проушине, en: No slip in the bore}
    cite: {source: hinge_paper}
    cases:
      - when: tau_torsion <= f * p_slip and tau_torsion * (1 + error_slip) > f * p_slip
        incomplete:
          ru: Запас по скольжению меньше погрешности сетки. Уменьшите mesh_size.
          en: The margin against slip is less than the mesh's error. Reduce mesh_size.
      - check: tau_torsion <= f * p_slip
        assume:
          ru: Скольжение проверено по давлению запрессовки, без учёта радиальной силы.
          en: Slip is checked against the pressure of the press fit, without the radial force.
  limiter_gap:
    title: {ru: Радиальное смещение в пределах зазора, en: Radial shift within the limiter's gap}
    cite: {source: hinge_paper}
    cases:
      - when: deflection <= gap and deflection * (1 + error_radial) > gap
        incomplete:
          ru: Запас по зазору меньше погрешности сетки. Уменьшите mesh_size.
          en: The margin on the gap is less than the mesh's error. Reduce mesh_size.
      - when: deflection <= gap and deflection > r_top - r_bore
        incomplete:
          ru: Смещение больше натяга, резина отходит от проушины, и линейная жёсткость завышена. Увеличьте натяг.
          en: >-
            The shift exceeds the interference, so the rubber leaves the bore and the linear stiffness is too high.
            Increase the squeeze.
      - check: deflection <= gap
  clearance:
    title: {ru: Резина не доходит до ограничителя и не наплывает на палец, en: Rubber clear of the limiter and the pin}
    cite: {source: hinge_paper}
    cases:
      - when: not given(z_limiter) and l_overflow > overflow_allowed
        check: l_overflow <= overflow_allowed
      - when: l_overflow / overflow_allowed > z_reach / z_limiter
        check: l_overflow <= overflow_allowed
      - check: z_reach <= z_limiter
  lug_balance:
    title: {ru: Равенство угловых жёсткостей проушин, en: Equal torsional stiffness of the lugs}
    cite: {source: hinge_paper}
    check: abs(k_double - k_triple) / min(k_double, k_triple) <= balance_tolerance

errors:
  no_rubber:
    when: r_outer <= r_pin
    text: {ru: Наружный радиус кольца должен быть больше радиуса пальца., en: The ring's outer radius must exceed the pin's.}
  bore_in_pin:
    when: r_bore <= r_pin or r_bore <= r_base
    text: {ru: Радиус отверстия должен быть больше радиуса пальца., en: The bore's radius must exceed the pin's.}
  loose:
    when: r_bore > r_top + 0.000001 mm
    text:
      ru: Отверстие больше кольца, и резина его не касается. Все размеры — радиусы, а не диаметры.
      en: The bore is larger than the ring, so the rubber does not touch it. All sizes are radii, not diameters.
  two_profiles:
    when: given(profile) and (given(width) or given(width_outer))
    text: {ru: "Задайте либо профиль, либо ширину.", en: Give either the profile or the width.}
  off_the_pin:
    when: given(profile) and abs(r_base - r_pin) > 0.001 mm
    text: {ru: Наименьший радиус профиля должен быть равен r_pin., en: The profile's least radius must equal r_pin.}
  other_outer_radius:
    when: given(profile) and abs(r_top - r_outer) > 0.001 mm
    text: {ru: Наибольший радиус профиля должен быть равен r_outer., en: The profile's largest radius must equal r_outer.}
  limiter_in_rubber:
    when: 2 * z_limiter < width_overall
    text:
      ru: Ограничитель попадает в кольцо. Расстояние до него не меньше половины ширины кольца.
      en: The limiter lies inside the ring. Its distance is at least half the ring's width.
  no_limiter:
    when: gap >= r_bore - r_base
    text:
      ru: Зазор ограничителя должен быть меньше расстояния между пальцем и проушиной.
      en: The limiter's gap must be less than the space between the pin and the bore.

warnings:
  unusual_squeeze:
    when: r_top - r_bore < 0.2 * thickness - 0.001 mm or r_top - r_bore > 0.45 * thickness + 0.001 mm
    text:
      ru: Степень запрессовки вне диапазона 20–45 %, для которого предложен метод.
      en: The squeeze is outside the 20–45 % for which the method was proposed.
  relieved:
    when: abs(angle) <= angle_slip and abs(angle) > angle_slip * (1 - p_relief / p_mean) and abs(F) > 0
    text:
      ru: >-
        Радиальная сила снижает давление на разгруженной стороне настолько, что резина может там проскальзывать или
        отходить от проушины. Проверки этого не учитывают.
      en: >-
        The radial force lowers the pressure on the unloaded side so far that the rubber may slip there or leave the
        bore. The checks do not allow for this.
