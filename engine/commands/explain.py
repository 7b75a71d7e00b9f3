"""`normgraph explain`."""

from typing import Annotated

import typer

from .console import ASCII_JSON, Language, errors_reported, show
from .shared_options import AsJson, Files, ForceMap, Forces, Norm
from .user_data import OwnRules, OwnTables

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
        from ..opening import Reading, open_project
        from ..writers.text.explanation import explanation_json, explanation_text

        project = open_project(
            files, lang, Reading(norm=norm, forces=forces, force_map=force_map, tables=tables, rules=rules)
        )
        found = explanation.explain(project, id, name, case)
        if as_json:
            show(explanation_json(found, lang, ascii_only=ASCII_JSON))
        else:
            show(explanation_text(found, lang))
