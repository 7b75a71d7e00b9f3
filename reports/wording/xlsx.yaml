# Excel allows a sheet's name 31 characters.
checks: {ru: Проверки, en: Checks}
steps: {ru: Расчёт, en: Calculation}
overrides: {ru: Задано пользователем, en: Overrides}
to_confirm: {ru: Сверить с нормами, en: To confirm}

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
