"""What calamine does not tell of a zipped workbook.

It reads an error cell, or a formula never calculated, as empty; and an empty force is zero.
"""

import io
import re
import zipfile
from collections.abc import Callable
from dataclasses import dataclass, field
from xml.etree import ElementTree

from .limits import MAX_UNPACKED_BYTES, refuse_large, refuse_wide

Corner = tuple[int, int]  # row and column, from zero
_ADDRESS = re.compile(rb""" r=["']([A-Z]+)(\d+)""")
_FILLED_BEYOND_Z = re.compile(rb""" r=["']([A-Z]{2,3})\d[^>]*(?<!/)>(?!</)""")
_FORMULA = re.compile(rb"f(?<=[<:]f)[> /]")  # begins with the rare letter, which is quick to find
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"


@dataclass
class Survey:
    faults: list[tuple[Corner, str]] = field(default_factory=list)  # with the key of a message
    merged: list[tuple[Corner, Corner]] = field(default_factory=list)


def survey_zip(data: bytes, wanted: Callable[[str], bool]) -> dict[str, Survey]:
    """By sheet name."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        refuse_large(sum(part.file_size for part in archive.infolist()), MAX_UNPACKED_BYTES)
        if "content.xml" in archive.namelist():
            tables = ElementTree.fromstring(archive.read("content.xml")).iter(f"{_TABLE}table")
            return {table.attrib[f"{_TABLE}name"]: _survey_ods(table) for table in tables}
        links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
        targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
        surveys = {}
        for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
            if wanted(sheet.attrib["name"]):
                target = targets[next(value for key, value in sheet.items() if key.endswith("}id"))]
                xml = archive.read(target[1:] if target.startswith("/") else f"xl/{target}")
                surveys[sheet.attrib["name"]] = _survey_xlsx(xml)
        return surveys


def _survey_xlsx(xml: bytes) -> Survey:
    refuse_wide(_last_filled_row(xml), max(map(_column_number, set(_FILLED_BEYOND_Z.findall(xml))), default=1))
    survey = Survey()
    # An export has neither, and parsing it would take longer than all the rest of the run.
    if _FORMULA.search(xml) or b't="e"' in xml or (b"'" in xml and b"t='e'" in xml):
        for _, node in ElementTree.iterparse(io.BytesIO(xml)):
            if node.tag.endswith("}row"):
                survey.faults += [(_corner(cell), fault) for cell in node if (fault := _xlsx_fault(cell))]
                node.clear()
    return survey


def _xlsx_fault(cell: ElementTree.Element) -> str | None:
    if cell.get("t") == "e":
        return "file.error_cell"
    if cell.find("{*}f") is None or cell.findtext("{*}v") or cell.find("{*}is") is not None:
        return None
    return None if cell.get("t") == "str" and cell.find("{*}v") is not None else "file.uncalculated"


def _last_filled_row(xml: bytes) -> int:
    end = max(xml.rfind(b"</c>"), xml.rfind(b":c>"), 0)
    address = _ADDRESS.match(xml, max(xml.rfind(b" r=", 0, end), 0))
    return int(address[2]) if address else 0


def _corner(cell: ElementTree.Element) -> Corner:
    address = _ADDRESS.match(f' r="{cell.get("r")}'.encode())
    return (int(address[2]) - 1, _column_number(address[1]) - 1) if address else (0, 0)


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))


def _survey_ods(table: ElementTree.Element) -> Survey:
    def count(node: ElementTree.Element, what: str) -> int:
        return int(node.get(f"{_TABLE}number-{what}", 1))

    survey = Survey()
    row = height = width = 0
    for line in table.iter(f"{_TABLE}table-row"):
        column = 0
        for cell in line:
            types = [value for key, value in cell.items() if key.endswith("}value-type")]
            if "error" in types:
                survey.faults.append(((row, column), "file.error_cell"))
            elif cell.get(f"{_TABLE}formula") and not types and not len(cell):
                survey.faults.append(((row, column), "file.uncalculated"))
            if (spanned := count(cell, "rows-spanned")) > 1:
                survey.merged.append(((row, column), (row + spanned - 1, column)))
            column += count(cell, "columns-repeated")
            if types:
                height, width = row + count(line, "rows-repeated"), max(width, column)
        row += count(line, "rows-repeated")
    refuse_wide(height, width)
    return survey
