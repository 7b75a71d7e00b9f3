# Fillet welds of one leg in one plane, by the elastic method. Coordinates here are from the centroid.
quantities:
  q_N:
    title: {ru: Погонное усилие от силы N, en: Force per length from N}
    unit: kN/cm
    cite: {clause: 11.2*}
    formula: N / sum_l_x
  q_Q:
    title: {ru: Погонное усилие от силы Q, en: Force per length from Q}
    unit: kN/cm
    cite: {clause: 11.2*}
    formula: Q / sum_l_y
    note: {ru: "Силу воспринимают все швы, и фланговые, и лобовые.", en: "All the welds share the force, those along it and those across."}
  q_t:
    title: {ru: Погонное усилие от силы из плоскости, en: Force per length from the normal force}
    unit: kN/cm
    cite: {clause: 11.2*}
    formula: N_t / sum_l_w
  g_M:
    title: {ru: Прирост погонного усилия от момента в плоскости, en: Gradient of the force per length from the in-plane moment}
    unit: kN/cm2
    cite: {clause: 11.3*}
    formula: M_c / (Ix + Iy)
  g_@:
    each: [x, y]
    title: {ru: Прирост погонного усилия от момента относительно оси @, en: Gradient of the force per length from the moment about @}
    unit: kN/cm2
    cite: {clause: 11.3*}
    cases:
      - {when: M@_e == 0, formula: 0 MPa}
      - formula: M@_e / I@
  x_right:
    symbol: x_r
    title: {ru: Координата правых углов от центра тяжести, en: Coordinate of the right corners from the centroid}
    unit: mm
    cite: {source: geometry}
    cases:
      - {when: layout == 'two_vertical', formula: b / 2}
      - {when: layout == 'c_shape', formula: l_x - b / 2 - x_c}
      - formula: l_x / 2
  x_left:
    symbol: x_l
    title: {ru: Координата левых углов от центра тяжести, en: Coordinate of the left corners from the centroid}
    unit: mm
    cite: {source: geometry}
    cases:
      - {when: layout == 'c_shape', formula: x_right - l_x}
      - formula: -x_right
  y_top:
    symbol: y_t
    title: {ru: Координата верхних углов от центра тяжести, en: Coordinate of the top corners from the centroid}
    unit: mm
    cite: {source: geometry}
    cases:
      - {when: layout == 'two_vertical', formula: l_y / 2}
      - {when: layout != 'custom', formula: h / 2}
  y_bottom:
    symbol: y_b
    title: {ru: Координата нижних углов от центра тяжести, en: Coordinate of the bottom corners from the centroid}
    unit: mm
    cite: {source: geometry}
    formula: -y_top
  "@_0":
    each: [x, y]
    title: {ru: Координата @ наиболее нагруженной точки от центра тяжести, en: Coordinate @ of the worst point from the centroid}
    unit: mm
    cite: {source: geometry}
    procedure: groups.worst_weld_point
  q_0:
    title: {ru: Равнодействующая в наиболее нагруженной точке, en: Resultant at the worst point}
    unit: kN/cm
    min: 0
    cite: {clause: "11.5"}
    formula: sqrt((q_N - g_M * y_0)^2 + (q_Q + g_M * x_0)^2 + (q_t + g_x * y_0 + g_y * x_0)^2)
  # The resultant is convex in x and y, so a standard layout has its largest at a corner.
  q_1:
    title: {ru: Равнодействующая справа вверху, en: Resultant at the top right}
    unit: kN/cm
    min: 0
    like: q_0
    with: {x_0: x_right, y_0: y_top}
  q_2:
    title: {ru: Равнодействующая слева вверху, en: Resultant at the top left}
    unit: kN/cm
    min: 0
    like: q_0
    with: {x_0: x_left, y_0: y_top}
  q_3:
    title: {ru: Равнодействующая слева внизу, en: Resultant at the bottom left}
    unit: kN/cm
    min: 0
    like: q_0
    with: {x_0: x_left, y_0: y_bottom}
  q_4:
    title: {ru: Равнодействующая справа внизу, en: Resultant at the bottom right}
    unit: kN/cm
    min: 0
    like: q_0
    with: {x_0: x_right, y_0: y_bottom}
  q:
    title: {ru: Наибольшее погонное усилие, en: Largest force per length}
    unit: kN/cm
    min: 0
    cite: {clause: "11.5"}
    cases:
      - {when: layout == 'custom', formula: q_0}
      - formula: max(q_1, q_2, q_3, q_4)

figures:
  welds:
    title: {ru: Расчётные швы; обведена наиболее нагруженная точка, en: Design welds; the worst point is ringed}
    draw: joints.weld_group
    needs: [Ix, Iy, x_c, y_c]
