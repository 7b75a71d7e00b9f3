"""Rules once loaded and validated."""

from dataclasses import dataclass
from functools import cached_property

from ..errors import Location
from ..expressions.tree import Apply, Expr, names
from ..procedures.declaration import Procedure, TextReader
from ..spelling import nearest
from ..tables.table import Table
from ..units import Unit
from ..wording import Joined, Lang, Message, Phrase, Text
from .schema import CheckSpec, CiteSpec, QuantitySpec, SourceSpec

Scalar = float | str | bool


@dataclass(frozen=True, eq=False)
class Citation:
    spec: CiteSpec
    table: Table | None
    source: SourceSpec | None
    added_from: str | None = None  # the user's file

    def say(self, lang: Lang) -> str:
        return self._words.say(lang)

    @cached_property
    def _words(self) -> Text:
        """Kept, since it is on every sheet."""
        numbers = {"clause": self.spec.clause, "appendix": self.spec.appendix, "formula": self.spec.formula}
        parts = [Message(f"report.cite_{kind}", number=number) for kind, number in numbers.items() if number]
        if self.spec.unnumbered:
            parts.append(Message("rules.unnumbered"))
        cited = Joined([*parts, self.table.label if self.table else "", self.source.title if self.source else ""])
        whole = Message("own.added", cite=cited, file=self.added_from) if self.added_from else cited
        return Text(whole.say("ru"), whole.say("en"))


@dataclass(frozen=True)
class Formula:
    expr: Expr


@dataclass(frozen=True)
class Lookup:
    table: Table
    column: str
    keys: tuple[str, ...]  # quantities, in the order of the table's keys


@dataclass(frozen=True)
class Call:
    procedure: Procedure
    result: str
    keys: tuple[str, ...]  # quantities, in the order of the procedure's inputs
    optional: frozenset[str]  # those of the keys that may be unknown


@dataclass(frozen=True)
class Extreme:
    """Of a quantity over the element's load cases."""

    name: str
    is_largest: bool


@dataclass(frozen=True)
class Inequality:
    expr: Apply

    @property
    def demand_and_capacity(self) -> tuple[Expr, Expr]:
        left, right = self.expr.arguments
        return (left, right) if self.expr.operator in ("<", "<=") else (right, left)


@dataclass(frozen=True)
class Incomplete:
    reason: Text | None  # None: no case covers these values


@dataclass(frozen=True)
class NotApplicable:
    reason: Text


Outcome = Formula | Lookup | Call | Extreme | Inequality | Incomplete | NotApplicable


def drawn_on(outcome: Outcome | None) -> tuple[str, ...]:
    """The quantities whose values the outcome needs."""
    if isinstance(outcome, Formula | Inequality):
        return names(outcome.expr)
    if isinstance(outcome, Lookup | Call):
        return outcome.keys
    return (outcome.name,) if isinstance(outcome, Extreme) else ()


@dataclass(frozen=True)
class Case:
    when: Expr | None
    outcome: Outcome
    cite: Citation | None
    location: Location
    note: Text | None = None
    assume: Text | None = None
    is_default: bool = False


@dataclass(frozen=True, eq=False)
class Quantity:
    name: str
    spec: QuantitySpec
    is_input: bool  # an input may have cases too, used when it is not given
    unit: Unit
    choices: dict[str, Text]
    limits: dict[str, float]  # by "above", "min" and "max", in base units
    cases: tuple[Case, ...]
    reader: TextReader | None = None
    norm_title: Text | None = None

    @property
    def symbol(self) -> str:
        return self.spec.symbol or self.name

    @property
    def varies_by_case(self) -> bool:
        return self.spec.force or self.spec.per_case

    @property
    def is_number(self) -> bool:
        return self.spec.type in ("number", "integer")

    def lacks(self, word: str) -> Phrase:
        """Why a word is refused. It may be sound under another norm, so this one is named, with all that it has."""
        close = nearest(word, list(self.choices))
        hint = Message("input.did_you_mean", names=Joined(close)) if close else ""
        words = Joined(self.choices)
        return Joined(
            [Message("rules.lacks", name=self.name, value=word, norm=self.norm_title, words=words), hint], " "
        )


@dataclass(frozen=True, eq=False)
class Check:
    name: str
    spec: CheckSpec
    cite: Citation | None
    cases: tuple[Case, ...]


@dataclass(frozen=True)
class Alert:
    when: Expr
    text: Phrase
    is_error: bool


@dataclass(frozen=True)
class Figure:
    title: Text
    draw: str
    when: Expr | None
    needs: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Kind:
    """All the rules for one kind of element under one norm."""

    norm: str
    norm_title: Text
    norm_note: Text | None
    name: str
    title: Text
    quantities: dict[str, Quantity]  # in the order of the chapters
    checks: dict[str, Check]
    ancestors: dict[str, frozenset[str]]  # all that each quantity may depend on
    alerts: tuple[Alert, ...] = ()
    figures: tuple[Figure, ...] = ()
