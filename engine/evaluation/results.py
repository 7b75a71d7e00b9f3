"""The verdict on each element, and on the project."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from ..columns import ElementColumns
from ..lazy import Lazy
from ..project import Element, Project
from ..rules.model import Case, Check, NotApplicable
from ..wording import Message, Phrase
from .alerts import told
from .chunks import NO_CASE
from .findings import NO_CHECK, Findings
from .outcomes import BY_GRAVITY, GRAVITY, CheckResult, Status, Value, overall
from .reasons import why_incomplete
from .row import Row


class ElementResult:
    """A view of the run's arrays. What takes work is done when first asked for."""

    def __init__(self, elements: Sequence[Element], findings: Findings, index: int) -> None:
        self._elements = elements
        self._findings = findings
        self._index = index

    @cached_property
    def element(self) -> Element:
        return self._checked

    @property
    def id(self) -> str:
        return self._findings.columns.id_of(self._index)

    @property
    def kind(self) -> str:
        return self._findings.columns.kind.name

    @property
    def norm(self) -> str:
        return self._findings.columns.kind.norm

    @property
    def status(self) -> Status:
        return BY_GRAVITY[self._findings.status.item(self._index)]

    @property
    def warnings(self) -> tuple[Phrase, ...]:
        of_reading = () if isinstance(self._elements, ElementColumns) else self._checked.warnings
        raised = self._findings.alerts.get(self._index, ())
        return (*of_reading, *[told(alert, self._findings.row(self._index, case)) for alert, case in raised])

    @cached_property
    def checks(self) -> dict[str, CheckResult]:
        governing = self._findings.governing.item(self._index)
        return {
            check.name: self.governing if number == governing and self.governing else self._check(number)
            for number, check in enumerate(self._findings.checks)
        }

    @cached_property
    def governing(self) -> CheckResult | None:
        """The most used of the checks that were made. A detailing limit that is met says nothing of strength."""
        number = self._findings.governing.item(self._index)
        return None if number == NO_CHECK else self._check(number)

    @property
    def utilisation(self) -> float | None:
        return self.governing.utilisation if self.governing else None

    @property
    def case(self) -> str | None:
        found, index = self._findings, self._index
        load_case = found.load_case.item(found.leading.item(index), index) if found.checks else 0
        return found.columns.case_name(index, load_case)

    @cached_property
    def values(self) -> dict[str, Value]:
        """Everything that can be computed in the governing load case."""
        row = self.row(self.case)
        return {name: row.found(quantity) for name, quantity in row.kind.quantities.items() if row.knows(name)}

    def row(self, case: str | None) -> Row:
        return self._findings.row(self._index, self._case_numbers[case])

    @property
    def _checked(self) -> Element:
        """A writer may put an abridged one in place of `element`."""
        return self._elements[self._findings.columns.positions.item(self._index)]

    @cached_property
    def _case_numbers(self) -> dict[str | None, int]:
        return {name: number for number, name in enumerate(self._checked.case_names)}

    def _check(self, number: int) -> CheckResult:
        found, index = self._findings, self._index
        check, status = found.checks[number], BY_GRAVITY[found.gravity.item(number, index)]
        load_case, taken = found.load_case.item(number, index), found.rule_case.item(number, index)
        reason = None
        if status is Status.INCOMPLETE:
            # Where the reading knows why a load case has no forces, that is the reason to give.
            reason = self._checked.cases[load_case].gap or why_incomplete(check, found.row(index, load_case))
        name, case = found.columns.case_name(index, load_case), None if taken == NO_CASE else check.cases[taken]
        return check_result(check, status, found.utilisation.item(number, index), name, case, reason)

    def __repr__(self) -> str:
        return f"<ElementResult {self.id}: {self.status}>"


class Results(Lazy[ElementResult]):
    """Of all the elements, in the project's order."""

    def __init__(self, inputs: Sequence[Element], findings: Sequence[Findings]) -> None:
        self.inputs, self.findings = inputs, findings
        owners = self.in_order([np.full(len(found.status), number) for number, found in enumerate(findings)])
        indices = self.in_order([np.arange(len(found.status)) for found in findings])
        super().__init__(len(inputs), lambda at: ElementResult(inputs, findings[owners.item(at)], indices.item(at)))

    def in_order(self, by_kind: Sequence[NDArray[Any]]) -> NDArray[Any]:
        """`by_kind` has an array for each of the findings, with an item for each of its elements."""
        merged = np.empty(len(self.inputs), dtype=by_kind[0].dtype if by_kind else np.intp)
        for found, own in zip(self.findings, by_kind, strict=True):
            merged[found.columns.positions] = own
        return merged


def expect_traces(results: Sequence[ElementResult]) -> None:
    """Makes it quicker to trace a few elements of a large job, one after another."""
    by_findings: dict[Findings, list[int]] = {}
    for result in results:
        by_findings.setdefault(result._findings, []).append(result._index)
    for findings, indices in by_findings.items():
        findings.expect(indices)


def check_result(
    check: Check, status: Status, utilisation: float, load_case: str | None, case: Case | None, lack: Phrase | None
) -> CheckResult:
    """`lack` is why the check is incomplete, if it is."""
    reason = lack
    if case and isinstance(case.outcome, NotApplicable):
        reason = case.outcome.reason
    elif math.isinf(utilisation):
        reason = Message("report.no_capacity")
    cite = case.cite if case and case.cite else check.cite
    return CheckResult(check, status, None if math.isnan(utilisation) else utilisation, load_case, cite, reason)


@dataclass(frozen=True)
class Evaluation:
    project: Project
    elements: Results
    sheets: Literal["auto", "all"] | tuple[str, ...] = "auto"  # the elements that a report gives a full sheet

    @property
    def status(self) -> Status:
        return overall(BY_GRAVITY[found.status.max()] for found in self.elements.findings)

    @property
    def worst_first(self) -> list[ElementResult]:
        return sorted(self.elements, key=lambda e: (-GRAVITY[e.status], -(e.utilisation or 0)))
