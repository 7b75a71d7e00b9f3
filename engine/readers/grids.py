"""Projects as rows and columns: a sheet, a CSV file or a DataFrame."""

import re
from itertools import product
from typing import TYPE_CHECKING

from ..errors import Location, Refusal
from ..wording import Joined, Message
from .delimited import csv_sheet
from .grid_layout import Grid, id_column, layout_of
from .headers import own_name, split_unit
from .numbers import NO_VALUE
from .raw import Cell, Entry, Record, Source, as_text, is_blank
from .sheets import Sheet, frame_sheet
from .shown_units import other_units_shown

if TYPE_CHECKING:
    from pandas import DataFrame

# Any other unknown column is refused: it may be a misspelt force.
_SKIPPED_COLUMN = re.compile(
    r"_.*|№(\s*п\W?п\.?)?|no\.|remarks?|notes|comments?|примечания|комментари[йи]", re.I | re.S
)
_SAVED_INDEX = re.compile(r"Unnamed: 0|index|level_0")


class _SheetCell(Cell):
    """A large sheet has millions, and only the faulty ones are asked where they are."""

    __slots__ = ("_column", "_row", "_sheet")

    def __init__(self, value: object, sheet: Sheet, row: int, column: int) -> None:
        self.value, self._sheet, self._row, self._column = value, sheet, row, column

    @property
    def location(self) -> Location:
        return self._sheet.locate(self._row, self._column)


def read_grid(sheet: Sheet, source: Source) -> None:
    layout = layout_of(sheet)
    # A CSV file's fault is a stray quote, which takes other rows with it from whatever column.
    grids = layout.grids if sheet.faults and sheet.name else ()
    source.problems += sheet.problems({at for grid in grids for at in product(grid.rows, _skipped_columns(grid))})
    if not layout.grids:
        if first := next((sheet.locate(n, 0) for n, row in enumerate(sheet.rows) if not all(map(is_blank, row))), None):
            source.complain(first, "file.no_header" if sheet.labels is None else "file.no_id_column")
        return
    for number, key in layout.refused:
        source.complain(sheet.locate(number, 0), key)
    for number, key in layout.skipped:
        text = " | ".join(as_text(value) for value in sheet.rows[number] if not is_blank(value))
        source.remarks.append((key, Joined([sheet.locate(number), text], ": ")))
    for grid in layout.grids:
        if 0 in grid.headers and is_saved_index(grid.headers[0].value):
            source.complain(grid.headers[0].location, "file.saved_index", name=grid.headers[0].value)
        else:
            source.headers += [Location(sheet.file, sheet.name, line=grid.top + 1)] if sheet.name else []
            _read_rows(sheet, grid, source)


def _read_rows(sheet: Sheet, grid: Grid, source: Source) -> None:
    """A table with a `kind` column holds elements; one without holds loads, or the kind its sheet is named after."""
    title = None if sheet.name is None else Cell(sheet.name, Location(sheet.file, sheet.name))
    owns = {index: own_name(as_text(cell.value)) for index, cell in grid.headers.items()}
    is_loads = "case" in owns.values() if sheet.name is None else own_name(sheet.name, ("loads",)) is not None
    records = source.loads if is_loads and "kind" not in owns.values() else source.elements
    skipped, last = _skipped_columns(grid), max(grid.headers)
    inputs = [index for index, own in owns.items() if own is None and index not in skipped]
    units = {i: grid.units.get(i) or split_unit(as_text(grid.headers[i].value))[1] for i in inputs}
    source.problems += sheet.placeholders(grid.rows, grid.headers.keys() - skipped)
    source.remarks += [("file.shown_units", line) for line in other_units_shown(sheet, grid.rows, units)]
    nameless: dict[int, Location] = {}
    for number in grid.rows:
        if _only_repeats(sheet, number, skipped):
            continue
        row = _with_merged(sheet, number, grid, units, source)
        if len(row) <= last:
            source.complain(sheet.locate(number, len(row)), "file.short_row")
        entries = []
        for index, value in enumerate(row):
            if index in grid.headers and index not in skipped:
                is_dash = not owns[index] and isinstance(value, str) and value.strip() in NO_VALUE
                cell = _SheetCell(None if is_dash else value, sheet, number, index)
                entries.append(Entry(grid.headers[index], cell, grid.units.get(index)))
            elif index not in skipped and not is_blank(value):
                nameless.setdefault(index, sheet.locate(number, index))
        records.append(Record(sheet.locate(number, 0), entries, title))
    for location in nameless.values():
        source.complain(location, "file.no_column_name")


def _with_merged(sheet: Sheet, number: int, grid: Grid, units: dict[int, str | None], source: Source) -> list[object]:
    """A value that is merged across inputs stands in each that has the same unit. `units` holds all the inputs."""
    row = list(sheet.rows[number])
    for left in sorted(units.keys() & sheet.merged.get(number, {}).keys()):
        covered = [column for column in sheet.spans(number, left) if column in units]
        if len(covered) > 1 and as_text(row[left]) not in NO_VALUE:
            alike = [column for column in covered if units[column] == units[left]]
            for column in alike:
                row[column] = row[left]
            names = Joined((" ".join(as_text(grid.headers[column].value).split()) for column in alike), "; ")
            source.remarks.append(("file.merged_across", Joined([sheet.locate(number, left), names], ": ")))
    return row


def _only_repeats(sheet: Sheet, number: int, skipped: set[int]) -> bool:
    """Merged cells make it and the row above one tall row."""
    if number not in sheet.merged:
        return False
    pairs = enumerate(zip(sheet.rows[number - 1], sheet.rows[number], strict=True))
    return all(
        column in skipped or sheet.is_merged_into(number, column) or (is_blank(above) and is_blank(own))
        for column, (above, own) in pairs
    )


def _skipped_columns(grid: Grid) -> set[int]:
    return {index for index, cell in grid.headers.items() if is_skipped(cell.value)}


def is_skipped(header: object) -> bool:
    return bool(_SKIPPED_COLUMN.fullmatch(as_text(header)))


def is_saved_index(header: object) -> bool:
    return bool(_SAVED_INDEX.fullmatch(as_text(header)))


def is_header(row: list[object]) -> bool:
    return id_column(row) is not None


def read_csv(data: bytes, file: str) -> Source:
    sheet = csv_sheet(data, file, is_header)
    if sheet is None:
        raise Refusal(Message("file.no_csv_header"))
    return _read_alone(sheet)


def read_frame(frame: "DataFrame") -> Source:
    return _read_alone(frame_sheet(frame))


def _read_alone(sheet: Sheet) -> Source:
    source = Source(marks=sheet.marks)
    read_grid(sheet, source)
    return source
