# The finite element model of the ring: its settings, results and pictures.
inputs:
  mesh_size:
    symbol: h
    title: {ru: Размер конечного элемента, en: Size of a finite element}
    hint: {ru: У кромок и концов контакта сетка мельче, en: The mesh is finer at the edges and where contact ends}
    unit: mm
    above: 0
    default: min(thickness, width_overall) / 6
  l_mean:
    symbol: l_m
    title: {ru: Длина осреднения напряжений, en: Length over which stresses are averaged}
    hint: {ru: Большая длина занижает пики, en: A longer one hides peaks}
    unit: mm
    above: 0
    default: thickness / 4

quantities:
  r_base:
    symbol: r_min
    title: {ru: Наименьший радиус профиля, en: Least radius of the profile}
    unit: mm
    cite: {source: mechanics}
    procedure: hinge.extent
  r_top:
    symbol: r_max
    title: {ru: Наибольший радиус профиля, en: Largest radius of the profile}
    unit: mm
    cite: {source: mechanics}
    procedure: hinge.extent
  width_overall:
    symbol: b_max
    title: {ru: Габаритная ширина профиля, en: Overall width of the profile}
    unit: mm
    above: 0
    cite: {source: mechanics}
    procedure: hinge.extent
  thickness:
    symbol: t
    title: {ru: Толщина кольца до запрессовки, en: Thickness of the free ring}
    unit: mm
    above: 0
    cite: {source: mechanics}
    formula: r_top - r_base
  k_torsion:
    symbol: k_φ
    title: {ru: Угловая жёсткость кольца, en: Torsional stiffness of the ring}
    unit: N*m/rad
    above: 0
    report: true
    cite: {source: mechanics}
    procedure: hinge.assembly
    assume:
      ru: >-
        Резина несжимаемая, неогуковская; запрессовка идёт без трения. При кручении и радиальной нагрузке резина
        сцеплена с проушиной и пальцем всюду, где их касается, а обе зависимости линейны. Без z_limiter она
        растекается свободно.
      en: >-
        The rubber is incompressible and neo-Hookean, and is pressed in without friction. Under torsion and radial load
        it sticks wherever it touches the bore or the pin, and both responses are linear. Without z_limiter it spreads
        freely.
  k_radial:
    symbol: k_r
    title: {ru: Радиальная жёсткость кольца, en: Radial stiffness of the ring}
    unit: kN/mm
    above: 0
    report: true
    cite: {source: mechanics}
    procedure: hinge.assembly
  tau_assembly:
    symbol: τ_rz
    title: {ru: Касательное напряжение после запрессовки, en: Shear stress after the press fit}
    unit: MPa
    min: 0
    cite: {source: mechanics}
    procedure: hinge.assembly
    note:
      ru: >-
        У кромки приклейки напряжение неограниченно, поэтому взято наибольшее среднее |τrz|: на участке приклейки длиной
        l_mean или в круге диаметром l_mean в сечении запрессованного кольца.
      en: >-
        The stress is unbounded at the edge of the bond, so this is the largest mean |τrz|: over a length l_mean of the
        bond, or over a circle of diameter l_mean in the assembled section.
  l_contact:
    symbol: l_c
    title: {ru: Длина контакта с проушиной, en: Length of contact with the bore}
    unit: mm
    report: true
    cite: {source: mechanics}
    procedure: hinge.assembly
  p_mean:
    symbol: p_m
    title: {ru: Среднее контактное давление, en: Mean contact pressure}
    unit: MPa
    report: true
    cite: {source: mechanics}
    procedure: hinge.assembly
  p_max:
    symbol: p_max
    title: {ru: Наибольшее контактное давление, en: Largest contact pressure}
    unit: MPa
    report: true
    cite: {source: mechanics}
    procedure: hinge.assembly
  p_slip:
    symbol: p
    title: {ru: Контактное давление в месте начала скольжения, en: Contact pressure where slip begins}
    unit: MPa
    cite: {source: mechanics}
    procedure: hinge.assembly
    note:
      ru: Среднее на том участке контакта длиной l_mean, где отношение сдвига к давлению наибольшее.
      en: The mean over that length l_mean of the contact where the ratio of shear to pressure is largest.
  tau_per_angle:
    symbol: τ_1
    title: {ru: Сдвиг на том же участке на единицу угла, en: Shear over that length for a unit turn}
    unit: MPa/rad
    above: 0
    cite: {source: mechanics}
    procedure: hinge.assembly
  z_reach:
    symbol: z_max
    title: {ru: Вылет резины от середины кольца без ограничителя, en: Reach of the rubber with no limiter in its way}
    unit: mm
    above: 0
    report: true
    cite: {source: mechanics}
    procedure: hinge.spread
  l_overflow:
    symbol: l_over
    title: {ru: Наплыв резины на палец, en: Flow of the rubber over the pin}
    unit: mm
    min: 0
    report: true
    cite: {source: mechanics}
    procedure: hinge.spread
  n_cells:
    symbol: n_e
    title: {ru: Число девятиузловых элементов, en: Number of nine-node elements}
    type: integer
    report: true
    cite: {source: mechanics}
    procedure: hinge.assembly
  volume_change:
    symbol: e_V
    title: {ru: Изменение объёма резины, en: Change of the rubber's volume}
    unit: "%"
    report: true
    cite: {source: mechanics}
    procedure: hinge.assembly
  error_torsion:
    symbol: e_φ
    title: {ru: Погрешность сетки в угловой жёсткости, en: Mesh error in the torsional stiffness}
    unit: "%"
    report: true
    cite: {source: mechanics}
    procedure: hinge.assembly
    note:
      ru: Каждая погрешность оценена как отличие от решения на вдвое более крупной сетке.
      en: Each error is estimated as the difference from the solution on a mesh twice as coarse.
  error_radial:
    symbol: e_r
    title: {ru: Погрешность сетки в радиальной жёсткости, en: Mesh error in the radial stiffness}
    unit: "%"
    min: 0
    report: true
    cite: {source: mechanics}
    procedure: hinge.assembly
  error_pressure:
    symbol: e_p
    title: {ru: Погрешность сетки в среднем давлении, en: Mesh error in the mean pressure}
    unit: "%"
    min: 0
    report: true
    cite: {source: mechanics}
    procedure: hinge.assembly
  error_shear:
    symbol: e_τ
    title: {ru: Погрешность сетки в τrz, en: Mesh error in τrz}
    unit: "%"
    min: 0
    report: true
    cite: {source: mechanics}
    procedure: hinge.assembly
  error_slip:
    symbol: e_s
    title: {ru: Погрешность сетки в угле начала скольжения, en: Mesh error in the turn at which slip begins}
    unit: "%"
    min: 0
    report: true
    cite: {source: mechanics}
    procedure: hinge.assembly

figures:
  meshes:
    title: {ru: Сетка до и после запрессовки, en: The mesh before and after the press fit}
    draw: hinge.meshes
    needs: [n_cells]
  fields:
    title: {ru: Касательные напряжения и энергия деформации после запрессовки, en: Shear stress and strain energy after the press fit}
    draw: hinge.fields
    needs: [n_cells]
  contact:
    title: {ru: Контактное давление вдоль проушины, en: Contact pressure along the bore}
    draw: hinge.contact
    needs: [n_cells]
  stiffness:
    title: {ru: Угловая и радиальная характеристики кольца, en: Torsional and radial stiffness curves}
    draw: hinge.stiffness
    needs: [k_torsion, k_radial, thickness]
