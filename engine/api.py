"""The Python front door."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from .errors import InputError, Location, Problem
from .evaluation.outcomes import Status
from .evaluation.results import ElementResult, Evaluation
from .evaluation.run import evaluate
from .readers import read_project
from .wording import LANGUAGES, Joined, Lang, Message
from .writers.formats import check_targets, render
from .writers.json import json_report
from .writers.saving import save

if TYPE_CHECKING:
    from pandas import DataFrame

Source: TypeAlias = "str | PathLike[str] | Mapping[str, Any] | DataFrame"


@dataclass(frozen=True, repr=False)
class Report(Evaluation):
    """The verdicts on a project. `report["К-1"]` gives one element's."""

    lang: Lang

    def __getitem__(self, id: str) -> ElementResult:
        for element in self.elements:
            if element.id == id:
                return element
        raise KeyError(id)

    def __iter__(self) -> Iterator[ElementResult]:
        return iter(self.elements)

    def __bool__(self) -> bool:
        # `if check(...)` must not let a failing design through.
        return self.status is Status.PASS

    def to_frame(self) -> "DataFrame":
        """A row for each check of each element."""
        from .writers.frame import checks_frame

        return checks_frame(self, self.lang)

    def to_json(self) -> str:
        return json_report(self, self.lang)

    def save(self, path: str | PathLike[str]) -> None:
        """Write .html, .xlsx or .json. An older report is replaced; an input file never is."""
        target = Path(path)
        check_targets([target], self.project.files)
        save(target, render(self, target, self.lang))

    def __repr__(self) -> str:
        return f"<Report: {self.status}, elements: {len(self.elements)}>"

    def _repr_html_(self) -> str:
        from .writers.html import summary_fragment

        return summary_fragment(self, self.lang)


def check(source: Source, /, *more: Source, norm: str | None = None, lang: Lang = "ru") -> Report:
    """Check the elements of files, dictionaries or data frames as one project.

    Raises `InputError`, which lists every problem in the input.
    """
    if lang not in LANGUAGES:
        raise InputError([Problem(Location(), Message("cli.unknown_lang", name=lang, known=Joined(LANGUAGES)))])
    evaluation = evaluate(read_project([source, *more], norm))
    return Report(evaluation.project, evaluation.elements, lang)
