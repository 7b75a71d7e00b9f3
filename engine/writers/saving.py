"""Write a file whole or not at all, and never over an input."""

import os
import uuid
from collections.abc import Collection, Iterable
from contextlib import suppress
from pathlib import Path

from ..errors import InputError, Location, Problem
from ..wording import Message


def refuse_bad_target(path: Path, formats: Collection[str], inputs: Iterable[Path] = ()) -> None:
    if path.suffix.lower() not in formats:
        raise refusal(path, "cli.unknown_output", formats=", ".join(formats))
    with suppress(OSError):  # a target that does not exist is no input
        if any(path.samefile(source) for source in inputs if source.exists()):
            raise refusal(path, "cli.over_input")


def write_atomically(path: Path, content: bytes) -> None:
    draft = path.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        raise refusal(path, "cli.unwritable", detail=error.strerror) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def refusal(path: Path, key: str, /, **blanks: object) -> InputError:
    return InputError([Problem(Location(str(path)), Message(key, **blanks))])
