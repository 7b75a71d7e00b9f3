inputs:
  detail:
    hint:
      ru: Например 15 или 19а. Для номера без буквы принимается худший вариант
      en: Such as 15 or 19а. A number without its letter takes its worst variant
  group:
    cases:
      - when: detail in ['1', '2', '4', '11', '12', '14', '18', '19', '20', '21']
        lookup: group
        assume:
          ru: Номер схемы задан без буквы; принят худший из её вариантов.
          en: The detail is given without its letter; its worst variant is taken.
      - lookup: group
