"""One column of a DataFrame to the values of a quantity. Each distinct text is read once, and numbers all at once."""

import math
from contextlib import suppress
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..columns import Rows
from ..errors import Refusal
from ..expressions.compute import Column
from ..expressions.words import encode
from ..procedures.declaration import Setting
from ..rules.model import Quantity
from ..units import NO_UNIT, Unit
from .numbers import DecimalMarks, Marks
from .raw import as_text, is_blank
from .values import read_value

REFUSED = math.inf  # in place of a value that `read_value` refuses; it accepts no infinity
_NUMERIC = ("floating", "integer", "mixed-integer-float")
_DIGITS = 15  # those that `Unit.to_base` keeps
_EXACT_POWERS = np.array([float(10**power) for power in range(23)])
_AT_ONCE = 2**15  # to stay in the processor's cache


class Coded(NamedTuple):
    codes: Rows  # for each row, its place in `values`
    values: list[Any]  # None is an empty cell


class FrameColumn:
    def __init__(self, cells: "pd.Series[Any]") -> None:
        self._cells = cells
        self._sort = pd.api.types.infer_dtype(cells)

    @cached_property
    def _coded(self) -> Coded:
        cells = self._cells
        if cells.dtype != object and getattr(cells.dtype, "storage", None) != "python":
            codes, values = pd.factorize(cells)
            codes[codes < 0] = len(values)
            return Coded(codes, [*values.tolist(), None])
        # A repeated cell is mostly the very same object, and addresses are ten times as quick to compare as texts.
        objects = np.asarray(cells.array, dtype=object)
        addresses = np.frombuffer(objects.tobytes(), dtype=np.intp)
        # An element's rows mostly stand together, so only the first of a run is looked at.
        starts = np.flatnonzero(np.diff(addresses, prepend=0))
        owners, firsts = pd.factorize(addresses[starts])
        objects = objects[starts[_one_row_of_each(owners, len(firsts))]]
        objects[pd.isna(objects)] = None
        # True equals 1, and yet is no number. A list cannot be hashed.
        keys = objects if self._sort == "string" else np.array([f"{type(o)}{o!r}" for o in objects], dtype=object)
        codes, distinct = pd.factorize(keys)
        codes[codes < 0] = len(distinct)
        samples = objects[_one_row_of_each(codes, len(distinct) + 1)[:-1]].tolist()
        return Coded(np.repeat(codes[owners], np.diff(starts, append=len(addresses))), [*samples, None])

    def texts(self) -> Coded:
        """Cells that spell the same text get the same code, in the order of first appearance among filled ones."""
        codes, values = self._coded
        places: dict[str | None, int] = {}
        merged = [places.setdefault(None if is_blank(value) else as_text(value), len(places)) for value in values]
        return Coded(codes if len(places) == len(values) else np.array(merged)[codes], list(places))

    def is_filled(self) -> NDArray[np.bool_]:
        if self._sort in _NUMERIC:
            return self._cells.notna().to_numpy()
        return np.array([not is_blank(value) for value in self._coded.values])[self._coded.codes]

    def keys(self, quantity: Quantity) -> NDArray[Any]:
        """A number for each row, the same for the same cells: the cell itself, or its code."""
        return self._cells.to_numpy(np.float64, na_value=math.nan) if self._is_plain(quantity) else self._coded.codes

    def read(self, keys: NDArray[Any], quantity: Quantity, setting: Setting) -> Column:
        """A new array, with NaN for an empty cell."""
        if self._is_plain(quantity):
            return _numbers(keys, quantity, setting)
        values = np.full(len(self._coded.values), math.nan)
        for code in np.flatnonzero(np.bincount(keys)).tolist():
            cell = self._coded.values[code]
            if not is_blank(cell):
                values[code] = _value(cell, quantity, setting)
                if quantity.is_number and isinstance(cell, str) and DecimalMarks(Marks()).is_doubtful(cell):
                    raise Doubt
        found: Column = values[keys]
        return found

    def _is_plain(self, quantity: Quantity) -> bool:
        return self._sort in _NUMERIC and quantity.is_number and not quantity.reader


class Doubt(Exception):
    """A number such as 1,250, which only the whole table can explain."""


def _one_row_of_each(codes: Rows, count: int) -> Rows:
    rows = np.zeros(count, dtype=np.intp)
    rows[codes] = np.arange(len(codes))
    return rows


def _value(cell: object, quantity: Quantity, setting: Setting) -> float:
    with suppress(Refusal):
        return encode(read_value(cell, quantity, setting))
    return REFUSED


def _numbers(numbers: Column, quantity: Quantity, setting: Setting) -> Column:
    def are_sound(part: Column) -> bool:
        """What lies between two sound values is sound."""
        ends = float(np.fmin.reduce(part)), float(np.fmax.reduce(part))
        is_whole = quantity.spec.type != "integer" or not (part % 1 > 0).any()
        return math.isnan(ends[0]) or (all(_value(end, quantity, setting) != REFUSED for end in ends) and is_whole)

    def read(part: Column) -> Column:
        if are_sound(part):
            return in_base_units(part, setting.unit or NO_UNIT)
        distinct, places = np.unique(part, return_inverse=True)
        return np.array([x if math.isnan(x) else _value(x, quantity, setting) for x in distinct.tolist()])[places]

    with np.errstate(all="ignore"):
        return np.concatenate([read(numbers[start : start + _AT_ONCE]) for start in range(0, len(numbers), _AT_ONCE)])


def in_base_units(numbers: Column, unit: Unit) -> Column:
    """`Unit.to_base` of each, to the last bit."""
    if unit.factor == 1:
        return numbers
    product = numbers * unit.factor
    size, whole = np.abs(product), np.rint(product)
    # Kilonewtons with a few decimals are whole newtons, but for noise well below the last digit kept.
    if not ((np.abs(product - whole) > 4e-16 * size) | (size >= 10.0**_DIGITS)).any():
        return whole
    is_ordinary = size > 0
    power = _DIGITS - 1 - np.floor(np.log10(np.where(is_ordinary, size, 1.0)))
    scale = _EXACT_POWERS.take(power.astype(np.intp), mode="clip")
    scaled = size * scale
    digits = np.rint(scaled)
    result: Column = np.copysign(digits / scale, product)
    # Scaling rounds too: a tie may not have been one.
    is_unsure = (scaled < 10.0 ** (_DIGITS - 1)) | (scaled >= 10.0**_DIGITS) | (np.abs(scaled - digits) == 0.5)
    unsure = np.flatnonzero(is_ordinary & is_unsure)
    result[unsure] = [unit.to_base(number) for number in numbers[unsure].tolist()]
    return result
