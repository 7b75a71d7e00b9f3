"""Give raw records their meaning by the rules, and join elements with their load cases."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache

from ..errors import InputError, Location, Problem, Refusal
from ..project import FORMAT_VERSION, Element, LoadCase, Project, takes_bar_forces
from ..rules.catalogue import Library
from ..rules.model import Kind, Scalar
from ..spelling import as_seen, fold
from ..wording import LANGUAGES, Joined, Message, suggestion
from .bars import read_bars
from .headers import own_name
from .imposed_norm import misread_numbers
from .inputs import read_inputs
from .notices import by_looks, notices_of
from .raw import Cell, Record, Source, as_text, is_blank, noting, text_of
from .settings import Defaults, defaults_of, first_setting, particulars
from .values import read_flag

Own = dict[str, Cell]  # a record's filled cells that belong to no rule, by name


@dataclass
class _Draft:
    kind: Kind
    location: Location
    note: str | None
    inputs: dict[str, Scalar]
    row_per_case: bool
    cases: dict[str, dict[str, Scalar]] = field(default_factory=dict)
    bars: tuple[str, ...] = ()
    is_turned: bool = False
    written: Kind | None = None  # its kind under the project's own norm, where another is imposed

    def element(self, id: str) -> Element:
        cases = tuple(
            LoadCase(name, inputs, gap=None if inputs or self.row_per_case else Message("input.empty_case", case=name))
            for name, inputs in self.cases.items()
        )
        cases = cases or (LoadCase(None),)
        return Element(id, self.kind, self.inputs, cases, self.note, self.location, (), self.bars, self.is_turned)


def assemble(sources: Sequence[Source], norm: str | None, library: Library) -> Project:
    defaults = defaults_of(sources)
    assembly = _Assembly(norm, library)
    for source, own in zip(sources, defaults, strict=True):
        assembly.add_elements(source, own, first_setting([source, *sources], "norm"))
    for draft in assembly.drafts.values():
        _lift_shared_inputs(draft)
    for source, own in zip(sources, defaults, strict=True):
        assembly.add_loads(source, own)
        assembly.problems += own.marks.problems()
    if not assembly.problems and not assembly.drafts:
        assembly.problems.append(Problem(Location(), Message("input.no_elements")))
    if assembly.problems:
        raise InputError(assembly.problems)
    elements = tuple(draft.element(id) for id, draft in assembly.drafts.items())
    notices = tuple(notices_of(sources, defaults, assembly.drafts))
    headers = tuple(place for source in sources for place in source.headers)
    return Project(elements, first_setting(sources, "title"), (), particulars(sources), notices, headers)


def kind_named(kind: str | None, norm: str | None, library: Library) -> Kind | None:
    """None where either name is wrong."""
    nowhere = Location()
    return _Assembly(None, library).kind_of(Record(nowhere, []), {"kind": Cell(kind, nowhere)}, Cell(norm, nowhere))


class _Assembly:
    def __init__(self, norm: str | None, library: Library) -> None:
        self._library = library
        self.problems: list[Problem] = []
        self.drafts: dict[str, _Draft] = {}
        self._norm = None if norm is None else Cell(norm, Location())
        self._ids: set[str] = set()
        self._kinds: dict[tuple[str | None, str | None], Kind] = {}  # by the norm and the kind as typed

    def add_elements(self, source: Source, defaults: Defaults, written_under: str | None) -> None:
        self.problems += source.problems
        version = source.settings.get("format")
        if version and text_of(version) not in (None, str(FORMAT_VERSION)):
            self._complain(version.location, "file.newer_format", version=text_of(version), known=FORMAT_VERSION)
            return
        written = cache(lambda name: kind_named(name, written_under, self._library))
        for record in source.elements:
            own = self._own_cells(record)
            id, case = self._id(record, own), text_of(own.get("case"))
            kind = self.kind_of(record, own, self._norm or source.settings.get("norm"))
            if kind is None or id is None:
                continue
            inputs = read_inputs(record, kind, defaults, self.problems, is_shared="kind" in own)
            draft = self.drafts.get(id)
            if draft is None:
                draft = _Draft(kind, record.location, text_of(own.get("note")), {} if case else inputs, bool(case))
                self.drafts[id] = draft
            elif not (case and draft.row_per_case and draft.kind is kind):
                self._complain(own["id"].location, "input.repeated_id", id=id, first=draft.location)
                continue
            if self._norm and written_under and "norm" not in own:
                draft.written = written(kind.name)
                self._refuse_renumbered(draft, record, defaults)
            self._add_bars(draft, own)
            if case:
                self._add_case(draft, case, inputs, record.location)
            for load in record.loads:
                self._add_load(draft, load, self._own_cells(load), defaults, ("case",))

    def add_loads(self, source: Source, defaults: Defaults) -> None:
        alike = by_looks(self._ids) if source.loads else {}
        for record in source.loads:
            own = self._own_cells(record)
            id = self._id(record, own, declares=False)
            if id is not None and id not in self._ids and len(twins := alike.get(as_seen(id), [])) == 1:
                source.remarks.append(("input.ids_matched", Joined([f"{id} → {twins[0]}"])))
                id = twins[0]
            if id in self.drafts:
                self._add_load(self.drafts[id], record, own, defaults, ("id", "case", "note"))
            elif id is not None and id not in self._ids:
                self._complain(own["id"].location, "input.unknown_element", id=id, hint=suggestion(id, self._ids))

    def _add_bars(self, draft: _Draft, own: Own) -> None:
        if cell := own.get("fe_elements"):
            with noting(self.problems, cell.location):
                if not takes_bar_forces(draft.kind):
                    raise Refusal(Message("forces.not_a_bar", kind=draft.kind.title))
                draft.bars = tuple(dict.fromkeys((*draft.bars, *read_bars(cell.value))))
                self._refuse_inline_forces(draft)
        if cell := own.get("fe_turned"):
            with noting(self.problems, cell.location):
                draft.is_turned = read_flag(as_text(cell.value), "fe_turned")

    def _add_load(self, draft: _Draft, record: Record, own: Own, defaults: Defaults, allowed: Sequence[str]) -> None:
        for name in own.keys() - set(allowed):
            self._complain(own[name].location, "input.not_in_loads", name=name)
        self._refuse_renumbered(draft, record, defaults)
        inputs = read_inputs(record, draft.kind, defaults, self.problems, is_shared=True)
        self._add_case(draft, text_of(own.get("case")) or str(len(draft.cases) + 1), inputs, record.location)

    def _add_case(self, draft: _Draft, name: str, inputs: dict[str, Scalar], location: Location) -> None:
        if name in draft.cases:
            self._complain(location, "input.repeated_case", case=name)
        self._refuse_inline_forces(draft)
        draft.cases[name] = inputs

    def _refuse_renumbered(self, draft: _Draft, record: Record, defaults: Defaults) -> None:
        if draft.written and draft.written.norm != draft.kind.norm:
            own, imposed = self._library.norm(draft.written.norm), self._library.norm(draft.kind.norm)
            self.problems += misread_numbers(record, draft.written, own, imposed, defaults)

    def _refuse_inline_forces(self, draft: _Draft) -> None:
        if inline := [key for key in draft.inputs if draft.kind.quantities[key].spec.force]:
            key = "forces.inline_and_bars" if draft.bars else "input.inline_and_cases"
            self._complain(draft.location, key, names=", ".join(inline))

    def kind_of(self, record: Record, own: Own, project_norm: Cell | None) -> Kind | None:
        norm_cell, kind_cell = own.get("norm", project_norm), own.get("kind", record.kind)
        norm_id, typed = text_of(norm_cell), text_of(kind_cell)
        if (norm_id, typed) in self._kinds:
            return self._kinds[norm_id, typed]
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
            return None
        return self._kinds.setdefault((norm_id, typed), norm.kind(name))

    def _id(self, record: Record, own: Own, declares: bool = True) -> str | None:
        id = text_of(own.get("id"))
        if id is None:
            self._complain(record.location, "input.no_id")
        elif declares:
            self._ids.add(id)
        return id

    def _own_cells(self, record: Record) -> Own:
        own: Own = {}
        for entry in record.entries:
            name = own_name(as_text(entry.header.value))
            if name and not is_blank(entry.cell.value) and own.setdefault(name, entry.cell) is not entry.cell:
                self._complain(entry.header.location, "file.repeated_key", name=name)
        return own

    def _complain(self, location: Location, key: str, /, **blanks: object) -> None:
        self.problems.append(Problem(location, Message(key, **blanks)))


def _lift_shared_inputs(draft: _Draft) -> None:
    """A flat table repeats the element's own data on the row of each case."""
    if draft.row_per_case:
        first, *others = draft.cases.values()
        for name, value in list(first.items()):
            if not draft.kind.quantities[name].spec.force and all(case.get(name) == value for case in others):
                draft.inputs[name] = value
                for case in draft.cases.values():
                    del case[name]
