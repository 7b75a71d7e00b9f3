"""A procedure over the rows of a batch, run once for each distinct set of inputs that is asked for."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ..errors import Refusal
from ..expressions.compute import Column
from ..expressions.words import encode, word_of
from ..procedures.declaration import Results
from ..rules.model import Call
from ..tables.provenance import LEVELS, Evidence
from ..wording import Phrase


class Calls:
    def __init__(self, call: Call, columns: Sequence[Column]) -> None:
        self._call = call
        # NaN equals nothing, so an unknown input is grouped as an infinity.
        table = np.nan_to_num(np.column_stack(columns), nan=math.inf)
        self._inputs, groups = np.unique(table, axis=0, return_inverse=True)
        self._groups = groups.reshape(-1)
        self._results: dict[int, Results] = {}
        self._refusals: dict[int, Phrase] = {}

    def output(self, name: str, rows: NDArray[np.intp]) -> Column:
        values = np.full(len(self._inputs), math.nan)
        for group in np.unique(self._groups[rows]).tolist():
            if group not in self._results:
                self._results[group] = self._run(group)
            values[group] = encode(self._results[group].get(name, math.nan))
        return values[self._groups[rows]]

    def refusal(self, row: int) -> Phrase | None:
        return self._refusals.get(int(self._groups[row]))

    def evidence(self, row: int) -> Evidence | None:
        """A procedure that reads figures of its own says how well they are known, under `evidence`."""
        stated = self._results.get(int(self._groups[row]), {}).get("evidence")
        return next((level for level in LEVELS if level == stated), None)

    def _run(self, group: int) -> Results:
        procedure = self._call.procedure
        arguments: dict[str, float | str | None] = {}
        given = zip(procedure.inputs.items(), self._call.keys, self._inputs[group].tolist(), strict=True)
        for (name, unit), key, value in given:
            if math.isfinite(value):
                arguments[name] = word_of(value) if unit is None else value
            elif key in self._call.optional:
                arguments[name] = None
            else:
                return {}
        try:
            return procedure.function(**arguments)
        except Refusal as refusal:
            self._refusals[group] = refusal.message
            return {}
