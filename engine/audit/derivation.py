"""What a value or a check drew on, as a tree. `explain` prints it and the sheet draws it."""

from collections.abc import Iterator
from typing import NamedTuple

from ..evaluation.recall import RecallingTrace
from ..evaluation.results import ElementResult
from ..evaluation.row import Row
from ..evaluation.trace import Trace
from ..rules.model import Check, Extreme, Quantity


class Node(NamedTuple):
    rule: Quantity | Check
    case: str | None
    row: Row
    needs: tuple["Node", ...] = ()
    repeated: bool = False  # it is worked out where it first stands

    def walk(self) -> Iterator["Node"]:
        yield self
        for node in self.needs:
            yield from node.walk()


def derivation(result: ElementResult, rule: Quantity | Check, case: str | None) -> Node:
    """Only the branches that this load case took."""
    seen: set[tuple[Quantity | Check, str | None]] = set()
    quantities = result.element.kind.quantities

    def grow(rule: Quantity | Check, case: str | None, trace: Trace) -> Node:
        row = trace.row
        if (rule, case) in seen:
            return Node(rule, case, row, repeated=True)
        seen.add((rule, case))
        names = trace.grounds(rule)
        if not names:
            return Node(rule, case, row)
        taken = row.case(rule)
        if taken and isinstance(taken.outcome, Extreme):
            source = _case_of_extreme(result, taken.outcome.name, row.value(rule.name), case)
            elsewhere = {taken.outcome.name: (source, RecallingTrace(result.row(source)))}
        else:
            elsewhere = {}
        return Node(rule, case, row, tuple([grow(quantities[n], *elsewhere.get(n, (case, trace))) for n in names]))

    return grow(rule, case, RecallingTrace(result.row(case)))


def _case_of_extreme(result: ElementResult, name: str, extreme: float, own: str | None) -> str | None:
    """The load case that gives the extreme, or else the one that leaves it unknown."""
    cases = (own, *(case.name for case in result.element.cases))
    return next(case for case in cases if not (row := result.row(case)).knows(name) or row.value(name) == extreme)
