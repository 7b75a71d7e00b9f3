"""An xlsx workbook: a sheet for the project, one for each kind, and one of loads."""

import io
import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree

from ..errors import Location, Refusal
from ..wording import Message, suggestion
from .grids import Grid, Locate, address, read_grid, refuse_grouped_thousands
from .headers import own_name
from .raw import Cell, Source, as_text, is_blank

SETTINGS = ("title", "norm", "format", "catalogue")
SKIPPED_PREFIX = "_"


def read_workbook(data: bytes, file: str) -> Source:
    from python_calamine import CalamineError, CalamineWorkbook

    source = Source()
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for name, cell, problem in _cells_without_a_value(data):
            source.complain(Location(file, name, cell), problem)
        for name in book.sheet_names:
            if not name.startswith(SKIPPED_PREFIX):
                sheet = book.get_sheet_by_name(name)
                grid = sheet.to_python(skip_empty_area=False)
                for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
                    # A value merged downwards holds for each of its rows.
                    for row in grid[top + 1 : bottom + 1]:
                        row[left : left + 1] = grid[top][left : left + 1]
                _read_sheet(grid, file, name, source)
    except (CalamineError, zipfile.BadZipFile, ElementTree.ParseError, KeyError):
        raise Refusal(Message("file.not_a_workbook")) from None
    # A text cell tells no locale.
    refuse_grouped_thousands(source, ",")
    return source


def _read_sheet(grid: Grid, file: str, name: str, source: Source) -> None:
    def locate(row: int, column: int) -> Location:
        return Location(file, name, address(row, column))

    if own_name(name, ("project",)):
        _read_settings(grid, locate, source)
    else:
        read_grid(grid, locate, source, Cell(name, Location(file, name)))


def _read_settings(grid: Grid, locate: Locate, source: Source) -> None:
    for number, row in enumerate(grid):
        filled = [Cell(value, locate(number, column)) for column, value in enumerate(row) if not is_blank(value)]
        if len(filled) < 2:
            continue
        key = as_text(filled[0].value)
        name = own_name(key, SETTINGS)
        if name is None:
            source.complain(filled[0].location, "input.unknown_name", name=key, hint=suggestion(key, SETTINGS))
        elif source.settings.setdefault(name, filled[1]) is not filled[1]:
            source.complain(filled[0].location, "file.repeated_key", name=key)


def _cells_without_a_value(data: bytes) -> Iterator[tuple[str, str | None, str]]:
    """Calamine reads an error cell, or a formula never calculated, as empty; and an empty force is zero."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
        targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
        for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
            name = sheet.attrib["name"]
            target = targets[next(value for key, value in sheet.items() if key.endswith("}id"))]
            if name.startswith(SKIPPED_PREFIX):
                continue
            xml = archive.read(target[1:] if target.startswith("/") else f"xl/{target}")
            for cell in ElementTree.fromstring(xml).iterfind(".//{*}c"):
                if cell.get("t") == "e":
                    yield name, cell.get("r"), "file.error_cell"
                elif cell.find("{*}f") is not None and cell.get("t") != "str" and not cell.findtext("{*}v"):
                    yield name, cell.get("r"), "file.uncalculated"
