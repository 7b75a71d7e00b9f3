"""What a run keeps of the elements of one kind: each check in its governing load case, as arrays."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from ..columns import KindColumns, Rows
from ..rules.model import Alert
from .batch import Batch
from .calls import Answers
from .chunks import Chunk, Governing, chunks_of
from .outcomes import GRAVITY, Status
from .row import Row

NO_CHECK = -1
_ROWS_TRACED_AT_ONCE = 2048
_BATCHES_KEPT = 50


class Findings:
    """Every other value is computed again when a trace asks for it, for a few neighbouring elements at a time."""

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
        self._blocks = columns.starts // _ROWS_TRACED_AT_ONCE
        self._batch = lru_cache(_BATCHES_KEPT)(self._traced)
        for elements in chunks_of(columns):
            with np.errstate(all="ignore"):
                self._add(Chunk(columns, elements, self._answers), elements)
            advance(int(columns.counts[elements].sum()))

    def row(self, element: int, load_case: int) -> Row:
        batch, first = self._batch(self._blocks.item(element))
        return Row(batch, self.columns.starts.item(element) - first + load_case)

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

    def _traced(self, block: int) -> tuple[Batch, int]:
        """With its first row."""
        columns = self.columns
        elements = slice(*np.searchsorted(self._blocks, [block, block + 1]))
        counts, starts = columns.counts[elements], columns.starts[elements]
        first, size = int(starts[0]), int(counts.sum())
        supplied = {name: np.repeat(values[elements], counts) for name, values in columns.shared.items()}
        supplied |= {name: values[first : first + size] for name, values in columns.by_case.items()}
        return Batch(columns.kind, supplied, size, starts - first, self._answers), first
