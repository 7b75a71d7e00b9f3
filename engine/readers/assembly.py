"""Give raw records their meaning by the rules, and join elements with their load cases."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from ..errors import InputError, Location, Problem, Refusal
from ..procedures.declaration import Setting
from ..procedures.sections import catalogue_named
from ..project import FORMAT_VERSION, Element, LoadCase
from ..rules.catalogue import Library
from ..rules.model import Kind, Quantity, Scalar
from ..spelling import fold
from ..units import FORCE, LENGTH, STRESS, Unit, parse_unit
from ..wording import LANGUAGES, Message, suggestion
from .headers import own_name, quantity_of
from .raw import Cell, Record, Source, as_text, is_blank
from .values import read_value

_DIMENSIONS = {"force": FORCE, "length": LENGTH, "stress": STRESS, "moment": FORCE * LENGTH, "area": LENGTH**2}


@dataclass
class _Draft:
    kind: Kind
    location: Location
    note: str | None
    inputs: dict[str, Scalar]
    cases: dict[str, dict[str, Scalar]] = field(default_factory=dict)
    row_per_case: bool = False


def assemble(sources: Sequence[Source], norm: str | None, library: Library) -> tuple[tuple[Element, ...], str | None]:
    """The elements and the project's title."""
    assembly = _Assembly(norm, library)
    for source in sources:
        assembly.add_elements(source)
    for draft in assembly.drafts.values():
        _lift_shared_inputs(draft)
    for source in sources:
        assembly.add_loads(source)
    if not assembly.problems and not assembly.drafts:
        assembly.problems.append(Problem(Location(), Message("input.no_elements")))
    if assembly.problems:
        raise InputError(assembly.problems)
    titles = (_text(source.settings.get("title")) for source in sources)
    elements = (
        Element(
            id, d.kind, d.inputs, tuple(LoadCase(*c) for c in d.cases.items()) or (LoadCase(None),), d.note, d.location
        )
        for id, d in assembly.drafts.items()
    )
    return tuple(elements), next(filter(None, titles), None)


class _Assembly:
    def __init__(self, norm: str | None, library: Library) -> None:
        self._library = library
        self._catalogues: tuple[str, ...] = ()
        self.problems: list[Problem] = []
        self.drafts: dict[str, _Draft] = {}
        self._norm = None if norm is None else Cell(norm, Location())
        self._ids: set[str] = set()

    def add_elements(self, source: Source) -> None:
        self.problems += source.problems
        version = source.settings.get("format")
        if version and _text(version) not in (None, str(FORMAT_VERSION)):
            self._complain(version.location, "file.newer_format", version=_text(version), known=FORMAT_VERSION)
            return
        units = self._default_units(source)
        self._catalogues = self._default_catalogues(source.settings.get("catalogue"))
        for record in source.elements:
            own = self._own_cells(record)
            id, case = self._id(record, own), _text(own.get("case"))
            kind = self._kind(record, own, self._norm or source.settings.get("norm"))
            if kind is None or id is None:
                continue
            inputs = self._inputs(record, kind, units)
            draft = self.drafts.get(id)
            if draft is None:
                draft = _Draft(kind, record.location, _text(own.get("note")), {} if case else inputs, {}, bool(case))
                self.drafts[id] = draft
            elif not (case and draft.row_per_case and draft.kind is kind):
                self._complain(own["id"].location, "input.repeated_id", id=id, first=draft.location)
                continue
            if case:
                self._add_case(draft, case, inputs, record.location)
            for load in record.loads:
                self._add_load(draft, load, units, ("case",))

    def add_loads(self, source: Source) -> None:
        for record in source.loads:
            own = self._own_cells(record)
            id = self._id(record, own, declares=False)
            if id in self.drafts:
                self._add_load(self.drafts[id], record, {}, ("id", "case", "note"))
            elif id is not None and id not in self._ids:
                self._complain(own["id"].location, "input.unknown_element", id=id, hint=suggestion(id, self._ids))

    def _add_load(self, draft: _Draft, record: Record, units: dict[str, Unit], allowed: Sequence[str]) -> None:
        own = self._own_cells(record)
        for name in own.keys() - set(allowed):
            self._complain(own[name].location, "input.not_in_loads", name=name)
        inputs = self._inputs(record, draft.kind, units, skip_blank=True)
        self._add_case(draft, _text(own.get("case")) or str(len(draft.cases) + 1), inputs, record.location)

    def _add_case(self, draft: _Draft, name: str, inputs: dict[str, Scalar], location: Location) -> None:
        if name in draft.cases:
            self._complain(location, "input.repeated_case", case=name)
        inline = [key for key in draft.inputs if draft.kind.quantities[key].spec.force]
        if inline:
            self._complain(draft.location, "input.inline_and_cases", names=", ".join(inline))
        draft.cases[name] = inputs

    def _inputs(
        self, record: Record, kind: Kind, units: dict[str, Unit], skip_blank: bool = False
    ) -> dict[str, Scalar]:
        # A table of several kinds has columns that are not this kind's; they must be empty.
        skip_blank = skip_blank or any(own_name(as_text(e.header.value)) == "kind" for e in record.entries)
        inputs: dict[str, Scalar] = {}
        for entry in record.entries:
            header, blank = as_text(entry.header.value), is_blank(entry.cell.value)
            if own_name(header) or (blank and skip_blank):
                continue
            with self._at(entry.header.location):
                name, unit = quantity_of(header, kind)
                if name in inputs and not blank:
                    raise Refusal(Message("file.repeated_key", name=name))
                if not blank:
                    with self._at(entry.cell.location):
                        quantity = kind.quantities[name]
                        setting = Setting(unit or _default_unit(quantity, units), self._catalogues)
                        inputs[name] = read_value(entry.cell.value, quantity, setting)
        return inputs

    def _kind(self, record: Record, own: dict[str, Cell], project_norm: Cell | None) -> Kind | None:
        norm_cell, kind_cell = own.get("norm", project_norm), own.get("kind", record.kind)
        norm_id, typed = _text(norm_cell), _text(kind_cell)
        if norm_cell is None or norm_id is None:
            self._complain(Location(record.location.file), "input.no_norm", norms=", ".join(self._library.ids))
            return None
        known = next((id for id in self._library.ids if fold(id) == fold(norm_id)), None)
        if known is None:
            self._complain(
                norm_cell.location, "rules.unknown_norm", name=norm_id, hint=suggestion(norm_id, self._library.ids)
            )
            return None
        norm = self._library.norm(known)
        if kind_cell is None or typed is None:
            self._complain(record.location, "input.no_kind", kinds=", ".join(norm.kind_titles))
            return None
        names = {s: name for name, title in norm.kind_titles.items() for s in (name, *map(title.say, LANGUAGES))}
        name = next((name for spelling, name in names.items() if fold(spelling) == fold(typed)), None)
        if name is None:
            key = "rules.unknown_kind" if "kind" in own else "input.unknown_sheet"
            self._complain(kind_cell.location, key, name=typed, hint=suggestion(typed, names, listed=norm.kind_titles))
        return None if name is None else norm.kind(name)

    def _id(self, record: Record, own: dict[str, Cell], declares: bool = True) -> str | None:
        id = _text(own.get("id"))
        if id is None:
            self._complain(record.location, "input.no_id")
        elif declares:
            self._ids.add(id)
        return id

    def _own_cells(self, record: Record) -> dict[str, Cell]:
        own: dict[str, Cell] = {}
        for entry in record.entries:
            name = own_name(as_text(entry.header.value))
            if name and not is_blank(entry.cell.value) and own.setdefault(name, entry.cell) is not entry.cell:
                self._complain(entry.header.location, "file.repeated_key", name=name)
        return own

    def _default_units(self, source: Source) -> dict[str, Unit]:
        units = {}
        for entry in source.units:
            name = as_text(entry.header.value)
            with self._at(entry.cell.location):
                if name not in _DIMENSIONS:
                    raise Refusal(Message("input.unknown_name", name=name, hint=suggestion(name, _DIMENSIONS)))
                units[name] = parse_unit(as_text(entry.cell.value))
        return units

    def _default_catalogues(self, cell: Cell | None) -> tuple[str, ...]:
        """A list, or one text with semicolons or commas."""
        if cell is None or is_blank(cell.value):
            return ()
        names = cell.value if isinstance(cell.value, list | tuple) else re.split("[;,]", as_text(cell.value))
        with self._at(cell.location):
            return tuple(catalogue_named(as_text(name)) for name in names)
        return ()

    def _complain(self, location: Location, key: str, /, **blanks: object) -> None:
        self.problems.append(Problem(location, Message(key, **blanks)))

    @contextmanager
    def _at(self, location: Location) -> Iterator[None]:
        try:
            yield
        except Refusal as refusal:
            self.problems.append(Problem(location, refusal.message))


def _default_unit(quantity: Quantity, units: dict[str, Unit]) -> Unit | None:
    return next((unit for name, unit in units.items() if _DIMENSIONS[name] == quantity.unit.dimension), None)


def _lift_shared_inputs(draft: _Draft) -> None:
    """A flat table repeats the element's own data on the row of each case."""
    if draft.row_per_case:
        first, *others = draft.cases.values()
        for name, value in list(first.items()):
            if not draft.kind.quantities[name].spec.force and all(case.get(name) == value for case in others):
                draft.inputs[name] = value
                for case in draft.cases.values():
                    del case[name]


def _text(cell: Cell | None) -> str | None:
    return None if cell is None or is_blank(cell.value) else as_text(cell.value)
