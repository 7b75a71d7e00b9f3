"""Projects as rows and columns: a sheet, a CSV file or a DataFrame."""

import re
from typing import TYPE_CHECKING

from ..errors import Location, Refusal
from ..wording import Message
from .headers import own_name, units_row
from .raw import Cell, Entry, Record, Source, as_text, is_blank
from .sheets import Sheet, csv_sheet, frame_sheet

if TYPE_CHECKING:
    from pandas import DataFrame

# Any other unknown column is refused: it may be a misspelt force.
_SKIPPED_COLUMN = re.compile(
    r"_.*|№(\s*п\W?п\.?)?|no\.|remarks?|notes|comments?|примечания|комментари[йи]", re.I | re.S
)
_SAVED_INDEX = re.compile(r"Unnamed: 0|index|level_0")


def read_grid(sheet: Sheet, source: Source) -> None:
    """A table with a `kind` column holds elements; one without holds loads, or the kind its sheet is named after."""
    rows = [(number, row) for number, row in enumerate(sheet.rows) if not all(map(is_blank, row))]
    start = next((index for index, (_, row) in enumerate(rows) if "id" in _own_names(row)), None)
    if start is None:
        if rows:
            key = "file.no_header" if sheet.labels is None else "file.no_id_column"
            source.complain(sheet.locate(rows[0][0], 0), key)
        return
    for number, row in rows[:start]:
        if sum(not is_blank(value) for value in row) > 1:
            source.complain(sheet.locate(number, 0), "file.above_header")
    (header_row, header), *body = rows[start:]
    headers = {index: Cell(v, sheet.locate(header_row, index)) for index, v in enumerate(header) if not is_blank(v)}
    if 0 in headers and is_saved_index(header[0]):
        source.complain(headers[0].location, "file.saved_index", name=header[0])
        return
    units = units_row(header, body[0][1]) if body else {}
    if units:
        del body[0]
    title = None if sheet.name is None else Cell(sheet.name, Location(sheet.file, sheet.name))
    owns = _own_names(header)
    is_loads = "case" in owns if sheet.name is None else own_name(sheet.name, ("loads",)) is not None
    records = source.loads if is_loads and "kind" not in owns else source.elements
    skipped = {index for index, cell in headers.items() if is_skipped(cell.value)}
    nameless: dict[int, Location] = {}
    for number, row in body:
        if row == header:
            continue
        if len(row) <= max(headers):
            source.complain(sheet.locate(number, len(row)), "file.short_row")
        entries = []
        for index, value in enumerate(row):
            if index in skipped:
                continue
            if index in headers:
                entries.append(Entry(headers[index], Cell(value, sheet.locate(number, index)), units.get(index)))
            elif not is_blank(value):
                nameless.setdefault(index, sheet.locate(number, index))
        records.append(Record(sheet.locate(number, 0), entries, title))
    for location in nameless.values():
        source.complain(location, "file.no_column_name")


def is_skipped(header: object) -> bool:
    return bool(_SKIPPED_COLUMN.fullmatch(as_text(header)))


def is_saved_index(header: object) -> bool:
    return bool(_SAVED_INDEX.fullmatch(as_text(header)))


def _own_names(row: list[str]) -> set[str | None]:
    return {own_name(as_text(value)) for value in row if not is_blank(value)}


def read_csv(data: bytes, file: str) -> Source:
    sheet = csv_sheet(data, file, lambda row: "id" in _own_names(row))
    if sheet is None:
        raise Refusal(Message("file.no_header"))
    return _read_alone(sheet)


def read_frame(frame: "DataFrame") -> Source:
    return _read_alone(frame_sheet(frame))


def _read_alone(sheet: Sheet) -> Source:
    source = Source(grouping_marks=sheet.grouping_marks)
    read_grid(sheet, source)
    return source
