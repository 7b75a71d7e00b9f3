disk_full:
  ru: На диске нет места; файл не записан, прежний не тронут. Освободите место или выберите другой диск.
  en: The disk is full; nothing was written, and an older file is untouched. Free some space or choose another disk.
is_a_folder: {ru: Это имя занято папкой. Выберите другое., en: A folder has this name. Choose another.}
