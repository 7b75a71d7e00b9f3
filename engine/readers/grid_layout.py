"""Where the tables of a sheet are: their headers, and which other rows are data."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from ..project import PARTICULARS
from .headers import own_name, split_unit, unit_text, units_row
from .numbers import split_amount
from .raw import Cell, as_text, is_blank
from .sheets import Sheet

_SIGNED = re.compile(r"(состав|выполн|рассчита|утверд|разработа|провер)и?л[аи]?|(prepared|made|approved) by", re.I)
# Of a unit or a value: `усилия в тс`, `γc = 0,9`.
_STATEMENT = re.compile(r"(\bв |\bin |[,(\[] ?)(к?Н|МН|тс?|кгс?|[мс]?м|[kM]?N|tf|kgf|[mc]?m)\b|=\s*\S")
_LEAST_NUMBERED = 5  # columns; a shorter row of 1, 2, 3 may be data


@dataclass
class Grid:
    """One table. Rows and columns count from zero."""

    top: int  # the first row of its header
    id_column: int
    headers: dict[int, Cell]
    units: dict[int, str] = field(default_factory=dict)
    has_units_row: bool = False
    rows: list[int] = field(default_factory=list)

    @property
    def names(self) -> list[object]:
        return [self.headers[index].value if index in self.headers else None for index in range(max(self.headers) + 1)]


@dataclass
class Layout:
    grids: list[Grid] = field(default_factory=list)
    # The other rows that hold something, each with the key of what is said of it.
    refused: list[tuple[int, str]] = field(default_factory=list)
    skipped: list[tuple[int, str]] = field(default_factory=list)


def id_column(row: list[object]) -> int | None:
    return next((index for index, value in enumerate(row) if _is_id(value)), None)


def layout_of(sheet: Sheet) -> Layout:
    layout = Layout()
    numbers = [number for number, row in enumerate(sheet.rows) if not all(map(is_blank, row))]
    start = next((number for number in numbers if id_column(sheet.rows[number]) is not None), None)
    if start is None:
        return layout
    grid = _started(sheet, start, layout)
    for number in numbers:
        row = sheet.rows[number]
        if number < start:
            _sort_title(row, number, grid, layout)
        elif number == start or (not grid.rows and _continues_header(sheet, number, grid, layout)):
            continue
        elif grid.id_column < len(row) and _is_id(row[grid.id_column]) and not _has_amounts(row):
            grid = _started(sheet, number, layout)
        elif not _is_caption(sheet, number, grid):
            grid.rows.append(number)
        elif any(_STATEMENT.search(as_text(value)) for value in row):
            layout.refused.append((number, "file.stating_caption"))
        else:
            layout.skipped.append((number, "file.captions"))
    for last, grid in pairwise(layout.grids):
        # A header that is only repeated keeps its units.
        if not grid.units and not grid.has_units_row and grid.names == last.names:
            grid.units = last.units
    return layout


def _started(sheet: Sheet, number: int, layout: Layout) -> Grid:
    row = sheet.rows[number]
    headers = {index: Cell(v, sheet.locate(number, index)) for index, v in enumerate(row) if not is_blank(v)}
    layout.grids.append(Grid(number, id_column(row) or 0, headers))
    return layout.grids[-1]


def _continues_header(sheet: Sheet, number: int, grid: Grid, layout: Layout) -> bool:
    """Takes in a row of units, a lower tier of names, or the columns' numbers."""
    row = sheet.spread(number, grid.headers)
    if not grid.has_units_row and (units := units_row(grid.names, row)) is not None:
        grid.units, grid.has_units_row = grid.units | units, True
        return True
    texts = [as_text(value) for value in row if not is_blank(value)]
    if len(texts) >= _LEAST_NUMBERED and texts == [str(place) for place in range(1, len(texts) + 1)]:
        layout.skipped.append((number, "file.captions"))
        return True
    if not sheet.is_merged_into(number, grid.id_column) or not _is_id(row[grid.id_column]):
        return False
    above = sheet.spread(number - 1, range(len(row)))
    for index, value in enumerate(row):
        if is_blank(value) or sheet.is_merged_into(number, index) or unit_text(as_text(value)) == "":
            continue
        if unit := unit_text(split_unit(as_text(above[index]))[1] or ""):
            grid.units[index] = unit
        # Whether `N` under a title is a name or a unit, only the kind can tell; as it does for a header of two lines.
        is_own = index in grid.headers and not sheet.spans(number - 1, index)
        text = f"{grid.headers[index].value}\n{as_text(value)}" if is_own else value
        grid.headers[index] = Cell(text, sheet.locate(number, index))
    return True


def _sort_title(row: list[object], number: int, grid: Grid, layout: Layout) -> None:
    texts = [as_text(value) for value in row if not is_blank(value)]
    if len(texts) < 2:
        return
    has_id = grid.id_column < len(row) and not is_blank(row[grid.id_column])
    is_particular = _is_particular(texts[0].partition(":")[0])
    is_labelled = is_particular or texts[0].endswith(":")
    values = [text for label, text in pairwise(["", *texts]) if not _is_particular(label)]
    if any(split_amount(own) or _STATEMENT.search(own) for own in values) or (has_id and not is_labelled and texts[2:]):
        layout.refused.append((number, "file.above_header"))
    else:
        # Its author may expect `Сталь: С245` to hold for the table.
        is_harmless = is_particular or not (has_id or is_labelled or re.search(r"\d", "".join(texts)))
        layout.skipped.append((number, "file.captions" if is_harmless else "file.unread_rows"))


def _is_caption(sheet: Sheet, number: int, grid: Grid) -> bool:
    """A text that is merged across most of the table, or a signature."""
    (index, first), *others = [(index, value) for index, value in enumerate(sheet.rows[number]) if not is_blank(value)]
    if not isinstance(first, str) or len(others) > 2:
        return False
    if not others and len(grid.headers.keys() & sheet.spans(number, index)) > max(1, len(grid.headers) / 2):
        return True
    if any(at == grid.id_column or (isinstance(own, str | float | int) and _has_amounts([own])) for at, own in others):
        return False
    label, colon, _ = first.partition(":")
    return bool(_SIGNED.fullmatch(label.strip())) or (bool(colon) and _is_particular(label))


def _has_amounts(row: list[object]) -> bool:
    return any(split_amount(as_text(value)) for value in row)


def _is_particular(label: str) -> bool:
    label = label.rstrip(": ")
    return bool(own_name(label, ("title", *PARTICULARS)) or _SIGNED.fullmatch(label))


def _is_id(value: object) -> bool:
    return isinstance(value, str) and own_name(value) == "id"
