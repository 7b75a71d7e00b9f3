"""Inputs that are implausible, and those that are impossible together."""

from collections.abc import Iterator

import numpy as np

from ..expressions.tree import names
from ..rules.model import Alert
from ..wording import Joined, Message, Phrase
from .batch import Batch
from .row import Row


def raised(batch: Batch) -> Iterator[tuple[int, Alert, Phrase]]:
    """Each alert once for an element, with the element's position in the batch."""
    for alert in batch.kind.alerts:
        rows = np.flatnonzero(batch.holds(alert.when))
        positions, first = np.unique(np.searchsorted(batch.starts, rows, "right") - 1, return_index=True)
        for position, index in zip(positions.tolist(), rows[first].tolist(), strict=True):
            yield position, alert, told(alert, Row(batch, index))


def told(alert: Alert, row: Row) -> Phrase:
    quantities = (row.kind.quantities[name] for name in names(alert.when) if row.given(name))
    values = Joined((Message("report.equals", name=q.name, value=row.shown(q)) for q in quantities), "; ")
    return Joined([values, alert.text], ". ")
