"""Lay an edition's files over those of the norm that it extends."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from .. import schema
from ..errors import InputError, Location, Problem
from .place import Place, Source
from .renumbering import Renumbering
from .schema import DROP, KindChange, KindSpec, RenumberSpec
from .vocabulary import require

_OUTCOMES = {"cases", "formula", "lookup", "procedure", "largest", "least", "check", "incomplete", "not_applicable"}
# Stating a field on the left takes those on the right from the parent's entry: they made sense only together.
_DISPLACED = (
    (_OUTCOMES | {"like"}, _OUTCOMES | {"like", "with", "keys", "result", "when"}),
    ({"choices_from"}, {"choices"}),
)


def kinds_of(
    own: Mapping[str, KindChange], inherited: Mapping[str, KindSpec], goes_with: Mapping[str, str], place: Place
) -> dict[str, KindSpec]:
    kinds = dict(inherited)
    for name, change in own.items():
        base = kinds.get(name)
        title, chapters = change.title or (base and base.title), change.chapters or (base and base.chapters)
        with (place / name).noting():
            if change.drop:
                require("kind", name, kinds)
                del kinds[name]
            elif not title or not chapters:
                (place / name).refuse("new_kind", name=name)
            else:
                for chapter in change.without:
                    require("chapter", chapter, chapters)
                companions = [chapter for chapter, other in goes_with.items() if other in chapters]
                kept = [
                    chapter
                    for chapter in dict.fromkeys([*chapters, *change.add, *companions])
                    if chapter not in change.without
                ]
                kinds[name] = KindSpec(title, kept)
    return kinds


def overlaid(parent: Source, own: Source | None, numbers: Renumbering) -> Source:
    """Only what is kept of the parent's chapter needs new numbers."""
    problems: list[Problem] = []
    theirs, ours = Place(parent, problems), Place(own or parent, problems)
    changes = dict(_mapping(own.data if own else None, ours))
    numbers = _local(numbers, changes, ours)
    parts = _mapping(parent.data, theirs)
    data = {
        part: dict(_entries(parts.get(part), changes.get(part), numbers, theirs / part, ours / part))
        for part in {**parts, **changes}
    }
    if problems:
        raise InputError(problems)

    def locate(path: Sequence[str | int]) -> Location:
        is_own = _states(changes, path[:3]) or not _states(parts, path[:2])
        return (own if own and is_own else parent).locate(path)

    return Source(data, locate)


def _entries(parent: Any, own: Any, numbers: Renumbering, theirs: Place, ours: Place) -> Iterator[tuple[str, Any]]:
    inherited, changes = _mapping(parent, theirs), _mapping(own, ours)
    for name in {**inherited, **changes}:
        if changes.get(name) == DROP:
            with (ours / name).noting():
                require("entry", name, inherited)
            continue
        stated = dict(_mapping(changes.get(name), ours / name))
        local = _local(numbers, stated, ours / name)
        gone = set(stated).union(*(displaced for by, displaced in _DISPLACED if any(map(stated.get, by))))
        kept = {key: value for key, value in _mapping(inherited.get(name), theirs / name).items() if key not in gone}
        yield name, local.applied(kept) | {k: value for k, value in stated.items() if value is not None}


def _local(numbers: Renumbering, data: dict[str, Any], place: Place) -> Renumbering:
    """Takes `renumber` out of a chapter or an entry."""
    if (local := data.pop("renumber", None)) is not None:
        with place.noting():
            locate = place.document.locate
            return numbers.under(
                schema.validate(RenumberSpec, local, lambda at: locate((*place.path, "renumber", *at)))
            )
    return numbers


def _mapping(data: Any, place: Place) -> dict[str, Any]:
    if data is not None and not isinstance(data, dict):
        place.refuse("not_an_overlay")
    return data if isinstance(data, dict) else {}


def _states(data: Any, path: Sequence[str | int]) -> bool:
    for step in path:
        if not isinstance(data, dict) or step not in data:
            return False
        data = data[step]
    return True
