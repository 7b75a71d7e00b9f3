element: {ru: Элемент, en: Element}
status: {ru: Итог, en: Verdict}
utilisation: {ru: Исп., en: Util.}
check: {ru: Определяющая проверка, en: Governing check}
case: {ru: Сочетание, en: Load case}
written: {ru: "Записано: {file}", en: "Written: {file}"}
bad_input: {ru: "Найдено ошибок: {count}.", en: "Errors found: {count}."}
unknown_output: {ru: "Такой формат не записывается. Используйте {formats}.", en: "This format is not written. Use {formats}."}
over_input: {ru: Это исходный файл. Выберите для отчёта другое имя., en: This is an input file. Choose another name for the report.}
exists: {ru: Файл уже существует. Выберите другое имя., en: The file already exists. Choose another name.}
unwritable:
  ru: "Не удалось записать файл ({detail}). Закройте его, если он открыт; проверьте папку и место на диске."
  en: "The file could not be written ({detail}). Close it if it is open; check the folder and free space."
internal:
  ru: "Внутренняя ошибка normgraph ({detail}). Результата нет. Сообщите о ней, приложив исходный файл."
  en: "An internal error in normgraph ({detail}). There is no result. Please report it with the input file."
