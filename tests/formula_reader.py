"""Read a printed formula as a person would. Shares no code with the engine; gives values in N, mm and rad."""

import math
import operator
import re
from collections.abc import Callable, Mapping
from xml.etree import ElementTree

_SIZES = {"N Н mm мм MPa МПа °C °С rad рад": 1, "cm см": 10, "kN кН m м": 1e3, "%": 0.01, "°": math.pi / 180}
_UNITS = {name: size for names, size in _SIZES.items() for name in names.split()}
_UNITS |= {"1": 1, "мкм": 1e-3, "кВт": 1e6, "об": math.tau, "с": 1, "мин": 60, "ч": 3600}
_UNITS |= {"атм": 0.101325, "мм\u00a0рт.\u00a0ст.": 0.101325 / 760}
_POWERS = {"²": 2, "³": 3, "⁴": 4, "⁶": 6}
_COMPARISONS = {"<": operator.lt, "≤": operator.le, ">": operator.gt, "≥": operator.ge, "=": operator.eq}
_COMPARISONS["≠"] = operator.ne
_FUNCTIONS: dict[str, Callable[..., float]] = {"min": min, "max": max, "√": math.sqrt, "∛": math.cbrt, "lg": math.log10}
_FENCES: dict[str, tuple[str, Callable[[float], float]]] = {"(": (")", float), "|": ("|", abs)}
_FENCES["⌈"] = ("⌉", lambda value: math.ceil(round(value, 9)))
_TOKEN = re.compile(r"(\d[\d\u202f]*(?:[.,]\d+)?)(°|\u00a0[^ ;)|⌉]+)?|([^\W\d²³⁴]+|\S)")

Token = str | float


def read_text(text: str, symbols: Mapping[str, float]) -> list[Token]:
    """The value; or for a comparison, its left side, its sign and its right side."""
    known = {"π": math.pi, **symbols}
    tokens = _TOKEN.findall(text)
    return _Reader([_number(n) * _size(unit) if n else known.get(word, word) for n, unit, word in tokens]).line()


def read_mathml(markup: str, linked: Callable[[str], float]) -> list[Token]:
    """`linked` gives the value at the far end of a symbol's link."""

    def value(node: ElementTree.Element) -> float:
        (result,) = _Reader(tokens(node)).line()
        return float(result)

    def tokens(node: ElementTree.Element) -> list[Token]:
        text = "".join(node.itertext())
        match node.tag:
            case "mn" if text.startswith("−"):
                return ["−", _number(text[1:])]
            case "mn":
                return [_number(text)]
            case "mo" | "mi":
                return [text]
            case "mtext":
                return [linked(node[0].attrib["href"][1:]) if node[0].tag == "a" else {"π": math.pi}[text]]
            case "mfrac":
                return [value(node[0]) / value(node[1])]
            case "msup":
                # On the page an exponent belongs to the last thing before it, whatever the markup groups.
                base = node[0]
                assert base.tag not in ("mfrac", "msup") and base.find("mtext[@class]") is None, "an unclear base"
                return [*tokens(base), "^", value(node[1])]
            case "msqrt":
                return [math.sqrt(value(node[0]))]
            case "mroot":
                return [{3.0: math.cbrt}[value(node[1])](value(node[0]))]
        if len(node) == 2 and node[1].get("class") == "unit":
            *sign, number = tokens(node[0])
            return [*sign, float(number) * _size(node[1].text or "")]
        # A row is invisible, so it groups nothing.
        return [token for child in node for token in tokens(child)]

    return _Reader(tokens(ElementTree.fromstring(f"<line>{markup.replace('<wbr>', '')}</line>"))).line()


def holds(comparison: list[Token]) -> bool:
    left, sign, right = comparison
    return bool(_COMPARISONS[str(sign)](float(f"{left:.9g}"), float(f"{right:.9g}")))


def _number(text: str) -> float:
    return float(text.replace("\u202f", "").replace(",", "."))


def _size(unit: str) -> float:
    size = 1.0
    for sign, name, power in re.findall(r"([/·]?)([^/·²³⁴⁶]+)([²³⁴⁶]?)", unit.strip()):
        size *= _UNITS[name] ** (_POWERS.get(power, 1) * (-1 if sign == "/" else 1))
    return size


class _Reader:
    def __init__(self, tokens: list[Token]) -> None:
        self._left = tokens[::-1]

    def line(self) -> list[Token]:
        read: list[Token] = [self._sum()]
        if sign := self._take(*_COMPARISONS):
            read += [sign, self._sum()]
        assert not self._left
        return read

    def _take(self, *signs: str) -> str:
        return str(self._left.pop()) if self._left and self._left[-1] in signs else ""

    def _sum(self) -> float:
        total = -self._product() if self._take("−") else self._product()
        while sign := self._take("+", "−"):
            total += self._product() * (1 if sign == "+" else -1)
        return total

    def _product(self) -> float:
        total = self._power()
        while sign := self._take("·", "/"):
            total = total * self._power() if sign == "·" else total / self._power()
        return total

    def _power(self) -> float:
        base = self._atom()
        if sign := self._take("^", *_POWERS):
            return math.pow(base, _POWERS.get(sign) or self._power())
        return base

    def _atom(self) -> float:
        token = self._left.pop()
        if not isinstance(token, str):
            return token
        if token in _FUNCTIONS:
            assert self._take("(")
        closing, apply = (")", _FUNCTIONS[token]) if token in _FUNCTIONS else _FENCES[token]
        arguments = [self._sum()]
        while self._take(";"):
            arguments.append(self._sum())
        assert self._take(closing)
        return apply(*arguments)
