"""One norm: its kinds, chapters and tables."""

from collections.abc import Callable
from importlib.resources.abc import Traversable

from .. import schema
from ..errors import InputError, Problem, Refusal
from ..tables.loading import load_tables
from ..tables.table import Table
from ..wording import Message, Text, suggestion
from .editions import kinds_of, overlaid
from .loading import Chapter, Context, build_kind
from .model import Kind
from .place import Place, Source
from .renumbering import Renumbering
from .reuse import repeated
from .schema import ChapterFile, KindSpec, NormFile, SourceSpec


class Norm:
    """A kind's chapters are read when it is first asked for, so a run pays only for the kinds it uses."""

    def __init__(
        self, id: str, rules: Traversable, tables: Traversable, find_parent: Callable[[str], "Norm"] | None = None
    ) -> None:
        self.id = id
        self.folder = rules
        self._spec, document = schema.read(NormFile, rules / "norm.yaml")
        self._root = Place(Source(document.data, document.locate), [])
        self.title = self._spec.title
        self.parent: Norm | None = None
        if self._spec.extends and find_parent:
            with (self._root / "extends").noting():
                self.parent = find_parent(self._spec.extends)
        parent = self.parent
        self.kinds: dict[str, KindSpec] = {}
        if not self._root.problems:
            self.kinds = kinds_of(self._spec.kinds, parent.kinds if parent else {}, self._root / "kinds")
        if self._root.problems:
            raise InputError(self._root.problems)
        self.kind_titles: dict[str, Text] = {name: kind.title for name, kind in self.kinds.items()}
        self.sources: dict[str, SourceSpec] = (parent.sources if parent else {}) | self._spec.sources
        self.tables: dict[str, Table] = load_tables(tables, parent.tables if parent else {})
        self._built: dict[str, Kind] = {}
        self._read: dict[str, Chapter] = {}

    def kind(self, name: str) -> Kind:
        if name not in self.kinds:
            raise Refusal(Message("rules.unknown_kind", name=name, hint=suggestion(name, self.kinds)))
        if name not in self._built:
            context = Context(self.id, self.title, self._spec.note, self.sources, self.tables)
            self._built[name] = build_kind(context, name, self.kinds[name].title, self._chapters(name))
        return self._built[name]

    def _chapters(self, kind: str) -> list[Chapter]:
        problems: list[Problem] = []
        place = Place(self._root.document, problems) / "kinds" / kind / "chapters"
        for index, name in enumerate(self.kinds[kind].chapters):
            with (place / index).noting():
                if name not in self._read:
                    if (source := self._source(name)) is None:
                        raise Refusal(Message("rules.no_chapter", file=f"{name}.yaml"))
                    self._read[name] = chapter_of(source)
        if problems:
            raise InputError(problems)
        return [self._read[name] for name in self.kinds[kind].chapters]

    def _source(self, chapter: str) -> Source | None:
        own = None
        if (file := self.folder / f"{chapter}.yaml").is_file():
            document = schema.load(file)
            own = Source(document.data, document.locate)
        if self.parent is None or (inherited := self.parent._source(chapter)) is None:
            return own
        return overlaid(inherited, own, Renumbering(self._spec.renumber, self.tables, self.title, self.parent.title))


def chapter_of(source: Source) -> Chapter:
    source = repeated(source)
    return schema.validate(ChapterFile, source.data, source.locate), source
