"""Where the tables of a sheet are: their headers, and which other rows are data."""

import re
from dataclasses import dataclass, field

from ..project import PARTICULARS
from .headers import own_name, unit_text, units_row
from .numbers import split_amount
from .raw import Cell, as_text, is_blank
from .sheets import Sheet

_SIGNED = re.compile(r"(состав|выполн|рассчита|утверд|разработа|провер)и?л[аи]?|(prepared|made|approved) by", re.I)
_LEAST_NUMBERED = 5  # columns; a shorter row of 1, 2, 3 may be data


@dataclass
class Grid:
    """One table. Rows and columns count from zero."""

    top: int  # the first row of its header
    id_column: int
    headers: dict[int, Cell]
    units: dict[int, str] = field(default_factory=dict)
    rows: list[int] = field(default_factory=list)


@dataclass
class Layout:
    grids: list[Grid] = field(default_factory=list)
    above: list[int] = field(default_factory=list)  # rows over the first header that may be data
    unread: list[int] = field(default_factory=list)  # rows there that may state something of the data
    captions: list[int] = field(default_factory=list)  # titles, captions, signatures, numbers of columns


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
        elif _is_caption(sheet, number, grid):
            layout.captions.append(number)
        else:
            grid.rows.append(number)
    return layout


def _started(sheet: Sheet, number: int, layout: Layout) -> Grid:
    row = sheet.rows[number]
    headers = {index: Cell(v, sheet.locate(number, index)) for index, v in enumerate(row) if not is_blank(v)}
    grid = Grid(number, id_column(row) or 0, headers)
    if layout.grids:
        # A header that is only repeated keeps its units.
        last = layout.grids[-1]
        if row == sheet.rows[last.top]:
            grid.headers, grid.units = dict(last.headers), dict(last.units)
    layout.grids.append(grid)
    return grid


def _continues_header(sheet: Sheet, number: int, grid: Grid, layout: Layout) -> bool:
    """Takes in a row of units, a lower tier of names, or the columns' numbers."""
    above = [grid.headers[index].value if index in grid.headers else None for index in range(max(grid.headers) + 1)]
    row = sheet.spread(number, grid.headers)
    if (units := units_row(above, row)) is not None:
        grid.units |= units
        return True
    texts = [as_text(value) for value in row if not is_blank(value)]
    if len(texts) >= _LEAST_NUMBERED and texts == [str(place) for place in range(1, len(texts) + 1)]:
        layout.captions.append(number)
        return True
    if not sheet.is_merged_into(number, grid.id_column) or not _is_id(row[grid.id_column]):
        return False
    for index, value in enumerate(row):
        if is_blank(value) or (index in grid.headers and value == grid.headers[index].value):
            continue
        # Under a heading of several columns, N is the force and not newtons.
        is_own = index in grid.headers and not sheet.spans(grid.top, index)
        if is_own and (unit := unit_text(as_text(value))) is not None:
            grid.units |= {index: unit} if unit else {}
        else:
            grid.headers[index] = Cell(value, sheet.locate(number, index))
    return True


def _sort_title(row: list[object], number: int, grid: Grid, layout: Layout) -> None:
    texts = [as_text(value) for value in row if not is_blank(value)]
    if len(texts) < 2:
        return
    has_id = grid.id_column < len(row) and not is_blank(row[grid.id_column])
    is_labelled = texts[0].endswith(":") or _is_particular(texts[0])
    values = [text for label, text in zip(["", *texts], texts, strict=False) if not _is_particular(label)]
    is_data = any(map(split_amount, values)) or (has_id and len(texts) > 2 and not is_labelled)
    # Such as `Сталь: С245`, which its author may expect to hold for the table.
    is_stated = not _is_particular(texts[0].partition(":")[0]) and (has_id or is_labelled)
    (layout.above if is_data else layout.unread if is_stated else layout.captions).append(number)


def _is_caption(sheet: Sheet, number: int, grid: Grid) -> bool:
    """A text that is merged across the table, or a signature."""
    filled = [(index, value) for index, value in enumerate(sheet.rows[number]) if not is_blank(value)]
    index, first = filled[0]
    if not isinstance(first, str):
        return False
    if len(filled) == 1 and len(grid.headers.keys() & sheet.spans(number, index)) > 1:
        return True
    label, colon, _ = first.partition(":")
    return len(filled) <= 3 and (bool(_SIGNED.fullmatch(label.strip())) or (bool(colon) and _is_particular(label)))


def _has_amounts(row: list[object]) -> bool:
    return any(split_amount(as_text(value)) for value in row)


def _is_particular(label: str) -> bool:
    label = label.rstrip(": ")
    return bool(own_name(label, ("title", *PARTICULARS)) or _SIGNED.fullmatch(label))


def _is_id(value: object) -> bool:
    return isinstance(value, str) and own_name(value) == "id"
