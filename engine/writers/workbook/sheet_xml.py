"""Add cells to an existing xlsx file in its own XML.

A library that loads and saves a workbook drops what it does not know, and the stored values of formulas.
"""

import posixpath
import re
from collections.abc import Mapping, Sequence
from io import BytesIO
from xml.dom.minidom import Document, Element, parseString
from zipfile import ZIP_DEFLATED, ZipFile

from xlsxwriter.utility import xl_cell_to_rowcol, xl_rowcol_to_cell

from .grid import Look, printable

_TWO_DECIMALS = "2"  # among Excel's own number formats


class Package:
    """The parts that are not opened are copied byte for byte."""

    def __init__(self, content: bytes) -> None:
        self._archive = ZipFile(BytesIO(content))
        self._opened: dict[str, Document] = {}
        self._styles: dict[tuple[Look, bool], str] = {}
        links = _all(self._read("xl/_rels/workbook.xml.rels"), "Relationship")
        self._links = {link.getAttribute("Id"): link for link in links}

    def sheet(self, name: str) -> "SheetXml":
        entry = next(s for s in _all(self._read("xl/workbook.xml"), "sheet") if s.getAttribute("name") == name)
        id = next(value for key, value in entry.attributes.items() if key.endswith(":id"))
        return SheetXml(self._open(self._links[id]))

    def style(self, look: Look, is_number: bool) -> str:
        """In the workbook's default font. A workbook with no styles gets none."""
        link = next((link for link in self._links.values() if link.getAttribute("Type").endswith("/styles")), None)
        if link and (look, is_number) not in self._styles:
            styles = self._open(link)
            fonts, fills, formats = (_all(styles, name)[0] for name in ("fonts", "fills", "cellXfs"))
            font = _new(fonts, "font")
            if look.bold:
                font.appendChild(_new(font, "b"))
            for default in (*_all(fonts, "sz")[:1], _new(font, "color", rgb=f"FF{look.ink}"), *_all(fonts, "name")[:1]):
                font.appendChild(_new(font, str(default.localName), **dict(default.attributes.items())))
            fill = _new(fills, "fill")
            pattern = fill.appendChild(_new(fill, "patternFill", patternType="solid" if look.fill else "none"))
            if look.fill:
                pattern.appendChild(_new(fill, "fgColor", rgb=f"FF{look.fill}"))
            ids = {"fontId": _counted_in(fonts, font), "fillId": _counted_in(fills, fill), "borderId": "0"}
            applied = dict.fromkeys(("applyFont", "applyFill", "applyNumberFormat"), "1")
            style = _new(formats, "xf", numFmtId=_TWO_DECIMALS if is_number else "0", **ids, **applied)
            self._styles[look, is_number] = _counted_in(formats, style)
        return self._styles.get((look, is_number), "0")

    def content(self) -> bytes:
        stream = BytesIO()
        with ZipFile(stream, "w", ZIP_DEFLATED) as copy:
            for name in self._archive.namelist():
                opened = self._opened.get(name)
                copy.writestr(name, opened.toxml("UTF-8", standalone=True) if opened else self._archive.read(name))
        return stream.getvalue()

    def _read(self, part: str) -> Document:
        return parseString(self._archive.read(part))

    def _open(self, link: Element) -> Document:
        part = posixpath.normpath(posixpath.join("/xl", link.getAttribute("Target"))).lstrip("/")
        if part not in self._opened:
            self._opened[part] = self._read(part)
        return self._opened[part]


class SheetXml:
    """Rows and columns count from 0."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._data = _all(document, "sheetData")[0]
        self._rows, number = {}, -1
        for row in _children(self._data):
            number = int(row.getAttribute("r") or number + 2) - 1
            self._rows[number] = row

    @property
    def merged_width(self) -> int:
        corners = (merged.getAttribute("ref").rpartition(":")[2] for merged in _all(self._document, "mergeCell"))
        return max((int(xl_cell_to_rowcol(corner)[1]) + 1 for corner in corners), default=0)

    def style_at(self, row: int, column: int) -> str:
        cell = _cells(self._rows[row]).get(column)
        return (cell.getAttribute("s") if cell else "") or "0"

    def write(self, row: int, first: int, values: Sequence[tuple[str | float, str]]) -> None:
        """Values with their styles, into a row that exists."""
        line = self._rows[row]
        cells = _cells(line)
        for column, (value, style) in enumerate(values, start=first):
            cell = cells[column] = _new(line, "c", s=style)
            if value == "":
                continue
            holder = cell.appendChild(_new(cell, "is" if isinstance(value, str) else "v"))
            if isinstance(value, str):
                cell.setAttribute("t", "inlineStr")
                holder = holder.appendChild(_new(cell, "t"))
            holder.appendChild(self._document.createTextNode(printable(str(value))))
        for old in _children(line):
            line.removeChild(old)
        for column, cell in sorted(cells.items()):
            cell.setAttribute("r", xl_rowcol_to_cell(row, column))
            line.appendChild(cell)
        if line.hasAttribute("spans"):
            line.removeAttribute("spans")
        for dimension in _all(self._document, "dimension"):
            last_row, last_column = xl_cell_to_rowcol(dimension.getAttribute("ref").rpartition(":")[2])
            dimension.setAttribute("ref", "A1:" + xl_rowcol_to_cell(max(last_row, row), max(last_column, *cells)))

    def set_widths(self, widths: Mapping[int, int]) -> None:
        """Of neighbouring columns. Excel refuses spans that overlap, so an older one is cut around them."""
        root, low, high = self._data.parentNode, min(widths) + 1, max(widths) + 1
        assert isinstance(root, Element)
        columns = next(iter(_all(self._document, "cols")), None) or _new(root, "cols")
        spans = {n + 1: _new(root, "col", width=str(w), customWidth="1") for n, w in widths.items()}
        ends = {start: start for start in spans}
        for old in _children(columns):
            start, end = int(old.getAttribute("min")), int(old.getAttribute("max"))
            for own_start, own_end in ((start, min(end, low - 1)), (max(start, high + 1), end)):
                if own_start <= own_end:
                    spans[own_start], ends[own_start] = _new(root, "col", **dict(old.attributes.items())), own_end
            columns.removeChild(old)
        for start, span in sorted(spans.items()):
            span.setAttribute("min", str(start))
            span.setAttribute("max", str(ends[start]))
            columns.appendChild(span)
        if columns.parentNode is None:
            root.insertBefore(columns, self._data)


def _all(parent: Document | Element, name: str) -> list[Element]:
    return list(parent.getElementsByTagNameNS("*", name))


def _children(parent: Element) -> list[Element]:
    return [child for child in parent.childNodes if isinstance(child, Element)]


def _cells(row: Element) -> dict[int, Element]:
    cells, column = {}, -1
    for cell in _all(row, "c"):
        column = xl_cell_to_rowcol(cell.getAttribute("r"))[1] if cell.hasAttribute("r") else column + 1
        cells[column] = cell
    return cells


def _new(beside: Element, name: str, /, **attributes: str) -> Element:
    """With the same prefix as its neighbours."""
    assert beside.ownerDocument
    element = beside.ownerDocument.createElementNS(beside.namespaceURI, re.sub(r"[^:]+$", name, beside.tagName))
    for key, value in attributes.items():
        element.setAttribute(key, value)
    return element


def _counted_in(parent: Element, child: Element) -> str:
    """Returns its index."""
    parent.appendChild(child)
    parent.setAttribute("count", str(len(_children(parent))))
    return str(len(_children(parent)) - 1)
