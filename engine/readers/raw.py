"""What a file says, before the rules give it meaning."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from ..errors import Location, Problem, Refusal
from ..wording import Message, Phrase
from .numbers import Marks


class Cell:
    __slots__ = ("_location", "value")

    def __init__(self, value: object, location: Location) -> None:
        self.value, self._location = value, location

    @property
    def location(self) -> Location:
        return self._location


@dataclass(slots=True)
class Entry:
    """A value under its key or column header."""

    header: Cell
    cell: Cell
    unit: str | None = None  # from a row of units under the headers

    def place(self) -> Location:
        return self.cell.location


@dataclass
class Record:
    """An element, or a load case of one. Entries with no value are kept, so that their names are checked too."""

    location: Location
    entries: list[Entry]
    kind: Cell | None = None  # what the sheet's name says
    loads: list["Record"] = field(default_factory=list)


@dataclass
class Source:
    settings: dict[str, Cell] = field(default_factory=dict)
    units: list[Entry] = field(default_factory=list)
    elements: list[Record] = field(default_factory=list)
    loads: list[Record] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    remarks: list[tuple[str, Phrase]] = field(default_factory=list)  # lines of notices, by the key of their title
    headers: list[Location] = field(default_factory=list)  # the first row of each table's header
    marks: Marks = field(default_factory=Marks)

    def complain(self, location: Location, key: str, /, **blanks: object) -> None:
        self.problems.append(Problem(location, Message(key, **blanks)))


@contextmanager
def noting(problems: list[Problem], location: Location) -> Iterator[None]:
    """Gives a refusal its place, and goes on."""
    try:
        yield
    except Refusal as refusal:
        problems.append(Problem(location, refusal.message))


def text_of(cell: Cell | None) -> str | None:
    return None if cell is None or is_blank(cell.value) else as_text(cell.value)


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def as_text(value: object) -> str:
    """A spreadsheet holds the id 12 as 12.0."""
    return str(int(value) if isinstance(value, float) and value.is_integer() else value).strip()
