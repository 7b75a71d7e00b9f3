"""A number format may show `12 тс` under the header `N, кН`. The header holds, so the reader is warned."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress

from ..errors import Refusal
from ..units import parse_unit
from ..wording import Message, Phrase
from .sheets import Sheet


def other_units_shown(sheet: Sheet, rows: Iterable[int], units: Mapping[int, str | None]) -> Iterator[Phrase]:
    """Of the first such cell in each column. `units` holds those of the headers."""
    left = {column: unit for column, unit in units.items() if unit}
    for row in rows if sheet.shown_units else ():
        for column, unit in list(left.items()):
            if (shown := sheet.shown_units.get((row, column))) and isinstance(sheet.rows[row][column], float | int):
                with suppress(Refusal):
                    if parse_unit(shown).en != parse_unit(unit).en:
                        del left[column]
                        yield Message("file.shown_unit", place=sheet.locate(row, column), shown=shown, unit=unit)
