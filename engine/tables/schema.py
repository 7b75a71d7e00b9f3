"""The layout of a norm's `tables.yaml`."""

from typing import Literal

from pydantic import Field

from ..schema import Strict
from ..wording import Text
from .provenance import Evidence


class KeySpec(Strict):
    match: Literal["exact", "band", "linear"] = "exact"
    unit: str | None = None  # None: the key is a word
    # A linear key is never extrapolated; its edge value holds only where the norm says so.
    holds_below: bool = False
    holds_above: bool = False


class ColumnSpec(Strict):
    unit: str | None = ""  # None: the cells are words
    scale: float = 1
    symbol: str | None = None


class TableSpec(Strict):
    title: Text
    evidence: Evidence
    source: Text
    note: Text | None = None
    number: str | None = None  # as printed, where the id is not that number
    label: Text | None = None  # for figures that are no numbered table of this norm
    file: str | None = None  # None: a table of formulas, which stand in the rules
    keys: dict[str, KeySpec] = Field(default_factory=dict)
    across: str | None = None  # the key whose values head the columns
    columns: dict[str, ColumnSpec] = Field(default_factory=dict)


class TablesFile(Strict):
    format: Literal["1"]
    tables: dict[str, TableSpec]
