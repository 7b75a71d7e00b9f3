"""Where the reading knows why a load case has no forces, that is the reason to give."""

from dataclasses import replace

from .outcomes import Status
from .results import Evaluation


def with_gaps_explained(evaluation: Evaluation) -> Evaluation:
    for result in evaluation.elements:
        if gaps := {case.name: case.gap for case in result.element.cases if case.gap}:
            for name, check in result.checks.items():
                if check.status is Status.INCOMPLETE and check.case in gaps:
                    result.checks[name] = replace(check, reason=gaps[check.case])
    return evaluation
