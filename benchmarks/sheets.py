"""Calculation sheets a second in the HTML report, figures and graphs included."""

import time
from pathlib import Path

from members import columns

from normgraph.evaluation.results import Evaluation
from normgraph.evaluation.run import evaluate
from normgraph.project import Project
from normgraph.readers import read_project
from normgraph.writers.html import html_report

EXAMPLE = Path(__file__).parents[1] / "examples" / "workshop.xlsx"


def measure(title: str, project: Project) -> None:
    """After one sheet, which compiles the templates."""
    elements = evaluate(project).elements
    html_report(Evaluation(project, elements[:1], "all"), "ru")
    start = time.process_time()
    page = html_report(Evaluation(project, elements, "all"), "ru")
    rate, size = len(elements) / (time.process_time() - start), len(page.encode()) / len(elements) / 1000
    print(f"{title}: {rate:.0f} sheets in a second of the processor, {size:.0f} kB each")


if __name__ == "__main__":
    measure("the workshop example", read_project([EXAMPLE], None))
    weld = {"kind": "butt_weld", "steel": "С245", "t": "10 mm"}
    welds = [weld | {"id": f"Ш-{n}", "length": f"{200 + n % 50} mm", "N": f"{100 + n / 7} kN"} for n in range(1000)]
    measure("1,000 butt welds", read_project([{"elements": welds}], "snip-ii-23-81"))
    measure("300 columns of 5 load cases", columns(300, 5))
