"""A CSV file as a sheet."""

import csv
import io
import re
from collections.abc import Callable, Sequence
from itertools import islice
from typing import Any

from ..errors import Problem, Refusal
from ..wording import Message
from .decoding import decode
from .limits import refuse_wide
from .numbers import Marks, plain_number
from .sheets import Sheet

IsHeader = Callable[[list[Any]], bool]
_DELIMITERS = ";\t,|"
_LONGEST_TITLE = 200  # rows above the header
_GROUPING_MARKS = {";": ".", ",": ","}  # by the delimiter, which tells the locale


def csv_sheet(data: bytes, file: str, is_header: IsHeader) -> Sheet | None:
    """The delimiter is the one that gives a header row; None if none does."""
    text = decode(data)
    text = text[declared.end() :] if (declared := re.match(r'"?sep=."?\r?\n', text)) else text
    refuse_wide(text.count("\n") or text.count("\r"), 1)
    failure = None
    for delimiter in _DELIMITERS:
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
        try:
            rows = list(islice(reader, _LONGEST_TITLE))
            if header := next((row for row in rows if len(row) > 1 and is_header(row)), None):
                rows += reader
                refuse_wide(len(rows), max(map(len, rows)))
                sheet = Sheet(file, None, rows, marks=Marks(_GROUPING_MARKS.get(delimiter, ".,"), may_be_mixed=True))
                if reader.line_num > len(rows):
                    _refuse_swallowed(sheet, delimiter, len(header))
                return sheet
        except csv.Error as error:
            failure = error
    if failure:
        raise Refusal(Message("file.syntax", detail=failure))
    return None


def pasted_table(sheet: Sheet, is_header: IsHeader) -> Problem | None:
    """Lines of a CSV file that stand whole in one column of a sheet with no table."""
    for number, row in enumerate(sheet.rows[:_LONGEST_TITLE]):
        for column, value in enumerate(row):
            for delimiter in _DELIMITERS if isinstance(value, str) else ():
                below = (str(own[column]).split(delimiter) for own in sheet.rows[number + 1 : number + 4])
                if delimiter in value and is_header(value.split(delimiter)) and any(map(_has_numbers, below)):
                    return Problem(sheet.locate(number, column), Message("file.pasted"))
    return None


def _refuse_swallowed(sheet: Sheet, delimiter: str, width: int) -> None:
    """After a stray quote, whole rows would be read as the text of one cell."""
    for number, row in enumerate(sheet.rows):
        first, *later = [line.split(delimiter) for line in delimiter.join(row).splitlines()] or [[]]
        # Where a row's first cell has two lines, the second alone is as wide as a row.
        is_suspect = len(row) < width or len(first) >= width
        if any(len(line) >= width and _has_numbers(line) for line in later) and is_suspect:
            column = next(index for index, cell in enumerate(row) if len(f"{cell}.".splitlines()) > 1)
            sheet.faults[number, column] = "file.stray_quote"


def _has_numbers(cells: Sequence[str]) -> bool:
    return len(cells) > 1 and any(plain_number(cell) is not None for cell in cells)
