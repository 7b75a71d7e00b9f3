"""`normgraph template`."""

import io
from pathlib import Path
from typing import Annotated

import typer

from ..errors import InputError, Location, Problem
from ..wording import Message, say
from .console import Language, errors_reported, show
from .user_data import DEFAULT_NORM, NormId, OwnRules, library_of

app = typer.Typer()


@app.command()
def template(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A new .xlsx file.")] = Path("project.xlsx"),
    norm: NormId = DEFAULT_NORM,
    rules: OwnRules = None,
    lang: Language = "ru",
) -> None:
    """Write a blank workbook to fill in."""
    with errors_reported(lang):
        from ..writers.saving import save_new
        from ..writers.workbook.template import template_workbook

        if file.suffix.lower() != ".xlsx":
            raise InputError([Problem(Location(str(file)), Message("cli.template_format"))])
        content = io.BytesIO()
        template_workbook(library_of(None, rules).norm(norm), lang).save(content)
        save_new(file, content.getvalue())
        show(say("cli.template_saved", lang, file=file) + "\n")
