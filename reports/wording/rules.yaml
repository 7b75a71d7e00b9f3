unknown_norm: {ru: "Нет норм «{name}». {hint}", en: "There is no norm '{name}'. {hint}"}
unknown_kind: {ru: "Нет вида элемента «{name}». {hint}", en: "There is no kind of element '{name}'. {hint}"}
unknown_name: {ru: "Величина «{name}» не определена. {hint}", en: "The quantity '{name}' is not defined. {hint}"}
unknown_function: {ru: "Нет функции «{name}». {hint}", en: "There is no function '{name}'. {hint}"}
unknown_table: {ru: "В tables.yaml нет таблицы «{name}». {hint}", en: "tables.yaml has no table '{name}'. {hint}"}
unknown_source: {ru: "В norm.yaml нет источника «{name}». {hint}", en: "norm.yaml has no source '{name}'. {hint}"}
unknown_column: {ru: "В таблице нет столбца «{name}». {hint}", en: "The table has no column '{name}'. {hint}"}
unknown_key: {ru: "В таблице нет ключа «{name}». {hint}", en: "The table has no key '{name}'. {hint}"}
unknown_word: {ru: "У {name} нет варианта «{word}». {hint}", en: "'{word}' is not a choice of {name}. {hint}"}
no_chapter: {ru: "Рядом с norm.yaml нет файла {file}.", en: "There is no file {file} beside norm.yaml."}
defined_twice:
  ru: "Имя «{name}» уже определено ({first}). Переименуйте или удалите одно из определений."
  en: "'{name}' is already defined ({first}). Rename or remove one of the two."
bad_name:
  ru: "Имя «{name}» нельзя записать в формуле. Возьмите незарезервированное имя из букв, цифр и знака _."
  en: "'{name}' cannot stand in a formula. Use letters, digits and _, and no reserved word."
cycle:
  ru: "Величины зависят друг от друга по кругу: {names}. Сделайте одну из них исходной."
  en: "These depend on each other in a cycle: {names}. Make one of them a plain input."
syntax:
  ru: "Не удаётся прочитать формулу «{text}». Проверьте скобки, знаки и число аргументов."
  en: "Cannot read the formula '{text}'. Check its brackets, signs and numbers of arguments."
mismatch:
  ru: "Размерности не совпадают: {one} и {other}. Проверьте unit и единицы чисел в формуле."
  en: "Dimensions differ: {one} and {other}. Check `unit` and the units of the numbers in the formula."
sort_text: {ru: слово, en: a word}
sort_flag: {ru: условие, en: a condition}
sort_number: {ru: безразмерное число, en: a plain number}
not_a_number:
  ru: Слово или условие стоит там, где нужно число.
  en: A word or a condition stands where a number is needed.
no_citation:
  ru: Нет ссылки на нормы. Укажите в cite пункт, формулу, таблицу или источник.
  en: No citation. Give a clause, formula, table or source under `cite`.
one_outcome: {ru: "Нужен ровно один из ключей: {names}.", en: "Give exactly one of: {names}."}
unreachable:
  ru: "Сюда расчёт не дойдёт: у предыдущего случая нет условия when."
  en: "This is never reached: the case before it has no `when`."
not_an_ordering:
  ru: Проверка должна быть одним неравенством со знаком <=, <, >= или >.
  en: A check must be a single inequality with <=, <, >= or >.
lookup_without_table: {ru: Для lookup укажите таблицу в cite., en: A look-up needs a table under `cite`.}
choices:
  ru: "Ключ choices или choices_from нужен при type: choice и только при нём."
  en: "`type: choice` needs `choices` or `choices_from`, and no other type takes them."
limit:
  ru: "Предел «{text}» должен быть числом с единицей, например 10 mm."
  en: "The limit '{text}' must be a number with its unit, such as 10 mm."
table_row:
  ru: Строка не соответствует описанию в tables.yaml. Проверьте число ячеек, заголовки и уровень достоверности.
  en: The row does not fit the entry in tables.yaml. Check the number of cells, the headers and the evidence level.
table_cell:
  ru: "Не удаётся прочитать ячейку «{text}». Число пишется с точкой, интервал — как (10; 20]."
  en: "Cannot read the cell '{text}'. Write a number with a point, and a band as (10; 20]."
table_overlap:
  ru: "Ключи этой строки пересекаются с ключами строки {line}."
  en: "The keys of this row overlap those of line {line}."
table_file: {ru: Файл пуст или сохранён не в UTF-8., en: The file is empty or is not in UTF-8.}
table_nodes:
  ru: "Для интерполяции по «{name}» нужно не меньше двух значений."
  en: "Interpolating along '{name}' takes at least two values."
unknown_procedure: {ru: "В программе нет процедуры «{name}».", en: "The program has no procedure '{name}'."}
unknown_result: {ru: "У процедуры нет результата «{name}». {hint}", en: "The procedure has no result '{name}'. {hint}"}
