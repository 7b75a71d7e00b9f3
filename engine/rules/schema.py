"""The layout of the files under `rulesets/`."""

from typing import Literal

from pydantic import Field

from ..schema import Strict
from ..tables.provenance import Evidence
from ..wording import Text


class CiteSpec(Strict):
    clause: str | None = None
    appendix: str | None = None
    formula: str | None = None
    table: str | None = None  # an id in tables.yaml
    source: str | None = None  # an id under the norm's `sources`, for what the norm itself does not say


class CaseSpec(Strict):
    """One outcome, or nested `cases`. The first case whose `when` holds is taken."""

    when: str | None = None
    cases: list["CaseSpec"] | None = None
    formula: str | None = None
    lookup: str | None = None  # a column of the cited table
    keys: dict[str, str] = Field(default_factory=dict)  # the quantity for a table key of another name
    check: str | None = None
    incomplete: Text | None = None
    not_applicable: Text | None = None
    cite: CiteSpec | None = None
    note: Text | None = None
    assume: Text | None = None  # listed among the report's assumptions


class QuantitySpec(CaseSpec):
    title: Text
    symbol: str | None = None
    hint: Text | None = None
    type: Literal["number", "integer", "flag", "choice"] = "number"
    unit: str = ""  # the report's unit, which also fixes the dimension
    choices: dict[str, Text] = Field(default_factory=dict)
    choices_from: str | None = None  # `table id/key or column`: its words are the choices
    default: str | None = None  # a formula, reported as an assumption
    above: str | None = None
    min: str | None = None
    max: str | None = None
    force: bool = False  # zero where a load case gives other forces but not this one
    per_case: bool = False  # has a column on the template's sheet of loads, as every force does
    report: bool = False  # shown on the sheet though no check needs it


class CheckSpec(CaseSpec):
    title: Text
    detailing: bool = False  # governs an element's utilisation only when it fails


class ChapterFile(Strict):
    inputs: dict[str, QuantitySpec] = Field(default_factory=dict)
    quantities: dict[str, QuantitySpec] = Field(default_factory=dict)
    checks: dict[str, CheckSpec] = Field(default_factory=dict)


class KindSpec(Strict):
    title: Text
    chapters: list[str]


class SourceSpec(Strict):
    title: Text
    evidence: Evidence | None = None


class NormFile(Strict):
    format: Literal["1"]
    title: Text
    note: Text | None = None  # how well the formulas and clause numbers are known
    sources: dict[str, SourceSpec] = Field(default_factory=dict)
    kinds: dict[str, KindSpec]
