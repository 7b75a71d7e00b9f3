"""What `ElementResult` says in brief, for all the elements at once and without an object for each."""

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..columns import ElementColumns
from .findings import NO_CHECK, Findings
from .outcomes import BY_GRAVITY, GRAVITY, Status
from .results import Results

# An element's id, kind, norm and status; the utilisation and the check that settle it; its load case;
# and whether it may have warnings.
Brief = tuple[str, str, str, Status, float | None, str | None, str | None, bool]


def briefs(results: Results) -> Iterator[Brief]:
    may_all_be_warned = not isinstance(results.inputs, ElementColumns)
    columns = zip(*(_brief_columns(found, may_all_be_warned) for found in results.findings), strict=True)
    return zip(*(results.in_order(own).tolist() for own in columns), strict=True)


def objects(items: Iterable[object]) -> NDArray[np.object_]:
    return np.fromiter(items, dtype=object)


def ids_of(found: Findings) -> NDArray[np.object_]:
    return objects(map(found.columns.id_of, range(len(found.status))))


def case_names(found: Findings, cases: NDArray[np.integer]) -> NDArray[np.object_]:
    """`cases` holds a load case of each element."""
    return objects(map(found.columns.case_name, range(len(cases)), cases.tolist()))


def _brief_columns(found: Findings, may_all_be_warned: bool) -> tuple[NDArray[Any], ...]:
    size, kind = len(found.status), found.columns.kind
    settled = np.flatnonzero((found.governing != NO_CHECK) & (found.status != GRAVITY[Status.INCOMPLETE]))
    utilisation, governing = np.full((2, size), None)
    utilisation[settled] = found.utilisation[found.governing[settled], settled]
    governing[settled] = objects(kind.checks)[found.governing[settled]]
    leading = found.load_case[found.leading, np.arange(size)] if found.checks else np.zeros(size, dtype=np.intp)
    may_be_warned = np.full(size, may_all_be_warned)
    may_be_warned[list(found.alerts)] = True
    names = (objects([name]).repeat(size) for name in (kind.name, kind.norm))
    status = objects(BY_GRAVITY)[found.status]
    return ids_of(found), *names, status, utilisation, governing, case_names(found, leading), may_be_warned
