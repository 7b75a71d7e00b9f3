"""The norms that ship with the program."""

from functools import cache
from importlib.resources import files
from importlib.resources.abc import Traversable

from .. import schema
from ..errors import InputError, Location, Problem, Refusal
from ..tables.table import load_tables
from ..wording import Message, Text, suggestion
from .loading import Chapter, build_kind
from .model import Kind
from .schema import ChapterFile, NormFile


class Norm:
    """A kind's chapters are read when it is first asked for, so a run pays only for the kinds it uses."""

    def __init__(self, id: str, rules: Traversable, tables: Traversable) -> None:
        self.id = id
        self._folder = rules
        self._spec, self._document = schema.read(NormFile, rules / "norm.yaml")
        self.title = self._spec.title
        self.kind_titles: dict[str, Text] = {name: kind.title for name, kind in self._spec.kinds.items()}
        self.tables = load_tables(tables)
        self._kinds: dict[str, Kind] = {}

    def kind(self, name: str) -> Kind:
        if name not in self.kind_titles:
            raise Refusal(Message("rules.unknown_kind", name=name, hint=suggestion(name, self.kind_titles)))
        if name not in self._kinds:
            self._kinds[name] = build_kind(self.id, self._spec, name, self._chapters(name), self.tables)
        return self._kinds[name]

    def _chapters(self, kind: str) -> list[Chapter]:
        chapters: list[Chapter] = []
        problems: list[Problem] = []
        for index, name in enumerate(self._spec.kinds[kind].chapters):
            file = self._folder / f"{name}.yaml"
            if not file.is_file():
                where = self._document.locate(("kinds", kind, "chapters", index))
                problems.append(Problem(where, Message("rules.no_chapter", file=file.name)))
                continue
            try:
                chapters.append(schema.read(ChapterFile, file))
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(problems)
        return chapters


def norm_ids() -> list[str]:
    return sorted(folder.name for folder in files("normgraph.rulesets").iterdir() if (folder / "norm.yaml").is_file())


@cache
def load_norm(id: str) -> Norm:
    if id not in norm_ids():
        message = Message("rules.unknown_norm", name=id, hint=suggestion(id, norm_ids()))
        raise InputError([Problem(Location(), message)])
    return Norm(id, files("normgraph.rulesets") / id, files("normgraph.norms_tables") / id)
