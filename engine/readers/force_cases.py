"""Give each member the rows of its bars as load cases."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..project import BAR_FORCES, Element, LoadCase, takes_bar_forces
from ..wording import Lang, Message, Phrase
from .bars import listed
from .force_table import ForceBlock

_TURNED = {"Mx": "My", "My": "Mx", "Qx": "Qy", "Qy": "Qx"}

Rows = dict[str, list[tuple[ForceBlock, list[int]]]]  # by bar


class _SourceRow(NamedTuple):
    block: ForceBlock
    position: int

    def say(self, lang: Lang) -> str:
        return self.block.place.locate(int(self.block.rows[self.position])).say(lang)


def rows_by_bar(blocks: Sequence[ForceBlock]) -> Rows:
    rows: Rows = {}
    for block in (block for block in blocks if len(block.rows)):
        order = np.argsort(block.bars, kind="stable")
        bars, starts = np.unique(block.bars[order], return_index=True)
        for bar, own in zip(bars.tolist(), np.split(order, starts[1:]), strict=True):
            rows.setdefault(bar, []).append((block, own.tolist()))
    return rows


def with_table_cases(element: Element, rows: Rows) -> Element:
    own = [case for case in element.cases if case.name is not None]
    if not element.bars:
        is_loaded = own or any(name in element.inputs for name in BAR_FORCES)
        if rows and takes_bar_forces(element.kind) and not is_loaded:
            return replace(element, cases=(LoadCase(None, gap=Message("forces.names_no_bars")),))
        return element
    cases = list(_table_cases(element, rows, Counter(case.name for case in own)))
    if missing := [bar for bar in element.bars if bar not in rows]:
        gap: Phrase = Message("forces.bars_missing" if rows else "forces.table_missing", bars=listed(missing))
        cases.append(LoadCase(f"{missing[0]}/?" if own or cases else None, gap=gap))
    return replace(element, cases=(*own, *cases))


def _table_cases(element: Element, rows: Rows, taken: Counter[str | None]) -> Iterator[LoadCase]:
    names = [_TURNED.get(name, name) for name in BAR_FORCES] if element.is_turned else BAR_FORCES
    for bar in element.bars:
        for block, own in rows.get(bar, ()):
            # An export gives a bare number, which only its header explains.
            header = block.layout.labels.get("case")
            prefix = f"{header.name} " if header and block.layout.is_export else ""
            columns = block.stations[own].tolist(), block.cases[own].tolist(), block.forces[own].tolist()
            for position, station, case, forces in zip(own, *columns, strict=True):
                name = bar + (f"/{station}" if station else "") + (f": {prefix}{case}" if case else "")
                taken[name] += 1
                name += f" #{taken[name]}" if taken[name] > 1 else ""
                inputs = {key: force for key, force in zip(names, forces, strict=True) if force == force}
                gap = None if inputs else Message("input.empty_case", case=name)
                yield LoadCase(name, inputs, _SourceRow(block, position), gap)
