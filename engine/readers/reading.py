"""Pick the reader for each source, and gather every problem before giving up."""

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from ..errors import InputError, Location, Problem, Refusal
from ..project import Project
from ..rules.catalogue import SHIPPED, Library
from ..wording import Message
from .assembly import assemble
from .documents import read_json, read_mapping, read_yaml
from .grids import read_csv, read_frame
from .raw import Source
from .workbook import read_workbook

if TYPE_CHECKING:
    from pandas import DataFrame

ProjectSource: TypeAlias = "str | PathLike[str] | Mapping[str, Any] | DataFrame"
_READERS = {".yaml": read_yaml, ".yml": read_yaml, ".json": read_json, ".csv": read_csv, ".xlsx": read_workbook}


def read_project(sources: Sequence[ProjectSource], norm: str | None, library: Library = SHIPPED) -> Project:
    """`norm` goes over a project's own, but not over an element's."""
    elements, title = assemble([_read(source) for source in sources], norm, library)
    return Project(elements, title, tuple(Path(source) for source in sources if isinstance(source, str | PathLike)))


def _read(source: ProjectSource) -> Source:
    try:
        if isinstance(source, str | PathLike):
            return _read_file(Path(source))
        return read_mapping(source) if isinstance(source, Mapping) else read_frame(source)
    except InputError as error:
        return Source(problems=list(error.problems))


def _read_file(path: Path) -> Source:
    try:
        if path.suffix.lower() not in _READERS:
            raise Refusal(Message("file.unknown_format", formats=", ".join(_READERS)))
        return _READERS[path.suffix.lower()](path.read_bytes(), str(path))
    except Refusal as refusal:
        message = refusal.message
    except FileNotFoundError:
        message = Message("file.not_found")
    except OSError as error:
        message = Message("file.unreadable", detail=error.strerror)
    return Source(problems=[Problem(Location(str(path)), message)])
