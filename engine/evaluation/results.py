"""The verdict on each element, and on the project."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from ..project import Element, Project
from ..wording import Phrase
from .outcomes import BY_GRAVITY, CheckResult, Status, Value, overall
from .row import Row


class ElementResult:
    def __init__(
        self, element: Element, checks: dict[str, CheckResult], rows: Sequence[Row], warnings: tuple[Phrase, ...]
    ) -> None:
        self.warnings = warnings
        self.element = element
        self.id = element.id
        self.kind = element.kind.name
        self.norm = element.kind.norm
        self.checks = checks
        self.status = overall(check.status for check in checks.values())
        self._rows = {case.name: row for case, row in zip(element.cases, rows, strict=True)}

    @cached_property
    def governing(self) -> CheckResult | None:
        """The most used of the checks that were made. A detailing limit that is met says nothing of strength."""
        made = [
            check
            for check in self.checks.values()
            if check.status is Status.FAIL or (check.status is Status.PASS and not check.rule.spec.detailing)
        ]
        return max(made, key=lambda check: check.utilisation or 0, default=None)

    @property
    def utilisation(self) -> float | None:
        return self.governing.utilisation if self.governing else None

    @property
    def case(self) -> str | None:
        return (self.governing or max(self.checks.values(), key=lambda check: BY_GRAVITY.index(check.status))).case

    @cached_property
    def values(self) -> dict[str, Value]:
        """Everything that can be computed in the governing load case."""
        row = self.row(self.case)
        return {name: row.found(quantity) for name, quantity in row.kind.quantities.items() if row.knows(name)}

    def row(self, case: str | None) -> Row:
        return self._rows[case]

    def __repr__(self) -> str:
        return f"<ElementResult {self.id}: {self.status}>"


@dataclass(frozen=True)
class Evaluation:
    project: Project
    elements: tuple[ElementResult, ...]
    sheets: Literal["auto", "all"] | tuple[str, ...] = "auto"  # the elements that a report gives a full sheet

    @property
    def status(self) -> Status:
        return overall(element.status for element in self.elements)

    @property
    def worst_first(self) -> list[ElementResult]:
        return sorted(self.elements, key=lambda e: (-BY_GRAVITY.index(e.status), -(e.utilisation or 0)))
