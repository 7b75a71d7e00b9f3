"""A flat DataFrame, with a row for each element or for each of its load cases, read column by column.

It gives what `grids` and `assembly` would. Whatever is wrong or unusual is left to them, and so is every message.
"""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any, cast

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..columns import ElementColumns, KindColumns, Rows
from ..errors import InputError, Location, Problem, Refusal
from ..expressions.compute import Column
from ..procedures.declaration import Setting
from ..project import Element, Project
from ..rules.catalogue import Library
from ..rules.model import Kind
from ..wording import Message
from .assembly import assemble, kind_named
from .frame_columns import REFUSED, Coded, Doubt, FrameColumn
from .frame_elements import element_of
from .grids import is_saved_index, is_skipped, read_frame
from .headers import own_name, quantity_of, units_row
from .inputs import is_foreign_force
from .raw import as_text, is_blank
from .sheets import Sheet, frame_sheet, with_named_index

MOST_ROWS_EXPLAINED = 200
_PLAIN_COLUMNS = {"id", "kind", "norm", "case", "note"}


def read_flat_frame(frame: pd.DataFrame, norm: str | None, library: Library) -> Project | None:
    """None where the frame has to be read row by row."""
    if not _is_flat(frame):
        return None
    reader = _Reader(frame)
    try:
        groups = reader.groups(norm, library)
    except Doubt:
        return None
    suspects = np.flatnonzero(reader.is_suspect)
    if not len(suspects):
        return Project(reader.elements(groups))
    if len(frame) > MOST_ROWS_EXPLAINED:
        # The first row tells whether there is a row of units, and an element's first row is what a later one repeats.
        told = suspects[:MOST_ROWS_EXPLAINED]
        rows = np.unique([0, *told, *reader.firsts[reader.ids.codes[told]]])
        try:
            assemble([read_frame(frame.iloc[rows])], norm, library)
        except InputError as error:
            more = Message("frames.more_rows", count=len(suspects) - len(told))
            rest = [Problem(Location("DataFrame"), more)] if len(suspects) > len(told) else []
            raise InputError([*error.problems, *rest]) from None
    return None


def _is_flat(frame: pd.DataFrame) -> bool:
    header, *first = frame_sheet(frame.head(1)).rows
    if not first or not header or any(map(is_blank, header)) or is_saved_index(header[0]):
        return False
    own = [name for name in map(own_name, map(as_text, header)) if name]
    is_plain = {"id", "kind"} <= set(own) <= _PLAIN_COLUMNS and len(set(own)) == len(own)
    return is_plain and not all(map(is_blank, first[0])) and units_row(header, first[0]) is None


class _Reader:
    def __init__(self, frame: pd.DataFrame) -> None:
        labels, frame = cast(Sequence[object], frame.index), with_named_index(frame)
        self._place = Sheet("DataFrame", None, [list(frame.columns)], labels=labels)
        self._headers = [as_text(header) for header in frame.columns]
        self._columns = [FrameColumn(cells) for _, cells in frame.items()]
        self._size = len(frame)
        self._inputs: dict[Kind, list[str]] = {}  # in the order of the columns
        self.ids, self._cases = self._own("id"), self._own("case")
        self.is_suspect = _is_empty(self.ids)
        # By element, which is the code of its id.
        self._counts = np.bincount(self.ids.codes)
        self._order = np.argsort(self.ids.codes, kind="stable")
        self.firsts = self._order[np.cumsum(self._counts) - self._counts]

    def groups(self, norm: str | None, library: Library) -> list[KindColumns]:
        self._suspect_repeats()
        kinds, norms = self._own("kind"), self._own("norm")
        pairs, distinct = pd.factorize(kinds.codes * len(norms.values) + norms.codes)
        typed = (divmod(pair, len(norms.values)) for pair in distinct.tolist())
        named = [kind_named(kinds.values[k], norms.values[n] or norm, library) for k, n in typed]
        codes = np.array([named.index(kind) for kind in named])[pairs]
        of_elements = codes[self.firsts]
        self.is_suspect |= codes != of_elements[self.ids.codes]
        groups = []
        for code in np.flatnonzero(np.bincount(of_elements)).tolist():
            if kind := named[code]:
                groups.append(self._group(kind, of_elements == code))
            else:
                self.is_suspect |= codes == code
        return groups

    def elements(self, groups: list[KindColumns]) -> ElementColumns:
        """They keep nothing of the frame, which its owner may go on changing."""
        notes, firsts, place, inputs = self._own("note"), self.firsts, self._place, self._inputs

        def make(position: int) -> Element:
            row = firsts.item(position)
            places = ((group, int(np.searchsorted(group.positions, position))) for group in groups)
            group, index = next((group, i) for group, i in places if position in group.positions[i : i + 1])
            return element_of(
                group, index, inputs[group.kind], notes.values[notes.codes[row]], place.locate(row + 1, 0)
            )

        return ElementColumns(groups, make)

    def _own(self, name: str) -> Coded:
        found = (
            column for header, column in zip(self._headers, self._columns, strict=True) if own_name(header) == name
        )
        column = next(found, None)
        return column.texts() if column else Coded(np.broadcast_to(np.intp(0), self._size), [None])

    def _suspect_repeats(self) -> None:
        """An id may be repeated only with another load case."""
        if (is_unnamed := _is_empty(self._cases)).any():
            self.is_suspect |= ((self._counts > 1) & (np.bincount(self.ids.codes, is_unnamed) > 0))[self.ids.codes]
        pairs = self.ids.codes * len(self._cases.values) + self._cases.codes
        if not (np.diff(pairs[self._order]) > 0).all():
            repeats = pairs[pd.Index(pairs).duplicated()]
            self.is_suspect |= np.isin(pairs, repeats)

    def _group(self, kind: Kind, is_own: NDArray[np.bool_]) -> KindColumns:
        positions, counts = np.flatnonzero(is_own), self._counts[is_own]
        rows = self._order if is_own.all() else self._order[np.repeat(is_own, self._counts)]
        # Rows that stand in order need no gathering.
        taken = slice(None) if len(rows) == self._size and (np.diff(rows) > 0).all() else rows
        starts = np.cumsum(counts) - counts
        shared: dict[str, Column] = {}
        by_case: dict[str, Column] = {}
        names = self._inputs[kind] = []
        for header, column in zip(self._headers, self._columns, strict=True):
            if own_name(header) or is_skipped(header) or not (is_filled := column.is_filled()[taken]).any():
                continue
            meaning = _meaning(header, kind)
            if meaning is None or meaning[0] in names:
                self.is_suspect[rows[is_filled][0]] = True  # one row is enough to tell of a header
                continue
            name, setting = meaning
            quantity = kind.quantities[name]
            keys = column.keys(quantity)[taken]
            is_shared = not quantity.spec.force and _is_constant_within(keys, starts)
            values = column.read(keys[starts] if is_shared else keys, quantity, setting)
            if (is_refused := values == REFUSED).any():
                self.is_suspect[rows[np.repeat(is_refused, counts) if is_shared else is_refused]] = True
            (shared if is_shared else by_case)[name] = values
            names.append(name)
        ids, cases, case_codes = self.ids.values, self._cases.values, self._cases.codes[taken]
        return KindColumns(
            kind,
            positions,
            counts,
            shared,
            by_case,
            id_of=lambda index: ids[positions.item(index)],
            case_name=lambda index, case: cases[case_codes.item(starts.item(index) + case)],
        )


def _is_empty(coded: Coded) -> NDArray[np.bool_]:
    is_empty: NDArray[np.bool_] = coded.codes == (coded.values.index(None) if None in coded.values else -1)
    return is_empty


def _meaning(header: str, kind: Kind) -> tuple[str, Setting] | None:
    with suppress(Refusal):
        name, unit = quantity_of(header, kind)
        return None if is_foreign_force(header, kind) else (name, Setting(unit))
    return None


def _is_constant_within(keys: NDArray[Any], starts: Rows) -> bool:
    bits = keys.view(f"i{keys.itemsize}")  # NaN does not equal itself
    changes = bits[1:] != bits[:-1]
    changes[starts[1:] - 1] = False
    return not changes.any()
