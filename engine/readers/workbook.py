"""A project's workbook: a sheet for the project, one for each kind, and one of loads."""

from ..errors import Location
from ..project import SETTINGS
from ..wording import suggestion
from .delimited import pasted_table
from .grids import is_header, read_grid
from .headers import own_name
from .numbers import Marks
from .raw import Cell, Source, as_text, is_blank
from .sheets import Sheet, workbook_sheets


def read_workbook(data: bytes, file: str) -> Source:
    source = Source(marks=Marks(may_be_mixed=True))
    for sheet in workbook_sheets(data, file):
        if own_name(sheet.name or "", ("project",)):
            source.problems += sheet.problems()
            _read_settings(sheet, source)
        elif _is_prose(sheet):
            source.problems += [*sheet.problems(), *filter(None, [pasted_table(sheet, is_header)])]
            source.remarks.append(("file.skipped", Location(file, sheet.name)))
        else:
            read_grid(sheet, source)
    return source


def _is_prose(sheet: Sheet) -> bool:
    """Lines of text, one cell each, can hold neither elements nor loads."""
    lines = [filled for row in sheet.rows if (filled := [value for value in row if not is_blank(value)])]
    return bool(lines) and all(len(line) == 1 and own_name(as_text(line[0])) != "id" for line in lines)


def _read_settings(sheet: Sheet, source: Source) -> None:
    for number, row in enumerate(sheet.rows):
        filled = [Cell(value, sheet.locate(number, column)) for column, value in enumerate(row) if not is_blank(value)]
        if len(filled) < 2:
            continue
        key = as_text(filled[0].value)
        name = own_name(key.rstrip(":"), SETTINGS)
        if name is None:
            source.complain(filled[0].location, "input.unknown_name", name=key, hint=suggestion(key, SETTINGS))
        elif source.settings.setdefault(name, filled[1]) is not filled[1]:
            source.complain(filled[0].location, "file.repeated_key", name=key)
