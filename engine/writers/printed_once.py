"""Sheets share their steps and formulas (see `RecallingTrace`), so each is printed once for the links that it uses."""

from collections.abc import Callable
from typing import Protocol

from markupsafe import Markup

from ..evaluation.recall import Memory

_PREFIX = "\udc00"  # stands for a sheet's own; no text that can be saved holds half a surrogate pair


class Links(Protocol):
    def get(self, name: str, /) -> str | None: ...


class _Watched:
    """Notes which links were asked for."""

    def __init__(self, links: Links) -> None:
        self._links = links
        self.used: dict[str, str | None] = {}

    def get(self, name: str) -> str | None:
        return self.used.setdefault(name, self._links.get(name))


def printed_once() -> Callable[..., Markup]:
    memory = Memory()

    def once(printer: Callable[..., str], told: object, prefix: str, links: Links, *more: object) -> Markup:
        key = printer, id(told), *more
        _, used, printed = memory.get(key) or (None, None, "")
        if used is None or list(map(links.get, used)) != list(used.values()):
            watched = _Watched(links)
            printed = str.__str__(printer(told, _PREFIX, watched, *more))
            memory.keep(key, (told, watched.used, printed))  # with `told`, so that its id stays its own
        return Markup(printed.replace(_PREFIX, prefix))

    return once
