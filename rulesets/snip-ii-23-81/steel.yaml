# The steel and its strengths. The thickness `t` and the `product` are defined by each kind.
inputs:
  steel:
    title: {ru: Сталь, en: Steel}
    hint: {ru: "По ГОСТ 27772, например С255", en: "A grade of GOST 27772, such as С255"}
    type: choice
    choices_from: 51*/steel
  gamma_c_item:
    title: {ru: Позиция табл. 6*, en: Item of table 6*}
    hint:
      ru: Вместо γc. Коэффициент больше 1 относится не ко всем проверкам, поэтому задаётся только числом
      en: Instead of γc. A factor above 1 does not hold for every check, so it is given only as a number
    type: choice
    choices_from: 6*/gamma_c_item
    choices:
      "1": {ru: "1: балки и сжатые элементы ферм под залами и складами", en: "1: beams and compressed truss members under halls and stores"}
      "2": {ru: "2: колонны общественных зданий и водонапорных башен", en: "2: columns of public buildings and water towers"}
      "3": {ru: "3: сжатая решётка сварных ферм из двух уголков при λ ≥ 60", en: "3: compressed two-angle web members of welded trusses at λ ≥ 60"}
      "4": {ru: "4: общая устойчивость балок при φb < 1", en: "4: lateral buckling of beams at φb < 1"}
      "5": {ru: "5: затяжки и подвески", en: "5: ties and hangers"}
      "6а": {ru: "6а: устойчивость сжатых стержней покрытий кроме труб", en: "6а: buckling of roof struts other than tubes"}
      "6б": {ru: "6б: растянутые стержни сварных покрытий", en: "6б: ties of welded roofs"}
      "10": {ru: "10: сжатые уголки с креплением одной полкой", en: "10: compressed angles fixed by one leg"}
  gamma_c:
    symbol: γ_c
    title: {ru: Коэффициент условий работы, en: Service factor}
    hint: {ru: По табл. 6*; по умолчанию 1, en: By table 6*; 1 unless given}
    above: 0
    max: 1.2
    omitted:
      taken: {ru: особых условий работы нет, en: no special service conditions}
      when: not given(gamma_c_item)
      might_be: [0.9]
    cite: {table: "6*"}
    cases:
      - {when: given(gamma_c_item), lookup: gamma_c}
      - formula: 1
        assume: {ru: Особые условия работы не заданы., en: No special service conditions are given.}

quantities:
  Ryn:
    symbol: R_yn
    title: {ru: Нормативное сопротивление по пределу текучести, en: Characteristic yield strength}
    unit: MPa
    above: 0
    cite: {table: "51*"}
    lookup: Ryn
  Run:
    symbol: R_un
    title: {ru: Нормативное сопротивление по временному сопротивлению, en: Characteristic ultimate strength}
    unit: MPa
    above: 0
    cite: {table: "51*"}
    lookup: Run
  Ry:
    symbol: R_y
    title: {ru: Расчётное сопротивление по пределу текучести, en: Design yield strength}
    unit: MPa
    above: 0
    cite: {table: "51*"}
    lookup: Ry
  Ru:
    symbol: R_u
    title: {ru: Расчётное сопротивление по временному сопротивлению, en: Design ultimate strength}
    unit: MPa
    above: 0
    cite: {table: "51*"}
    lookup: Ru
  Rs:
    symbol: R_s
    title: {ru: Расчётное сопротивление сдвигу, en: Design shear strength}
    unit: MPa
    above: 0
    cite: {table: "1*"}
    formula: 0.58 * Ry
  E:
    title: {ru: Модуль упругости, en: Modulus of elasticity}
    also_titled: {ru: Модуль упругости болта, en: Modulus of elasticity of a bolt}
    unit: MPa
    above: 0
    cite: {table: "63"}
    formula: 206000 MPa
    assume: {ru: Принят как для прокатной стали., en: Taken as for rolled steel.}
  gamma_u:
    symbol: γ_u
    title: {ru: Коэффициент надёжности по временному сопротивлению, en: Safety factor on ultimate strength}
    min: 1
    cite: {clause: 9.2*}
    formula: 1.3
