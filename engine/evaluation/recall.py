"""A trace that tells each step once. Elements share most of theirs: the steel, the profile, the branches taken."""

import math
from collections.abc import Callable, Hashable
from functools import lru_cache, partial
from typing import Any, TypeVar

from ..expressions.layout import Box
from ..expressions.tree import Apply, Expr, Given, Name, walk
from ..numerals import Amount
from ..rules.model import Case, Check, Extreme, Formula, Inequality, Quantity, drawn_on
from ..wording import Phrase
from .row import Row
from .steps import Fact, Step
from .trace import Trace

Told = TypeVar("Told")
_MOST_REMEMBERED = 30_000


class Memory(dict[Hashable, Any]):
    """Forgets everything when full, which is cheaper than to track what is stale."""

    def recall(self, key: Hashable, tell: Callable[[], Told]) -> Told:
        told: Told | None = self.get(key)
        if told is None:
            self.keep(key, told := tell())
        return told

    def keep(self, key: Hashable, told: object) -> None:
        if len(self) >= _MOST_REMEMBERED:
            self.clear()
        self[key] = told


_TOLD = Memory()


class _States(dict[str, tuple[float | None, float]]):
    """Each quantity's value, None if unknown, and whether it was given."""

    def __init__(self, row: Row) -> None:
        self._row = row

    def __missing__(self, name: str) -> tuple[float | None, float]:
        value = self._row.value(name)
        self[name] = None if math.isnan(value) else value, self._row.given(name)
        return self[name]


class _ReadOnce(Row):
    def __init__(self, row: Row) -> None:
        vars(self).update(vars(row))
        self.states = _States(row)
        self._cases: dict[Quantity | Check, Case | None] = {}
        self._computed: dict[int, tuple[Expr, float]] = {}  # the formula is held so that its id stays its own
        self._shown: dict[Quantity, Amount | Phrase] = {}

    def value(self, name: str) -> float:
        value = self.states[name][0]
        return math.nan if value is None else value

    def given(self, name: str) -> float:
        return self.states[name][1]

    def knows(self, name: str) -> bool:
        return self.states[name][0] is not None

    def case(self, rule: Quantity | Check) -> Case | None:
        if rule not in self._cases:
            self._cases[rule] = super().case(rule)
        return self._cases[rule]

    def compute(self, expr: Expr) -> float:
        if id(expr) not in self._computed:
            self._computed[id(expr)] = expr, super().compute(expr)
        return self._computed[id(expr)][1]

    def shown(self, quantity: Quantity) -> Amount | Phrase:
        if quantity not in self._shown:
            self._shown[quantity] = super().shown(quantity)
        return self._shown[quantity]


class RecallingTrace(Trace):
    """What it tells of a rule is keyed by the state of every quantity that the rule mentions up to the case taken."""

    def __init__(self, row: Row) -> None:
        self._read = _ReadOnce(row)
        self._keys: dict[Quantity | Check, Hashable] = {}
        super().__init__(self._read)

    def needs(self, rule: Quantity | Check) -> list[str]:
        return _TOLD.recall(("needs", self._key(rule)), partial(super().needs, rule))

    def because(self, rule: Quantity | Check) -> tuple[Fact, ...]:
        return _TOLD.recall(("because", self._key(rule)), partial(super().because, rule))

    def step(self, quantity: Quantity, anchor: str, load_case: str | None) -> Step:
        tell, case = partial(super().step, quantity, anchor, load_case), self.row.case(quantity)
        if case and isinstance(case.outcome, Extreme):
            return tell()
        return _TOLD.recall((anchor, load_case, self._key(quantity)), tell)

    def symbols(self, expr: Expr) -> Box:
        # A comparison that does not hold is told as its opposite, which shares its arguments.
        tell, lasting = super().symbols, expr.arguments if isinstance(expr, Apply) else expr
        key = self.row.kind, id(lasting), getattr(expr, "operator", None)
        return _TOLD.recall(key, lambda: (lasting, tell(expr)))[1]

    def _key(self, rule: Quantity | Check) -> Hashable:
        if rule not in self._keys:
            states, taken = self._read.states, id(self.row.case(rule))
            own = states[rule.name] if isinstance(rule, Quantity) else None
            names = () if own and own[1] else _mentions(rule)[taken]
            self._keys[rule] = rule, taken, own, *map(states.__getitem__, names)
        return self._keys[rule]


@lru_cache(maxsize=10_000)
def _mentions(rule: Quantity | Check) -> dict[int, tuple[str, ...]]:
    """By the id of the case taken: the names in the conditions up to it, and in its outcome."""
    found, conditions = {}, dict[str, None]()
    for case in rule.cases:
        conditions |= dict.fromkeys(_named(case.when) if case.when else ())
        outcome = case.outcome
        terms = _named(outcome.expr) if isinstance(outcome, Formula | Inequality) else drawn_on(outcome)
        found[id(case)] = tuple(conditions | dict.fromkeys(terms))
    return found | {id(None): tuple(conditions)}


def _named(expr: Expr) -> tuple[str, ...]:
    return tuple(dict.fromkeys(node.name for node in walk(expr) if isinstance(node, Name | Given)))
