sheet: {ru: "лист «{name}»", en: 'sheet "{name}"'}
cell: {ru: "ячейка {name}", en: "cell {name}"}
line: {ru: "строка {name}", en: "line {name}"}
not_found: {ru: Файл не найден. Проверьте путь., en: No such file. Check the path.}
unreadable: {ru: "Файл не читается ({detail}). Проверьте путь и доступ.", en: "The file cannot be read ({detail}). Check its path and access."}
unknown_format: {ru: "Такой тип файла не читается. Сохраните его как {formats}.", en: "Files of this type are not read. Save it as one of {formats}."}
not_a_workbook:
  ru: Это не книга xlsx, либо она повреждена или защищена паролем. Сохраните её заново из Excel.
  en: This is no xlsx workbook, or it is damaged or has a password. Save it again from Excel.
encoding: {ru: Кодировка не распознана. Сохраните файл в UTF-8., en: The encoding is not recognised. Save the file as UTF-8.}
syntax: {ru: "Ошибка синтаксиса: {detail}. Проверьте отступы, скобки и кавычки.", en: "Syntax error: {detail}. Check indents, brackets and quotes."}
too_nested:
  ru: "Больше {depth} уровней вложенности или {values} значений. Упростите или разделите файл."
  en: "More than {depth} levels or {values} values. Simplify or split the file."
newer_format:
  ru: "Версия формата {version} неизвестна; программа читает версию {known}. Обновите normgraph."
  en: "Format version {version} is unknown; this program reads version {known}. Upgrade normgraph."
repeated_key: {ru: "«{name}» задано дважды. Оставьте одно значение.", en: '"{name}" is given twice. Keep one.'}
missing_key: {ru: "Нет ключа «{name}». Добавьте его.", en: 'The key "{name}" is missing. Add it.'}
invalid: {ru: "Недопустимое значение «{name}»: {detail}.", en: 'Invalid "{name}": {detail}.'}
a_list: {ru: Здесь нужен список записей., en: A list of entries is needed here.}
a_mapping: {ru: "Здесь нужны пары «имя: значение».", en: 'Pairs of "name: value" are needed here.'}
no_header:
  ru: Нет строки заголовков со столбцом id. Добавьте её. Лист с пояснениями пропускается, если его имя начинается с «_».
  en: There is no header row with an id column. Add one. A sheet of notes is skipped if its name starts with "_".
above_header:
  ru: Над строкой заголовков стоят данные. Перенесите их в таблицу или удалите.
  en: There is data above the header row. Move it into the table or delete it.
short_row: {ru: "В строке меньше ячеек, чем заголовков. Проверьте разделители.", en: The row has fewer cells than the header. Check its delimiters.}
no_column_name: {ru: Значение в столбце без заголовка. Назовите столбец или удалите значение., en: A value in a column with no header. Name the column or delete the value.}
error_cell: {ru: В ячейке ошибка Excel. Исправьте формулу., en: The cell holds an Excel error. Mend its formula.}
uncalculated: {ru: У формулы нет сохранённого значения. Откройте книгу в Excel и сохраните., en: The formula has no stored value. Open the workbook in Excel and save it.}
