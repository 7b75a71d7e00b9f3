"""The norms that a run may use."""

from functools import cached_property
from importlib.resources import files

from ..errors import InputError, Location, Problem, Refusal
from ..wording import Message, suggestion
from .norm import Norm
from .vocabulary import require

__all__ = ["SHIPPED", "Library", "Norm"]


class Library:
    def __init__(self) -> None:
        self._norms: dict[str, Norm] = {}

    @cached_property
    def ids(self) -> list[str]:
        folders = files("normgraph.rulesets").iterdir()
        return sorted(folder.name for folder in folders if (folder / "norm.yaml").is_file())

    def norm(self, id: str) -> Norm:
        if id not in self.ids:
            message = Message("rules.unknown_norm", name=id, hint=suggestion(id, self.ids))
            raise InputError([Problem(Location(), message)])
        if id not in self._norms:
            self._norms[id] = self._load(id)
        return self._norms[id]

    def _load(self, id: str, *heirs: str) -> Norm:
        require("norm", id, self.ids)
        if id in heirs:
            raise Refusal(Message("rules.extends_itself", names=" → ".join([*heirs, id])))
        rules, tables = files("normgraph.rulesets") / id, files("normgraph.norms_tables") / id
        return Norm(id, rules, tables, lambda parent: self._load(parent, *heirs, id))


SHIPPED = Library()
