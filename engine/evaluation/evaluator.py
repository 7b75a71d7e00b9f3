"""The rules of one kind over many rows at once. A quantity is computed when first asked for.

A value has the least shape that holds it, and NumPy broadcasts it: what is the same in every row is one number.
A case's formula is computed only if some row takes that case, and only those rows keep its result.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..expressions.compute import Decision, Values, compare, compute, decide, finite, select
from ..expressions.masks import Mask, any_of, both, either, others, simplest
from ..expressions.tree import Expr
from ..rules.model import Call, Check, Extreme, Formula, Inequality, Kind, Lookup, NotApplicable, Outcome, Quantity
from .calls import Answers, Calls

_JUST_OVER_ONE = math.nextafter(1, 2)


class Judgement(NamedTuple):
    """Of one check. A row that is in none of the three sets is incomplete."""

    passes: Mask
    fails: Mask
    is_exempt: Mask
    utilisation: Values  # NaN unless it passes or fails


class Evaluator(ABC):
    """Call its methods under `np.errstate(all="ignore")`."""

    def __init__(self, kind: Kind, supplied: Mapping[str, Values], answers: Answers | None) -> None:
        self.kind = kind
        self._supplied = supplied
        self._answers = {} if answers is None else answers
        self._given: dict[str, Mask] = {}
        self._values: dict[str, Values] = {}
        self._decided: dict[Expr, Decision] = {}
        self._branches: dict[Quantity | Check, dict[int, Mask]] = {}
        self._calls: dict[object, Calls] = {}

    @abstractmethod
    def _over_element(self, pick: np.ufunc, values: Values) -> Values:
        """The largest or the least among each element's load cases."""

    def given(self, name: str) -> Mask:
        return self._where_given(name)

    def _where_given(self, name: str) -> Mask:
        if name not in self._given:
            self._given[name] = name in self._supplied and others(simplest(np.isnan(self._supplied[name])))
        return self._given[name]

    def value(self, name: str) -> Values:
        if name not in self._values:
            self._values[name] = self._derive(self.kind.quantities[name])
        return self._values[name]

    def where(self, condition: Expr) -> Mask:
        return decide(condition, self, self._decided)[0]

    def calls(self, call: Call) -> Calls:
        """Shared by all the outputs of one procedure."""
        key = call.procedure, call.keys, call.optional
        if key not in self._calls:
            self._calls[key] = Calls(call, [self.value(name) for name in call.keys], self._answers.setdefault(key, {}))
        return self._calls[key]

    def branches(self, rule: Quantity | Check) -> dict[int, Mask]:
        """The rows of each case that has any, by its index. A row whose condition is unknown goes to no case at all."""
        if rule not in self._branches:
            left = others(self._stated(rule)) if isinstance(rule, Quantity) else True
            found: dict[int, Mask] = {}
            for index, case in enumerate(rule.cases):
                if left is False:
                    break
                holds, fails = (True, False) if case.when is None else decide(case.when, self, self._decided)
                own, left = both(left, holds), both(left, fails)
                if own is not False:
                    found[index] = own
            self._branches[rule] = found
        return self._branches[rule]

    def judge(self, check: Check) -> Judgement:
        passes, fails, is_exempt, utilisation = Judgement(False, False, False, math.nan)
        for outcome, rows in self._outcomes(check):
            if isinstance(outcome, NotApplicable):
                is_exempt = either(is_exempt, rows)
            elif isinstance(outcome, Inequality):
                own = self._weigh(outcome, rows)
                passes, fails = either(passes, own.passes), either(fails, own.fails)
                utilisation = select(either(own.passes, own.fails), own.utilisation, utilisation)
        return Judgement(passes, fails, is_exempt, utilisation)

    def _weigh(self, inequality: Inequality, rows: Mask) -> Judgement:
        demand, capacity = (compute(side, self) for side in inequality.demand_and_capacity)
        holds, breaks = compare(inequality.expr.operator.replace(">", "<"), demand, capacity)
        known = both(rows, either(holds, breaks))
        has_capacity = simplest(capacity > 0)
        passes = both(both(rows, holds), has_capacity)
        fails = both(known, others(passes))
        ratio = select(has_capacity, np.divide(demand, capacity), math.inf)
        # The comparison decides, and the ratio must not seem to contradict it in its last digit.
        is_over = simplest(ratio > 1)
        ratio = select(both(passes, is_over), 1.0, select(both(fails, others(is_over)), _JUST_OVER_ONE, ratio))
        return Judgement(passes, fails, False, ratio)

    @cached_property
    def _is_loaded(self) -> Mask:
        return any_of(self._where_given(name) for name in self._supplied if self._is_force(name))

    def _is_force(self, name: str) -> bool:
        return name in self.kind.quantities and self.kind.quantities[name].spec.force

    def _stated(self, quantity: Quantity) -> Mask:
        """A force left out of a load case that has others is zero."""
        return self._is_loaded if quantity.spec.force else self._where_given(quantity.name)

    def _outcomes(self, rule: Quantity | Check) -> list[tuple[Outcome, Mask]]:
        """Cases that differ only in what they cite or say are computed as one."""
        merged: list[tuple[Outcome, Mask]] = []
        for index, rows in self.branches(rule).items():
            outcome = rule.cases[index].outcome
            if merged and merged[-1][0] == outcome:
                rows = either(merged.pop()[1], rows)
            merged.append((outcome, rows))
        return merged

    def _derive(self, quantity: Quantity) -> Values:
        parts: list[tuple[Mask, Values]] = []
        if (stated := self._stated(quantity)) is not False:
            parts.append(
                (stated, select(self._where_given(quantity.name), self._supplied.get(quantity.name, 0.0), 0.0))
            )
        for outcome, rows in self._outcomes(quantity):
            if isinstance(outcome, Formula | Lookup | Call | Extreme):
                parts.append((rows, self._work_out(outcome, rows)))
        # Where the parts leave no row out, the last one needs no sifting.
        values = parts.pop()[1] if any_of(rows for rows, _ in parts) is True else math.nan
        for rows, own in parts:
            values = select(rows, own, values)
        return finite(values)

    def _work_out(self, outcome: Formula | Lookup | Call | Extreme, rows: Mask) -> Values:
        if isinstance(outcome, Formula):
            return compute(outcome.expr, self)
        if isinstance(outcome, Call):
            return self.calls(outcome).output(outcome.result, rows)
        if isinstance(outcome, Extreme):
            return self._over_element(np.maximum if outcome.is_largest else np.minimum, self.value(outcome.name))
        keys = [self.value(key) for key in outcome.keys]
        found = outcome.table.look_up(outcome.column, [np.atleast_1d(key) for key in keys])
        return found.item() if all(isinstance(key, float) for key in keys) else found
