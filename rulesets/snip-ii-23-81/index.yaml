# The norm's contents, for `normgraph coverage`. List only numbers that are certain; stars are ignored.
format: 1
evidence: recalled
note:
  ru: Названия разделов сокращены. Перечислены только пункты, в номерах которых нет сомнений.
  en: Section titles are shortened. Only clauses whose numbers are certain are listed.
sections:
  "1": {title: {ru: Общие положения, en: General}}
  "2": {title: {ru: Материалы для конструкций и соединений, en: Materials}}
  "3":
    title: {ru: Расчётные характеристики материалов и соединений, en: Design properties of materials and joints}
    tables: [1*, "3", 51*, "56", 58*, 59*]
  "4":
    title: {ru: Учёт условий работы и назначения конструкций, en: Service conditions}
    tables: [6*]
  "5":
    title: {ru: Расчёт элементов на осевые силы и изгиб, en: Members under axial force and bending}
    clauses: [5.1, 5.2, 5.3, 5.4, 5.5, 5.6, 5.7, 5.8, 5.9, 5.10, 5.11, 5.12, 5.13, 5.14, 5.15, 5.16, 5.17, 5.18, 5.19,
              5.20, 5.21, 5.22, 5.23, 5.24, 5.25, 5.26, 5.27, 5.28, 5.29, 5.30, 5.31, 5.32, 5.33, 5.34, 5.35, 5.36]
  "6":
    title: {ru: Расчётные длины и предельные гибкости, en: Effective lengths and slenderness limits}
    clauses: [6.1, 6.2, 6.3, 6.4, 6.5, 6.6, 6.7, 6.8, 6.9, 6.10, 6.11, 6.12, 6.13, 6.14, 6.15, 6.16]
  "7":
    title: {ru: Устойчивость стенок и поясных листов, en: Stability of webs and flanges}
    clauses: [7.1, 7.2, 7.3, 7.4, 7.5, 7.6, 7.7, 7.8, 7.9, 7.10, 7.11, 7.12, 7.13, 7.14, 7.15, 7.16, 7.17, 7.18, 7.19,
              7.20, 7.21, 7.22, 7.23, 7.24]
  "8": {title: {ru: Расчёт листовых конструкций, en: Shells}}
  "9":
    title: {ru: Расчёт на выносливость, en: Fatigue}
    clauses: [9.1, 9.2, 9.3]
  "10": {title: {ru: Расчёт на прочность с учётом хрупкого разрушения, en: Brittle fracture}}
  "11":
    title: {ru: Расчёт соединений, en: Joints}
    clauses: [11.1, 11.2, 11.3, 11.4, 11.5, 11.6, 11.7, 11.8, 11.9, 11.10, 11.11, 11.12, 11.13, 11.14, 11.15, 11.16]
  "12":
    title: {ru: Общие требования по проектированию, en: General detailing}
    clauses: [12.8, 12.19]
  "13": {title: {ru: Производственные здания и сооружения, en: Industrial buildings}}
  "14": {title: {ru: Жилые и общественные здания и сооружения, en: Residential and public buildings}}
  "15": {title: {ru: Опоры воздушных линий электропередачи, en: Supports of overhead power lines}}
  "16": {title: {ru: Антенные сооружения связи, en: Antenna structures}}
  "17": {title: {ru: Речные гидротехнические сооружения, en: River hydraulic structures}}
  "18": {title: {ru: Балки с гибкой стенкой, en: Beams with slender webs}}
  "19": {title: {ru: Балки с перфорированной стенкой, en: Beams with perforated webs}}
  "20": {title: {ru: Проектирование при реконструкции, en: Reconstruction}}
