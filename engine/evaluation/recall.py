"""A trace that takes all it can from forms. A row's own numbers are put in only for a writer that reads them."""

from functools import cached_property
from typing import cast

from ..expressions.layout import Box
from ..numerals import Amount
from ..rules.model import Check, Quantity
from ..wording import Phrase
from .forms import Form, form_of
from .row import Row
from .steps import Conclusion, Fact, Step
from .trace import Trace


class RecallingTrace(Trace):
    def needs(self, rule: Quantity | Check) -> list[str]:
        return form_of(rule, self.row).needs

    def grounds(self, rule: Quantity | Check) -> list[str]:
        return form_of(rule, self.row).grounds

    def step(self, quantity: Quantity, anchor: str, load_case: str | None) -> Step:
        return RecalledStep(form_of(quantity, self.row), self.row, {"anchor": anchor, "case": load_case})

    def conclusion(self, check: Check) -> Conclusion:
        return RecalledConclusion(form_of(check, self.row), self.row, {"check": check})


class Recalled:
    """It has the fields of what its form tells. Properties hide those with blanks in them."""

    form: Form
    row: Row

    def __init__(self, form: Form, row: Row, own: dict[str, object]) -> None:
        fields = form.told.__dict__ | own
        fields["form"], fields["row"] = form, row
        object.__setattr__(self, "__dict__", fields)


class RecalledStep(Recalled, Step):
    @property
    def pattern(self) -> Step:
        return cast(Step, self.form.told)

    @property
    def value(self) -> Amount | Phrase:
        return self.row.shown(self.quantity)

    @property
    def numbers(self) -> Box | None:
        return self.pattern.numbers and self._retold.numbers

    @property
    def because(self) -> tuple[Fact, ...]:
        return self.pattern.because and self._retold.because

    @cached_property
    def _retold(self) -> Step:
        return Trace(self.row).step(self.quantity, self.anchor, self.case)


class RecalledConclusion(Recalled, Conclusion):
    check: Check

    @property
    def because(self) -> tuple[Fact, ...]:
        return self._retold.because

    @property
    def numbers(self) -> Box | None:
        return self._retold.numbers

    @property
    def sides(self) -> Box | None:
        return self._retold.sides

    @cached_property
    def _retold(self) -> Conclusion:
        return Trace(self.row).conclusion(self.check)
