"""`normgraph sections`."""

from typing import Annotated

import typer

from ..errors import InputError, Location, Problem
from ..wording import Message
from .console import Language, errors_reported, show

app = typer.Typer()


@app.command()
def sections(
    query: Annotated[list[str], typer.Argument(metavar="QUERY", help="A name, a series, a shape or a standard.")],
    lang: Language = "ru",
) -> None:
    """Search the catalogues of rolled sections."""
    with errors_reported(lang):
        from ..sections import search_profiles
        from ..writers.text.profiles import profiles_table

        text = " ".join(query)
        profiles = search_profiles(text)
        if not profiles:
            raise InputError([Problem(Location(), Message("cli.no_profiles", query=text))])
        show(profiles_table(profiles, lang))
