quantities:
  load_scheme:
    cases:
      - when: restraints in ['midspan', 'two_or_more', 'deck']
        formula: "'pure_bending'"
        note: {ru: Участок между связями рассчитан на чистый изгиб., en: The length between restraints is taken in pure bending.}
      - {when: "restraints == 'none' and load_type in ['point', 'uniform', 'pure_bending']", formula: load_type}
      - incomplete:
          ru: При разных поясах нормы дают φb только для разрезной балки с силой в середине, равномерной нагрузкой или чистым изгибом. Задайте phi_b.
          en: With unequal flanges the norm has φb only for a simple span under a midspan load, a uniform load or pure bending. Give phi_b.
