reading: {ru: Чтение данных, en: Reading}
checking: {ru: Проверка, en: Checking}
