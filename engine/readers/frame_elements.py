"""One element of a flat table that was read as columns."""

import math

import numpy as np

from ..columns import KindColumns, decode
from ..errors import Location
from ..project import CaseColumns, Element, LoadCase
from ..rules.model import Scalar


def element_of(group: KindColumns, index: int, order: list[str], note: str | None, location: Location) -> Element:
    """What is the same in all its load cases, and is no force, is the element's own. Inputs keep `order`."""
    kind, count, start = group.kind, group.counts.item(index), group.starts.item(index)
    names = [group.case_name(index, case) for case in range(count)]
    own = {name: values.item(index) for name, values in group.shared.items()}
    varying = {}
    for name, values in group.by_case.items():
        part = values[start : start + count]
        if names == [None] or (not kind.quantities[name].spec.force and (part == part[0]).all()):
            own[name] = part.item(0)
        elif not np.isnan(part).all():
            varying[name] = part

    def given(numbers: dict[str, float]) -> dict[str, Scalar]:
        filled = (name for name in order if not math.isnan(numbers.get(name, math.nan)))
        return {name: decode(kind.quantities[name], numbers[name]) for name in filled}

    def load_case(case: int) -> LoadCase:
        return LoadCase(names[case], given({name: values.item(case) for name, values in varying.items()}))

    return Element(group.id_of(index), kind, given(own), CaseColumns(names, varying, load_case), note, location)
