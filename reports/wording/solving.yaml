no_input: {ru: "У этих элементов нет величины «{name}». {hint}", en: 'These elements have no input "{name}". {hint}'}
bad_utilisation:
  ru: "Предел использования должен быть больше 0 и не больше 1, например 0.9."
  en: "The limit on utilisation must be above 0 and at most 1, such as 0.9."
bad_depth:
  ru: "Высота «{value}» не читается. Укажите её с единицей, например 400мм."
  en: 'The depth "{value}" cannot be read. Give it with its unit, such as 400mm.'
bad_range:
  ru: "Ряд «{text}» не читается. Пишите от..до/шаг, например 100..400/10 мм; значений — не более {most}."
  en: 'The range "{text}" cannot be read. Write from..to/step, such as 100..400/10 mm, with at most {most} values.'
bad_group:
  ru: "Группа «{names}»: её элементы должны быть одного вида и не входить в другую группу."
  en: 'The group "{names}": its elements must be of one kind, and in no other group.'
not_a_profile:
  ru: "«{name}» — не профиль сортамента. Для сварного сечения подбирайте его размер, например --vary t_f."
  en: '"{name}" is no catalogue profile. For a welded section vary one of its sizes, such as --vary t_f.'
no_series: {ru: "В сортаменте нет серии {names}. Есть: {known}.", en: "The catalogue has no series {names}. It has: {known}."}
only_for_sections:
  ru: "Сортамент, серия и высота задаются только при подборе сечения, а подбирается {name}."
  en: "A catalogue, a series and a depth apply only to sections, and it is {name} that varies."
no_profiles:
  ru: "Нет профилей для перебора. Укажите сортамент (--catalogue) или ослабьте ограничение высоты."
  en: "There are no profiles to try. Name a catalogue (--catalogue), or relax the limit on depth."
no_candidates: {ru: "Нет значений для перебора. Перечислите их в --values.", en: "There are no values to try. List them with --values."}
undecided:
  ru: >-
    Вручную задано {names} ({id}), а для других вариантов это значение было бы иным. Укажите --recompute ИМЯ, чтобы
    считать его по нормам, или --keep ИМЯ, если оно верно для всех вариантов.
  en: >-
    {names} is given by hand ({id}), and would differ for other variants. Say --recompute NAME to leave it to the rules,
    or --keep NAME if it holds for every variant.
derived:
  ru: "Величина {name} вычисляется по {names}. Подбирайте их или задайте {name} в исходных данных."
  en: "{name} is worked out from {names}. Vary those, or give {name} in the input."
lost:
  ru: "Без значений из --recompute у {id} не проводились бы проверки: {checks}. Задайте данные, по которым они вычисляются."
  en: "Without the values under --recompute, {id} would lose these checks: {checks}. Give the inputs that they are worked out from."

present: {ru: Было, en: Given}
chosen: {ru: Подобрано, en: Chosen}
mass: {ru: кг/м, en: kg/m}
saved: {ru: Экономия, en: Saved}
none_found: {ru: не подобрано, en: none}
next: {ru: "{id}: предыдущий вариант, {value}, не подходит. {why}", en: "{id}: the candidate before it, {value}, will not do. {why}"}
closest: {ru: "{id}: ни один вариант не подходит, в том числе {value}. {why}", en: "{id}: no candidate will do, not even {value}. {why}"}
first: {ru: "Подходит первый же из вариантов: {ids}.", en: "The very first candidate passes: {ids}."}
recomputed: {ru: "{id}: заданные {names} отброшены и вычислены заново.", en: "{id}: the given {names} were dropped and worked out anew."}
is_fail: {ru: "не выполнено, использование {utilisation}.", en: "fails at a utilisation of {utilisation}."}
is_pass: {ru: "использование {utilisation}, выше заданного предела.", en: "a utilisation of {utilisation}, over the limit that was set."}
is_incomplete: {ru: "не завершено.", en: "incomplete."}
sized: {ru: "Подобрано: {found} из {count}. Исходный файл не изменён.", en: "Sized: {found} of {count}. The input file is unchanged."}
total_saved: {ru: "Экономия стали {basis}: {mass} кг ({share} %).", en: "Steel saved {basis}: {mass} kg ({share} %)."}
total_added: {ru: "Добавка стали {basis}: {mass} кг ({share} %).", en: "Steel added {basis}: {mass} kg ({share} %)."}
by_lengths: {ru: по длинам элементов, en: "over the elements' lengths"}
by_metre: {ru: на один метр каждого элемента (длины заданы не у всех), en: over one metre of each element (not all have a length)}
notice: {ru: "Расчёт выполнен с подобранными значениями, а не с теми, что в исходном файле", en: "Checked with the chosen values, not with those of the input file"}
change: {ru: "{id}: {name} = {new} вместо {old}.", en: "{id}: {name} = {new} in place of {old}."}
no_change: {ru: "{id}: значение {name} не подобрано и оставлено прежним.", en: "{id}: no {name} was found, so it stays as given."}

capacity: {ru: Несущая способность, en: Capacity}
factor: {ru: Множитель нагрузки, en: Load factor}
loads: {ru: Умножаются, en: Multiplied}
factor_meaning:
  ru: "Все проверки выполнены, пока перечисленные нагрузки во всех сочетаниях умножены не более чем на множитель; прочие данные не меняются."
  en: "Every check passes while the listed loads, in all load cases, are multiplied by no more than the factor; other inputs stay as given."
no_loads:
  ru: "Нагрузки не заданы. Задайте их или назовите в --loads величины, которые нужно умножать."
  en: "No loads are given. Give them, or name the inputs to multiply with --loads."
no_limit:
  ru: "Предел не достигнут и при нагрузках в миллион раз больше. Проверьте, не равны ли они нулю."
  en: "No limit is reached even at a million times the loads. Check that they are not zero."
unchecked: {ru: "{id}: множитель не найден. {why}", en: "{id}: there is no factor. {why}"}
unchecked_beyond: {ru: "{id}: при большей нагрузке расчёт не завершается. {why}", en: "{id}: greater loads cannot be checked. {why}"}
carries_nothing: {ru: "{id}: не проходит и при ничтожной нагрузке. {why}", en: "{id}: it fails even under a negligible load. {why}"}
curve: {ru: "Кривая взаимодействия N–M", en: "N–M interaction curve"}
curve_meaning:
  ru: "Внутри кривой выполнены все проверки при действии одних только {force} и {moment}. Точки — сочетания; их вид показывает результат со всеми усилиями."
  en: "Inside the curve every check passes under {force} and {moment} alone. The points are the load cases, marked by their verdict under all their forces."
left_out:
  ru: "Кривая не учитывает {names}, поэтому сочетание внутри неё может не пройти."
  en: "The curve leaves out {names}, so a load case inside it may still fail."
based_on: {ru: "Прочие данные взяты из сочетания {case}.", en: "The other inputs are those of the load case {case}."}
no_curve: {ru: Кривая N–M не построена., en: There is no N–M curve.}
curve_unchecked:
  ru: "Кривая N–M не построена: элемент не проходит проверки под силой и моментом."
  en: "There is no N–M curve: the element does not pass under a force and a moment."
gaps: {ru: "Пунктир — граница расчёта, а не прочности.", en: "The dotted line is where the checks end, not the strength."}
rules_end: {ru: дальше расчёт не завершается, en: cannot be checked beyond}
tension_up: {ru: растяжение — плюс, en: tension is positive}
see_check:
  ru: Допущения и значения, которые нужно сверить с нормами, перечислены в отчёте команды check.
  en: The report of check lists the assumptions, and the values to confirm against the norm.
next_unchecked:
  ru: "{id}: предыдущий вариант, {value}, не отвергнут: его проверка не завершена, и он может подойти. {why}"
  en: "{id}: the candidate before it, {value}, did not fail: its check is incomplete, and it may do. {why}"
closest_unchecked:
  ru: "{id}: подбор не завершён, так как не завершена проверка вариантов, в том числе {value}. {why}"
  en: "{id}: nothing was chosen, since the check is incomplete for candidates such as {value}. {why}"
