press_fit: {ru: "метод конечных элементов", en: "finite elements"}
trapezoid: {ru: "трапеция по размерам кольца", en: "a trapezoid of the ring's sizes"}
extent: {ru: "габариты профиля", en: "the extent of the profile"}

not_a_point:
  ru: "В профиле «{text}» — не точка. Точка — это радиус и осевая координата: 11 -6; 15 -4; 15 4; 11 6 мм."
  en: "'{text}' in the profile is not a point. A point is a radius and an axial place: 11 -6; 15 -4; 15 4; 11 6 mm."
no_unit:
  ru: "Профилю нужна единица длины: в конце (11 -6; 15 -4; 15 4; 11 6 мм), в заголовке столбца или в units."
  en: "The profile needs a unit of length: at its end (11 -6; 15 -4; 15 4; 11 6 mm), in the header or under units."
radius:
  ru: "Первое число каждой точки профиля — радиус от оси пальца. Он больше нуля, а все размеры меньше 100 м."
  en: "The first number of each point of the profile is a radius from the pin's axis. It is above zero, and every size is under 100 m."
point_count:
  ru: "В профиле должно быть от 3 до {most} разных точек."
  en: "A profile has from 3 to {most} distinct points."
crossing:
  ru: "Контур профиля пересекает или касается сам себя. Перечислите точки по порядку обхода."
  en: "The profile crosses or touches itself. List the points in order round it."
no_base:
  ru: "Профиль должен лежать на пальце стороной: нужны две соседние точки с наименьшим радиусом. Радиус — первое число точки."
  en: "The profile must lie on the pin with a side: two neighbouring points need the least radius. The radius is a point's first number."
no_fit:
  ru: "Кольцо не сопрягается с проушиной или ограничителем: проверьте r_bore и z_limiter."
  en: "The ring does not fit the bore or the limiter: check r_bore and z_limiter."
overfilled:
  ru: "Объём резины больше полости между ограничителями. Сузьте кольцо или увеличьте z_limiter."
  en: "The rubber's volume exceeds the room between the limiters. Narrow the ring or increase z_limiter."
too_fine:
  ru: "Сетка получается слишком большой. Увеличьте mesh_size или уберите из профиля мелкие детали."
  en: "The mesh would be too large. Increase mesh_size, or leave small details out of the profile."
too_coarse:
  ru: "Сетка слишком крупна для длины осреднения: mesh_size должен быть не больше 4·l_mean."
  en: "The mesh is too coarse for the averaging length: mesh_size must be at most 4·l_mean."
diverged:
  ru: "Расчёт запрессовки не сошёлся. Уменьшите натяг или измените профиль либо mesh_size."
  en: "The press fit did not converge. Lessen the squeeze, or change the profile or mesh_size."
inside_out:
  ru: "Сетка вывернулась. Уменьшите натяг или измените профиль либо mesh_size."
  en: "The mesh turned inside out. Lessen the squeeze, or change the profile or mesh_size."
creased:
  ru: "Расчёт запрессовки не сошёлся: резина теряет устойчивость, вероятна складка. Уменьшите натяг или измените профиль либо mesh_size."
  en: "The press fit did not converge: the rubber loses stability and is likely to crease. Lessen the squeeze, or change the profile or mesh_size."
folded:
  ru: "При запрессовке резина смыкается сама с собой; такой контакт не рассчитывается. Расширьте канавку или уменьшите натяг."
  en: "The rubber closes on itself in the press fit, and such contact is not modelled. Widen the groove or lessen the squeeze."
unsettled:
  ru: "Решение не сошлось по сетке: при её измельчении вдвое жёсткость меняется на {percent} %. Уменьшите mesh_size."
  en: "The solution has not converged with the mesh: halving it changes a stiffness by {percent} %. Reduce mesh_size."

axis_z: {ru: "z, мм", en: "z, mm"}
axis_r: {ru: "r, мм", en: "r, mm"}
axis_shear: {ru: "τrz, МПа", en: "τrz, MPa"}
axis_energy: {ru: "W, МДж/м³", en: "W, MJ/m³"}
axis_stress: {ru: "Среднее на l_mean, МПа", en: "Mean over l_mean, MPa"}
axis_angle: {ru: "Угол φ, °", en: "Turn φ, °"}
axis_torque: {ru: "Момент M, Н·м", en: "Torque M, N·m"}
axis_shift: {ru: "Смещение δ, мм", en: "Shift δ, mm"}
axis_force: {ru: "Сила F, кН", en: "Force F, kN"}
pressure: {ru: давление p, en: pressure p}
friction: {ru: трение f·p, en: friction f·p}
torsion_shear: {ru: сдвиг от кручения τrθ, en: shear from torsion τrθ}
load_case: {ru: нагрузка, en: load}
slip_begins: {ru: начало скольжения, en: slip begins}
gap: {ru: зазор ограничителя, en: limiter's gap}
nothing_to_export:
  ru: "В файл VTK пишутся поля шарниров (rubber_hinge), а в проекте нет ни одного рассчитанного."
  en: "A VTK file holds the fields of hinges (rubber_hinge), and the project has none that was solved."
