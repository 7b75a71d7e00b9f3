renumbered:
  ru: >-
    {name} = {word} — номер по нормам проекта ({own}); в {imposed} он означает другое или отсутствует. Номера переводит
    normgraph compare ФАЙЛ --norm {own} --norm {imposed}. Чтобы перейти на {imposed}, впишите показанные им номера и смените norm в файле.
  en: >-
    {name} = {word} is a number of the project's norm ({own}); in {imposed} it means something else or is absent. To map
    the numbers, run normgraph compare FILE --norm {own} --norm {imposed}. To move to {imposed}, put in the numbers it shows and change norm in the file.
