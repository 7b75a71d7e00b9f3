serving:
  ru: "Страница открыта по адресу {url}\nНе закрывайте это окно, пока работаете. Остановить: Ctrl+C."
  en: "The page is at {url}\nKeep this window open while you work. Ctrl+C stops it."
port_taken:
  ru: "Порт {port} занят. Если normgraph serve уже запущен, откройте {url}; иначе укажите другой порт: --port НОМЕР."
  en: "Port {port} is taken. If normgraph serve is already running, open {url}; otherwise name another: --port NUMBER."
port_refused:
  ru: "Порт {port} недоступен ({detail}). Укажите другой: --port НОМЕР."
  en: "Port {port} cannot be used ({detail}). Name another: --port NUMBER."
foreign:
  ru: Запрос отклонён. Откройте страницу по адресу, который напечатала команда normgraph serve.
  en: The request is refused. Open the page at the address that normgraph serve printed.
bad_request: {ru: Запрос не понят. Обновите страницу., en: The request was not understood. Reload the page.}
internal_error:
  ru: Ошибка в программе, результата нет. Подробности — в окне, где запущен normgraph serve.
  en: An error in the program, so there is no result. The details are in the window where normgraph serve runs.
offline:
  ru: Нет связи с программой. Запустите normgraph serve снова и обновите страницу; введённое сохранено.
  en: The program does not answer. Start normgraph serve again and reload the page; what you typed is kept.
too_large:
  ru: "Страница принимает не более {limit} МБ за раз. Файлы крупнее проверяйте командой normgraph check."
  en: "The page takes at most {limit} MB at a time. Check larger files with the command normgraph check."
too_many_cases:
  ru: "Страница принимает не более {limit} сочетаний усилий. Проект крупнее проверяйте командой normgraph check."
  en: "The page takes at most {limit} load cases. Check a larger project with the command normgraph check."
too_large_for_yaml:
  ru: Проект слишком велик для одного файла YAML. Храните его исходные файлы.
  en: The project is too large for one YAML file. Keep the files that it came from.
same_name: {ru: Два разных файла с одним именем. Переименуйте один., en: Two different files have this name. Rename one.}
more_problems: {ru: "И ещё ошибок: {count}.", en: "And {count} more."}
needs_script: {ru: Включите JavaScript в браузере., en: Turn JavaScript on in the browser.}

element: {ru: Один элемент, en: One element}
project: {ru: Проект, en: Project}
norms: {ru: Нормы, en: Norms}
views: {ru: Разделы, en: Views}
working: {ru: Идёт расчёт…, en: Calculating…}
fix_inputs: {ru: "Расчёт не выполнен: исправьте данные", en: "Nothing was checked: correct the input"}
no_result: {ru: Результата нет, en: There is no result}
download: {ru: "Скачать:", en: "Download:"}
project_file: {ru: Проект (YAML), en: Project (YAML)}
sheet: {ru: Расчётный лист, en: Calculation sheet}
to_sheet: {ru: К расчётному листу, en: To the calculation sheet}
close: {ru: Закрыть, en: Close}
derivation: {ru: Откуда это значение, en: Where this value comes from}

start_typing:
  ru: Заполните выделенные поля. Расчётный лист появится здесь и будет меняться по мере ввода.
  en: Fill in the marked fields. The calculation sheet appears here, and follows as you type.
default_id: {ru: Э-1, en: E-1}
kind: {ru: Вид элемента, en: Kind of element}
clear: {ru: Очистить форму, en: Clear the form}
confirm_clear: {ru: "Стереть всё, что введено для этого вида элемента?", en: "Erase all that is typed for this kind of element?"}
units_hint:
  ru: Число без единицы принимается в единицах поля. Другую можно дописать, например «12 тс».
  en: A bare number is in the field's unit. You may type another, such as "12 tf".
forces: {ru: Усилия, en: Forces}
cases_hint: {ru: Каждое сочетание проверяется отдельно., en: Each load case is checked on its own.}
forces_hint: {ru: Не заданное в нём усилие равно нулю., en: A force left out of it is zero.}
add_case: {ru: Добавить сочетание, en: Add a load case}
remove_case: {ru: Удалить сочетание, en: Remove the load case}
optional: {ru: Можно учесть также, en: May also be taken into account}
rest: {ru: Остальные исходные данные, en: All other inputs}
overrides: {ru: Задать вычисляемую величину вручную, en: Override a derived value}
needed: {ru: нужно для проверки, en: needed for a check}
go_to: {ru: "Перейти к полю:", en: "Go to the field:"}
profile: {ru: "{h}×{b} мм, A = {A} см²", en: "{h}×{b} mm, A = {A} cm²"}
more_profiles: {ru: "Ещё профилей: {count}. Уточните запрос.", en: "{count} more profiles. Type more of the name."}
no_profiles: {ru: Таких профилей нет., en: No such profile.}
size: {ru: Подобрать, en: Pick the lightest}
size_among: {ru: Где подбирать сечение, en: Where to look for a section}
any_series: {ru: "в серии профиля, а без него — везде", en: "in its series, or else anywhere"}
sizing: {ru: Идёт подбор…, en: Searching…}
sized:
  ru: "Самый лёгкий из подходящих: {value}, {mass} кг/м."
  en: "The lightest that passes: {value}, {mass} kg/m."
not_sized: {ru: Сечение не подобрано., en: No section was chosen.}
undecided:
  ru: "Вручную задано {names}, а для других сечений это значение было бы иным. Очистите его и повторите подбор."
  en: "{names} is given by hand, and would differ for other sections. Clear it and try again."

files: {ru: Книга проекта, en: The project's workbook}
files_hint: {ru: "Excel, CSV, YAML или JSON", en: "Excel, CSV, YAML or JSON"}
force_tables: {ru: Таблица усилий, en: Force table}
force_tables_hint: {ru: "Из ЛИРА-САПР или SCAD, если нужна", en: "From ЛИРА-САПР or SCAD, if there is one"}
drop: {ru: Перетащите файлы сюда или выберите их, en: Drop files here or choose them}
remove_file: {ru: Убрать, en: Remove}
saved_at: {ru: сохранён, en: saved}
snapshot: {ru: "Проверяется копия файла. Изменив его, перетащите его снова.", en: "A copy of the file is checked. After you edit it, drop it again."}
unreadable: {ru: Файл не читается. Выберите его снова., en: The file cannot be read. Choose it again.}
template: {ru: Скачать пустую книгу, en: Download a blank workbook}
as_in_file: {ru: как в файле, en: as the file says}
file: {ru: Файл, en: File}
worksheet: {ru: Лист, en: Sheet}
cell: {ru: Ячейка или строка, en: Cell or line}
problem: {ru: Что не так, en: What is wrong}
search: {ru: Найти, en: Find}
filter_hint: {ru: "Марка, проверка или сочетание", en: "An element, a check or a load case"}
all: {ru: все, en: all}
shown: {ru: "Показано {shown} из {total}", en: "{shown} of {total} shown"}
show_more: {ru: Показать ещё, en: Show more}
pick_element: {ru: "Выберите элемент в сводке, чтобы открыть его расчётный лист.", en: Choose an element in the summary to open its calculation sheet.}

query: {ru: "Пункт, формула или слово", en: "A clause, a formula or a word"}
query_hint: {ru: "5.3, (7), Ry, гибкость", en: "5.3, (7), Ry, slenderness"}
to_text: {ru: К тексту, en: To the text}
clauses: {ru: Пункты, en: Clauses}
tables: {ru: Таблицы, en: Tables}
appendices: {ru: Приложения, en: Appendices}
coverage_meaning:
  ru: Пункт отмечен, если по нему считает хотя бы одно правило. Это не значит, что он учтён целиком.
  en: A clause counts when at least one rule computes by it. That need not cover all of it.
rules_found: {ru: "Правила по запросу «{query}»", en: 'Rules for "{query}"'}
rules_citing: {ru: "Правила, которые на неё ссылаются", en: Rules that cite it}
checks: {ru: Проверки, en: Checks}
