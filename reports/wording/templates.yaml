no_folder: {ru: Такой папки шаблонов нет. Исправьте путь в --templates., en: There is no such folder of templates. Correct the path after --templates.}
nothing:
  ru: "В папке нет ни одного файла, заменяющего шаблон. Нужен хотя бы один из: {names}."
  en: "The folder holds no file that replaces a template. It needs one of: {names}."
encoding: {ru: Сохраните файл в кодировке UTF-8., en: Save the file as UTF-8.}
not_found:
  ru: "В папке шаблонов нет файла «{detail}». Файлы вне этой папки не читаются."
  en: 'The folder of templates has no file "{detail}". Nothing outside that folder is read.'
fault: {ru: "Ошибка в шаблоне: {detail}", en: "The template has a fault: {detail}"}
