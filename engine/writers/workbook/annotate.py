"""A copy of the user's own workbook, with each element's verdict beside its row."""

import math
from io import BytesIO
from pathlib import Path
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile

from python_calamine import CalamineError, CalamineWorkbook
from xlsxwriter.utility import xl_cell_to_rowcol

from ...errors import InputError, Location, Problem
from ...evaluation.results import ElementResult, Evaluation
from ...numerals import rounded_up
from ...wording import LANGUAGES, Joined, Lang, Message, Phrase, say
from ..saving import save
from ..verdicts import settled, unfinished
from .grid import PLAIN
from .looks import STATUS_LOOKS, WARNING, label
from .sheet_xml import Package

_SKIPPED = "_"  # the reader passes over a column whose heading begins so
_WIDTHS = {
    "annotate.verdict": 22,
    "html.utilisation": 18,
    "html.governing": 45,
    "html.case": 16,
    "annotate.remarks": 70,
}
_FORMATS = (".xlsx", ".xlsm")


def annotate(evaluation: Evaluation, target: Path, lang: Lang) -> None:
    """Raises InputError unless exactly one xlsx or xlsm file holds elements, and `target` is a like file, no input."""
    by_file: dict[str, dict[str, list[ElementResult]]] = {}
    for result in evaluation.elements:
        where = result.element.location
        if where.sheet and where.cell and Path(where.file).suffix.lower() in _FORMATS:
            by_file.setdefault(where.file, {}).setdefault(where.sheet, []).append(result)
    if len(by_file) != 1:
        raise _refused(target, Message("annotate.several" if by_file else "annotate.no_workbook"))
    ((file, sheets),) = by_file.items()
    source = Path(file)
    if target.suffix.lower() != source.suffix.lower():
        raise _refused(target, Message("annotate.same_format", suffix=source.suffix.lower()))
    try:
        if target.exists() and any(map(target.samefile, (source, *evaluation.project.files))):
            raise _refused(target, Message("cli.is_an_input"))
        content = _annotated(source.read_bytes(), sheets, lang)
    except (OSError, BadZipFile, CalamineError, ExpatError, LookupError, StopIteration):
        raise _refused(source, Message("annotate.unreadable")) from None
    save(target, content)


def _annotated(content: bytes, sheets: dict[str, list[ElementResult]], lang: Lang) -> bytes:
    package, values = Package(content), CalamineWorkbook.from_filelike(BytesIO(content))
    for name, results in sheets.items():
        sheet, rows = package.sheet(name), values.get_sheet_by_name(name).to_python(skip_empty_area=False)
        filled = [[column for column, value in enumerate(row) if str(value).strip()] for row in rows]
        # A title above the header has one cell.
        header = next((n for n, own in enumerate(filled) if len(own) > 1), None)
        header = next(n for n, own in enumerate(filled) if own) if header is None else header
        earlier = {_SKIPPED + say("annotate.verdict", own) for own in LANGUAGES}
        first = next((column for column, value in enumerate(rows[header]) if value in earlier), None)
        if first is None:
            first = max(len(rows[header]), sheet.merged_width)
        else:  # a row that is no element any more must not keep its verdict
            for number, own in enumerate(filled):
                if number > header and first in own:
                    sheet.write(number, first, [("", "0")] * len(_WIDTHS))
        style = sheet.style_at(header, filled[header][-1])
        sheet.write(header, first, [(_SKIPPED + say(key, lang), style) for key in _WIDTHS])
        sheet.set_widths(dict(enumerate(_WIDTHS.values(), start=first)))
        for result in results:
            sheet.write(xl_cell_to_rowcol(result.element.location.cell)[0], first, _verdict(result, package, lang))
    return package.content()


def _verdict(result: ElementResult, package: Package, lang: Lang) -> list[tuple[str | float, str]]:
    check, look, plain = settled(result), STATUS_LOOKS[result.status], package.style(PLAIN, False)
    used = rounded_up(check.utilisation) if check and check.utilisation is not None else None
    return [
        (label(result.status, lang), package.style(look, False)),
        ("" if used is None else "∞" if math.isinf(used) else used, package.style(look, True)),
        (Joined([check.rule.spec.title, check.cite or ""]).say(lang) if check else "", plain),
        ((check.case or "") if check else "", plain),
        (Joined([unfinished(result) or "", *result.warnings], " ").say(lang), package.style(WARNING, False)),
    ]


def _refused(path: Path, message: Phrase) -> InputError:
    return InputError([Problem(Location(str(path)), message)])
