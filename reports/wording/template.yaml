# Stored workbooks hold the first ten of these as sheet names and headers: readers must keep accepting them.
project: {ru: Проект, en: Project}
loads: {ru: Нагрузки, en: Loads}
title: {ru: Название, en: Title}
norm: {ru: Нормы, en: Norm}
format: {ru: Версия формата, en: Format version}
id: {ru: Марка, en: Element}
kind: {ru: Вид, en: Kind}
case: {ru: Сочетание, en: Load case}
note: {ru: Примечание, en: Note}
lists: {ru: _Списки, en: _Lists}
id_hint: {ru: "Имя элемента, своё у каждого", en: "The element's name, different for each"}
case_hint: {ru: Каждое сочетание проверяется отдельно, en: Each load case is checked on its own}
note_hint: {ru: Любой текст для отчёта, en: Any text for the report}
instructions:
  ru: |-
    Заполните листы нужных видов: одна строка на элемент. Остальные можно оставить пустыми или удалить.
    Единица указана в заголовке; другую пишите прямо в ячейке, например «12 тс».
    Одно сочетание усилий задаётся в строке элемента, несколько — на листе «Нагрузки».
    Чего не знаете, оставьте пустым: отчёт назовёт недостающее. Не заданное в сочетании усилие равно нулю.
    Проверка: normgraph check файл.xlsx -o отчёт.html
  en: |-
    Fill in the sheets of the kinds you need, a row for each element. Leave the others empty or delete them.
    The header gives the unit; type any other in the cell itself, such as "12 tf".
    One load case goes on the element's row, several go on the Loads sheet.
    Leave out what you do not know: the report names what is missing. A force left out of a load case is zero.
    To check: normgraph check file.xlsx -o report.html
catalogue: {ru: Сортамент, en: Catalogue}
