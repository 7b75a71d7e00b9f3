"""Projects as rows and columns: a sheet, a CSV file or a DataFrame."""

import csv
import io
import re
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from ..errors import Location, Refusal
from ..wording import Message
from .decoding import decode
from .headers import own_name
from .raw import Cell, Entry, Record, Source, as_text, is_blank

if TYPE_CHECKING:
    from pandas import DataFrame

Grid = Sequence[Sequence[object]]
Locate = Callable[[int, int], Location]
_THREE_DIGITS_AFTER_A_MARK = re.compile(r"\s*[-+−–]?[1-9]\d{0,2}([.,])\d{3}(?!\d).*")


def address(row: int, column: int) -> str:
    """From zero-based indices to `B7`."""
    letters, column = "", column + 1
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row + 1}"


def read_grid(grid: Grid, locate: Locate, source: Source, sheet: Cell | None = None) -> None:
    """A table with a `kind` column holds elements; one without holds loads, or the kind its sheet is named after."""
    rows = [(number, row) for number, row in enumerate(grid) if not all(map(is_blank, row))]
    owns = [{own_name(as_text(value)) for value in row if not is_blank(value)} for _, row in rows]
    start = next((index for index, names in enumerate(owns) if "id" in names), None)
    if start is None:
        if rows:
            source.complain(locate(rows[0][0], 0), "file.no_header")
        return
    for number, row in rows[:start]:
        if sum(not is_blank(value) for value in row) > 1:
            source.complain(locate(number, 0), "file.above_header")
    header_row, header = rows[start]
    headers = {index: Cell(v, locate(header_row, index)) for index, v in enumerate(header) if not is_blank(v)}
    is_loads = own_name(as_text(sheet.value), ("loads",)) is not None if sheet else "case" in owns[start]
    records = source.loads if is_loads and "kind" not in owns[start] else source.elements
    for number, row in rows[start + 1 :]:
        if len(row) <= max(headers):
            source.complain(locate(number, len(row)), "file.short_row")
        cells = {index: Cell(value, locate(number, index)) for index, value in enumerate(row)}
        for index, cell in cells.items():
            if index not in headers and not is_blank(cell.value):
                source.complain(cell.location, "file.no_column_name")
        entries = [Entry(headers[index], cell) for index, cell in cells.items() if index in headers]
        records.append(Record(locate(number, 0), entries, sheet))


def read_csv(data: bytes, file: str) -> Source:
    text = decode(data)
    text = text[declared.end() :] if (declared := re.match(r"sep=.\r?\n", text)) else text
    source = Source()

    def locate(row: int, column: int) -> Location:
        return Location(file, cell=address(row, column))

    delimiter, grid = _split(text)
    read_grid(grid, locate, source)
    # The delimiter tells the locale, and so which mark might group thousands in 1,250 or 1.250.
    refuse_grouped_thousands(source, "," if delimiter == "," else ".")
    return source


def refuse_grouped_thousands(source: Source, mark: str) -> None:
    for entry in (entry for record in (*source.elements, *source.loads) for entry in record.entries):
        number = _THREE_DIGITS_AFTER_A_MARK.fullmatch(str(entry.cell.value))
        if number and number[1] == mark and not own_name(as_text(entry.header.value)):
            decimal = "." if mark == "," else ","
            source.complain(entry.cell.location, "input.ambiguous_mark", value=number[0], decimal=decimal)


def _split(text: str) -> tuple[str, list[list[str]]]:
    """The delimiter is the one that makes `id` a column of its own."""
    failure: Message = Message("file.no_header")
    for delimiter in ";,\t|":
        grid: list[list[str]] = []
        try:
            grid.extend(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True))
        except csv.Error as error:
            failure = Message("file.syntax", detail=error)
            continue
        if any(len(row) > 1 and "id" in map(own_name, row) for row in grid[:20]):
            return delimiter, grid
    raise Refusal(failure)


def read_frame(frame: "DataFrame") -> Source:
    frame = frame.reset_index() if frame.index.name == "id" else frame
    rows = frame.astype(object).where(frame.notna(), None).to_numpy().tolist()

    def locate(row: int, column: int) -> Location:
        return Location("DataFrame", path=f"[{frame.index[row - 1] if row else ':'}, {frame.columns[column]!r}]")

    source = Source()
    read_grid([list(frame.columns), *rows], locate, source)
    return source
