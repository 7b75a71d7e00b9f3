"""A validated project: what the readers give and the evaluation takes. Numbers are in base units."""

from dataclasses import dataclass, field
from pathlib import Path

from .errors import Location
from .rules.model import Kind, Scalar
from .wording import Phrase

FORMAT_VERSION = 1  # of project files and workbooks


@dataclass(frozen=True)
class LoadCase:
    name: str | None  # None: the element's only case, given inline
    inputs: dict[str, Scalar] = field(default_factory=dict)
    source: Phrase | None = None  # the row of a force table that it came from


@dataclass(frozen=True)
class Element:
    id: str
    kind: Kind
    inputs: dict[str, Scalar]
    cases: tuple[LoadCase, ...] = (LoadCase(None),)  # never empty; a case's inputs go over the element's
    note: str | None = None
    location: Location = field(default_factory=Location)
    warnings: tuple[Phrase, ...] = ()  # of the reading


@dataclass(frozen=True)
class Notice:
    """Something that every report says of the input as a whole, such as how a force table was read."""

    title: Phrase
    lines: tuple[Phrase, ...]
    is_warning: bool = False


@dataclass(frozen=True)
class Project:
    elements: tuple[Element, ...]
    title: str | None = None
    files: tuple[Path, ...] = ()
    particulars: dict[str, str] = field(default_factory=dict)  # for a title page: the author and the like
    notices: tuple[Notice, ...] = ()
