"""Rows in one line, each quantity a column. This is what a trace reads, and what a search tries its candidates in."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..columns import Rows
from ..expressions.compute import Column, Values, select
from ..expressions.tree import Expr
from ..expressions.words import encode
from ..rules.model import Case, Check, Kind, Quantity, Scalar
from .calls import Answers
from .evaluator import Evaluator
from .outcomes import GRAVITY, Status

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

    def holds(self, condition: Expr) -> NDArray[np.bool_]:
        with np.errstate(all="ignore"):
            return np.broadcast_to(self.where(condition), self.size)

    def element_rows(self, row: int) -> range:
        position = int(np.searchsorted(self.starts, row, "right"))
        return range(self.starts[position - 1], self.starts[position] if position < len(self.starts) else self.size)

    def case_taken(self, rule: Quantity | Check, row: int) -> Case | None:
        """None where it was given, or a condition was unknown."""
        if rule not in self._branches:
            with np.errstate(all="ignore"):
                self.branches(rule)
        for index, rows in self._branches[rule].items():
            if isinstance(rows, bool) or rows[row]:
                return rule.cases[index]
        return None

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
