import math

import pytest

from normgraph.errors import Refusal
from normgraph.units import parse_unit


@pytest.mark.parametrize(
    ("spellings", "size", "base"),
    [
        (["kN", "кН", "КН", " кн. "], 1000, "N"),
        (["тс", "tf", "т"], 9806.65, "N"),
        (["кгс/см²", "kgf/cm2", "кг/см^2", "kgf/cm**2"], 0.0980665, "MPa"),
        (["МПа", "MPa", "Н/мм2"], 1, "MPa"),
        (["кН/см²"], 10, "MPa"),
        (["кН·м", "kN*m", "кНм", "kN m", "кН-м"], 1e6, "N*mm"),
        (["тс*м", "тм"], 9806650, "N*mm"),
        (["см⁴", "cm4"], 1e4, "mm4"),
        (["кН/м"], 1, "N/mm"),
        (["°", "град", "deg"], math.pi / 180, "rad"),
        (["°C", "°С", "℃", "degC"], 1, "°C"),
        (["%"], 0.01, ""),
    ],
)
def test_spellings_of_one_unit(spellings: list[str], size: float, base: str) -> None:
    for unit in map(parse_unit, spellings):
        assert (unit.factor, str(unit.dimension)) == (pytest.approx(size), base)


@pytest.mark.parametrize("text", ["psi", "мН", "mN", "кН/", "m^-1", "cm0", "12", "*"])
def test_an_unknown_unit_is_refused(text: str) -> None:
    with pytest.raises(Refusal):
        parse_unit(text)


def test_a_unit_is_printed_in_either_language() -> None:
    assert [parse_unit("kgf/см2").say(lang) for lang in ("ru", "en")] == ["кгс/см²", "kgf/cm²"]


def test_conversion_lands_exactly_on_whole_millimetres() -> None:
    assert all(parse_unit("m").to_base(mm / 1000) == mm == parse_unit("cm").to_base(mm / 10) for mm in range(2000))
