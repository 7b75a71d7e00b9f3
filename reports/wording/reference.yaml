name: {ru: Имя, en: Name}
meaning: {ru: Смысл, en: Meaning}
takes: {ru: Единица или значения, en: Unit or values}
default: {ru: Если не задано, en: If left out}
number: {ru: число, en: a number}
integer: {ru: целое число, en: a whole number}
text: {ru: текст, en: text}
derived: {ru: по другим данным, en: from other inputs}
checks: {ru: "Проверки: {names}.", en: "Checks: {names}."}
or_else: {ru: "по другим данным, а без них {last}", en: "from other inputs, or else {last}"}
