"""`normgraph verify`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from .console import ASCII_JSON, Language, errors_reported, show
from .user_data import OwnRules, OwnTables, library_of

app = typer.Typer()


@app.command()
def verify(
    file: Annotated[Path, typer.Argument(metavar="RESULT", help="A result saved by `check -o result.json`.")],
    tables: OwnTables = None,
    rules: OwnRules = None,
    lang: Language = "ru",
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON instead of text.")] = False,
) -> None:
    """Recompute a saved result from the inputs inside it.

    Exit status: 0 the same result, 1 it differs or its inputs were edited, 2 bad input or usage.
    """
    with errors_reported(lang):
        from ..audit.record import project_in
        from ..audit.verification import compare, read_result
        from ..evaluation.run import evaluate
        from ..writers.json import FORMAT, json_report
        from ..writers.text.verification import verification_json, verification_text

        saved = read_result(file, FORMAT)
        project = project_in(saved, str(file), library_of(tables, rules))
        found = compare(saved, json.loads(json_report(evaluate(project), lang)))
        if as_json:
            show(verification_json(found, ascii_only=ASCII_JSON))
        else:
            show(verification_text(found, lang))
    raise typer.Exit(0 if found else 1)
