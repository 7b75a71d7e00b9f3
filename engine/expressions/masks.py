"""Sets of rows. One that holds every row or none is a plain bool, so it costs nothing to combine."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

Mask = NDArray[np.bool_] | bool


def simplest(mask: Mask | np.bool_) -> Mask:
    if not isinstance(mask, np.ndarray):
        return bool(mask)
    count = np.count_nonzero(mask)
    return mask if 0 < count < mask.size else bool(count)


def both(one: Mask, other: Mask) -> Mask:
    if isinstance(one, bool):
        return one and other
    if isinstance(other, bool):
        return other and one
    return simplest(one & other)


def either(one: Mask, other: Mask) -> Mask:
    if isinstance(one, bool):
        return one or other
    if isinstance(other, bool):
        return other or one
    return simplest(one | other)


def any_of(masks: Iterable[Mask]) -> Mask:
    union: Mask = False
    for mask in masks:
        union = either(union, mask)
    return union


def others(mask: Mask) -> Mask:
    return not mask if isinstance(mask, bool) else ~mask
