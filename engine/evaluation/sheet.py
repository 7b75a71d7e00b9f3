"""Put an element's trace in the order of a calculation sheet, each step once."""

from collections.abc import Iterable, Iterator
from functools import cache

from ..rules.model import Inequality, Quantity
from ..rules.schema import QuantitySpec
from ..tables.provenance import needs_confirming
from ..units import NO_UNIT
from ..wording import Joined, Text
from .outcomes import CheckResult, Status
from .recall import RecallingTrace
from .results import ElementResult
from .steps import Section, Sheet, Step
from .trace import Trace


def sheet_of(result: ElementResult) -> Sheet:
    return _SheetBuilder(result).build()


class _SheetBuilder:
    def __init__(self, result: ElementResult) -> None:
        self._result = result
        self._element = result.element
        self._kind = result.element.kind
        self._case_numbers = {case.name: number for number, case in enumerate(self._element.cases, start=1)}
        self._steps: dict[tuple[str, str | None], Step] = {}
        self._trace = cache(lambda case: RecallingTrace(result.row(case)))
        self._forces = {name for name, quantity in self._kind.quantities.items() if quantity.spec.force}
        varying = self._forces | {name for case in self._element.cases for name in case.inputs}
        self._by_case = {
            name
            for name, ancestors in self._kind.ancestors.items()
            if name in varying or (name not in self._element.inputs and not varying.isdisjoint(ancestors))
        }

    def build(self) -> Sheet:
        first, forces = self._element.cases[0], self._forces
        general = {*self._element.inputs, *(first.inputs if first.name is None else ())}
        named = [case for case in self._element.cases if case.name is not None]
        inputs = self._given(general - self._by_case if named else general | forces, first.name)
        loads = {
            str(case.name): self._given({*case.inputs, *forces, *general & self._by_case}, case.name) for case in named
        }
        checks = self._result.checks.values()
        sections = [self._check_section(check) for check in checks if self._took_work(check)]
        sections.append(self._further_figures())
        steps = self._steps.values()
        return Sheet(
            inputs=inputs,
            loads=loads,
            sections=tuple(section for section in sections if section.result or section.steps),
            assumptions=(
                *_distinct(step for step in steps if step.assumption or step.origin == "zero_force"),
                *filter(None, map(self._own_assumption, checks)),
            ),
            overrides=tuple(step for step in steps if step.origin == "override"),
            not_made=tuple(check for check in checks if check.status in (Status.INCOMPLETE, Status.NOT_APPLICABLE)),
            to_confirm=_distinct(step for step in steps if _is_doubtful(step)),
        )

    def _own_assumption(self, result: CheckResult) -> Step | None:
        """As a step with the check's title, so that every report lists it with the others."""
        case = self._result.row(result.case).case(result.rule)
        if case is None or case.assume is None:
            return None
        spec = QuantitySpec(title=result.rule.spec.title, type="text")
        return Step(
            anchor=f"check--{result.rule.name}",
            quantity=Quantity(result.rule.name, spec, False, NO_UNIT, {}, {}, ()),
            case=result.case,
            origin="default",
            value=Text("—", "—"),
            cite=result.cite,
            assumption=case.assume,
        )

    def _given(self, names: set[str], case: str | None) -> tuple[Step, ...]:
        trace = self._trace(case)
        return tuple(self._new_steps([name for name in self._kind.quantities if name in names], trace, case, set()))

    def _took_work(self, result: CheckResult) -> bool:
        """A check that the norm waives has a section only where the waiver rests on a figure or an assumption."""
        if result.status is not Status.NOT_APPLICABLE or self._own_assumption(result):
            return True
        trace = self._trace(result.case)
        needs = (self._kind.quantities[name] for name in trace.needs(result.rule))
        return any(
            case and (quantity.is_number or case.is_default or case.assume)
            for quantity in needs
            for case in [trace.row.case(quantity)]
        )

    def _check_section(self, result: CheckResult) -> Section:
        trace = self._trace(result.case)
        steps = tuple(self._new_steps(trace.needs(result.rule), trace, result.case, set()))
        case, links, because = trace.row.case(result.rule), self._links(result.case), trace.because(result.rule)
        if case is None or not isinstance(case.outcome, Inequality) or result.status is Status.INCOMPLETE:
            return Section(result, result.case, steps, links, because, note=case.assume if case else None)
        holding = trace.as_it_holds(case.outcome.expr)
        return Section(
            result,
            result.case,
            steps,
            links,
            because,
            symbols=trace.symbols(case.outcome.expr),
            numbers=trace.numbers(holding),
            sides=trace.sides(holding),
            note=case.assume or case.note,
        )

    def _further_figures(self) -> Section:
        case = self._result.case
        trace = self._trace(case)
        wanted = [name for name, q in self._kind.quantities.items() if q.spec.report and trace.row.knows(name)]
        steps = tuple(self._new_steps(wanted, trace, case, set()))
        return Section(None, case, steps, self._links(case))

    def _new_steps(self, names: Iterable[str], trace: Trace, case: str | None, visited: set[str]) -> Iterator[Step]:
        """Each after those it needs. Of a value that is unknown, the known parts are still shown."""
        for name in names:
            own_case = case if name in self._by_case else None
            if name in visited or (name, own_case) in self._steps:
                continue
            visited.add(name)
            quantity = self._kind.quantities[name]
            yield from self._new_steps(trace.needs(quantity), trace, case, visited)
            if trace.row.knows(name):
                anchor = name if own_case is None else f"{name}-{self._case_numbers[case]}"
                self._steps[name, own_case] = trace.step(quantity, anchor, own_case)
                yield self._steps[name, own_case]

    def _links(self, case: str | None) -> dict[str, str]:
        return {name: step.anchor for (name, own), step in self._steps.items() if own in (None, case)}


def _is_doubtful(step: Step) -> bool:
    """A yes or no is no figure to compare with the book."""
    return step.evidence is not None and needs_confirming(step.evidence) and step.quantity.spec.type != "flag"


def _distinct(steps: Iterable[Step]) -> tuple[Step, ...]:
    """The same value from the same table rows in several load cases is listed once."""
    first: dict[tuple[Quantity, str], Step] = {}
    for step in steps:
        rows = Joined(key for row in step.excerpt.rows for key in row.keys) if step.excerpt else ""
        first.setdefault((step.quantity, Joined([step.value, rows]).say("en")), step)
    return tuple(first.values())
