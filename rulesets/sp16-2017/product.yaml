inputs:
  product:
    cite: {appendix: В}
    cases:
      - {when: given(steel) and beam_grade, formula: "'shaped'"}
