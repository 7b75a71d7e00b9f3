"""Compute a formula over columns. NaN means unknown and spreads; truth is 1, 0 or NaN."""

from collections.abc import Callable
from functools import reduce
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from .tree import Expr, Given, Name, Number, Truth, Word
from .words import code_of

Column = NDArray[np.float64]
Values = Column | float

# Only float64's own noise: 7.2 <= 1.2 * 6 must hold.
ROUNDING_NOISE = 1e-13


class Scope(Protocol):
    def value(self, name: str) -> Values: ...

    def given(self, name: str) -> Values: ...


def compute(expr: Expr, scope: Scope) -> Values:
    """Call it under `np.errstate(all="ignore")`: an undefined result is NaN, not a warning."""
    match expr:
        case Name():
            return scope.value(expr.name)
        case Number() | Truth():
            return float(expr.value)
        case Word():
            return code_of(expr.text)
        case Given():
            return scope.given(expr.name)
    if expr.operator in ("and", "or"):
        return _connective(expr.arguments, float(expr.operator == "or"), scope)
    result: Values = _OPERATIONS[expr.operator](*[compute(argument, scope) for argument in expr.arguments])
    return result


def at_most(left: Values, right: Values) -> Values:
    return _truth(left <= right + ROUNDING_NOISE * np.abs(right), left, right)


def _equal(left: Values, right: Values) -> Values:
    return _truth(np.abs(left - right) <= ROUNDING_NOISE * np.abs(right), left, right)


def _truth(holds: Any, left: Values, right: Values) -> Values:
    # Times zero keeps a NaN, and makes one of an infinity.
    result: Values = (left - right) * 0.0 + holds
    return result


def _connective(arguments: tuple[Expr, ...], decisive: float, scope: Scope) -> Values:
    """One decisive argument settles it, even beside an unknown one."""
    result: Values = 1 - decisive
    for argument in arguments:
        truth = compute(argument, scope)
        if isinstance(truth, float) and isinstance(result, float):
            result = decisive if truth == decisive else result + truth * 0
            if result == decisive:
                break
        else:
            settled = np.logical_or(truth == decisive, result == decisive)
            if settled.all():
                return decisive
            result = np.where(settled, decisive, result + truth * 0)
    return result


def _finite(values: Values) -> Values:
    """A zero divisor gives NaN, so that no min() or second division can hide it."""
    return values + values * 0


_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: _finite(np.divide(a, b)),
    "^": lambda a, b: _finite(np.power(a, b)) + (a + b) * 0,
    "neg": lambda a: -a,
    "not": lambda a: 1 - a,
    "<=": at_most,
    ">=": lambda a, b: at_most(b, a),
    "<": lambda a, b: 1 - at_most(b, a),
    ">": lambda a, b: 1 - at_most(a, b),
    "==": _equal,
    "!=": lambda a, b: 1 - _equal(a, b),
    "abs": abs,
    "sqrt": np.sqrt,
    "cbrt": np.cbrt,
    "lg": lambda a: _finite(np.log10(a)),
    "ceil": lambda a: np.ceil(a - ROUNDING_NOISE * abs(a)),
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
}
