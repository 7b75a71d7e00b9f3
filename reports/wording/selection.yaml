worst:
  ru: "Проверены все элементы ({total}); подробный расчёт приведён для худших из них ({shown}). Не прошедших проверку среди остальных: {failing}. {how}"
  en: "All {total} elements were checked; the worst {shown} have a full calculation. Of the others, {failing} fail. {how}"
asked:
  ru: "Проверены все элементы ({total}); подробный расчёт приведён для указанных ({shown}). Не прошедших проверку среди остальных: {failing}. {how}"
  en: "All {total} elements were checked; the {shown} asked for have a full calculation. Of the others, {failing} fail. {how}"
how:
  ru: "Допущения и значения для сверки перечислены только для элементов с подробным расчётом. Чтобы получить его для других, укажите --sheets all или --sheets МАРКА,МАРКА."
  en: "Assumptions and values to confirm are listed only for elements with a full calculation. To get it for others, use --sheets all or --sheets ID,ID."
cases:
  ru: "Проверены все сочетания нагрузок ({total}); показаны только определяющие ({shown})."
  en: "All {total} load cases were checked; only the governing ones ({shown}) are shown."
unknown: {ru: "В проекте нет таких элементов: {ids}.", en: "The project has no such elements: {ids}."}
