unknown_catalogue: {ru: "Нет сортамента «{name}». Есть: {known}.", en: "There is no catalogue '{name}'. There are: {known}."}
ambiguous:
  ru: "Профиль «{name}» есть в нескольких сортаментах с разными размерами: {candidates}. Допишите стандарт или задайте сортамент проекта (catalogue)."
  en: "'{name}' is in several catalogues with different sizes: {candidates}. Add the standard, or give the project's catalogue."
unknown:
  ru: "Нет сечения «{name}». {hint} Профили ищет команда normgraph sections; сварные сечения: welded_i, welded_box, welded_tee."
  en: "There is no section '{name}'. {hint} Search with normgraph sections; welded ones are welded_i, welded_box and welded_tee."
shape: {ru: Форма профиля, en: Shape of a profile}
profile: {ru: Характеристики профиля, en: Properties of a profile}
which_legs:
  ru: "Укажите, какими полками сомкнуты неравнополочные уголки (legs_together)."
  en: "Supply which legs of the unequal angles stand back to back (legs_together)."
not_an_angle: {ru: "«{name}» — не одиночный уголок.", en: "'{name}' is not a single angle."}
