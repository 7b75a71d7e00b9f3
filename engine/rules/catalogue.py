"""The norms that ship with the program."""

from functools import cached_property
from importlib.resources import files
from importlib.resources.abc import Traversable

from .. import schema, yaml_source
from ..errors import InputError, Location, Problem, Refusal
from ..tables.table import load_tables
from ..wording import Message, Text, suggestion
from .loading import Chapter, build_kind
from .model import Kind
from .reuse import repeated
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
                chapters.append(_read_chapter(file))
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(problems)
        return chapters


def _read_chapter(file: Traversable) -> Chapter:
    document = repeated(yaml_source.load(file.read_text(encoding="utf-8-sig"), str(file)))
    return schema.validate(ChapterFile, document.data, document.locate), document


class Library:
    """The norms that a run may use."""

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
            self._norms[id] = Norm(id, files("normgraph.rulesets") / id, files("normgraph.norms_tables") / id)
        return self._norms[id]


SHIPPED = Library()
