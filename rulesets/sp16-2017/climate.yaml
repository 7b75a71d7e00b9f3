# No formula of this norm takes the climate. It may still be given, so that one project suits both editions.
quantities:
  climate_known: drop
  region_by_temperature: drop
  region: drop
  cold_region: drop

warnings:
  climate_unused:
    when: given(climate) or given(temperature)
    text:
      ru: Климат в формулы этих норм не входит. Выбор стали и сварочных материалов по температуре не проверяется.
      en: The climate enters no formula of this norm. The choice of steel and consumables for the temperature is not checked.
