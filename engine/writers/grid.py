"""A styled list on a worksheet, written row by row: frozen headings, filters, and text that stays text."""

import math
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, Cell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.hyperlink import Hyperlink

from ..wording import Lang, Phrase

# Excel's own limits.
MOST_ROWS = 1_048_576
_MOST_LINKS = 65_530
_LONGEST_TEXT = 32_767
_TALLEST_ROW = 409


@dataclass(frozen=True)
class Look:
    ink: str = "16191D"
    fill: str | None = None
    bold: bool = False
    size: int = 9
    ruled: bool = True


PLAIN = Look()
_HEADING = Look("FFFFFF", "2F3E53", bold=True)


@dataclass(frozen=True)
class Entry:
    content: Phrase | str | float | None
    look: Look | None = None  # None: that of its row
    number_format: str = "General"
    link: str | None = None  # a place that `Grid.add` returned


Content = Entry | Phrase | str | float | None


class Grid:
    """Goes on in a further worksheet when one is full. `widths` holds the columns, by heading."""

    def __init__(
        self, book: Workbook, lang: Lang, title: str, widths: Mapping[str, int], preamble: Sequence[Entry] = ()
    ) -> None:
        self._book, self._lang, self._title, self._widths, self._preamble = book, lang, title, widths, preamble
        self._last_column = get_column_letter(len(widths))
        self._styles: dict[tuple[Look, str, bool], Any] = {}
        self._parts = 0
        self._start_sheet()

    def add(self, row: Sequence[Content], look: Look = PLAIN) -> str:
        """Returns the row's place, for links to it."""
        if self._rows == MOST_ROWS:
            self._start_sheet()
        padded = [*row, *[None] * (len(self._widths) - len(row))]
        self._append([item if isinstance(item, Entry) else Entry(item) for item in padded], self._widths.values(), look)
        self._sheet.auto_filter.ref = f"A{len(self._preamble) + 1}:{self._last_column}{self._rows}"
        return f"{quote_sheetname(self._sheet.title)}!A{self._rows}"

    def _start_sheet(self) -> None:
        self._parts += 1
        self._rows = self._links = 0
        sheet = self._sheet = self._book.create_sheet(self._title + (f" {self._parts}" if self._parts > 1 else ""))
        heading_row = len(self._preamble) + 1
        for index, width in enumerate(self._widths.values(), start=1):
            sheet.column_dimensions[get_column_letter(index)].width = width
        sheet.freeze_panes = f"B{heading_row + 1}"
        sheet.sheet_view.showGridLines = False
        sheet.print_title_rows = f"{heading_row}:{heading_row}"
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        sheet.page_setup.orientation, sheet.page_setup.paperSize, sheet.page_setup.fitToHeight = "landscape", 9, 0
        sheet.page_margins.left = sheet.page_margins.right = 0.4
        sheet.oddFooter.center.text = "&A, &P / &N"
        for number, entry in enumerate(self._preamble, start=1):
            sheet.merged_cells.add(f"A{number}:{self._last_column}{number}")
            self._append([entry], [sum(self._widths.values())], PLAIN)
        self.add(list(self._widths), _HEADING)

    def _append(self, entries: list[Entry], widths: Iterable[int], look: Look) -> None:
        """Sets the row's height: not every spreadsheet program fits rows to wrapped text on opening."""
        cells = [self._cell(entry, look) for entry in entries]
        sized = zip(cells, entries, widths, strict=True)
        height = max(_height(cell.value, width, entry.look or look) for cell, entry, width in sized)
        self._rows += 1
        self._sheet.row_dimensions[self._rows].height = min(height, _TALLEST_ROW)
        self._sheet.append(cells)
        del self._sheet.row_dimensions[self._rows]

    def _cell(self, entry: Entry, look: Look) -> Cell:
        cell = WriteOnlyCell(self._sheet)
        content = entry.content
        if isinstance(content, float | int):
            cell.value = content if math.isfinite(content) else "∞"
        elif content is not None:
            text = content if isinstance(content, str) else content.say(self._lang)
            cell.value = ILLEGAL_CHARACTERS_RE.sub(" ", text)[:_LONGEST_TEXT]
            cell.data_type = "s"  # or "=1+1" would be a formula, and "#N/A" an error
        if entry.link and self._links < _MOST_LINKS:
            self._links += 1
            cell.hyperlink = Hyperlink(ref="", location=entry.link)
        self._dress(cell, entry.look or look, entry.number_format, isinstance(content, float | int))
        return cell

    def _dress(self, cell: Any, look: Look, number_format: str, is_number: bool) -> None:
        """openpyxl hashes each style anew for each cell, which would take most of the time; so it is copied."""
        key = (look, number_format, is_number)
        if key not in self._styles:
            cell.font = Font(name="Arial", size=look.size, bold=look.bold, color=look.ink)
            cell.alignment = Alignment("right" if is_number else "left", "top", wrap_text=True, indent=int(is_number))
            cell.number_format = number_format
            cell.quotePrefix = not is_number  # still text after the user edits the cell
            if look.fill:
                cell.fill = PatternFill("solid", start_color=look.fill)
            if look.ruled:
                cell.border = Border(bottom=Side("thin", color="D3D7DD"))
            self._styles[key] = cell._style
        cell._style = copy(self._styles[key])


def _height(value: object, width: int, look: Look) -> float:
    """In points, by an estimate of where the text wraps."""
    letters = max(1, int(width * (9 if look.bold else 10) / look.size))
    lines = value.split("\n") if isinstance(value, str) else [""]
    return 4 + 1.3 * look.size * sum(len(textwrap.wrap(line, letters)) if len(line) > letters else 1 for line in lines)
