title: {ru: Сравнение редакций норм, en: Comparison of two editions}
two_norms:
  ru: "Укажите две разные нормы, например --norm snip-ii-23-81 --norm sp16-2017. Есть: {known}."
  en: "Give two different norms, such as --norm snip-ii-23-81 --norm sp16-2017. Choose from: {known}."
unrelated:
  ru: "{one} и {other} — не редакции одних норм, сравнить их нельзя. Одна должна продолжать другую (extends)."
  en: "{one} and {other} are not editions of one norm, and cannot be compared. One must extend the other."
written_under: {ru: Проект записан по нормам, en: The project is written under}
given: {ru: "{title} ({name} = {value})", en: "{title} ({name} = {value})"}
no_kind:
  ru: "Для элементов вида «{kind}» в программе нет правил по нормам {norm}."
  en: "The program has no rules for the kind '{kind}' under {norm}."
other_norm:
  ru: "Элемент записан по другим нормам ({norm}) и в сравнении не проверяется. Проверьте его командой normgraph check."
  en: "The element is written under another norm ({norm}) and is not checked here. Check it with normgraph check."
no_input:
  ru: "{given}: в правилах по нормам {norm} такой величины нет, и она не перенесена. Решите, нужна ли ей замена, и проверьте элемент без неё."
  en: "{given}: no rule of {norm} takes it, so it is not carried over. Decide whether anything must replace it, and check the element without it."
beyond_limits:
  ru: "{given}: в нормах {norm} такое значение недопустимо, и оно не перенесено."
  en: "{given}: {norm} does not allow this value, so it is not carried over."
no_pair:
  ru: "{given}: соответствие в другой редакции («{other}») программе не известно, и номер не перенесён."
  en: "{given}: its counterpart in the other edition ({other}) is not known, so the number is not carried over."
give_instead: {ru: "Задайте вместо него {name}.", en: "Give {name} instead."}
no_map:
  ru: "{given}: у редакций разные таблицы, и значение не перенесено. Опишите соответствие в {file}."
  en: "{given}: the editions have different tables, so it is not carried over. State its counterparts in {file}."
depends: {ru: "Зависит от того, что не перенесено: {names}.", en: "It depends on what was not carried over: {names}."}
overrides:
  ru: "Заданы вместо значений по нормам и перенесены без изменения: {given}. Проверьте, верны ли они в этой редакции."
  en: "Given in place of the norm's values, and carried over unchanged: {given}. Confirm that they hold in this edition."
mapping:
  ru: "{before}: {word} → {after}: {taken} ({evidence})."
  en: "{before}: {word} → {after}: {taken} ({evidence})."
mappings: {ru: Соответствие номеров, en: Mapped numbers}
mappings_meaning:
  ru: Номера, которые в двух редакциях значат разное, заменены соответствующими. Сверьте их с печатными нормами.
  en: Numbers that mean different things in the two editions are replaced by their counterparts. Confirm them against the printed norms.
as_given: {ru: Задано, en: Given}
counterpart: {ru: В другой редакции, en: In the other edition}
as_taken: {ru: Принято, en: Taken}
shift: {ru: Разница, en: Change}
changed: {ru: Результат меняется, en: Verdict changes}
changed_count:
  ru: "Элементов, у которых меняется результат: {changed} из {count}."
  en: "Elements whose verdict changes: {changed} of {count}."
marked: {ru: "Чертой отмечены строки, где меняется результат.", en: A bar marks each row whose verdict changes.}
marked_by: {ru: "Знаком {mark} отмечены строки, где меняется результат.", en: "{mark} marks each row whose verdict changes."}
no_check: {ru: нет такой проверки, en: no such check}
own_condition: {ru: "Само условие проверки «{title}»", en: "The check's own condition: {title}"}
partings: {ru: Где редакции расходятся, en: Where the editions part}
partings_sheet: {ru: Расхождения, en: Partings}
partings_meaning:
  ru: >-
    Расхождение — первая величина в цепочке расчёта, которая различается, хотя всё, из чего она получена, совпадает.
    Обе редакции взяты в одном сочетании. Дальше по цепочке могут различаться и другие формулы.
  en: >-
    A parting is the first quantity in a calculation that differs although all that it draws on agrees. Both editions
    are taken in the same load case. Other formulas may differ further down the calculation.
affects: {ru: Влияет на проверки, en: Affects}
remarks: {ru: Что не проверено; предупреждения, en: Not checked; warnings}
how_to_read:
  ru: Каждая проверка показана в худшем для неё сочетании. Использование округлено вверх; разница найдена до округления.
  en: Each check is shown in its own worst load case. Utilisation is rounded up; the change is found before rounding.
values_only: {ru: В книге только значения; она не пересчитывается., en: The workbook holds values and does not recalculate.}
see_check:
  ru: Расчётные листы, допущения и значения для сверки с печатными нормами даёт normgraph check.
  en: For calculation sheets, assumptions and the values to confirm against the printed norm, run normgraph check.
more:
  ru: Показаны не все элементы и подробности; полностью они есть в отчёте (-o report.html).
  en: Not every element and detail is shown; the report (-o report.html) has them all.
