"""What the printers for paper share: the parts of a symbol, and where a formula may break."""

import re
from dataclasses import dataclass
from functools import cache

from .layout import Box, Row, Sign

_GLYPH = re.compile(r"(?P<letter>.)(?P<bar>\u0304)?(?:_(?P<subscript>[^/()·]+))?")


@dataclass(frozen=True)
class Glyph:
    letter: str
    barred: bool
    subscript: str


@cache
def glyphs(symbol: str) -> tuple[Glyph, ...]:
    """A symbol may be a ratio with several subscripts, such as `(b_ef/t_f)_lim`."""
    return tuple(Glyph(m["letter"], bool(m["bar"]), m["subscript"] or "") for m in _GLYPH.finditer(symbol))


def chain(*boxes: Box | None) -> Row:
    """Those that are present, with equals signs between them."""
    parts: list[Box] = []
    for box in filter(None, boxes):
        parts += [Sign("="), *(box.parts if isinstance(box, Row) else (box,))]
    return Row(tuple(parts[1:]))


def terms(box: Box) -> list[Row]:
    """The outer terms, each but the first led by its sign."""
    found: list[list[Box]] = [[]]
    for part in box.parts if isinstance(box, Row) else (box,):
        if isinstance(part, Sign) and found[-1] and not isinstance(found[-1][-1], Sign):
            found.append([])
        found[-1].append(part)
    return [Row(tuple(term)) for term in found]
