"""`normgraph check`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from ..wording import say
from .console import EXIT_BY_STATUS, Language, errors_reported, show

app = typer.Typer()


@app.command()
def check(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Workbooks, CSV, YAML or JSON.")],
    norm: Annotated[str | None, typer.Option(metavar="ID", help="The norm, such as snip-ii-23-81.")] = None,
    forces: Annotated[
        list[Path] | None,
        typer.Option(metavar="FILE", help="Bar forces from LIRA-SAPR, SCAD or another table. May be repeated."),
    ] = None,
    force_map: Annotated[
        str | None,
        typer.Option(metavar="MAP", help='Which column holds what, such as "bar=Member; N=-FX; Mx=MY".'),
    ] = None,
    outputs: Annotated[
        list[Path] | None,
        typer.Option("--output", "-o", metavar="REPORT", help="Write .html, .xlsx or .json. May be repeated."),
    ] = None,
    lang: Language = "ru",
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON instead of the summary.")] = False,
) -> None:
    """Check the elements of a project.

    Exit status: 0 all pass, 1 a check fails, 2 bad input or usage, 3 nothing fails but something is incomplete,
    70 an error in the program.
    """
    with errors_reported(lang):
        from .. import api
        from ..writers.formats import check_targets

        outputs = outputs or []
        check_targets(outputs, [*files, *(forces or ())])
        report = api.check(*files, norm=norm, lang=lang, forces=forces, force_map=force_map)
        for output in outputs:
            report.save(output)
        if as_json:
            # PowerShell decodes a pipe by its own code page, which only ASCII survives.
            show(report.to_json(ascii_only=sys.platform == "win32"))
        else:
            show(report.summary() + "".join(say("cli.saved", lang, file=o) + "\n" for o in outputs))
        code = EXIT_BY_STATUS[report.status]
    raise typer.Exit(code)
