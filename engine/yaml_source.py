"""Read YAML with every scalar as a string, keeping the line of each entry."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import yaml

from .errors import InputError, Location, Problem
from .wording import Message

Path = tuple[str | int, ...]

MAX_DEPTH = 40
MAX_VALUES = 5_000_000
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}


@dataclass(frozen=True)
class Document:
    file: str
    data: Any
    lines: dict[Path, int]

    def locate(self, path: Sequence[str | int]) -> Location:
        """The line of the deepest entry along `path` that the file has."""
        known = (self.lines.get(tuple(path[:depth])) for depth in range(len(path), -1, -1))
        return Location(self.file, line=next((line for line in known if line), None))


def load(text: str, file: str) -> Document:
    try:
        return _Builder(file).read(text)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        where = Location(file, line=mark.line + 1 if mark else None)
        raise InputError([Problem(where, Message("file.syntax", detail=getattr(error, "problem", error)))]) from None


class _Builder:
    def __init__(self, file: str) -> None:
        self.file = file
        self.lines: dict[Path, int] = {}
        self.problems: list[Problem] = []

    def read(self, text: str) -> Document:
        self._refuse_deep_nesting(text)
        root = yaml.compose(text, Loader=_LOADER)
        data = None if root is None else self._build(root, ())
        if self.problems:
            raise InputError(self.problems)
        return Document(self.file, data, self.lines)

    def _refuse_deep_nesting(self, text: str) -> None:
        """The composer recurses in C, where too deep a file would crash the interpreter."""
        depth = 0
        for event in yaml.parse(text, Loader=_LOADER):
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            if depth > MAX_DEPTH:
                raise self._too_large()

    def _too_large(self) -> InputError:
        message = Message("file.too_nested", depth=MAX_DEPTH, values=MAX_VALUES)
        return InputError([Problem(Location(self.file), message)])

    def _build(self, node: yaml.Node, path: Path) -> Any:
        self.lines.setdefault(path, node.start_mark.line + 1)
        if len(path) > MAX_DEPTH or len(self.lines) > MAX_VALUES:
            raise self._too_large()
        if isinstance(node, yaml.SequenceNode):
            return [self._build(item, (*path, index)) for index, item in enumerate(node.value)]
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, path)
        return None if node.value in _NULLS and not getattr(node, "style", None) else node.value

    def _mapping(self, node: yaml.MappingNode, path: Path) -> dict[str, Any]:
        own: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        for key_node, value_node in node.value:
            key, line = str(key_node.value), key_node.start_mark.line + 1
            if key in own:
                self.problems.append(Problem(Location(self.file, line=line), Message("file.repeated_key", name=key)))
            self.lines[(*path, key)] = line
            value = self._build(value_node, (*path, key))
            parents = value if isinstance(value, list) else [value]
            if key == "<<" and all(isinstance(parent, dict) for parent in parents):
                for parent in reversed(parents):
                    merged |= parent
            else:
                own[key] = value
        return merged | own
