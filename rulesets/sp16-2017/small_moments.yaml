quantities:
  small_moments:
    # On curve a the bound would overrate the table of φe by up to 9 %.
    formula: sigma_M <= 0.5 * abs(N) / A and (N > 0 or (curve_x != 'a' and curve_y != 'a'))
  sigma_bound:
    note:
      ru: Оценка принята в программе. Для типов сечений b и c при σM ≤ 0,5·N/A и любом η до 3,7 она идёт в запас против табл. Д.3.
      en: The bound is the program's own. On curves b and c, with σM ≤ 0.5·N/A and any η up to 3.7, it is on the safe side of table Д.3.
