"""Which fields of the form apply to an element, as its evaluated rows tell."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ..evaluation.outcomes import Status
from ..evaluation.reasons import names_wanted
from ..evaluation.results import ElementResult
from ..evaluation.row import Row
from ..expressions.tree import Apply, Expr, Given, Name, walk
from ..rules.model import Call, Check, Formula, Incomplete, NotApplicable, Outcome, Quantity, drawn_on
from ..wording import Phrase

Mentions = frozenset[Name | Given]  # a Name where the value is needed, a Given where it may be left out


@dataclass(frozen=True)
class Fields:
    main: set[str]  # inputs that the checks take, take by default, or lack
    optional: set[str]  # those that would change the calculation if they were given
    taken: dict[str, Phrase]  # what the rules put where nothing was typed, in the governing load case
    wanted: dict[str, list[str]]  # by incomplete check


def fields_of(result: ElementResult) -> Fields:
    wanted = {
        name: names_wanted(check.rule, result.row(check.case))
        for name, check in result.checks.items()
        if check.status is Status.INCOMPLETE
    }
    quantities = result.element.kind.quantities
    main = {name for names in wanted.values() for name in names}
    mentioned: set[str] = set()
    taken: dict[str, Phrase] = {}
    for case in result.element.cases:
        row = result.row(case.name)
        mentions = _Walk(row).through(row.kind.checks.values())
        mentioned |= {own.name for own in mentions if isinstance(own, Given) and quantities[own.name].is_input}
        needed = [quantities[own.name] for own in mentions if isinstance(own, Name) and not row.given(own.name)]
        main |= {own.name for own in needed if own.is_input and _is_up_to_the_user(own, row)}
        if case.name == result.case:
            taken = {own.name: row.shown(own) for own in needed if row.knows(own.name)}
    if all(check.status is Status.NOT_APPLICABLE for check in result.checks.values()):
        main |= mentioned  # one of them must switch a check on
    return Fields(main, mentioned - main, taken, wanted)


class _Walk:
    """Down the branches that one row took."""

    def __init__(self, row: Row) -> None:
        self._row = row
        self._below: dict[Quantity | Check, Mentions] = {}

    def through(self, rules: Iterable[Quantity | Check]) -> Mentions:
        return frozenset().union(*map(self._of_rule, rules))

    def _of_rule(self, rule: Quantity | Check) -> Mentions:
        if rule not in self._below:
            row, case = self._row, self._row.case(rule)
            # That a guard against bad input did not fire is no reason to ask for what it guards.
            guards = [own.when for own in rule.cases if isinstance(own.outcome, Incomplete) and own is not case]
            tried = [when for when in row.conditions(rule) if when not in guards or math.isnan(row.compute(when))]
            found = self._with_all_below(mention for when in tried for mention in self._in_condition(when))
            # While the branch is undecided, ask already for what every branch that is still open needs.
            open_cases = [case] if case else [c for c in rule.cases if c.when is None or row.compute(c.when) != 0]
            outcomes = [own.outcome for own in open_cases if not isinstance(own.outcome, Incomplete | NotApplicable)]
            ways = [self._with_all_below(self._in_outcome(outcome)) for outcome in outcomes]
            self._below[rule] = found | frozenset.intersection(*ways) if ways else found
        return self._below[rule]

    def _with_all_below(self, mentions: Iterable[Name | Given]) -> Mentions:
        own, row = frozenset(mentions), self._row
        needed = (mention.name for mention in own if isinstance(mention, Name) and not row.given(mention.name))
        return own | self.through(row.kind.quantities[name] for name in needed)

    def _in_outcome(self, outcome: Outcome) -> Iterable[Name | Given]:
        if isinstance(outcome, Formula):
            return self._in_condition(outcome.expr)
        optional = outcome.optional if isinstance(outcome, Call) else ()
        return (Given(name) if name in optional else Name(name) for name in drawn_on(outcome))

    def _in_condition(self, condition: Expr) -> Iterator[Name | Given]:
        """Of a compound one, the part that settles it, or else the parts up to the first that is unknown."""
        if not isinstance(condition, Apply) or condition.operator not in ("and", "or", "not"):
            yield from (node for node in walk(condition) if isinstance(node, Name | Given))
            return
        parts, truths = condition.arguments, [self._row.compute(part) for part in condition.arguments]
        decisive = float(condition.operator == "or")
        if condition.operator != "not" and decisive in truths:
            parts = (parts[truths.index(decisive)],)
        elif unknown := [index for index, truth in enumerate(truths) if math.isnan(truth)]:
            parts = parts[: unknown[0] + 1]
        for part in parts:
            yield from self._in_condition(part)


def _is_up_to_the_user(quantity: Quantity, row: Row) -> bool:
    """It is missing or merely assumed, unlike the depth of a rolled profile, which follows from other inputs."""
    case = row.case(quantity)
    if case is None:
        return not quantity.cases
    return isinstance(case.outcome, Incomplete) or (
        (case.is_default or case.assume is not None) and not drawn_on(case.outcome)
    )
