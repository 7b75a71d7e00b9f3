"""Which cell holds each line of one element, in each of its load cases."""

from collections.abc import Iterable

from ...evaluation.results import ElementResult
from ...expressions.excel import SLOT, slot
from ..selection import shown_cases
from .grid import Place
from .live_lines import ACROSS, ENTRY, TAKEN, Line
from .live_rules import LiveRules, finished

Key = tuple[str, int | None]  # a name, and a load case's position; None where all cases share the cell


class LiveCells:
    def __init__(self, result: ElementResult, rules: LiveRules) -> None:
        self.result, self.rules = result, rules
        self.cases = shown_cases(result)
        self.rows = [result.row(case.name) for case in self.cases]
        quantities = result.element.kind.quantities
        self.forces = [name for name, quantity in quantities.items() if quantity.spec.force]
        self._varying = frozenset([*self.forces, *(name for case in self.cases for name in case.inputs)])
        self._by_case = rules.by_case(self._varying)
        typed = {*result.element.inputs, *self._varying, *rules.asked_if_given}
        self.with_entries = [name for name, quantity in quantities.items() if quantity.is_input or name in typed]
        self._addresses: dict[Key, tuple[str, str]] = {}
        self._seen: dict[
            tuple[int, str], dict[str, str]
        ] = {}  # addresses, by load case and the sheet they are seen from

    def key(self, name: str, case: int) -> Key:
        """`name` is a slot: a line, a marked cell or the state."""
        prefix, _, own = name.rpartition(":")
        return name, case if own in (self._varying if prefix else self._by_case) else None

    def keys(self, name: str) -> list[Key]:
        first = self.key(name, 0)
        return [first] if first[1] is None else [(name, case) for case in range(len(self.cases))]

    def place(self, key: Key, place: Place, column: int) -> bool:
        """False if it already has a cell."""
        if key in self._addresses:
            return False
        self._addresses[key] = place.prefix, place.cell(column)
        return True

    def is_placed(self, key: Key) -> bool:
        return key in self._addresses

    def address(self, name: str, case: int, seen_from: Place) -> str:
        if name.startswith(ACROSS):
            keys = self.keys(name.removeprefix(ACROSS))
            return ",".join(f"{self.address(own, index or 0, seen_from)}+0" for own, index in keys)
        prefix, cell = self._addresses[self.key(name, case)]
        return cell if prefix == seen_from.prefix else prefix + cell

    def filled(self, formula: str, case: int, seen_from: Place) -> str:
        known = self._seen.setdefault((case, seen_from.sheet), {})
        pieces = formula.split(SLOT)
        known |= {name: self.address(name, case, seen_from) for name in set(pieces[1::2]).difference(known)}
        pieces[1::2] = map(known.__getitem__, pieces[1::2])
        return "".join(pieces)

    def formula(self, line: Line, case: int, seen_from: Place) -> str | None:
        """A value typed into its marked cell goes before its rule."""
        formula = line.formula and finished(line.formula)
        if formula and line.quantity and self.is_placed(self.key(ENTRY + line.name, case)):
            typed = self.forces if line.quantity.spec.force else [line.name]
            formula = f"IF(COUNTA({_slots(ENTRY, typed)})=0,{formula},{slot(TAKEN + line.name)})"
        return formula and self.filled(formula, case, seen_from)


def _slots(prefix: str, names: Iterable[str]) -> str:
    return ",".join(slot(prefix + name) for name in names)
