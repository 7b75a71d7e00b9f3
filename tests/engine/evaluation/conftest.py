"""What the independent formula reader must know to read the sheets of machine parts."""

import math

import formula_reader

formula_reader._FUNCTIONS["lg"] = math.log10
formula_reader._UNITS |= {"1": 1, "мкм": 1e-3, "кВт": 1e6, "об": math.tau, "с": 1, "мин": 60, "ч": 3600}
formula_reader._UNITS |= {"атм": 0.101325, "мм\u00a0рт.\u00a0ст.": 0.101325 / 760}
