# The Word and PDF reports take the words that they share with the page from html.yaml.
contents: {ru: Содержание, en: Contents}
name: {ru: Фамилия, en: Name}
signature: {ru: Подпись, en: Signature}
needs_typst:
  ru: "Для отчётов PDF и Word нужен пакет typst. Установите его (pip install typst) или сохраните отчёт как .html."
  en: "PDF and Word reports need the typst package. Install it (pip install typst), or save the report as .html."
