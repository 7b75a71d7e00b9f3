"""CPU time to write the xlsx report of 1,000 members with 100 load cases each. Reading and checking are left out."""

import random
import statistics
import time
from dataclasses import replace
from pathlib import Path

from normgraph.evaluation.run import evaluate
from normgraph.project import LoadCase, Project
from normgraph.readers import read_project
from normgraph.writers.workbook.report import xlsx_report

MEMBERS, CASES, RUNS = 1000, 100, 3


def building() -> Project:
    (beam,) = read_project([Path(__file__).parents[1] / "examples" / "beam.yaml"], None).elements
    chance = random.Random(0)

    def cases(scale: float) -> tuple[LoadCase, ...]:
        forces = ({"Mx": chance.uniform(0, 3e8) * scale, "Qy": chance.uniform(0, 2e5) * scale} for _ in range(CASES))
        return tuple(LoadCase(f"LC{number}", own) for number, own in enumerate(forces))

    return Project(tuple(replace(beam, id=f"B{n}", cases=cases(chance.uniform(0.3, 1.2))) for n in range(MEMBERS)))


def main() -> None:
    project, seconds = building(), []
    for _ in range(RUNS):
        evaluation = evaluate(project)
        start = time.process_time()
        size = len(xlsx_report(evaluation, "ru"))
        seconds.append(time.process_time() - start)
    print(f"median of {RUNS}: {statistics.median(seconds):.2f} s of CPU time, {size / 1e6:.1f} MB")


if __name__ == "__main__":
    main()
