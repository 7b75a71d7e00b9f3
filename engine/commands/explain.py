"""`normgraph explain`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from .console import Language, errors_reported, show

app = typer.Typer()


@app.command()
def explain(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="The project, as for `check`.")],
    id: Annotated[str, typer.Argument(metavar="ID", help="An element.")],
    name: Annotated[str, typer.Argument(metavar="QUANTITY", help="A quantity or a check, as --json names it.")],
    case: Annotated[str | None, typer.Option(metavar="NAME", help="A load case; by default the governing one.")] = None,
    norm: Annotated[str | None, typer.Option(metavar="ID", help="The norm, such as snip-ii-23-81.")] = None,
    lang: Language = "ru",
    as_json: Annotated[bool, typer.Option("--json", help="Print the graph as JSON.")] = False,
) -> None:
    """Show how a value or a verdict came about, down to inputs and table cells."""
    with errors_reported(lang):
        from ..audit import explanation
        from ..readers import read_project
        from ..writers.explanation import explanation_json, explanation_text

        found = explanation.explain(read_project(files, norm), id, name, case)
        if as_json:
            show(explanation_json(found, lang, ascii_only=sys.platform == "win32"))
        else:
            show(explanation_text(found, lang))
