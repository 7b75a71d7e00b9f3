"""The Python front door: check a project, and get plain typed results."""

import json
import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .evaluation import results
from .evaluation.outcomes import Status
from .evaluation.run import evaluate
from .readers import ProjectSource, read_project
from .wording import LANGUAGES, Lang, Phrase
from .writers.saving import refuse_bad_target, write_atomically

if TYPE_CHECKING:
    from pandas import DataFrame

REPORT_FORMATS = (".html", ".xlsx", ".json")
RESULT_FORMAT_VERSION = 1


@dataclass(frozen=True)
class CheckResult:
    """A check in its governing load case."""

    status: Status
    utilisation: float | None
    case: str | None
    cite: str | None
    reason: str | None


@dataclass(frozen=True)
class Value:
    """In N, mm, MPa, rad and their products."""

    value: float | str | bool
    unit: str
    source: str
    evidence: str | None


class ElementResult:
    def __init__(self, result: results.ElementResult, lang: Lang) -> None:
        self._result = result
        self._lang: Lang = lang
        self.id: str = result.id
        self.kind: str = result.kind
        self.norm: str = result.norm
        self.status: Status = result.status
        self.utilisation: float | None = result.utilisation
        self.governing: str | None = result.governing.rule.name if result.governing else None
        self.case: str | None = result.case

    @cached_property
    def checks(self) -> Mapping[str, CheckResult]:
        return {
            name: CheckResult(c.status, c.utilisation, c.case, self._say(c.cite), self._say(c.reason))
            for name, c in self._result.checks.items()
        }

    @cached_property
    def values(self) -> Mapping[str, Value]:
        """Everything that can be computed in the governing load case."""
        return {
            name: Value(v.value, str(v.quantity.unit.dimension), v.source.say(self._lang), v.evidence)
            for name, v in self._result.values.items()
        }

    def _say(self, phrase: Phrase | None) -> str | None:
        return phrase.say(self._lang) if phrase else None

    def __repr__(self) -> str:
        return f"<ElementResult {self.id}: {self.status}>"


class Result:
    def __init__(self, evaluation: results.Evaluation, lang: Lang) -> None:
        self._evaluation = evaluation
        self._lang: Lang = lang
        self.status: Status = evaluation.status
        self.elements: tuple[ElementResult, ...] = tuple(ElementResult(e, lang) for e in evaluation.elements)
        self._by_id = {element.id: element for element in self.elements}

    def __getitem__(self, id: str) -> ElementResult:
        return self._by_id[id]

    def to_json(self) -> str:
        elements = [_as_json(element) for element in self.elements]
        data = {"format": RESULT_FORMAT_VERSION, "status": self.status, "elements": elements}
        return json.dumps(data, ensure_ascii=False, allow_nan=False, indent=1)

    def to_frame(self) -> "DataFrame":
        """A row for each check of each element."""
        from pandas import DataFrame

        return DataFrame(
            {"id": e.id, "kind": e.kind, "norm": e.norm, "check": name, **asdict(c), "status": c.status.value}
            for e in self.elements
            for name, c in e.checks.items()
        ).astype({"utilisation": float})

    def save(self, path: str | PathLike[str]) -> None:
        """Write a report; its format follows the extension."""
        target = Path(path)
        refuse_bad_target(target, REPORT_FORMATS, self._evaluation.project.files)
        write_atomically(target, self._render(target.suffix.lower()))

    def print(self) -> None:
        """Show the summary in the terminal."""
        from .writers.terminal import print_summary

        print_summary(self._evaluation, self._lang)

    def _render(self, suffix: str) -> bytes:
        if suffix == ".xlsx":
            from .writers.xlsx import xlsx_report

            return xlsx_report(self._evaluation, self._lang)
        if suffix == ".html":
            from .writers.html import html_report

            return html_report(self._evaluation, self._lang).encode()
        return self.to_json().encode()

    def _repr_html_(self) -> str:
        from .writers.html import summary_fragment

        return summary_fragment(self._evaluation, self._lang)

    def __repr__(self) -> str:
        return f"<Result of {len(self.elements)} elements: {self.status}>"


def check(*sources: ProjectSource, norm: str | None = None, lang: Lang = "ru") -> Result:
    """Check one project made of files, dictionaries and DataFrames. Raises InputError with every problem found."""
    if lang not in LANGUAGES:
        raise ValueError(f"lang must be one of {LANGUAGES}")
    return Result(evaluate(read_project(sources, norm)), lang)


def _as_json(element: ElementResult) -> dict[str, Any]:
    def finite(utilisation: float | None) -> float | None:
        return utilisation if utilisation is not None and math.isfinite(utilisation) else None

    return {
        **{name: getattr(element, name) for name in ("id", "kind", "norm", "status", "governing", "case")},
        "utilisation": finite(element.utilisation),
        "checks": {name: {**asdict(c), "utilisation": finite(c.utilisation)} for name, c in element.checks.items()},
        "values": {name: asdict(value) for name, value in element.values.items()},
    }
