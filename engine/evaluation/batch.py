"""Rows in one line, each quantity a column. This is what a trace reads, and what a search tries its candidates in."""

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..columns import Rows
from ..expressions.compute import Column, Values, compute, decide, select
from ..expressions.tree import COMPARISONS, Apply, Expr
from ..expressions.words import encode
from ..rules.model import Case, Check, Kind, Quantity, Scalar
from .calls import Answers
from .evaluator import Evaluator
from .outcomes import GRAVITY, Status

_NO_CASE = -1

__all__ = ["Batch", "Rows", "Verdicts"]


@dataclass(frozen=True)
class Verdicts:
    gravity: NDArray[np.int8]  # a place in BY_GRAVITY
    utilisation: Column


class Batch(Evaluator):
    """The arrays that it returns are not to be written to."""

    def __init__(
        self,
        kind: Kind,
        supplied: Mapping[str, Column],
        size: int,
        starts: Rows | None = None,
        answers: Answers | None = None,
    ) -> None:
        """`starts` holds each element's first row; without it every row is an element."""
        super().__init__(kind, supplied, answers)
        self.starts = np.arange(size) if starts is None else starts
        self.size = size
        self._columns: dict[str, Column] = {}
        self._computed: dict[int, tuple[Expr, Column]] = {}  # the formula is held so that its id stays its own
        self._taken: dict[Quantity | Check, NDArray[np.int16]] = {}
        # Filled by `forms.form_of`: each row's form of a rule, and its answer to each question that tells forms apart.
        self.forms: dict[Quantity | Check, NDArray[np.object_]] = {}
        self.replies: dict[Hashable, NDArray[Any]] = {}
        self.printable: dict[str, tuple[Column, NDArray[np.bool_]]] = {}  # filled by `Row.figures`
        self._uniform = np.zeros(size, dtype=np.bool_), np.ones(size, dtype=np.bool_)

    @classmethod
    def of_rows(cls, kind: Kind, rows: Sequence[Mapping[str, Scalar]], starts: Rows | None = None) -> "Batch":
        supplied = {
            name: np.array([encode(row.get(name, math.nan)) for row in rows])
            for name in {name for row in rows for name in row}
        }
        return cls(kind, supplied, len(rows), starts)

    def given(self, name: str) -> NDArray[np.bool_]:
        given = self._where_given(name)
        return self._uniform[given] if isinstance(given, bool) else given

    def column(self, name: str) -> Column:
        if name not in self._columns:
            with np.errstate(all="ignore"):
                self._columns[name] = self._spread(self.value(name))
        return self._columns[name]

    def computed(self, expr: Expr) -> Column:
        if id(expr) not in self._computed:
            with np.errstate(all="ignore"):
                if isinstance(expr, Apply) and expr.operator in (*COMPARISONS, "and", "or", "not"):
                    holds, fails = decide(expr, self, self._decided)
                    values = select(holds, 1.0, select(fails, 0.0, math.nan))
                else:
                    values = compute(expr, self)
            self._computed[id(expr)] = expr, self._spread(values)
        return self._computed[id(expr)][1]

    def holds(self, condition: Expr) -> NDArray[np.bool_]:
        with np.errstate(all="ignore"):
            return np.broadcast_to(self.where(condition), self.size)

    def element_rows(self, row: int) -> range:
        position = int(np.searchsorted(self.starts, row, "right"))
        return range(self.starts[position - 1], self.starts[position] if position < len(self.starts) else self.size)

    def case_taken(self, rule: Quantity | Check, row: int) -> Case | None:
        """None where it was given, or a condition was unknown."""
        index = self.cases_taken(rule).item(row)
        return None if index == _NO_CASE else rule.cases[index]

    def cases_taken(self, rule: Quantity | Check) -> NDArray[np.int16]:
        if rule not in self._taken:
            taken = np.full(self.size, _NO_CASE, dtype=np.int16)
            with np.errstate(all="ignore"):
                for index, rows in self.branches(rule).items():
                    taken[... if rows is True else rows] = index
            self._taken[rule] = taken
        return self._taken[rule]

    def verdicts(self, check: Check) -> Verdicts:
        with np.errstate(all="ignore"):
            passes, fails, is_exempt, utilisation = self.judge(check)
        gravity: Values = GRAVITY[Status.INCOMPLETE]
        for rows, status in ((is_exempt, Status.NOT_APPLICABLE), (passes, Status.PASS), (fails, Status.FAIL)):
            gravity = select(rows, GRAVITY[status], gravity)
        return Verdicts(np.full(self.size, gravity, dtype=np.int8), self._spread(utilisation))

    def _over_element(self, pick: np.ufunc, values: Values) -> Values:
        if isinstance(values, float):
            return values
        return np.repeat(pick.reduceat(values, self.starts), np.diff(self.starts, append=self.size))

    def _spread(self, values: Values) -> Column:
        return values if isinstance(values, np.ndarray) else np.broadcast_to(values, self.size)
