"""A company's own checks: one file that adds a chapter to some kinds of a norm."""

from dataclasses import dataclass
from pathlib import Path

from .. import schema
from ..errors import InputError, Problem
from ..wording import Message
from .place import Source
from .reuse import repeated
from .schema import AdditionFile


@dataclass(frozen=True)
class Addition:
    path: Path
    spec: AdditionFile
    source: Source


def read_addition(path: Path) -> Addition:
    document = schema.load(path)
    if not isinstance(document.data, dict) or "adds_to" not in document.data:
        raise InputError([Problem(document.locate(()), Message("own.not_rules"))])
    source = repeated(Source(document.data, document.locate, path.name))
    return Addition(path, schema.validate(AdditionFile, source.data, source.locate), source)
