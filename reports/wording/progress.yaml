reading: {ru: Чтение данных, en: Reading}
checking: {ru: Проверка, en: Checking}
writing: {ru: Запись отчёта, en: Writing the report}
press_fit: {ru: Запрессовка, en: Press fit}
sheets: {ru: Расчётные листы, en: Calculation sheets}
