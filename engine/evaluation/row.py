"""One evaluated row of a batch, read back value by value."""

import math

import numpy as np

from ..columns import decode
from ..expressions.compute import compute
from ..expressions.tree import Apply, Expr
from ..numerals import SIGNIFICANT_DIGITS, Amount
from ..rules.model import Call, Case, Check, Lookup, Quantity
from ..tables.provenance import Evidence, weakest
from ..wording import Message, Phrase, Text
from .batch import Batch
from .outcomes import Value
from .steps import Origin

_INPUT_DIGITS = 7  # enough to repeat what was typed, without the tail of a unit conversion


class Row:
    def __init__(self, batch: Batch, index: int) -> None:
        self.kind = batch.kind
        self._batch = batch
        self._index = index

    def value(self, name: str) -> float:
        return float(self._batch.column(name)[self._index])

    def given(self, name: str) -> float:
        return float(self._batch.given(name)[self._index])

    def knows(self, name: str) -> bool:
        return not math.isnan(self.value(name))

    def compute(self, expr: Expr) -> float:
        with np.errstate(all="ignore"):
            return float(compute(expr, self))

    def case(self, rule: Quantity | Check) -> Case | None:
        if isinstance(rule, Quantity):
            self._batch.column(rule.name)
        return self._batch.case_taken(rule, self._index)

    def refusal(self, call: Call) -> Phrase | None:
        return self._batch.calls(call).refusal(self._index)

    def siblings(self) -> list["Row"]:
        """All the load cases of its element, in order."""
        return [Row(self._batch, index) for index in self._batch.element_rows(self._index)]

    def conditions(self, rule: Quantity | Check) -> list[Expr]:
        """Those tried, in order, up to the one that held or could not be decided."""
        tried = []
        for case in rule.cases:
            if case.when is not None:
                tried.append(case.when)
                if self.compute(case.when) != 0:
                    break
        return tried

    def deciding(self, condition: Expr) -> list[Expr]:
        """The simple conditions that settle a compound one."""
        if not isinstance(condition, Apply) or condition.operator not in ("and", "or", "not"):
            return [condition]
        parts = condition.arguments
        if condition.operator != "not":
            decisive = [part for part in parts if self.compute(part) == float(condition.operator == "or")]
            parts = tuple(decisive[:1]) or parts
        return [simple for part in parts for simple in self.deciding(part)]

    def origin(self, quantity: Quantity) -> Origin:
        if self.given(quantity.name):
            replaces_a_table = any(isinstance(case.outcome, Lookup) for case in quantity.cases)
            return "input" if quantity.is_input and not replaces_a_table else "override"
        case = self.case(quantity)
        if case is None:
            return "zero_force"
        if isinstance(case.outcome, Call):
            return "procedure"
        return "default" if case.is_default else "lookup" if isinstance(case.outcome, Lookup) else "formula"

    def table_rows(self, lookup: Lookup) -> list[int]:
        return lookup.table.rows_used([self.value(key) for key in lookup.keys])

    def evidence(self, quantity: Quantity) -> Evidence | None:
        case = self.case(quantity)
        if case is None:
            return "user" if self.given(quantity.name) else None
        if isinstance(case.outcome, Lookup):
            return weakest(case.outcome.table.records[row].evidence for row in self.table_rows(case.outcome))
        if isinstance(case.outcome, Call) and (level := self._batch.calls(case.outcome).evidence(self._index)):
            return level
        if case.cite and case.cite.table:
            return case.cite.table.spec.evidence
        return case.cite.source.evidence if case.cite and case.cite.source else None

    def found(self, quantity: Quantity) -> Value:
        case = self.case(quantity)
        source = case.cite if case and case.cite else Message(f"report.origin_{self.origin(quantity)}")
        return Value(quantity, decode(quantity, self.value(quantity.name)), source, self.evidence(quantity))

    def shown(self, quantity: Quantity) -> Amount | Phrase:
        digits = _INPUT_DIGITS if self.given(quantity.name) else SIGNIFICANT_DIGITS
        return for_display(quantity, self.value(quantity.name), digits)


def for_display(quantity: Quantity, number: float, digits: int = SIGNIFICANT_DIGITS) -> Amount | Phrase:
    value = decode(quantity, number)
    if isinstance(value, bool):
        return Message("report.yes" if value else "report.no")
    if isinstance(value, str):
        return quantity.choices.get(value, Text(value, value))
    return Amount(value, quantity.unit, digits)
