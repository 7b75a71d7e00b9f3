# A column of two equal branches, joined in two planes by battens or lacing. x is its solid axis and y the free one.
inputs:
  built_up:
    title: {ru: Сквозное сечение из двух ветвей, en: Built-up section of two branches}
    hint: {ru: "Ветвь — швеллер или двутавр, указанный как сечение", en: A branch is the channel or I named as the section}
    type: choice
    choices:
      battened: {ru: на планках, en: battened}
      laced: {ru: с решёткой, en: laced}
  branch_distance:
    symbol: b_0
    title: {ru: Расстояние между осями ветвей, en: Distance between the branches' axes}
    unit: mm
    above: 0
    usual: [80 mm, 3 m]
  flanges_inward:
    title: {ru: Полки швеллеров обращены внутрь, en: The channels' flanges point inwards}
    type: flag
    default: "true"
  panel:
    symbol: l_b
    title: {ru: Шаг планок или проекция раскоса, en: Batten spacing or a diagonal's rise}
    hint: {ru: "Между осями планок; для решётки — проекция одного раскоса на ось колонны", en: "Between batten centres; for lacing, one diagonal's length along the column"}
    unit: mm
    above: 0
    usual: [150 mm, 4 m]
  batten_h:
    symbol: h_s
    title: {ru: Высота планки, en: Batten depth}
    hint: {ru: Вдоль колонны, en: Along the column}
    unit: mm
    above: 0
    usual: [50 mm, 1 m]
  batten_t:
    symbol: t_s
    title: {ru: Толщина планки, en: Batten thickness}
    unit: mm
    above: 0
    usual: [4 mm, 40 mm]
  lacing:
    title: {ru: Уголок решётки, en: Lacing angle}
    hint: {ru: Например L50x5, en: Such as L50x5}
    type: text
    reader: sections.profile_name
  lacing_struts:
    title: {ru: Решётка с распорками, en: The lacing has struts}
    hint: {ru: Без них узлы на ветви идут через две панели, en: "Without them a branch has a node at every second panel"}
    type: flag
    default: "false"

quantities:
  a_branch:
    symbol: a
    title: {ru: Расстояние от оси y до оси или стенки ветви, en: From the y axis to a branch's axis or web}
    unit: mm
    above: 0
    cite: {clause: 5.27*}
    cases:
      - {when: shape == 'channel' and flanges_inward, formula: branch_distance / 2 + z_0 - t_w / 2}
      - formula: branch_distance / 2
  l_branch:
    symbol: l_1
    title: {ru: Свободная длина ветви, en: Free length of a branch}
    unit: mm
    above: 0
    cite: {clause: "5.6"}
    cases:
      - {when: built_up == 'battened', formula: panel - batten_h, note: {ru: В свету между приваренными планками., en: Clear between welded battens.}}
      - {when: lacing_struts, formula: panel}
      - formula: 2 * panel
  lambda_branch:
    symbol: λ_1
    title: {ru: Гибкость ветви, en: Slenderness of a branch}
    above: 0
    cite: {clause: "5.6"}
    formula: l_branch / sqrt(Iy_1 / A_1)
  lambda_bar_branch:
    symbol: λ̄_1
    title: {ru: Условная гибкость ветви, en: Reduced slenderness of a branch}
    above: 0
    like: lambda_bar_x
    with: {lambda_x: lambda_branch}
  phi_branch:
    symbol: φ_b1
    title: {ru: Коэффициент продольного изгиба ветви, en: Buckling factor of a branch}
    above: 0
    max: 1
    like: phi_y
    with: {lambda_bar_y: lambda_bar_branch}
  n_battens:
    symbol: n
    title: {ru: Отношение погонных жёсткостей ветви и планки, en: Stiffness of a branch over a batten's}
    above: 0
    cite: &table {clause: "5.6", table: "7"}
    formula: Iy_1 * branch_distance / (batten_t * batten_h^3 / 12 * panel)
  l_d:
    title: {ru: Длина раскоса, en: Length of a diagonal}
    unit: mm
    above: 0
    cite: {source: geometry}
    when: built_up == 'laced'
    formula: sqrt(panel^2 + branch_distance^2)
  A_d: &of_the_lacing
    title: {ru: Площадь раскоса, en: Area of a diagonal}
    unit: cm2
    above: 0
    cite: {source: catalogue}
    procedure: sections.single_angle
    result: A
    keys: {section: lacing}
  I_lacing:
    <<: *of_the_lacing
    symbol: I_d
    title: {ru: Наименьший момент инерции раскоса, en: Least second moment of a diagonal}
    unit: cm4
    result: I_min
  t_d:
    <<: *of_the_lacing
    title: {ru: Толщина полки раскоса, en: Thickness of a diagonal}
    unit: mm
    result: t
  lambda_ef:
    symbol: λ_ef
    title: {ru: Приведённая гибкость, en: Reduced slenderness of the built-up member}
    above: 0
    cite: *table
    cases:
      - {when: built_up == 'laced', formula: sqrt(lambda_y^2 + 10 * l_d^3 / (branch_distance^2 * panel) * A / (2 * A_d))}
      - {when: n_battens > 0.2, formula: sqrt(lambda_y^2 + 0.82 * lambda_branch^2 * (1 + n_battens))}
      - formula: sqrt(lambda_y^2 + lambda_branch^2)
  N_branch:
    symbol: N_1
    title: {ru: Сжатие более нагруженной ветви, en: Compression in the more loaded branch}
    unit: kN
    cite: {clause: "5.33"}
    cases:
      - {when: no_axial_force, formula: abs(My) / branch_distance}
      - formula: -N / 2 + abs(My) / branch_distance
  branch_compressed:
    title: {ru: Ветвь заметно сжата, en: A branch has more than negligible compression}
    type: flag
    cite: {source: own_bound}
    formula: compressed or N_branch > 0.05 MPa * A
  N_branch_Mx:
    symbol: ΔN_1
    title: {ru: "Сила в ветви, равноценная моменту Mx", en: The force in a branch that Mx is worth}
    also_titled: {ru: Добавка к сжатию ветви от малого момента Mx, en: What a small Mx adds to a branch's compression}
    unit: kN
    min: 0
    cite: {source: mechanics}
    cases:
      - {when: Mx == 0, formula: 0 kN}
      - formula: abs(Mx) / (phi_b_branch * Wx) * A_1
  phi_1_branch:
    symbol: φ_1
    title: {ru: Коэффициент φ1 ветви между узлами, en: Factor φ1 of a branch between its nodes}
    above: 0
    cite: {appendix: 7*, formula: "174"}
    when: given(built_up)
    note: {ru: "Принято наименьшее ψ участка между связями и множитель 0,7 швеллера, в запас.", en: "The least ψ between restraints and a channel's factor 0.7 are taken, on the safe side."}
    formula: 0.7 * 2.25 * (Iy_1 / Ix_1) * (h / l_branch)^2 * (E / Ry)
  phi_b_branch:
    symbol: φ_b1
    title: {ru: Коэффициент φb ветви, en: Factor φb of a branch}
    above: 0
    max: 1
    like: phi_b_y
    with: {phi_1_y: phi_1_branch}
  phi_branch_least:
    symbol: φ_1,min
    title: {ru: Наименьший коэффициент устойчивости ветви, en: Least buckling factor of a branch}
    above: 0
    max: 1
    cite: {clause: "5.33"}
    formula: min(phi_branch, phi_x)
  phi_branch_bent:
    symbol: φ_1,e
    title: {ru: Коэффициент устойчивости ветви с моментом Mx, en: Buckling factor of a branch with Mx}
    above: 0
    max: 1
    cite: {source: sp16_branches}
    formula: min(c * phi_branch, phi_e_x)
  sigma_branch:
    symbol: σ_1
    title: {ru: Условное напряжение в ветви, en: Nominal stress in a branch}
    unit: MPa
    min: 0
    cite: {clause: "5.33"}
    cases:
      - {when: not branch_compressed, formula: (abs(N) + N_branch + N_branch_Mx) / A_1}
      - {when: N > 0 and Qx != 0, formula: "(max(N_branch / phi_branch_least, N + N_branch) + N_branch_Mx) / A_1"}
      - {when: Mx == 0, formula: N_branch / (phi_branch_least * A_1)}
      - {when: eccentric_x and N_branch <= -N, formula: N_branch / (phi_branch_bent * A_1), cite: {source: sp16_branches}}
      - when: eccentric_x
        formula: (abs(N) / phi_branch_bent + (N_branch - abs(N)) / phi_branch_least) / A_1
        cite: {source: own_bound}
        note:
          ru: "Другая ветвь растянута. По букве норм момент ветви Nb·ex превысил бы весь момент Mx; принят весь Mx."
          en: "The other branch is in tension. By the norm's letter the branch's moment Nb·ex would exceed the whole of Mx, which is taken instead."
      - {formula: (N_branch / phi_branch_least + N_branch_Mx) / A_1, cite: {source: own_bound}}
  Q_branch:
    symbol: Q_1
    title: {ru: "Поперечная сила, изгибающая ветви между планками", en: Shear force that bends the branches between the battens}
    unit: kN
    min: 0
    cite: {source: sp16_branches}
    when: given(built_up) and built_up == 'battened'
    cases:
      - {when: compressed and (Mx != 0 or My != 0), formula: "max(abs(Qx), Q_fic * max(k_stray_x, k_stray_y))"}
      - formula: abs(Qx)
  Q_fic:
    title: {ru: Условная поперечная сила, en: Notional shear force}
    unit: kN
    min: 0
    cite: {clause: 5.8*, formula: 23*}
    cases:
      - {when: given(built_up) and not compressed, formula: 0 kN}
      - {when: given(built_up), formula: 7.15e-6 * (2330 - E / Ry) * abs(N) / phi_y}
  Q_s:
    title: {ru: Поперечная сила на одну плоскость связей, en: Shear force on one plane of ties}
    unit: kN
    min: 0
    cite: {clause: "5.8*, 5.36"}
    formula: max(Q_fic, abs(Qx)) / 2
  tie_product:
    title: {ru: Вид проката соединительных элементов, en: Product of the ties}
    type: choice
    choices:
      sheet: {ru: листовой, en: sheet}
      shaped: {ru: фасонный, en: shaped}
    cite: {source: geometry}
    cases:
      - {when: built_up == 'battened', formula: "'sheet'"}
      - formula: "'shaped'"
  t_tie:
    title: {ru: Толщина соединительных элементов, en: Thickness of the ties}
    unit: mm
    above: 0
    cite: {source: geometry}
    cases:
      - {when: built_up == 'battened', formula: batten_t}
      - formula: t_d
  Ry_tie:
    symbol: R_y,s
    title: {ru: Расчётное сопротивление планок или решётки, en: Design strength of the battens or the lacing}
    unit: MPa
    above: 0
    like: Ry
    with: {product: tie_product, t: t_tie}
    assume: {ru: "Сталь соединительных элементов та же, что у ветвей.", en: The ties are of the branches' steel.}
  F_s:
    title: {ru: "Сила, срезающая планку", en: Shear force in a batten}
    unit: kN
    min: 0
    cite: {clause: "5.9", formula: "24"}
    when: built_up == 'battened'
    formula: Q_s * panel / branch_distance
  M_s:
    title: {ru: "Момент, изгибающий планку", en: Moment in a batten}
    unit: kN*m
    min: 0
    cite: {clause: "5.9", formula: "25"}
    when: built_up == 'battened'
    formula: Q_s * panel / 2
  N_d:
    title: {ru: Усилие в раскосе, en: Force in a diagonal}
    unit: kN
    min: 0
    cite: {clause: "5.10"}
    formula: Q_s * l_d / branch_distance
  lambda_d:
    symbol: λ_d
    title: {ru: Гибкость раскоса, en: Slenderness of a diagonal}
    above: 0
    cite: {clause: "5.10"}
    formula: l_d / sqrt(I_lacing / A_d)
  lambda_bar_d:
    symbol: λ̄_d
    title: {ru: Условная гибкость раскоса, en: Reduced slenderness of a diagonal}
    above: 0
    like: lambda_bar_x
    with: {lambda_x: lambda_d, Ry: Ry_tie}
  phi_d:
    symbol: φ_d
    title: {ru: Коэффициент продольного изгиба раскоса, en: Buckling factor of a diagonal}
    above: 0
    max: 1
    like: phi_y
    with: {lambda_bar_y: lambda_bar_d, Ry: Ry_tie}
  gamma_c_d:
    symbol: γ_c,d
    title: {ru: Коэффициент условий работы раскоса из одиночного уголка, en: Service factor of a single-angle diagonal}
    above: 0
    max: 1
    cite: {table: "6*"}
    when: built_up == 'laced'
    formula: 0.75

checks:
  branch_slenderness:
    title: {ru: Гибкость ветви, en: Slenderness of a branch}
    detailing: true
    cite: {clause: "5.6"}
    cases:
      - &solid {when: not given(built_up), not_applicable: {ru: Сечение сплошное., en: The section is solid.}}
      - {when: not branch_compressed, not_applicable: {ru: Ветви не сжаты., en: Neither branch is compressed.}}
      - {when: built_up == 'battened', check: lambda_branch <= 40}
      - {when: not compressed or abs(N) <= 0.05 * phi_min * A * Ry, check: lambda_branch <= 80}
      - check: lambda_branch <= min(80, lambda_ef)
  branch:
    title: {ru: Устойчивость ветви, en: Buckling of a branch}
    cite: {clause: "5.33"}
    cases:
      - *solid
      - when: not branch_compressed and (built_up == 'laced' or Qx == 0)
        not_applicable: {ru: Ветви не сжаты., en: Neither branch is compressed.}
      - when: built_up == 'battened' and Q_branch > 0
        check: sigma_branch + Q_branch * panel / 4 * (b - z_0) / Iy_1 <= Ry * gamma_c
        note:
          ru: Местный изгиб ветви, как пояса безраскосной фермы, добавлен упругим слагаемым.
          en: The branch's own bending, as a Vierendeel chord's, is added as an elastic term.
      - check: sigma_branch <= Ry * gamma_c
  batten_bending:
    title: {ru: Изгиб планки, en: Bending of a batten}
    cite: {clause: "5.9"}
    cases:
      - *solid
      - &laced {when: built_up == 'laced', not_applicable: {ru: Планок нет., en: There are no battens.}}
      - check: 6 * M_s / (batten_t * batten_h^2) <= Ry_tie * gamma_c
        assume:
          ru: Швы планок здесь не проверяются; рассчитайте их на Fs и Ms как группу швов.
          en: The battens' welds are not checked here; check them as a weld group under Fs and Ms.
  batten_shear:
    title: {ru: Срез планки, en: Shear of a batten}
    cite: {clause: "5.9"}
    cases:
      - *solid
      - *laced
      - check: 1.5 * F_s / (batten_t * batten_h) <= 0.58 * Ry_tie * gamma_c
  lacing:
    title: {ru: Устойчивость раскоса решётки, en: Buckling of a lacing diagonal}
    cite: {clause: "5.10"}
    cases:
      - *solid
      - &battened {when: built_up == 'battened', not_applicable: {ru: Решётки нет., en: There is no lacing.}}
      - check: N_d / (phi_d * A_d) <= Ry_tie * min(gamma_c_d, gamma_c)
  lacing_slenderness:
    title: {ru: Гибкость раскоса решётки, en: Slenderness of a lacing diagonal}
    detailing: true
    cite: {clause: 6.15*, table: "19*"}
    cases:
      - *solid
      - *battened
      - check: lambda_d <= 210 - 60 * min(max(N_d / (phi_d * A_d * Ry_tie * gamma_c_d), 0.5), 1)

errors:
  branch_shape:
    when: given(built_up) and shape not in ['rolled_i', 'channel']
    text:
      ru: Ветвью сквозной колонны может быть только прокатный швеллер или двутавр.
      en: Only a rolled channel or I can be a branch of a built-up column.
  branches_overlap:
    when: >-
      given(built_up) and (flanges_inward and branch_distance < 2 * (b - z_0)
      or not flanges_inward and branch_distance < 2 * z_0)
    text: {ru: Ветви пересекаются. Увеличьте branch_distance., en: The branches overlap. Increase branch_distance.}
  battens_overlap:
    when: given(built_up) and built_up == 'battened' and panel <= batten_h
    text: {ru: Шаг планок не больше их высоты. Исправьте panel или batten_h., en: The battens are no further apart than they are deep. Correct panel or batten_h.}
