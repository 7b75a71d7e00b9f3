# Which methods can find a given flaw in a given weld.
inputs:
  flaw:
    title: {ru: Что нужно выявить, en: What must be found}
    type: choice
    per_case: true
    choices:
      surface_crack: {ru: поверхностная трещина, en: surface crack}
      inner_crack: {ru: внутренняя трещина, en: inner crack}
      lack_of_fusion: {ru: непровар, en: lack of fusion}
      pore: {ru: пора, en: pore}
      leak: {ru: неплотность, en: leak}
      strength: {ru: недостаточная прочность, en: lack of strength}
  flaw_depth:
    symbol: h
    title: {ru: Глубина залегания дефекта, en: Depth of the flaw below the surface}
    unit: mm
    min: 0
    per_case: true
  flaw_size:
    symbol: a
    title: {ru: Размер дефекта, en: Size of the flaw}
    hint: {ru: "Высота трещины или непровара, диаметр поры", en: "The height of a crack or a lack of fusion, or a pore's diameter"}
    unit: mm
    above: 0
    per_case: true
  opening:
    symbol: w
    title: {ru: Раскрытие трещины, en: Crack opening}
    unit: um
    above: 0
    per_case: true
  weld:
    title: {ru: Вид шва, en: Weld}
    type: choice
    choices:
      butt: {ru: стыковой, en: butt}
      fillet: {ru: угловой, en: fillet}
  t:
    title: {ru: Толщина металла, en: Thickness}
    unit: mm
    above: 0
  ferromagnetic:
    title: {ru: Сталь ферромагнитная, en: The steel is ferromagnetic}
    type: flag
  smooth_surface:
    title: {ru: Поверхность шва гладкая, en: The weld's surface is smooth}
    type: flag
  both_sides:
    title: {ru: Есть доступ с обеих сторон, en: Both sides can be reached}
    type: flag
  temperature:
    symbol: θ
    title: {ru: Температура при контроле, en: Temperature during the test}
    unit: degC
    min: -273 degC

quantities:
  magnetic_particle:
    title: {ru: Магнитопорошковый метод пригоден, en: Magnetic particles suit}
    type: flag
    report: true
    cite: {source: manual}
    cases:
      - {when: flaw == 'surface_crack', formula: ferromagnetic}
      - {when: "flaw in ['leak', 'strength']", formula: "false"}
      - {formula: ferromagnetic and flaw_depth <= 8 mm}
  least_height:
    symbol: a_min
    title: {ru: Наименьшая высота дефекта для магнитографии, en: Least flaw height for magnetography}
    unit: mm
    above: 0
    cite: {source: manual}
    formula: 0.08 * t
  magnetographic:
    title: {ru: Магнитографический метод пригоден, en: Magnetography suits}
    type: flag
    report: true
    cite: {source: manual}
    cases:
      - {when: "flaw in ['leak', 'strength']", formula: "false"}
      - when: flaw == 'pore'
        formula: weld == 'butt' and 1 mm <= t <= 16 mm and smooth_surface and ferromagnetic and flaw_size >= 1.5 mm
      - formula: weld == 'butt' and 1 mm <= t <= 16 mm and smooth_surface and ferromagnetic and flaw_size >= least_height
  dye_penetrant:
    title: {ru: Цветной метод пригоден, en: Dye penetrant suits}
    type: flag
    report: true
    cite: {source: manual}
    cases:
      - when: flaw == 'surface_crack' and 0 degC < temperature <= 50 degC and opening > 10 um
        incomplete:
          ru: Источник описывает цветной метод только для раскрытия от 1 до 10 мкм.
          en: The source describes dye penetrant only for openings of 1 to 10 µm.
      - formula: flaw == 'surface_crack' and 0 degC < temperature <= 50 degC and opening >= 1 um
  kerosene:
    title: {ru: Керосиновая проба пригодна, en: The kerosene test suits}
    type: flag
    report: true
    cite: {source: manual}
    formula: flaw == 'leak' and both_sides
  vacuum_box:
    title: {ru: Вакуумный метод пригоден, en: The vacuum box suits}
    type: flag
    report: true
    cite: {source: manual}
    formula: flaw == 'leak'
  hydraulic:
    title: {ru: Гидравлическое испытание пригодно, en: The hydraulic test suits}
    type: flag
    report: true
    cite: {source: manual}
    formula: flaw in ['leak', 'strength']
  pneumatic:
    title: {ru: Пневматическое испытание пригодно, en: The pneumatic test suits}
    type: flag
    report: true
    cite: {source: manual}
    formula: flaw == 'leak'
  any_suits:
    symbol: s_any
    title: {ru: "Есть пригодный метод: 1 да, 0 нет", en: "Some method suits: 1 yes, 0 no"}
    type: integer
    min: 0
    max: 1
    cite: {source: manual}
    cases:
      - when: magnetic_particle or magnetographic or dye_penetrant or kerosene or vacuum_box or hydraulic or pneumatic
        formula: 1
      - {formula: 0, note: {ru: Ни один из семи методов не годится., en: None of the seven methods suits.}}

checks:
  any_method:
    title: {ru: Наличие пригодного метода, en: Some method suits}
    cite: {source: manual}
    detailing: true
    check: any_suits >= 1

errors:
  flaw_outside:
    when: flaw_depth > t
    text: {ru: Дефект не может залегать глубже толщины металла., en: A flaw cannot lie deeper than the metal is thick.}
