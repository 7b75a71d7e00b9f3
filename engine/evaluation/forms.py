"""A rule is told once for all the rows that tell it alike, with blanks where their numbers go.

`Trace` does the telling, from a row that notes every question put to it and gives out blanks for amounts. Another row
has the same form only if it answers each of those questions the same, so a form never says what `Trace` would not.
"""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Any
from weakref import WeakValueDictionary

import numpy as np
from numpy.typing import NDArray

from ..expressions.tree import Expr
from ..numerals import Amount
from ..rules.model import Call, Case, Check, Lookup, Quantity
from ..tables.provenance import Evidence
from ..wording import Lang, Phrase
from .row import Row, Work
from .steps import Conclusion, Step
from .trace import Trace

MARK = "\udc00"  # on both sides of a blank's name; no text that can be saved holds half a surrogate pair
OWN_ANCHOR = "#"


def blank(name: str) -> str:
    return f"{MARK}{name}{MARK}"


@dataclass(frozen=True)
class _BlankAmount(Amount):
    """Its value is that of the first row told, and is good for its sign alone."""

    name: str = ""

    def figures(self, lang: Lang) -> str:
        return blank(self.name)


@dataclass(frozen=True, eq=False)
class Form:
    needs: list[str]
    known_needs: tuple[str, ...]  # each once
    told: Step | Conclusion | None  # None: the value is unknown
    work: Work | None  # gives the blanks "0", "1" and so on; the others are named after their quantities


_FORMS: WeakValueDictionary[Hashable, Form] = WeakValueDictionary()


def form_of(rule: Quantity | Check, row: Row) -> Form:
    forms = row.batch.forms
    if rule not in forms:
        forms[rule] = np.empty(row.batch.size, dtype=object)
    form: Form | None = forms[rule][row.index]
    if form is None:
        watched = _Watched(row)
        form = _tell(rule, watched)
        # The answers so far decide the next question, so they name the form in any batch.
        form = _FORMS.setdefault((rule, *watched.answers.values()), form)
        forms[rule][watched.alike] = form
    return form


def _tell(rule: Quantity | Check, row: "_Watched") -> Form:
    trace = Trace(row)
    told: Step | Conclusion | None
    if isinstance(rule, Check):
        told = trace.conclusion(rule)
    else:
        told = trace.step(rule, blank(OWN_ANCHOR), None) if row.knows(rule.name) else None
    needs = trace.needs(rule)
    return Form(needs, tuple(filter(row.knows, dict.fromkeys(needs))), told, row.work)


class _Watched(Row):
    """It overrides every method of `Row` that reads the batch."""

    def __init__(self, row: Row) -> None:
        super().__init__(row.batch, row.index)
        self._plain = row
        self._rows: dict[int, list[int]] = {}
        self.answers: dict[Hashable, object] = {}
        self.alike = np.ones(row.batch.size, dtype=np.bool_)  # the rows that have given the same answers
        self.work: Work | None = None

    def value(self, name: str) -> float:
        self._note(("value", name), lambda: self.batch.column(name))
        return self._plain.value(name)

    def given(self, name: str) -> float:
        self._note(("given", name), lambda: self.batch.given(name))
        return self._plain.given(name)

    def knows(self, name: str) -> bool:
        self._note(("knows", name), lambda: np.isnan(self.batch.column(name)))
        return self._plain.knows(name)

    def compute(self, expr: Expr) -> float:
        self._note(id(expr), lambda: self.batch.computed(expr))
        return self._plain.compute(expr)

    def case(self, rule: Quantity | Check) -> Case | None:
        self._note(rule, lambda: self.batch.cases_taken(rule))
        return self._plain.case(rule)

    def case_count(self) -> int:
        counts = np.diff(self.batch.starts, append=self.batch.size)
        self._note("case_count", lambda: np.repeat(counts, counts))
        return self._plain.case_count()

    def table_rows(self, lookup: Lookup) -> list[int]:
        if id(lookup) not in self._rows:
            for key, name in zip(lookup.table.keys, lookup.keys, strict=True):
                for corner, (slots, _) in enumerate(key.place(self.batch.column(name))):
                    self._note((key, name, corner), slots.view)
            self._rows[id(lookup)] = self._plain.table_rows(lookup)
        return self._rows[id(lookup)]

    def stated_evidence(self, quantity: Quantity, call: Call) -> Evidence | None:
        taken = self.batch.cases_taken(quantity)
        stated = self.batch.calls(call).output("evidence", taken == taken[self.index])
        self._note(("evidence", quantity), lambda: np.broadcast_to(stated, self.batch.size))
        return self._plain.stated_evidence(quantity, call)

    def shown(self, quantity: Quantity) -> Amount | Phrase:
        if not quantity.is_number:
            return super().shown(quantity)
        self._note(("negative", quantity), lambda: self.batch.column(quantity.name) < 0)
        return _BlankAmount(self._plain.value(quantity.name), quantity.unit, name=quantity.name)

    def figures(self, name: str, lang: Lang) -> str:
        return blank(name)

    def worked_out(self, work: Work) -> tuple[Amount, ...]:
        assert self.work is None, "a form has one set of numbered blanks"
        self.work = work
        return tuple(_BlankAmount(own.value, own.unit, name=str(place)) for place, own in enumerate(work(self._plain)))

    def siblings(self) -> list[Row]:
        raise NotImplementedError("the other load cases are read in `worked_out`")

    def refusal(self, call: Call) -> Phrase | None:
        raise NotImplementedError("a refusal quotes its numbers in words")

    def _note(self, question: Hashable, of_every_row: Callable[[], NDArray[Any]]) -> None:
        if question not in self.answers:
            column = of_every_row()
            answer = column.item(self.index)
            is_unknown = answer != answer
            self.answers[question] = None if is_unknown else answer
            if column.strides != (0,):
                self.alike &= np.isnan(column) if is_unknown else column == answer
