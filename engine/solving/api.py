"""The Python front door of solving backwards."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from os import PathLike
from typing import Any, TypedDict, Unpack

from ..errors import InputError, Location, Problem, Refusal
from ..procedures.sections import catalogue_named
from ..project import Project
from ..readers import ForceSource, ProjectSource, read_project
from ..rules.catalogue import SHIPPED, Library
from ..wording import LANGUAGES, Joined, Lang, Message
from .asking import Several, depth_in, names_in, values_in
from .capacity import capacities
from .choosing import by_kind
from .reports import CapacityReport, SizingReport
from .sizing import Request, size_project


class Reading(TypedDict, total=False):
    """How the project is read, as for `check`."""

    norm: str | None
    forces: "ForceSource | Sequence[ForceSource] | None"
    force_map: str | Mapping[str, str | list[str]] | None
    tables: Sequence[str | PathLike[str]]
    rules: Sequence[str | PathLike[str]]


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


def _read(sources: Sequence[ProjectSource], lang: Lang, reading: Reading) -> Project:
    if unknown := reading.keys() - Reading.__annotations__.keys():
        raise TypeError(f"unexpected keyword argument {unknown.pop()!r}")
    if lang not in LANGUAGES:
        raise InputError([Problem(Location(), Message("cli.unknown_lang", name=lang, known=Joined(LANGUAGES)))])
    own = _several(reading.get("tables")), _several(reading.get("rules"))
    library = Library(*own) if any(own) else SHIPPED
    forces, force_map = _several(reading.get("forces")), reading.get("force_map")
    project = read_project(sources, reading.get("norm"), library, forces=forces, force_map=force_map)
    library.require_use(element.kind.norm for element in project.elements)
    return replace(project, files=(*project.files, *library.files))


def _several(given: Any) -> Sequence[Any]:
    return () if given is None else given if isinstance(given, Sequence) and not isinstance(given, str) else [given]


@contextmanager
def _refusals() -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        raise InputError([Problem(Location(), refusal.message)]) from None
