"""One record to the values of its kind's quantities."""

import re
from functools import cache

from ..errors import Problem, Refusal
from ..rules.model import Kind, Scalar
from ..spelling import fold
from ..units import Unit, parse_unit
from ..wording import Joined, Message
from .headers import own_name, quantity_of, split_unit
from .raw import Entry, Record, as_text, is_blank
from .settings import Defaults
from .values import read_value

_FORCE_NAME = re.compile(r"[FMNQT](?:_?[a-z])?")


def read_inputs(
    record: Record, kind: Kind, defaults: Defaults, problems: list[Problem], *, is_shared: bool
) -> dict[str, Scalar]:
    """A table shared by several kinds has columns that are not this kind's; they must be empty."""
    inputs: dict[str, Scalar] = {}
    for entry in record.entries:
        value = entry.cell.value
        # A long table repeats most of its cells. As keys, 0.0 and -0.0 would be one.
        is_plain = isinstance(value, str | float)
        key = (kind, entry.header, entry.unit, type(value), value or str(value)) if is_plain else ()
        if (known := defaults.known.get(key)) and known[0] not in inputs:
            inputs[known[0]] = known[1]
            continue
        header = as_text(entry.header.value)
        if own_name(header) or (is_shared and is_blank(value)):
            continue
        if is_shared and is_foreign_force(header, kind):
            forces = Joined(name for name, quantity in kind.quantities.items() if quantity.spec.force)
            message = Message("input.other_force", name=_typed_name(header), kind=kind.title, forces=forces)
            problems.append(Problem(entry.cell.location, message))
            continue
        at_fault = entry.header
        try:
            name, unit = _column(entry, header, kind)
            if is_blank(value):
                continue
            if name in inputs:
                raise Refusal(Message("file.repeated_key", name=name))
            at_fault, quantity = entry.cell, kind.quantities[name]
            inputs[name] = read_value(value, quantity, defaults.setting(quantity, unit))
        except Refusal as refusal:
            problems.append(Problem(at_fault.location, refusal.message))
            continue
        is_doubtful = quantity.is_number and isinstance(value, str) and defaults.marks.see(value, entry.place)
        if key and not is_doubtful:
            defaults.known[key] = name, inputs[name]
    return inputs


@cache
def is_foreign_force(header: str, kind: Kind) -> bool:
    typed = _typed_name(header)
    is_known = fold(typed) in map(fold, kind.quantities)
    return not is_known and bool(_FORCE_NAME.fullmatch(typed)) and any(q.spec.force for q in kind.quantities.values())


def _typed_name(header: str) -> str:
    return split_unit(header.rpartition("\n")[2])[0]


def _column(entry: Entry, header: str, kind: Kind) -> tuple[str, Unit | None]:
    try:
        name, unit = quantity_of(header, kind)
    except Refusal as refusal:
        way_out = Message("file.skip_column") if entry.header.location.cell else ""
        raise Refusal(Joined([refusal.message, way_out], " ")) from None
    # Under a Russian title, a Latin N is the force's symbol and not newtons.
    if entry.unit is None or (entry.unit == name and not header.isascii()):
        return name, unit
    below = parse_unit(entry.unit)
    if unit and unit != below:
        raise Refusal(Message("input.two_units", name=name, one=unit, other=below))
    return name, below
