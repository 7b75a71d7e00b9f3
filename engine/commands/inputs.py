"""`normgraph inputs`."""

import sys
from typing import Annotated

import typer

from ..errors import refusals_as_errors
from .console import Language, errors_reported, show
from .user_data import DEFAULT_NORM, NormId, OwnRules, library_of

app = typer.Typer()


@app.command()
def inputs(
    kind: Annotated[str | None, typer.Argument(metavar="KIND", help="Such as member; by default all.")] = None,
    norm: NormId = DEFAULT_NORM,
    rules: OwnRules = None,
    lang: Language = "ru",
) -> None:
    """List the inputs and checks of each kind of element."""
    with errors_reported(lang):
        from ..writers.text.reference import inputs_markdown

        found = library_of(None, rules).norm(norm)
        with refusals_as_errors():
            kinds = [found.kind(name) for name in ([kind] if kind else found.kind_titles)]
        text = f"# {found.title.say(lang)}\n\n{inputs_markdown(kinds, lang)}"
        if sys.stdout.isatty():
            from rich.console import Console
            from rich.markdown import Markdown

            Console().print(Markdown(text))
        else:
            show(text)
