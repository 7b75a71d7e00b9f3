"""A project's inputs as arrays. The objects that stand for one element or load case are made only when asked for."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar, overload

import numpy as np
from numpy.typing import NDArray

from .expressions.compute import Column
from .expressions.words import encode, word_of
from .project import Element, LoadCase
from .rules.model import Kind, Quantity, Scalar

Rows = NDArray[np.intp]
Item = TypeVar("Item")


class Lazy(Sequence[Item]):
    """Behaves as a tuple, and makes each item once, on first use."""

    def __init__(self, size: int, make: Callable[[int], Item]) -> None:
        self._indices = range(size)
        self._make = make
        self._made: dict[int, Item] = {}

    def __len__(self) -> int:
        return len(self._indices)

    @overload
    def __getitem__(self, index: int) -> Item: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[Item, ...]: ...
    def __getitem__(self, index: int | slice) -> Item | tuple[Item, ...]:
        if isinstance(index, slice):
            return tuple(map(self._item, self._indices[index]))
        return self._item(self._indices[index])

    def __iter__(self) -> Iterator[Item]:
        return map(self._item, self._indices)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, tuple | Lazy) and tuple(self) == tuple(other)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of {len(self)}>"

    def _item(self, index: int) -> Item:
        if index not in self._made:
            self._made[index] = self._make(index)
        return self._made[index]


class CaseColumns(Lazy[LoadCase]):
    """The load cases of one element. In a column, NaN stands where a case does not give the input."""

    def __init__(self, names: Sequence[str | None], columns: dict[str, Column], make: Callable[[int], LoadCase]):
        super().__init__(len(names), make)
        self.names = names
        self.columns = columns


@dataclass(frozen=True)
class KindColumns:
    """The elements of one kind, with a row for each load case. Words are held by their codes."""

    kind: Kind
    positions: Rows  # of the elements in the project, ascending
    counts: Rows  # of each element's load cases
    shared: dict[str, Column]  # an item for each element
    by_case: dict[str, Column]  # an item for each row; the rows of an element stand together
    id_of: Callable[[int], str]
    case_name: Callable[[int, int], str | None]  # by the element and its case

    @cached_property
    def starts(self) -> Rows:
        return np.cumsum(self.counts) - self.counts


class ElementColumns(Lazy[Element]):
    """Elements that were read as columns. They have no warnings of the reading."""

    def __init__(self, groups: Sequence[KindColumns], make: Callable[[int], Element]) -> None:
        super().__init__(sum(len(group.positions) for group in groups), make)
        self.groups = groups


def decode(quantity: Quantity, number: float) -> Scalar:
    return number if quantity.is_number else bool(number) if quantity.spec.type == "flag" else word_of(number)


def case_names(element: Element) -> Sequence[str | None]:
    return element.cases.names if isinstance(element.cases, CaseColumns) else [case.name for case in element.cases]


def by_kind(elements: Sequence[Element]) -> Sequence[KindColumns]:
    if isinstance(elements, ElementColumns):
        return elements.groups
    positions: dict[Kind, list[int]] = {}
    for position, element in enumerate(elements):
        positions.setdefault(element.kind, []).append(position)
    return [_gathered([elements[position] for position in own], np.array(own)) for own in positions.values()]


def _gathered(elements: list[Element], positions: Rows) -> KindColumns:
    counts = np.array([len(element.cases) for element in elements])
    shared = {
        name: np.array([encode(element.inputs.get(name, math.nan)) for element in elements])
        for name in dict.fromkeys(name for element in elements for name in element.inputs)
    }
    by_case: dict[str, Column] = {}

    def column(name: str) -> Column:
        if name not in by_case:
            by_case[name] = np.repeat(shared.pop(name, np.full(len(elements), math.nan)), counts)
        return by_case[name]

    for element, start in zip(elements, (np.cumsum(counts) - counts).tolist(), strict=True):
        if isinstance(element.cases, CaseColumns):
            for name, values in element.cases.columns.items():
                np.copyto(column(name)[start : start + len(values)], values, where=~np.isnan(values))
        else:
            for row, case in enumerate(element.cases, start):
                for name, value in case.inputs.items():
                    column(name)[row] = encode(value)

    def case_name(index: int, case: int) -> str | None:
        cases = elements[index].cases
        return cases.names[case] if isinstance(cases, CaseColumns) else cases[case].name

    return KindColumns(elements[0].kind, positions, counts, shared, by_case, lambda i: elements[i].id, case_name)
