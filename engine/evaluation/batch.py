"""The rules of one kind over many rows at once. A quantity is computed when first asked for."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..expressions.compute import Column, Values, compute
from ..expressions.tree import Expr
from ..expressions.words import encode
from ..rules.model import Call, Case, Check, Extreme, Formula, Inequality, Kind, Lookup, NotApplicable, Quantity, Scalar
from .calls import Calls
from .outcomes import BY_GRAVITY, Status

Rows = NDArray[np.intp]
UNDECIDED = -1
_JUST_OVER_ONE = math.nextafter(1, 2)


@dataclass(frozen=True)
class Verdicts:
    gravity: NDArray[np.int8]  # a place in BY_GRAVITY
    utilisation: Column


class Batch:
    def __init__(self, kind: Kind, supplied: Mapping[str, Column], size: int, starts: Rows | None = None) -> None:
        """`starts` holds each element's first row; without it every row is an element."""
        self.starts = np.arange(size) if starts is None else starts
        self._calls: dict[object, Calls] = {}
        self.kind = kind
        self.size = size
        self._supplied = supplied
        self._columns: dict[str, Column] = {}
        self._taken: dict[Quantity | Check, Rows] = {}

    @classmethod
    def of_rows(cls, kind: Kind, rows: Sequence[Mapping[str, Scalar]], starts: Rows | None = None) -> "Batch":
        supplied = {
            name: np.array([encode(row.get(name, math.nan)) for row in rows])
            for name in {name for row in rows for name in row}
        }
        return cls(kind, supplied, len(rows), starts)

    def given(self, name: str) -> NDArray[np.bool_]:
        return ~np.isnan(self._supplied[name]) if name in self._supplied else np.zeros(self.size, dtype=np.bool_)

    def column(self, name: str) -> Column:
        if name not in self._columns:
            with np.errstate(all="ignore"):
                self._columns[name] = self._derive(self.kind.quantities[name])
        return self._columns[name]

    def holds(self, condition: Expr) -> NDArray[np.bool_]:
        with np.errstate(all="ignore"):
            return np.broadcast_to(compute(condition, _Subset(self, np.arange(self.size))) == 1, self.size)

    def calls(self, call: Call) -> Calls:
        """Shared by all the outputs of one procedure."""
        key = call.procedure, call.keys
        if key not in self._calls:
            self._calls[key] = Calls(call, [self.column(name) for name in call.keys])
        return self._calls[key]

    def element_rows(self, row: int) -> range:
        position = int(np.searchsorted(self.starts, row, "right"))
        return range(self.starts[position - 1], self.starts[position] if position < len(self.starts) else self.size)

    def case_taken(self, rule: Quantity | Check, row: int) -> Case | None:
        """Known once the rule is evaluated. None where it was given, or a condition was unknown."""
        index = self._taken[rule][row]
        return None if index == UNDECIDED else rule.cases[index]

    def verdicts(self, check: Check) -> Verdicts:
        gravity = np.full(self.size, BY_GRAVITY.index(Status.INCOMPLETE), dtype=np.int8)
        utilisation = np.full(self.size, math.nan)
        with np.errstate(all="ignore"):
            for case, rows in self._branches(check, np.arange(self.size)):
                if isinstance(case.outcome, NotApplicable):
                    gravity[rows] = BY_GRAVITY.index(Status.NOT_APPLICABLE)
                elif isinstance(case.outcome, Inequality):
                    gravity[rows], utilisation[rows] = _judge(case.outcome, _Subset(self, rows))
        return Verdicts(gravity, utilisation)

    def _derive(self, quantity: Quantity) -> Column:
        values = self._supplied[quantity.name].copy() if quantity.name in self._supplied else np.full(self.size, np.nan)
        if quantity.spec.force:
            loaded = np.any([self.given(q.name) for q in self.kind.quantities.values() if q.spec.force], axis=0)
            values[loaded & np.isnan(values)] = 0
        for case, rows in self._branches(quantity, np.flatnonzero(np.isnan(values))):
            outcome = case.outcome
            if isinstance(outcome, Formula):
                values[rows] = compute(outcome.expr, _Subset(self, rows))
            elif isinstance(outcome, Lookup):
                values[rows] = outcome.table.look_up(outcome.column, [self.column(key)[rows] for key in outcome.keys])
            elif isinstance(outcome, Call):
                values[rows] = self.calls(outcome).output(outcome.result, rows)
            elif isinstance(outcome, Extreme):
                pick = np.maximum if outcome.is_largest else np.minimum
                extremes = pick.reduceat(self.column(outcome.name), self.starts)
                values[rows] = np.repeat(extremes, np.diff(self.starts, append=self.size))[rows]
        values[np.isinf(values)] = math.nan
        return values

    def _branches(self, rule: Quantity | Check, rows: Rows) -> Iterator[tuple[Case, Rows]]:
        """Each case with its own rows. A row whose condition is unknown goes to no case at all."""
        taken = self._taken[rule] = np.full(self.size, UNDECIDED, dtype=np.intp)
        for index, case in enumerate(rule.cases):
            if not len(rows):
                return
            truth = np.broadcast_to(1.0 if case.when is None else compute(case.when, _Subset(self, rows)), len(rows))
            own, rows = rows[truth == 1], rows[truth == 0]
            if len(own):
                taken[own] = index
                yield case, own


class _Subset:
    def __init__(self, batch: Batch, rows: Rows) -> None:
        self._batch = batch
        self._rows: Rows | slice = slice(None) if len(rows) == batch.size else rows

    def value(self, name: str) -> Values:
        return self._batch.column(name)[self._rows]

    def given(self, name: str) -> Values:
        return self._batch.given(name)[self._rows].astype(np.float64)


def _judge(inequality: Inequality, scope: _Subset) -> tuple[NDArray[np.int_], Column]:
    holds = np.asarray(compute(inequality.expr, scope))
    demand, capacity = (np.asarray(compute(side, scope)) for side in inequality.demand_and_capacity)
    passes = (holds == 1) & (capacity > 0)
    fails = ~passes & ~np.isnan(holds)
    ratio = np.where(capacity > 0, demand / capacity, math.inf)
    statuses = [BY_GRAVITY.index(Status.PASS), BY_GRAVITY.index(Status.FAIL)]
    # The comparison decides, and the ratio must not seem to contradict it in its last digit.
    return (
        np.select([passes, fails], statuses, BY_GRAVITY.index(Status.INCOMPLETE)),
        np.select([passes, fails], [np.minimum(ratio, 1), np.maximum(ratio, _JUST_OVER_ONE)], math.nan),
    )
