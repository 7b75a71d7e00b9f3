digests: {ru: Контрольные суммы, en: Digests}
digests_are:
  ru: "исходные данные {inputs}; правила {rules}; таблицы {tables}"
  en: "inputs {inputs}; rules {rules}; tables {tables}"

see_above: {ru: см. выше, en: see above}
no_element: {ru: "В проекте нет элемента «{name}». {hint}", en: 'The project has no element "{name}". {hint}'}
no_quantity:
  ru: "У этого элемента нет величины или проверки «{name}». {hint}"
  en: 'This element has no quantity or check "{name}". {hint}'
no_case: {ru: "У этого элемента нет сочетания «{name}». {hint}", en: 'This element has no load case "{name}". {hint}'}
no_named_cases: {ru: "Его единственное сочетание не имеет имени; уберите --case.", en: "Its only case has no name; drop --case."}

not_json:
  ru: Файл не читается как JSON. Укажите результат, записанный командой check -o result.json.
  en: The file cannot be read as JSON. Name a result written by check -o result.json.
encoding:
  ru: Файл не в кодировке UTF-8. Возьмите неизменённую копию результата или сохраните его в UTF-8.
  en: The file is not in UTF-8. Use an unedited copy of the result, or save it as UTF-8.
not_a_result:
  ru: Это не результат расчёта. Укажите файл, записанный командой check -o result.json.
  en: This is not a result. Name a file written by check -o result.json.
no_inputs:
  ru: >-
    В этом результате нет исходных данных: он записан до того, как программа стала их сохранять. Пересчитать его нельзя;
    повторите check -o result.json по исходному файлу.
  en: >-
    This result holds no inputs: it was saved before the program kept them, so it cannot be recomputed. Run
    check -o result.json on the original file again.
damaged:
  ru: "Запись «{name}» повреждена. Возьмите неизменённую копию результата."
  en: 'The entry "{name}" is damaged. Use an unedited copy of the result.'
no_norm:
  ru: "Нормы «{name}» не найдены. Если расчёт шёл по своим правилам, укажите их в --rules."
  en: 'There is no norm "{name}". If the run used your own rules, name them with --rules.'
no_input:
  ru: "В правилах нет величины «{name}». Если расчёт шёл по своим правилам, укажите их в --rules."
  en: 'The rules have no quantity "{name}". If the run used your own rules, name them with --rules.'
versions:
  ru: "Записано версией {saved}, пересчитано версией {own}. Элементов: {count}."
  en: "Saved by version {saved}, recomputed by version {own}. Elements: {count}."
inputs_same: {ru: "Исходные данные: не изменялись.", en: "Inputs: unchanged."}
inputs_changed:
  ru: "Исходные данные: ИЗМЕНЕНЫ после записи, контрольная сумма не совпадает."
  en: "Inputs: EDITED since the result was saved; they do not match their digest."
rules_same: {ru: "Правила: те же.", en: "Rules: the same."}
rules_changed: {ru: "Правила: ИЗМЕНИЛИСЬ ({names}).", en: "Rules: CHANGED ({names})."}
tables_same: {ru: "Таблицы: те же.", en: "Tables: the same."}
tables_changed: {ru: "Таблицы: ИЗМЕНИЛИСЬ ({names}).", en: "Tables: CHANGED ({names})."}
own_data:
  ru: Если расчёт шёл по своим правилам или таблицам, укажите те же --rules и --tables.
  en: If the run used your own rules or tables, give the same --rules and --tables.
what: {ru: Что, en: What}
saved: {ru: Записано, en: Saved}
recomputed: {ru: Пересчитано, en: Recomputed}
differences:
  ru: "Результат НЕ воспроизведён. Расхождений: {count}, показано: {shown}."
  en: "The result is NOT reproduced. Differences: {count}, shown: {shown}."
no_differences: {ru: Пересчёт даёт те же числа и выводы., en: Recomputing gives the same numbers and verdicts.}
