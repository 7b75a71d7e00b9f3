"""The report as a workbook: the summary, every check, the steps, and the caveats."""

from collections.abc import Sequence
from dataclasses import replace
from io import BytesIO
from typing import Any

from openpyxl import Workbook

from .. import __version__
from ..evaluation.outcomes import CheckResult, Status
from ..evaluation.results import ElementResult, Evaluation
from ..evaluation.sheet import sheet_of
from ..evaluation.steps import Section, Sheet, Step
from ..numerals import Amount, numeral, rounded_up
from ..tables.provenance import Evidence
from ..wording import Joined, Lang, Message, Phrase, say
from . import step_words
from .caveats import Caveats, Shared
from .grid import PLAIN, Content, Entry, Grid, Look
from .verdicts import settled, tally, unfinished

_STATUS_LOOKS = {
    Status.PASS: Look("1B6B3A", "E7F4EB", bold=True),
    Status.FAIL: Look("B3261E", "FCE0DD", bold=True),
    Status.INCOMPLETE: Look("8A5300", "FFF2D6", bold=True),
    Status.NOT_APPLICABLE: Look("555D68", "F0F1F3"),
}
_WARNING = Look("8A5300")
_EVIDENCE_LOOKS = {"recalled": Look("B3261E", bold=True), "successor": _WARNING, "one_source": _WARNING}
_LINK = Look("17488F", bold=True)
_BAND = Look(fill="DFE5EE", bold=True)
_TITLE = Look(bold=True, size=14, ruled=False)
_REMARK = Look("555D68", ruled=False)
_NOTICE = Look("8A5300", "FFF8E8", ruled=False)

# Each column's heading, by its key in the wording, and its width.
_COLUMNS = {
    "html.summary": "html.element:16 xlsx.kind:25 html.verdict:15 html.utilisation:17 html.governing:42 html.cite:24"
    " html.case:15 xlsx.unfinished:45 xlsx.note:38",
    "xlsx.checks": "html.element:16 xlsx.kind:25 html.check:48 html.verdict:15 html.utilisation:17 html.cite:24"
    " html.case:15 html.reason:60",
    "xlsx.steps": "html.element:13 html.case:13 html.quantity:40 xlsx.symbol:10 xlsx.formula:30 xlsx.numbers:42"
    " html.value:17 xlsx.unit:7 html.grounds:22 html.evidence:18 xlsx.explanation:62",
    "html.assumptions": "html.quantity:48 xlsx.symbol:10 html.value:17 xlsx.unit:7 html.grounds:55 html.elements:45",
    "xlsx.overrides": "html.quantity:48 xlsx.symbol:10 html.value:17 xlsx.unit:7 html.elements:45",
    "html.not_made": "html.check:48 html.cite:24 html.verdict:15 html.reason:60 html.elements:45",
    "xlsx.to_confirm": "html.cite:20 html.quantity:36 xlsx.row:40 xlsx.symbol:10 html.value:24 xlsx.unit:7"
    " html.evidence:18 html.source:60 html.elements:28",
}


def xlsx_report(evaluation: Evaluation, lang: Lang) -> bytes:
    return _Report(evaluation, lang).write()


class _Report:
    def __init__(self, evaluation: Evaluation, lang: Lang) -> None:
        self._evaluation = evaluation
        self._lang = lang
        self._book = Workbook(write_only=True)
        self._book.properties.creator = f"normgraph {__version__}"

    def write(self) -> bytes:
        summary = self._grid("html.summary", self._preamble())
        checks = self._grid("xlsx.checks", [Entry(Message("html.how_to_read"), _REMARK)])
        steps = self._grid("xlsx.steps")
        caveats, places = Caveats(), {}
        for element in self._evaluation.elements:
            sheet = sheet_of(element)
            caveats.add(element, sheet)
            places[element] = self._calculation(steps, checks, element, sheet)
        for element in self._evaluation.worst_first:
            summary.add(_summary_row(element, places[element]))
        self._caveats(caveats)
        self._to_confirm(caveats)
        stream = BytesIO()
        self._book.save(stream)
        return stream.getvalue()

    def _grid(self, title: str, preamble: Sequence[Entry] = ()) -> Grid:
        columns = (column.split(":") for column in _COLUMNS[title].split())
        widths = {say(key, self._lang): int(width) for key, width in columns}
        return Grid(self._book, self._lang, say(title, self._lang), widths, preamble)

    def _preamble(self) -> list[Entry]:
        project, elements = self._evaluation.project, self._evaluation.elements
        facts = {
            "html.elements": len(elements),
            **{f"report.status_{status}": count for status, count in tally(elements).items()},
            "html.files": ", ".join(file.name for file in project.files),
            "html.program": self._book.properties.creator,
        }
        told = (Message("report.has_value", title=Message(key), value=value) for key, value in facts.items() if value)
        norms = {element.norm: element.element.kind for element in elements}.values()
        return [
            Entry(project.title or Message("html.title"), _TITLE),
            Entry(Joined(told, " · "), _REMARK),
            *(Entry(Joined([kind.norm_title, kind.norm_note or ""], ". "), _NOTICE) for kind in norms),
        ]

    def _calculation(self, steps: Grid, checks: Grid, element: ElementResult, sheet: Sheet) -> str:
        kind = element.element.kind
        top = steps.add([element.id, None, kind.title, None, None, kind.norm_title, _verdict(element.status)], _BAND)
        for step in (*sheet.inputs, *(step for given in sheet.loads.values() for step in given)):
            steps.add(self._step_row(element, step))
        places = {}
        for section in sheet.sections:
            for step in section.steps:
                steps.add(self._step_row(element, step))
            if result := section.result:
                row = self._conclusion_row(element, section, result)
                places[result.rule] = steps.add(row, _STATUS_LOOKS[result.status])
        for check in element.checks.values():
            name = Entry(element.id, _LINK, link=places.get(check.rule, top))
            verdict = [_verdict(check.status), _utilisation(check)]
            checks.add([name, kind.title, check.rule.spec.title, *verdict, check.cite, check.case, check.reason])
        return top

    def _step_row(self, element: ElementResult, step: Step) -> list[Content]:
        lang = self._lang
        origin = "" if step.origin in ("formula", "lookup") else Message(f"report.origin_{step.origin}")
        return [
            element.id,
            step.case,
            step.quantity.spec.title,
            step_words.symbol(step.quantity, lang),
            step_words.formula(lang, step.symbols),
            step_words.formula(lang, step.numbers),
            *_value_and_unit(step),
            Entry(Joined([step.cite or "", origin]), _WARNING if step.origin == "override" else None),
            _evidence(step.evidence),
            step_words.explanation(step, lang),
        ]

    def _conclusion_row(self, element: ElementResult, section: Section, result: CheckResult) -> list[Content]:
        lang = self._lang
        remarks = [step_words.because(section.because, lang), result.reason or "", section.note or ""]
        verdict = Message(f"report.status_{result.status}")
        return [
            element.id,
            section.case,
            Message("report.has_value", title=result.rule.spec.title, value=verdict),
            None,
            step_words.formula(lang, section.symbols),
            step_words.formula(lang, section.numbers, section.sides),
            _utilisation(result),
            None,
            result.cite,
            None,
            Entry(Joined(remarks, "\n"), replace(_STATUS_LOOKS[result.status], bold=False)),
        ]

    def _caveats(self, caveats: Caveats) -> None:
        grid = self._grid("html.assumptions")
        for shared in caveats.assumptions:
            step = shared.item
            grounds = Joined([step.assumption or Message("html.taken_as_zero"), step.cite or ""], " ")
            grid.add([step.quantity.spec.title, *self._stated(step), grounds, _ids(shared)])
        grid = self._grid("xlsx.overrides", [Entry(Message("html.overrides_meaning"), _REMARK)])
        for shared in caveats.overrides:
            grid.add([shared.item.quantity.spec.title, *self._stated(shared.item), _ids(shared)])
        grid = self._grid("html.not_made")
        for skipped in (*caveats.incomplete, *caveats.not_applicable):
            check = skipped.item
            grid.add([check.rule.spec.title, check.cite, _verdict(check.status), check.reason, _ids(skipped)])

    def _to_confirm(self, caveats: Caveats) -> None:
        grid = self._grid("xlsx.to_confirm", [Entry(Message("html.to_confirm_meaning"), _NOTICE)])
        for table, figures in caveats.to_confirm:
            if table:
                source = Joined([table.spec.source, table.spec.note or ""], "\n")
                grid.add([table.label, table.spec.title, *[None] * 5, Entry(source, replace(_BAND, bold=False))], _BAND)
            else:
                grid.add([None, Message("html.other_sources")], _BAND)
            for shared in figures:
                figure, step = shared.item, shared.item.step
                stated: list[Content] = self._stated(step) if step else [None, Message("html.condition"), None]
                known = [_evidence(figure.evidence), Message(f"report.evidence_{figure.evidence}_meaning")]
                grid.add([figure.cite, figure.title, figure.row, *stated, *known, _ids(shared)])

    def _stated(self, step: Step) -> list[Content]:
        formula = step_words.formula(self._lang, step.symbols)
        return [step_words.symbol(step.quantity, self._lang), *((formula, None) if formula else _value_and_unit(step))]


def _summary_row(element: ElementResult, place: str) -> list[Content]:
    check, left = settled(element), unfinished(element)
    governing: list[Content] = [Entry(Message("html.unknown"), _WARNING) if left else None, None, None, None]
    if check:
        governing = [_utilisation(check), check.rule.spec.title, check.cite, check.case]
    return [
        Entry(element.id, _LINK, link=place),
        element.element.kind.title,
        _verdict(element.status),
        *governing,
        Entry(left, _WARNING),
        element.element.note,
    ]


def _verdict(status: Status) -> Entry:
    return Entry(Message(f"report.status_{status}"), _STATUS_LOOKS[status])


def _utilisation(check: CheckResult) -> Entry | None:
    if check.utilisation is None or check.status not in (Status.PASS, Status.FAIL):
        return None
    return Entry(rounded_up(check.utilisation), _STATUS_LOOKS[check.status], "0.00")


def _value_and_unit(step: Step) -> tuple[Content, Phrase | None]:
    """The cell holds the whole number and shows the digits that the page does."""
    if not isinstance(step.value, Amount):
        return step.value, None
    shown = step.value.shown
    decimals = len(numeral(shown, "en", step.value.digits).partition(".")[2])
    return Entry(shown, number_format=f"0.{'0' * decimals}".rstrip(".")), step.value.unit


def _evidence(level: Evidence | None) -> Entry | None:
    if level in (None, "user"):
        return None
    return Entry(Message(f"report.evidence_{level}"), _EVIDENCE_LOOKS.get(str(level), PLAIN))


def _ids(shared: Shared[Any]) -> str:
    return ", ".join(element.id for element in shared.elements)
