"""`normgraph template`."""

import io
from pathlib import Path
from typing import Annotated

import typer

from ..errors import InputError, Location, Problem
from ..wording import Message, say
from .console import Language, errors_reported, show

app = typer.Typer()


@app.command()
def template(
    file: Annotated[Path, typer.Argument(metavar="[FILE]", help="A new .xlsx file.")] = Path("project.xlsx"),
    norm: Annotated[str, typer.Option(metavar="ID", help="The norm whose inputs it asks for.")] = "snip-ii-23-81",
    lang: Language = "ru",
) -> None:
    """Write a blank workbook to fill in."""
    with errors_reported(lang):
        from ..rules.catalogue import SHIPPED
        from ..writers.saving import save_new
        from ..writers.template import template_workbook

        if file.suffix.lower() != ".xlsx":
            raise InputError([Problem(Location(str(file)), Message("cli.template_format"))])
        content = io.BytesIO()
        template_workbook(SHIPPED.norm(norm), lang).save(content)
        save_new(file, content.getvalue())
        show(say("cli.template_saved", lang, file=file) + "\n")
