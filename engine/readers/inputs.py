"""One record to the values of its kind's quantities."""

import re

from ..errors import Problem, Refusal
from ..rules.model import Kind, Scalar
from ..units import Unit, parse_unit
from ..wording import Joined, Message
from .headers import own_name, quantity_of, split_unit
from .raw import Entry, Record, as_text, is_blank, noting
from .settings import Defaults
from .values import read_value

_FORCE_NAME = re.compile(r"[FMNQT](?:_?[a-z])?")


def read_inputs(
    record: Record, kind: Kind, defaults: Defaults, problems: list[Problem], *, is_shared: bool
) -> dict[str, Scalar]:
    """A table shared by several kinds has columns that are not this kind's; they must be empty."""
    inputs: dict[str, Scalar] = {}
    for entry in record.entries:
        header, value = as_text(entry.header.value), entry.cell.value
        if own_name(header) or (is_shared and is_blank(value)):
            continue
        # The fault of a shared column is in the row that fills it.
        with noting(problems, entry.cell.location if is_shared else entry.header.location):
            name, unit = _column(entry, header, kind)
            if is_blank(value):
                continue
            if name in inputs:
                raise Refusal(Message("file.repeated_key", name=name))
            with noting(problems, entry.cell.location):
                quantity = kind.quantities[name]
                inputs[name] = read_value(value, quantity, defaults.setting(quantity, unit))
                if quantity.is_number and isinstance(value, str):
                    defaults.marks.see(value, entry.cell.location)
    return inputs


def _column(entry: Entry, header: str, kind: Kind) -> tuple[str, Unit | None]:
    try:
        name, unit = quantity_of(header, kind)
    except Refusal:
        typed = split_unit(header.rpartition("\n")[2])[0]
        forces = [name for name, quantity in kind.quantities.items() if quantity.spec.force]
        if typed in kind.quantities or not forces or not _FORCE_NAME.fullmatch(typed):
            raise
        raise Refusal(Message("input.other_force", name=typed, kind=kind.title, forces=Joined(forces))) from None
    if entry.unit is None:
        return name, unit
    below = parse_unit(entry.unit)
    if unit and unit != below:
        raise Refusal(Message("input.two_units", name=name, one=unit, other=below))
    return name, below
