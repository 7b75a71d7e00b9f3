"""`normgraph explain`."""

import sys
from typing import Annotated

import typer

from .console import Language, errors_reported, show
from .shared_options import AsJson, Files, ForceMap, Forces, Norm
from .user_data import OwnRules, OwnTables, library_of

app = typer.Typer()


@app.command()
def explain(
    files: Files,
    id: Annotated[str, typer.Argument(metavar="ID", help="An element.")],
    name: Annotated[str, typer.Argument(metavar="QUANTITY", help="A quantity or a check, as --json names it.")],
    case: Annotated[str | None, typer.Option(metavar="NAME", help="A load case; by default the governing one.")] = None,
    norm: Norm = None,
    forces: Forces = None,
    force_map: ForceMap = None,
    tables: OwnTables = None,
    rules: OwnRules = None,
    lang: Language = "ru",
    as_json: AsJson = False,
) -> None:
    """Show how a value or a verdict came about, down to inputs and table cells."""
    with errors_reported(lang):
        from ..audit import explanation
        from ..readers import read_project
        from ..writers.explanation import explanation_json, explanation_text

        library = library_of(tables, rules)
        project = read_project(files, norm, library, forces=forces or (), force_map=force_map)
        library.require_use(element.kind.norm for element in project.elements)
        found = explanation.explain(project, id, name, case)
        if as_json:
            show(explanation_json(found, lang, ascii_only=sys.platform == "win32"))
        else:
            show(explanation_text(found, lang))
