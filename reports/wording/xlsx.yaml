# Excel allows a sheet's name 31 characters.
checks: {ru: Проверки, en: Checks}
steps: {ru: Расчёт, en: Calculation}
overrides: {ru: Задано пользователем, en: Overrides}
to_confirm: {ru: Сверить с нормами, en: To confirm}
about: {ru: Сведения, en: About}
workings: {ru: Все ветви, en: Workings}
tables: {ru: Таблицы, en: Tables}

kind: {ru: Вид элемента, en: Kind}
unfinished: {ru: Что не проверено, en: Left unchecked}
note: {ru: Примечание, en: Note}
symbol: {ru: Обозн., en: Symbol}
formula: {ru: Формула, en: Formula}
numbers: {ru: Подстановка, en: With numbers}
unit: {ru: Ед., en: Unit}
explanation: {ru: Пояснение, en: Explanation}
row: {ru: Строка таблицы, en: Table row}
cell: {ru: "{keys} → {value}", en: "{keys} → {value}"}
cells_used: {ru: "По таблице: {cells}.", en: "From the table: {cells}."}
neighbours: {ru: "Соседние ячейки: {cells}.", en: "Neighbouring cells: {cells}."}
warnings: {ru: Предупреждения, en: Warnings}
case_source: {ru: Источник сочетания, en: Source of the load case}
subject: {ru: Предмет, en: Subject}
details: {ru: Сведения, en: Details}
see_about: {ru: "Внимание: {titles}. Подробности на листе «Сведения».", en: "Warning: {titles}. See the sheet About."}
waived_elsewhere:
  ru: Для элементов без подробного расчёта неприменимые проверки перечислены только на листе «Непроведённые проверки».
  en: For elements without a full calculation, the checks that do not apply are listed only on Checks not made.
cut: {ru: " … (не помещается в ячейку Excel)", en: " … (too long for a cell of Excel)"}

# The calculation sheet.
how_to_use:
  ru: >-
    Жёлтые ячейки можно менять: значения и результаты пересчитаются. Прочерк — значение не определено. Сиреневые значения
    вычислены программой и зафиксированы: если изменить их исходные данные, проверка станет незавершённой. Здесь показаны
    ветви, выбранные при запуске; остальные считаются на листе «Все ветви», а все проверки собраны на листе «Проверки».
  en: >-
    Change a yellow cell, and the values and verdicts follow. A dash is an unknown value. Lilac values were computed by
    the program and are fixed: change what they rest on, and the check turns incomplete. This sheet shows the branches
    that the run took; the others are computed on Workings, and Checks lists every check.
taken: {ru: Принято в формулах, en: As formulas take it}
at_the_run: {ru: При запуске, en: At the run}
state: {ru: "1 — изменено, 2 — недопустимо", en: "1 changed, 2 refused"}
not_given:
  ru: "Не заданные исходные данные ({count}): раскройте группу строк кнопкой «+» слева, чтобы задать их."
  en: "Inputs not given ({count}): open the group with the + at the left to supply them."
is_fixed: {ru: зафиксировано, en: fixed}
changed:
  ru: Данные изменены в книге. Для выпуска расчёта запустите программу заново.
  en: Inputs were changed in the workbook. Run the program again before issuing.
changed_abridged:
  ru: Данные изменены, а в книге есть не все сочетания нагрузок, поэтому выполнение проверок не подтверждено. Запустите программу заново.
  en: Inputs were changed, and the workbook lacks some load cases, so it confirms no pass. Run the program again.
warned: {ru: "Есть необычные значения, см. лист «Все ветви».", en: Some values are unusual; see Workings.}
refused:
  ru: "Недопустимые данные: исправьте красную ячейку или найдите причину на листе «Все ветви»."
  en: "Inputs are refused: correct the red cell, or find the cause on Workings."
is_changed: {ru: Исходные данные изменены в книге, en: Inputs were changed in the workbook}
summary_changed:
  ru: Исходные данные изменены в книге. Результаты пересчитаны, порядок строк прежний.
  en: Inputs were changed in the workbook. The verdicts are recalculated; the order of the rows is not.
stale:
  ru: Исходные данные изменены в книге, а этот лист относится к запуску программы.
  en: Inputs were changed in the workbook, and this sheet tells of the program's run.

# The workings.
workings_meaning:
  ru: >-
    Использование по каждой проверке в каждом сочетании и все величины, которых нет на листе «Расчёт». Прочерк — значение не
    определено или не нужно. Не меняйте этот лист: исходные данные задаются на листе «Расчёт».
  en: >-
    The utilisation of each check in each load case, and every quantity that Calculation does not show. A dash is a
    value that is unknown or not needed. Leave this sheet as it is: inputs are changed on Calculation.
name: {ru: Имя, en: Name}
in_all_cases: {ru: Во всех сочетаниях, en: In all load cases}
by_case: {ru: По сочетаниям, en: By load case}
row_state: {ru: "Исходные данные: 0 — как при запуске, 1 — изменены, 2 — недопустимы", en: "Inputs: 0 as at the run, 1 changed, 2 refused"}
row_refused: {ru: "Данные недопустимы или несовместимы (1 — да)", en: "Inputs are refused or impossible together (1 is yes)"}
row_warned: {ru: "Есть предупреждения (1 — да)", en: "There are warnings (1 is yes)"}
row_governing: {ru: Номер определяющей проверки, en: Position of the governing check}
alert: {ru: "Замечание (1 — действует): {text}", en: "Alert (1 if raised): {text}"}
part_of: {ru: "{title}: часть формулы, в Н и мм", en: "{title}: a part of its formula, in N and mm"}
part_of_cases: {ru: "{title}: часть ветвей", en: "{title}: some of its branches"}
fixed: {ru: "{title}: зафиксировано при запуске", en: "{title}: fixed at the run"}
same_inputs: {ru: "{title}: исходные данные прежние (1 — да)", en: "{title}: its inputs are as at the run (1 is yes)"}
table_row: {ru: "{table}: номер строки для {keys}", en: "{table}: the row for {keys}"}
node_below: {ru: "{table}: узел не выше {key}", en: "{table}: the node at or below {key}"}
node_above: {ru: "{table}: узел не ниже {key}", en: "{table}: the node at or above {key}"}
node_share: {ru: "{table}: доля интервала по {key}", en: "{table}: the share of the interval in {key}"}

# The tables.
tables_meaning:
  ru: >-
    Таблицы норм и списки вариантов, по которым ищут формулы. «*» — любое значение, прочерк — значения нет. Серые границы и
    узлы даны в Н и мм, с допуском 10⁻¹³ на погрешность округления.
  en: >-
    The norm's tables and the lists of choices that the formulas search. A star is any value, and a dash is none. Grey
    bounds and nodes are in N and mm, and allow 10⁻¹³ for rounding noise.
table: {ru: Таблица, en: Table}
columns: {ru: Столбцы, en: Columns}
yes_or_no: {ru: Да или нет, en: Yes or no}
bound_from: {ru: "{key} от", en: "{key} from"}
bound_to: {ru: "{key} до", en: "{key} to"}
nodes: {ru: "Узлы по {key}", en: "Nodes of {key}"}
changed_bounded:
  ru: "Если проверка стала незавершённой, заполните то, что не было задано: {names}."
  en: "If a check has become incomplete, fill in what was left out: {names}."
in_variant: {ru: "{title}, вариант {number} ({names})", en: "{title}, variant {number} ({names})"}
same_variants: {ru: Возможные ответы те же, en: The possible answers are the same}
