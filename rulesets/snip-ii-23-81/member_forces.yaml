# The forces at a section of a member.
inputs:
  N:
    title: {ru: Продольная сила, en: Axial force}
    hint: {ru: Растяжение со знаком плюс, en: Tension is positive}
    unit: kN
    force: true
  Mx:
    symbol: M_x
    title: {ru: Изгибающий момент в плоскости стенки, en: Moment in the plane of the web}
    hint: {ru: Положительный сжимает верхний пояс, en: A positive one compresses the top flange}
    unit: kN*m
    force: true
  My:
    symbol: M_y
    title: {ru: Изгибающий момент в плоскости поясов, en: Moment in the plane of the flanges}
    unit: kN*m
    force: true
  Qy:
    symbol: Q_y
    title: {ru: Поперечная сила в плоскости стенки, en: Shear force along the web}
    hint: {ru: "В том же сечении, что и Mx", en: At the same section as Mx}
    unit: kN
    force: true
  Qx:
    symbol: Q_x
    title: {ru: Поперечная сила в плоскости поясов, en: Shear force along the flanges}
    unit: kN
    force: true
  Mk:
    symbol: M_k
    title: {ru: Крутящий момент, en: Torque}
    hint: {ru: Кручение не рассчитывается; заметный момент оставляет проверку незавершённой, en: Torsion is not checked; a torque that matters leaves the member incomplete}
    unit: kN*m
    force: true
  loading:
    title: {ru: Характер нагрузки, en: Kind of loading}
    hint: {ru: По умолчанию статическая, en: Static unless given}
    type: choice
    choices:
      static: {ru: статическая, en: static}
      dynamic: {ru: "динамическая, приложенная непосредственно", en: "dynamic, applied directly"}
      crane: {ru: от кранов 7К и 8К или поездов, en: from heavy-duty cranes or trains}
    cite: {table: "20*"}
    cases:
      - when: given(n_cycles) or given(I_rail)
        incomplete:
          ru: "Нагрузка повторная: укажите её характер (loading)."
          en: "The load is repeated: supply its kind (loading)."
    default: "'static'"

quantities:
  Mx_high:
    symbol: M_x,max
    title: {ru: Наибольший момент Mx по всем загружениям, en: Highest Mx of all the load cases}
    unit: kN*m
    cite: {source: mechanics}
    largest: Mx
  Mx_reversed:
    title: {ru: Момент Mx меняет знак и сжимает нижний пояс, en: Mx changes sign and compresses the bottom flange}
    type: flag
    cite: {source: mechanics}
    # The 2 % lets through what an FE model leaves at a hinge.
    formula: Mx < 0 and Mx_high > 0 and min(-Mx, Mx_high) > 0.02 * Wx * Ry
