"""The Python front door of solving backwards."""

import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict, replace
from os import PathLike
from pathlib import Path
from typing import Generic, TypedDict, TypeVar, Unpack, cast

from .. import __version__
from ..api import Report
from ..errors import InputError, Location, Problem, Refusal
from ..evaluation.gaps import with_gaps_explained
from ..evaluation.outcomes import Status, overall
from ..evaluation.run import evaluate
from ..procedures.sections import catalogue_named
from ..project import Notice, Project
from ..readers import ForceSource, ProjectSource, read_project
from ..rules.catalogue import SHIPPED, Library
from ..wording import LANGUAGES, Joined, Lang, Message, Phrase, Text
from ..writers import solutions
from ..writers.formats import check_targets
from ..writers.saving import save
from .answers import ElementCapacity, SizedElement, element_capacity, sized_element
from .asking import Several, depth_in, names_in, values_in
from .capacity import Capacity, capacities
from .choosing import by_kind
from .interaction import Interaction, interaction
from .sizing import Request, Sized, size_project

Answer = TypeVar("Answer", SizedElement, ElementCapacity)


class Reading(TypedDict, total=False):
    """How the project is read, as for `check`."""

    norm: str | None
    forces: "ForceSource | Sequence[ForceSource] | None"
    force_map: str | Mapping[str, str | list[str]] | None
    library: Library


class _Answers(Generic[Answer]):
    def __init__(self, project: Project, elements: Sequence[Answer], lang: Lang) -> None:
        self._project = project
        self._lang: Lang = lang
        self.elements: tuple[Answer, ...] = tuple(elements)
        self.status: Status = overall(element.status for element in elements)
        self.notices: tuple[str, ...] = tuple(notice.say(lang) for notice in project.notices)

    def __getitem__(self, id: str) -> Answer:
        return {element.id: element for element in self.elements}[id]

    def __iter__(self) -> Iterator[Answer]:
        return iter(self.elements)

    def __bool__(self) -> bool:
        return self.status is Status.PASS

    def to_json(self, *, ascii_only: bool = False) -> str:
        document = {"format": 1, "version": __version__, "status": self.status, "notices": self.notices}
        elements = [asdict(element) for element in self.elements]
        return json.dumps(document | {"elements": elements}, ensure_ascii=ascii_only, allow_nan=False) + "\n"

    def _with_warnings(self, summary: str) -> str:
        return "".join(f"{own.say(self._lang)}\n\n" for own in self._project.notices if own.is_warning) + summary

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self.status}, elements: {len(self.elements)}>"


class SizingReport(_Answers[SizedElement]):
    """`report["К-1"].chosen.value` is what was chosen for one element."""

    def __init__(self, project: Project, results: Sequence[Sized], lang: Lang) -> None:
        super().__init__(project, [sized_element(own, lang) for own in results], lang)
        self._results = results

    def summary(self) -> str:
        return self._with_warnings(solutions.sizing_text(self._results, self._lang))

    def checked(self) -> Report:
        """The whole project checked with the chosen values. It says which they are."""
        sized = {own.element.id: own.element for own in self._results}
        changes = (Text(*(solutions.change_text(own, lang) for lang in LANGUAGES)) for own in self._results)
        project = replace(
            self._project,
            elements=tuple(sized.get(element.id, element) for element in self._project.elements),
            notices=(*self._project.notices, Notice(Message("solving.notice"), tuple(changes), is_warning=True)),
        )
        return Report(with_gaps_explained(evaluate(project)), self._lang)


class CapacityReport(_Answers[ElementCapacity]):
    """`report["К-1"].factor` is one element's load factor."""

    def __init__(self, project: Project, results: Sequence[Capacity], keep: Sequence[str], lang: Lang, curves: bool):
        self._results, self._keep = results, keep
        self._curves: dict[str, Interaction | Phrase | None] = {}
        found = (self._curve(own) if curves else None for own in results)
        pairs = zip(results, found, strict=True)
        super().__init__(
            project, [element_capacity(own, c if isinstance(c, Interaction) else None, lang) for own, c in pairs], lang
        )

    def summary(self) -> str:
        return self._with_warnings(solutions.capacity_text(self._results, self._lang))

    def to_html(self, templates: str | PathLike[str] | None = None) -> str:
        """The factors, and the N–M curve of each element that has one."""
        from ..writers.html import capacity_report

        curves = [self._curve(own) for own in self._results]
        return capacity_report(self._project, self._results, curves, self._lang, templates)

    def save(self, path: str | PathLike[str], templates: str | PathLike[str] | None = None) -> None:
        """Write .html or .json. An input file is never replaced."""
        target = Path(path)
        check_capacity_targets([target], self._project.files)
        save(target, (self.to_html(templates) if target.suffix.lower() == ".html" else self.to_json()).encode())

    def _curve(self, capacity: Capacity) -> Interaction | Phrase | None:
        """Or why there is none."""
        id = capacity.element.id
        if id not in self._curves:
            try:
                self._curves[id] = interaction(capacity, self._keep)
            except Refusal as refusal:
                self._curves[id] = refusal.message
        return self._curves[id]


def size(
    source: ProjectSource,
    /,
    *more: ProjectSource,
    vary: str = "section",
    values: str | Sequence[object] = (),
    catalogues: Several = (),
    series: Several = (),
    max_depth: str | None = None,
    max_utilisation: float = 1.0,
    largest: bool = False,
    groups: Sequence[Several] = (),
    only: Several = (),
    keep: Several = (),
    recompute: Several = (),
    lang: Lang = "ru",
    **reading: Unpack[Reading],
) -> SizingReport:
    """Find the lightest section, or the least value of another input, that passes every check in every load case.

    The arguments are the options of `normgraph size`. Raises `InputError`.
    """
    project = _read([source, *more], lang, reading)
    with _refusals():
        named = tuple(map(catalogue_named, names_in(catalogues)))
        kinds = [kind for kind in by_kind(project.elements) if vary in kind.quantities]
        request = Request(
            vary=vary,
            values={kind: values_in(values, kind.quantities[vary], named) for kind in kinds},
            catalogues=named,
            series=names_in(series),
            max_depth=None if max_depth is None else depth_in(max_depth),
            max_utilisation=max_utilisation,
            largest=largest,
            groups=tuple(map(names_in, [groups] if isinstance(groups, str) else groups)),
            only=names_in(only),
            keep=names_in(keep),
            recompute=names_in(recompute),
        )
        return SizingReport(project, size_project(project, request), lang)


def capacity(
    source: ProjectSource,
    /,
    *more: ProjectSource,
    loads: Several = (),
    only: Several = (),
    keep: Several = (),
    recompute: Several = (),
    curves: bool = False,
    lang: Lang = "ru",
    **reading: Unpack[Reading],
) -> CapacityReport:
    """Find the factor on its loads at which each element reaches its limit.

    The arguments are the options of `normgraph capacity`. Raises `InputError`.
    """
    project = _read([source, *more], lang, reading)
    with _refusals():
        results = capacities(project, *map(names_in, (loads, only, keep, recompute)))
        return CapacityReport(project, results, names_in(keep), lang, curves)


def check_capacity_targets(targets: Sequence[Path], inputs: Sequence[Path]) -> None:
    for target in targets:
        if target.suffix.lower() not in (".html", ".json"):
            raise InputError([Problem(Location(str(target)), Message("cli.report_format", known=".html, .json"))])
    check_targets(targets, inputs)


def _read(sources: Sequence[ProjectSource], lang: Lang, reading: Reading) -> Project:
    if unknown := reading.keys() - Reading.__annotations__.keys():
        raise TypeError(f"unexpected keyword argument {unknown.pop()!r}")
    if lang not in LANGUAGES:
        raise InputError([Problem(Location(), Message("cli.unknown_lang", name=lang, known=Joined(LANGUAGES)))])
    forces, library = reading.get("forces"), reading.get("library", SHIPPED)
    several = isinstance(forces, Sequence) and not isinstance(forces, str)
    tables = cast("Sequence[ForceSource]", () if forces is None else forces if several else [forces])
    return read_project(sources, reading.get("norm"), library, forces=tables, force_map=reading.get("force_map"))


@contextmanager
def _refusals() -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        raise InputError([Problem(Location(), refusal.message)]) from None
