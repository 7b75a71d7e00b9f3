"""`normgraph serve`."""

from contextlib import suppress
from typing import Annotated

import typer

from ..wording import say
from .console import Language, errors_reported, show
from .user_data import DEFAULT_NORM, OwnRules, OwnTables, library_of

app = typer.Typer()


@app.command()
def serve(
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535, help="0 takes any free port.")] = 8623,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    tables: OwnTables = None,
    rules: OwnRules = None,
    lang: Language = "ru",
) -> None:
    """Open a page on this computer: check an element or a project, and browse the norms. Ctrl+C stops it."""
    with errors_reported(lang):
        from ..web import server
        from ..web.app import create_app

        library = library_of(tables, rules)
        with server.listen(port) as listener, suppress(KeyboardInterrupt):
            port = listener.getsockname()[1]
            page = create_app(port, library, lang, next(iter(library.own_ids), DEFAULT_NORM))
            show(say("page.serving", lang, url=server.address(port)) + "\n")
            if not no_browser:
                server.open_browser(port)
            server.server_of(page).run([listener])
