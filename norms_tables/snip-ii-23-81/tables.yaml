format: 1
tables:
  "34*":
    title: {ru: Коэффициенты βf и βz угловых швов, en: Fillet weld factors βf and βz}
    evidence: successor
    source: {ru: "СП 16.13330, табл. 39", en: "SP 16.13330, table 39"}
    note:
      ru: Пары 1,1/1,15 и 0,9/1,05 совпадают с опубликованными расчётами по СНиП. Для катетов между столбцами значений нет.
      en: Published calculations to the SNiP confirm the pairs 1.1/1.15 and 0.9/1.05. Legs between the columns have no values.
    file: 34_fillet_factors.csv
    keys: {process: {}, position: {}, k_f: {match: band, unit: mm}}
    columns: {beta_f: {symbol: β_f}, beta_z: {symbol: β_z}}
  "38*":
    title: {ru: Наименьшие катеты угловых швов, en: Least legs of fillet welds}
    evidence: recalled
    source: {ru: По памяти языковой модели, en: Recalled by a language model}
    note:
      ru: Столбцы таблицы даны в целых миллиметрах; промежуточная толщина отнесена к следующему столбцу, в запас.
      en: The columns are in whole millimetres; a thickness between two goes to the thicker one, on the safe side.
    file: 38_least_leg.csv
    keys: {joint: {}, process: {}, Ryn: {match: band, unit: MPa}, t_max: {match: band, unit: mm}}
    across: t_max
    columns: {k_f_min: {unit: mm, symbol: "k_f,min"}}
  "56":
    title: {ru: Сопротивления металла угловых швов, en: Strength of fillet weld metal}
    evidence: successor
    source: {ru: "СП 16.13330, табл. Г.2", en: "SP 16.13330, table Г.2"}
    file: 56_weld_metal.csv
    keys: {electrode: {}}
    columns: {Rwun: {unit: MPa, symbol: R_wun}, Rwf: {unit: MPa, symbol: R_wf}}
  "56-wires":
    number: "56"
    title: {ru: Сварочная проволока и равнопрочные ей электроды, en: Welding wires and electrodes of equal strength}
    evidence: successor
    source: {ru: "СП 16.13330, табл. Г.2", en: "SP 16.13330, table Г.2"}
    file: 56_wires.csv
    keys: {wire: {}}
    columns: {electrode: {unit: null}}
  "8*":
    title: {ru: "Наибольшие lef/b, при которых устойчивость балки не проверяют", en: Largest lef/b that needs no lateral buckling check}
    evidence: two_sources
    source:
      ru: СП 16.13330, табл. 11; лабораторный практикум, цитирующий СНиП
      en: SP 16.13330, table 11; a laboratory manual that quotes the SNiP
  "30":
    title: {ru: Наибольший свес сжатого пояса балки, en: Largest outstand of a beam's compressed flange}
    evidence: one_source
    source: {ru: github.com/pyltsin/Construct, en: github.com/pyltsin/Construct}
  "77":
    title: {ru: Коэффициент ψ для двутавровых балок, en: Factor ψ for I-beams}
    evidence: two_sources
    source:
      ru: github.com/pyltsin/Construct; лабораторный практикум, цитирующий СНиП
      en: github.com/pyltsin/Construct; a laboratory manual that quotes the SNiP
  "78*":
    title: {ru: Коэффициент ψ для жёстко заделанных консолей, en: Factor ψ for fixed cantilevers}
    evidence: two_sources
    source:
      ru: github.com/pyltsin/Construct; github.com/rumata-ap/OpenCS
      en: github.com/pyltsin/Construct; github.com/rumata-ap/OpenCS
  "1*":
    title: {ru: Расчётные сопротивления проката, en: Design strengths of rolled steel}
    evidence: recalled
    source: {ru: по памяти языковой модели, en: model-recalled}
  "6*":
    title: {ru: Коэффициенты условий работы, en: Service factors}
    evidence: recalled
    source: {ru: по памяти языковой модели, en: model-recalled}
    note: {ru: Внесены только коэффициенты меньше 1; позиций 8 и 9 нет., en: Only factors below 1 are entered; items 8 and 9 are missing.}
    file: 6_service_factors.csv
    keys: {gamma_c_item: {}}
    columns: {gamma_c: {symbol: γ_c}}
  "51*":
    title: {ru: Нормативные и расчётные сопротивления проката, en: Characteristic and design strengths of rolled steel}
    evidence: one_source
    source: {ru: github.com/pyltsin/Construct, en: github.com/pyltsin/Construct}
    note:
      ru: Лист С255 толщиной 20 мм сверен с учебным пособием. Строки с явными опечатками источника восстановлены по памяти модели и помечены.
      en: The row for 20 mm С255 sheet matches a teaching manual. Rows that the source plainly mistypes are model-recalled and marked so.
    file: 51_steel_strengths.csv
    keys: {steel: {}, product: {}, t: {match: band, unit: mm}}
    columns:
      Ryn: {unit: MPa, symbol: R_yn}
      Run: {unit: MPa, symbol: R_un}
      Ry: {unit: MPa, symbol: R_y}
      Ru: {unit: MPa, symbol: R_u}
  "63":
    title: {ru: Физические характеристики материалов, en: Physical properties of materials}
    evidence: recalled
    source: {ru: по памяти языковой модели, en: model-recalled}
  regions:
    title: {ru: Климатические районы и расчётные температуры, en: Climatic regions and design temperatures}
    label: {ru: районы по ГОСТ 16350, en: regions of GOST 16350}
    evidence: one_source
    source: {ru: "учебное пособие, цитирующее нормы", en: a teaching manual that quotes the norm}
    note: {ru: Районы II2 и II3 по температуре совпадают с I2 и отдельно не показаны., en: Regions II2 and II3 share the temperatures of I2 and stand here under its name.}
    file: regions.csv
    keys: {temperature: {match: band, unit: degC}}
    columns: {region: {unit: null}}
  "32*":
    title: {ru: Расчётные сопротивления усталости, en: Design fatigue strengths}
    evidence: successor
    source: {ru: "СП 16.13330, табл. 35", en: "SP 16.13330, table 35"}
    note:
      ru: Группа 7 сверена с учебным пособием. Граница 635 МПа дана по памяти модели; в СП 16 она равна 675 МПа.
      en: Group 7 matches a teaching manual. The last column ends at a model-recalled 635 MPa, where SP 16 says 675.
    file: 32_fatigue_strengths.csv
    keys: {group: {unit: ""}, Run: {match: band, unit: MPa}}
    across: Run
    columns: {Rv: {unit: MPa, symbol: R_v}}
  "33":
    title: {ru: Коэффициент асимметрии цикла, en: Stress ratio factor}
    evidence: two_sources
    source: {ru: "СП 16.13330, табл. 36; первые две строки также по учебному пособию", en: "SP 16.13330, table 36; a teaching manual too for the first two rows"}
  "83*":
    title: {ru: Группы элементов и соединений при расчёте на выносливость, en: Fatigue groups of members and joints}
    evidence: successor
    source: {ru: "СП 16.13330, табл. К.1", en: "SP 16.13330, table К.1"}
    note:
      ru: Номера 12–23 даны по памяти модели; 16 и 21а сверены с учебным пособием. Буквы при номерах 1, 2, 16, 20, 22 и 23 введены нами. Номеру без буквы отвечает худший вариант.
      en: Numbers 12 to 23 are model-recalled; 16 and 21а match a teaching manual. We added the letters to 1, 2, 16, 20, 22 and 23. A bare number holds its worst variant.
    file: 83_detail_groups.csv
    keys: {detail: {}}
    columns: {group: {}}
  "84":
    title: {ru: Коэффициент β для расчёта на хрупкое разрушение, en: Factor β for brittle fracture}
    evidence: one_source
    source: {ru: "учебное пособие, цитирующее нормы", en: a teaching manual that quotes the norm}
    note:
      ru: Известна одна ячейка. Остальные берите из печатных норм и задавайте как beta или дописывайте в файл таблицы.
      en: Just one cell is known. Take any other from the printed norm, and give it as beta or add it to the table's file.
    file: 84_brittle_factors.csv
    keys: {steel: {}, t: {match: band, unit: mm}, group: {unit: ""}, region: {}}
    columns: {beta: {symbol: β}}
  "3":
    title: {ru: Расчётные сопротивления сварных соединений, en: Design strengths of welded joints}
    evidence: one_source
    source: {ru: "Лабораторный практикум, цитирующий СНиП", en: A laboratory manual that quotes the SNiP}
    note: {ru: Номер таблицы указан по памяти языковой модели., en: The table's number is model-recalled.}
