# The words of a list of wheels. Any spelling is read, and the first is printed.
gear: {ru: шестерня|колесо|зубчатое колесо, en: gear|pinion}
belt: {ru: шкив|ремень, en: belt|pulley}
chain: {ru: звёздочка|цепь, en: chain|sprocket}
coupling: {ru: муфта, en: coupling}
force: {ru: сила, en: force}
type: {ru: тип, en: type}
D: {ru: D|диаметр, en: D|diameter}
z: {ru: z, en: z}
k: {ru: k, en: k|tension_ratio}
F: {ru: F, en: F}
angle: {ru: угол, en: angle}
share: {ru: доля, en: share}

wheel_problem: {ru: "wheels, элемент {number}: {problem}", en: "wheels, item {number}: {problem}"}
unknown_type:
  ru: "«{text}» не распознано. Начните с одного из слов: {known}. Например: шестерня D=90 мм z=100 мм."
  en: '"{text}" is not recognised. Begin with one of: {known}. For example: gear D=90 mm z=100 mm.'
unknown_field: {ru: "поля «{name}» здесь нет. Есть: {known}.", en: 'there is no field "{name}" here. There are: {known}.'}
field_twice:
  ru: "поле {name} задано дважды. Разделяйте элементы точкой с запятой."
  en: "{name} is given twice. Part the items with semicolons."
bad_amount: {ru: "{name}: «{value}» не подходит. Пишите, например, {example}.", en: '{name}: "{value}" does not fit. Write it like {example}.'}
too_small: {ru: "{name} должно быть больше {limit}.", en: "{name} must be above {limit}."}
no_wheels: {ru: "wheels: список пуст.", en: "wheels: the list is empty."}
lacks: {ru: "не задано: {names}.", en: "not given: {names}."}
unbalanced:
  ru: "wheels: доли подводимой мощности должны давать в сумме 1, а отводимой −1. Возможно, пропущена муфта."
  en: "wheels: the shares of power coming in must add up to 1, and those going out to −1. A coupling may be missing."
off_the_shaft:
  ru: Сечение z лежит за крайними опорами и колёсами.
  en: The section z lies beyond the outermost bearings and wheels.

in_n_m: {ru: "{name}, Н·м", en: "{name}, N·m"}
along_shaft: {ru: "z от опоры A, мм", en: "z from bearing A, mm"}
section: {ru: сечение, en: section}
in_mpa: {ru: "{name}, МПа", en: "{name}, MPa"}
cycles: {ru: Циклы, en: Cycles}
bending: {ru: Изгиб, en: Bending}
torsion: {ru: Кручение, en: Torsion}
fatigue_line: {ru: предел по усталости, en: fatigue limit}
yield_line: {ru: предел по текучести, en: yield limit}
working_point: {ru: рабочая точка, en: working point}
yield_point: {ru: "то же без K, для текучести", en: "the same without K, for yield"}
force_ratio: {ru: "m, отношение радиальной силы к касательной", en: "m, radial over tangential force"}
regrind: {ru: переточка, en: regrind}
diameter_ratio: {ru: Отношение диаметров, en: Diameter ratio}
