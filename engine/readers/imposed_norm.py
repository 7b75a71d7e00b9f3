"""A norm imposed over a project's own must not give its numbers another meaning."""

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache

from pydantic import BaseModel, Field

from .. import schema
from ..errors import Problem, Refusal
from ..rules.model import Kind
from ..rules.norm import Norm
from ..wording import Message
from .headers import quantity_of
from .raw import Record, as_text, is_blank
from .settings import Defaults
from .values import read_value


class _Pair(BaseModel):
    old: str
    new: str


class _Map(BaseModel):
    pairs: list[_Pair]


class _Counterparts(BaseModel):
    """The part of the file that matters here. A comparison validates the whole."""

    renumbered: dict[str, _Map] = Field(default_factory=dict)


def misread_numbers(record: Record, written: Kind, own: Norm, imposed: Norm, defaults: Defaults) -> Iterator[Problem]:
    """`written` is the record's kind under the project's own norm."""
    kept = _kept_words(own, imposed)
    for entry in record.entries:
        # What cannot be read at all is reported with the other inputs.
        with suppress(Refusal):
            name, _ = quantity_of(as_text(entry.header.value), written)
            if name not in kept or is_blank(entry.cell.value):
                continue
            quantity = written.quantities[name]
            word = read_value(entry.cell.value, quantity, defaults.setting(quantity, None))
            if word not in kept[name]:
                message = Message("imposed.renumbered", name=name, word=word, own=own.id, imposed=imposed.id)
                yield Problem(entry.cell.location, message)


@lru_cache(maxsize=16)
def _kept_words(one: Norm, other: Norm) -> dict[str, set[str]]:
    """By renumbered input, the words that every edition between the two norms leaves as they are."""
    first, second = one.lineage, other.lineage
    kept: dict[str, set[str]] = {}
    for id in first.keys() ^ second.keys():
        if (file := (first | second)[id].folder / "counterparts.yaml").is_file():
            for name, own in schema.read(_Counterparts, file)[0].renumbered.items():
                same = {pair.old for pair in own.pairs if pair.old == pair.new}
                kept[name] = kept.get(name, same) & same
    return kept
