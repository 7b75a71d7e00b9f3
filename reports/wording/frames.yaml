more_rows:
  ru: "Ошибки есть и в других строках (ещё {count}). Исправьте показанные и повторите проверку."
  en: "Other rows have problems too ({count} more). Correct those shown and check again."
