"""Check a project: one batch for each kind, a row for each load case of each element."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ..errors import InputError, Problem
from ..project import Element, Project
from ..rules.model import Check, Kind, NotApplicable
from ..wording import Joined, Message, Phrase
from .alerts import raised
from .batch import Batch
from .outcomes import BY_GRAVITY, CheckResult, Status
from .reasons import why_incomplete
from .results import ElementResult, Evaluation
from .row import Row


def evaluate(project: Project) -> Evaluation:
    by_kind: dict[Kind, list[Element]] = {}
    for element in project.elements:
        by_kind.setdefault(element.kind, []).append(element)
    results = {kind: _evaluate_kind(kind, elements) for kind, elements in by_kind.items()}
    return Evaluation(project, tuple(next(results[element.kind]) for element in project.elements))


def _evaluate_kind(kind: Kind, elements: Sequence[Element]) -> Iterator[ElementResult]:
    counts = np.array([len(element.cases) for element in elements])
    starts = np.cumsum(counts) - counts
    rows = [element.inputs | case.inputs for element in elements for case in element.cases]
    batch = Batch.of_rows(kind, rows, starts)
    warnings = _warnings(batch, elements)
    owner = np.repeat(np.arange(len(elements)), counts)
    verdicts = {name: batch.verdicts(check) for name, check in kind.checks.items()}
    # Within an element: the gravest status first, then the highest utilisation.
    governing = {name: np.lexsort((-v.utilisation, -v.gravity, owner))[starts] for name, v in verdicts.items()}
    for position, (element, start) in enumerate(zip(elements, starts.tolist(), strict=True)):
        own = [Row(batch, start + offset) for offset in range(len(element.cases))]
        checks = {}
        for name, check in kind.checks.items():
            index = int(governing[name][position])
            status, utilisation = BY_GRAVITY[verdicts[name].gravity[index]], float(verdicts[name].utilisation[index])
            checks[name] = _result(check, status, utilisation, own[index - start], element.cases[index - start].name)
        yield ElementResult(element, checks, own, (*element.warnings, *warnings.get(position, ())))


def _warnings(batch: Batch, elements: Sequence[Element]) -> dict[int, list[Phrase]]:
    """By the element's position. Raises InputError where inputs are impossible together."""
    warnings: dict[int, list[Phrase]] = {}
    problems = []
    for position, alert, text in raised(batch):
        if alert.is_error:
            problems.append(Problem(elements[position].location, Joined([elements[position].id, text], ": ")))
        else:
            warnings.setdefault(position, []).append(text)
    if problems:
        raise InputError(problems)
    return warnings


def _result(check: Check, status: Status, utilisation: float, row: Row, load_case: str | None) -> CheckResult:
    case = row.case(check)
    reason: Phrase | None = None
    if status is Status.INCOMPLETE:
        reason = why_incomplete(check, row)
    elif case and isinstance(case.outcome, NotApplicable):
        reason = case.outcome.reason
    elif math.isinf(utilisation):
        reason = Message("report.no_capacity")
    cite = case.cite if case and case.cite else check.cite
    return CheckResult(check, status, None if math.isnan(utilisation) else utilisation, load_case, cite, reason)
