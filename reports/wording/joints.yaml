not_a_point:
  ru: "Координаты: «{text}» — не точка. Пишите x и y через пробел, точки через «;», единицу в конце: 0 0; 80 0; 80 62,5 мм."
  en: "Coordinates: '{text}' is not a point. Part x and y by a space and points by ';', with the unit last: 0 0; 80 0; 80 62.5 mm."
comma:
  ru: "Координаты: запятая в «{text}» может отделять и тысячи, и дробную часть. Уберите её или поставьте точку."
  en: "Coordinates: the comma in '{text}' may mark thousands or decimals. Drop it, or write a point."
no_unit:
  ru: "Координатам нужна единица длины: в конце (… 80 0 мм), в заголовке столбца или в units."
  en: "Coordinates need a unit of length: at the end (… 80 0 mm), in the column's header or under units."
too_many: {ru: "Координаты: точек больше {most}.", en: "Coordinates: there are more than {most} points."}
too_few:
  ru: "Координаты: в группе болтов и в каждом шве нужны хотя бы две разные точки."
  en: "Coordinates: a bolt group, and each weld, needs at least two different points."
repeated: {ru: "Координаты: болт ({point}) указан дважды.", en: "Coordinates: the bolt at ({point}) is given twice."}
overlapping:
  ru: "Координаты: участок шва у точки ({point}) указан дважды. Швы по двум сторонам листа разнесите на его толщину."
  en: "Coordinates: the stretch of weld by ({point}) is given twice. Set welds on two faces of a plate apart by its thickness."
no_length:
  ru: "После вычета концов от швов ничего не остаётся. Проверьте координаты (coordinates) и их единицы."
  en: "Nothing is left of the welds once their ends are taken off. Check the coordinates and their unit."
not_an_angle: {ru: "{name} — не уголок. Исправьте section.", en: "{name} is not an angle. Correct section."}
which_leg:
  ru: "Уголок {name} неравнополочный. Укажите привариваемую полку (attached_leg)."
  en: "{name} is an unequal angle. Give attached_leg."
