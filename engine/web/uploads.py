"""The projects that were dropped on the page, checked and held in a bounded memory."""

import secrets
import threading
from collections.abc import Sequence
from contextlib import chdir
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory
from typing import NamedTuple

from ..errors import InputError, Location, Problem, Refusal
from ..evaluation.results import Evaluation
from ..project import Project
from ..readers import read_project
from ..rules.catalogue import Library
from ..wording import Message
from .responses import checked

MOST_PROJECTS = 3
MOST_LOAD_CASES = 200_000  # in all of them together


class Upload(NamedTuple):
    name: str
    content: bytes


class Uploads:
    """The browser keeps the files, and sends them again for a project that was let go."""

    def __init__(self, library: Library) -> None:
        self._library = library
        self._held: dict[str, Evaluation] = {}  # the oldest first
        self._one_at_a_time = threading.Lock()

    def get(self, key: str) -> Evaluation | None:
        return self._held.get(key)

    def add(
        self, files: Sequence[Upload], forces: Sequence[Upload], norm: str | None, force_map: str | None
    ) -> tuple[str, Evaluation]:
        with self._one_at_a_time:
            # Read from their own folder, so that messages and reports name the files as the user does.
            with TemporaryDirectory(prefix="normgraph-") as folder, chdir(folder):
                paths, tables = [_written(own) for own in files], [_written(own) for own in forces]
                project = read_project(paths, norm, self._library, forces=tables, force_map=force_map)
            room = MOST_LOAD_CASES - _load_cases(project)
            if room < 0:
                raise Refusal(Message("page.too_many_cases", limit=MOST_LOAD_CASES))
            while len(self._held) >= MOST_PROJECTS or sum(_load_cases(e.project) for e in self._held.values()) > room:
                del self._held[next(iter(self._held))]
            key = secrets.token_hex(16)
            self._held[key] = evaluation = checked(project, self._library)
            return key, evaluation


def _written(upload: Upload) -> Path:
    path = Path(PureWindowsPath(upload.name).name)
    try:
        if not path.is_file():
            path.write_bytes(upload.content)
        elif path.read_bytes() != upload.content:
            raise InputError([Problem(Location(path.name), Message("page.same_name"))])
    except (OSError, ValueError) as error:
        detail = getattr(error, "strerror", None) or error
        raise InputError([Problem(Location(upload.name), Message("file.unreadable", detail=detail))]) from None
    return path


def _load_cases(project: Project) -> int:
    return sum(len(element.cases) for element in project.elements)
