format: 1
norm: machine-parts
title: Контроль швов резервуара
elements:
  - id: Стенка
    kind: weld_inspection
    weld: стыковой
    t: 10 мм
    ferromagnetic: да
    smooth_surface: да
    temperature: 15 °C
    dwell: 10 мин
    cleaned_width: 60 мм
    loads:
      - {case: Непровар, flaw: непровар, flaw_size: 1 мм, flaw_depth: 9 мм, method: магнитографический}
      - {case: Трещина, flaw: поверхностная трещина, opening: 5 мкм, flaw_size: 0.5 мм, method: цветной}
  - id: Днище
    kind: weld_inspection
    flaw: неплотность
    both_sides: нет
    method: вакуумный
    vacuum: 550 мм рт. ст.
