"""What a run keeps of the elements of one kind: each check in its governing load case, as arrays."""

from collections.abc import Callable, Sequence

import numpy as np

from ..columns import KindColumns, Rows
from ..rules.model import Alert
from .calls import Answers
from .chunks import Chunk, Governing, chunks_of
from .outcomes import GRAVITY, Status
from .retracing import Retracing
from .row import Row

NO_CHECK = -1


class Findings:
    def __init__(self, columns: KindColumns, advance: Callable[[int], None]) -> None:
        self.columns = columns
        self.checks = list(columns.kind.checks.values())
        size = len(columns.counts)
        types = np.int8, np.float64, np.min_scalar_type(columns.counts.max()), np.int16
        # By check and element.
        self.gravity, self.utilisation, self.load_case, self.rule_case = (
            np.empty((len(self.checks), size), dtype=dtype) for dtype in types
        )
        # By element: its status, the check that governs it, and the check whose load case stands for it.
        self.status, self.governing, self.leading = np.empty((3, size), dtype=np.int16)
        self.alerts: dict[int, list[tuple[Alert, int]]] = {}  # each with the first load case that raises it
        self._answers: Answers = {}
        self._retracing = Retracing(columns, self._answers, np.arange(size))
        for elements in chunks_of(columns):
            with np.errstate(all="ignore"):
                self._add(Chunk(columns, elements, self._answers), elements)
            advance(int(columns.counts[elements].sum()))

    def row(self, element: int, load_case: int) -> Row:
        return self._retracing.row(element, load_case)

    def expect(self, elements: Sequence[int]) -> None:
        """These will be traced next, so let them share batches. No result depends on it."""
        is_other = np.ones(len(self.status), dtype=np.bool_)
        is_other[elements] = False
        if is_other.any():
            self._retracing = Retracing(self.columns, self._answers, np.argsort(is_other, kind="stable"))

    def _add(self, chunk: Chunk, elements: Rows) -> None:
        for alert in chunk.kind.alerts:
            if (rows := chunk.where(alert.when)) is not False:
                lines, cases = chunk.first_cases(rows)
                for element, case in zip(elements[lines].tolist(), cases.tolist(), strict=True):
                    self.alerts.setdefault(element, []).append((alert, case))
        if not self.checks:
            self.status[elements], self.governing[elements] = GRAVITY[Status.INCOMPLETE], NO_CHECK
            return
        found = Governing(*map(np.stack, zip(*map(chunk.governing, self.checks), strict=True)))
        for kept, own in zip((self.gravity, self.utilisation, self.load_case, self.rule_case), found, strict=True):
            kept[:, elements] = own
        self._sum_up(found, elements)

    def _sum_up(self, found: Governing, elements: Rows) -> None:
        gravest = found.gravity.max(axis=0)
        # Where no check applied, nothing was shown to be safe.
        self.status[elements] = np.where(gravest == GRAVITY[Status.NOT_APPLICABLE], GRAVITY[Status.INCOMPLETE], gravest)
        # A detailing limit that is met says nothing of strength.
        of_strength = np.array([[not check.spec.detailing] for check in self.checks])
        is_made = (found.gravity == GRAVITY[Status.FAIL]) | ((found.gravity == GRAVITY[Status.PASS]) & of_strength)
        most_used = np.where(is_made, found.utilisation, -np.inf).argmax(axis=0)
        has_any = is_made.any(axis=0)
        self.governing[elements] = np.where(has_any, most_used, NO_CHECK)
        self.leading[elements] = np.where(has_any, most_used, found.gravity.argmax(axis=0))
