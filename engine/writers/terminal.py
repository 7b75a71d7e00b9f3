"""The summary in a terminal."""

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from ..evaluation.outcomes import Status
from ..evaluation.results import Evaluation
from ..numerals import utilisation_text
from ..wording import Joined, Lang, say
from .verdicts import settled, tally, unfinished

_STYLES = {Status.PASS: "green", Status.FAIL: "bold red", Status.INCOMPLETE: "yellow"}


def print_summary(evaluation: Evaluation, lang: Lang) -> None:
    console = Console(markup=False, highlight=False, emoji=False)
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for column in ("element", "status", "utilisation", "check", "case"):
        table.add_column(say(f"cli.{column}", lang), overflow="fold", no_wrap=column in ("status", "utilisation"))
    for element in evaluation.worst_first:
        check = settled(element)
        table.add_row(
            Text(element.id),
            Text(say(f"report.status_{element.status}", lang), _STYLES[element.status]),
            utilisation_text(check.utilisation if check else None, lang),
            Text(Joined([check.rule.spec.title, check.cite or ""]).say(lang) if check else ""),
            Text(check.case or "" if check else ""),
        )
    console.print(table)
    for element in evaluation.worst_first:
        if reason := unfinished(element):
            console.print(f"\n{element.id}: {reason.say(lang)}", style=_STYLES[Status.INCOMPLETE])
    counts = (f"{say(f'report.status_{status}', lang)}: {n}" for status, n in tally(evaluation.elements).items())
    console.print("\n" + "; ".join(counts).capitalize())
