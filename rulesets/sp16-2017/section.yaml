inputs:
  product:
    cite: {appendix: В}
    cases:
      - {when: "shape in ['rolled_i', 'channel', 'angle', 'paired_angles']", formula: "'shaped'"}
      - {when: shape != 'custom', formula: "'sheet'"}

errors:
  beam_grade_elsewhere:
    when: given(steel) and beam_grade and shape not in ['rolled_i', 'custom']
    text:
      ru: Стали с индексом Б бывают только у прокатных двутавров с параллельными гранями полок. Укажите марку без индекса.
      en: Only rolled parallel-flange I-beams come in the Б grades. Give the grade without the letter.
