"""Workbooks, CSV and DataFrames as plain rows of values."""

import csv
import io
import re
import struct
import zipfile
import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import TYPE_CHECKING, Any
from xml.etree import ElementTree

from ..errors import Location, Problem, Refusal
from ..wording import Message
from .decoding import decode
from .limits import refuse_wide
from .survey import Survey, survey_zip
from .survey_xls import SIGNATURE, survey_xls

if TYPE_CHECKING:
    from pandas import DataFrame

WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
DELIMITED = (".csv", ".tsv", ".txt")
SKIPPED_PREFIX = "_"
_LONGEST_TITLE = 200  # rows above the header of a CSV file
_GROUPING_MARKS = {";": ".", ",": ","}  # by the delimiter, which tells the locale
_DAMAGE = (zipfile.BadZipFile, zlib.error, ElementTree.ParseError, struct.error, LookupError, ValueError, RuntimeError)


@dataclass
class Sheet:
    file: str
    name: str | None
    rows: list[list[Any]]
    problems: list[Problem] = field(default_factory=list)
    grouping_marks: str = ","  # those that might group thousands in a text such as 1,250
    labels: Sequence[object] | None = None  # a DataFrame's index

    def locate(self, row: int, column: int | None = None) -> Location:
        """Of a cell, or of a whole row."""
        if self.labels is not None:
            header = ":" if column is None else repr(self.rows[0][column])
            return Location(self.file, path=f"[{self.labels[row - 1] if row else ':'}, {header}]")
        name = self.name if self.name and self.name.strip() else None
        if column is None:
            return Location(self.file, name, line=row + 1)
        return Location(self.file, name, address(row, column))


def address(row: int, column: int) -> str:
    """From zero-based indices to `B7`."""
    letters, column = "", column + 1
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row + 1}"


def workbook_sheets(data: bytes, file: str) -> list[Sheet]:
    """The content tells the format, whatever the file's name says."""
    from python_calamine import CalamineError, CalamineWorkbook

    def wanted(name: str) -> bool:
        return not name.startswith(SKIPPED_PREFIX)

    try:
        is_xls = data.startswith(SIGNATURE)
        surveys = {} if is_xls else survey_zip(data, wanted)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        if is_xls:
            surveys = dict(zip(book.sheet_names, survey_xls(data), strict=True))
        return [_sheet(book.get_sheet_by_name(name), file, surveys[name]) for name in filter(wanted, book.sheet_names)]
    except (CalamineError, *_DAMAGE):
        raise Refusal(Message("file.not_a_workbook")) from None
    except BaseException as error:
        # A panic in calamine's Rust has no importable class.
        if type(error).__name__ != "PanicException":
            raise
        raise Refusal(Message("file.not_a_workbook")) from None


def _sheet(read: Any, file: str, survey: Survey) -> Sheet:
    sheet = Sheet(file, read.name, read.to_python(skip_empty_area=False))
    sheet.problems = [Problem(sheet.locate(*corner), Message(key)) for corner, key in survey.faults]
    for (top, left), (bottom, _) in read.merged_cell_ranges or survey.merged:
        # A value merged downwards holds for each of its rows.
        for row in sheet.rows[top + 1 : bottom + 1]:
            row[left : left + 1] = sheet.rows[top][left : left + 1]
    return sheet


def csv_sheet(data: bytes, file: str, is_header: Callable[[list[str]], bool]) -> Sheet | None:
    """The delimiter is the one that gives a header row; None if none does."""
    text = decode(data)
    text = text[declared.end() :] if (declared := re.match(r'"?sep=."?\r?\n', text)) else text
    refuse_wide(text.count("\n") or text.count("\r"), 1)
    failure = None
    for delimiter in ";\t,|":
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
        try:
            rows = list(islice(reader, _LONGEST_TITLE))
            if any(len(row) > 1 and is_header(row) for row in rows):
                rows += reader
                refuse_wide(len(rows), max(map(len, rows)))
                return Sheet(file, None, rows, grouping_marks=_GROUPING_MARKS.get(delimiter, ".,"))
        except csv.Error as error:
            failure = error
    if failure:
        raise Refusal(Message("file.syntax", detail=failure))
    return None


def with_named_index(frame: "DataFrame") -> "DataFrame":
    """An index counts as columns where it is named."""
    named = [name for name in frame.index.names if name is not None and name not in frame.columns]
    return frame.reset_index(named) if named else frame


def frame_sheet(frame: "DataFrame") -> Sheet:
    labels, frame = list(frame.index), with_named_index(frame)
    rows = frame.astype(object).where(frame.notna(), None).to_numpy().tolist()
    return Sheet("DataFrame", None, [list(frame.columns), *rows], labels=labels)
