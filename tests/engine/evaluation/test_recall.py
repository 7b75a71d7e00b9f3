"""What is told once and recalled must be what would be told afresh."""

import random
from dataclasses import replace
from pathlib import Path

from normgraph.evaluation import recall
from normgraph.evaluation.run import evaluate
from normgraph.readers import read_project
from normgraph.writers.html import html_report

EXAMPLES = Path(__file__).parents[3] / "examples"


def varied(element, rng, number):
    """One number changed, or the forces turned round, or the cases in another order."""
    name = rng.choice(
        [name for name, value in element.inputs.items() if isinstance(value, float) and value % 10 == 0] or [None]
    )
    inputs = element.inputs | ({name: element.inputs[name] * 1.1} if name and number % 2 else {})
    cases = [
        replace(case, inputs={n: -v if n in ("N", "Mx") and number == 2 else v for n, v in case.inputs.items()})
        for case in rng.sample(element.cases, len(element.cases))
    ]
    return replace(element, id=f"{element.id}/{number}", inputs=inputs, cases=tuple(cases))


def test_a_report_is_the_same_with_nothing_remembered(monkeypatch):
    rng, project = random.Random(2), read_project([EXAMPLES / "column.yaml", EXAMPLES / "beam.yaml"], None)
    evaluation = evaluate(
        replace(project, elements=tuple(varied(e, rng, n) for e in project.elements for n in range(4)))
    )
    recalled = html_report(evaluation, "en")
    monkeypatch.setattr(recall.Memory, "get", lambda self, key: None)
    assert html_report(evaluation, "en").splitlines() == recalled.splitlines()
