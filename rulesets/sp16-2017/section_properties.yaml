quantities:
  k_torsion: {cite: {appendix: Д}, when: shape == 'welded_i', formula: 1.29 / 3}
  It:
    renumber: {appendices: {7*: Д}}
