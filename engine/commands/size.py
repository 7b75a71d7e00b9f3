"""`normgraph size`."""

from pathlib import Path
from typing import Annotated

import typer

from .console import EXIT_BY_STATUS, Language, errors_reported, show_report
from .shared_options import AsJson, Files, ForceMap, Forces, Keep, Norm, Only, Recompute
from .user_data import OwnRules, OwnTables

app = typer.Typer()


@app.command()
def size(
    files: Files,
    vary: Annotated[str, typer.Option(metavar="NAME", help="The input to choose: section, k_f, d...")] = "section",
    values: Annotated[
        list[str] | None, typer.Option(metavar="LIST", help='The candidates: "6; 8; 10 mm" or "100..400/10 mm".')
    ] = None,
    catalogues: Annotated[
        list[str] | None, typer.Option("--catalogue", metavar="NAME", help="Search this catalogue. May be repeated.")
    ] = None,
    series: Annotated[list[str] | None, typer.Option(metavar="LETTERS", help='Search these series: "Б,Ш".')] = None,
    max_depth: Annotated[str | None, typer.Option(metavar="LENGTH", help='Of a profile, such as "400 mm".')] = None,
    max_utilisation: Annotated[float, typer.Option(metavar="NUMBER", help="Leave a margin, such as 0.9.")] = 1.0,
    largest: Annotated[bool, typer.Option("--largest", help="Find the greatest value that passes.")] = False,
    groups: Annotated[
        list[str] | None, typer.Option("--group", metavar="IDS", help='One value for these: "К-*". May be repeated.')
    ] = None,
    only: Only = None,
    keep: Keep = None,
    recompute: Recompute = None,
    norm: Norm = None,
    forces: Forces = None,
    force_map: ForceMap = None,
    outputs: Annotated[
        list[Path] | None,
        typer.Option("--output", "-o", metavar="REPORT", help="Write the report of `check` with the chosen values."),
    ] = None,
    tables: OwnTables = None,
    rules: OwnRules = None,
    lang: Language = "ru",
    as_json: AsJson = False,
) -> None:
    """Find the lightest section, or the least value of another input, that passes every check.

    Exit status: 0 found for all, 1 every candidate of some element fails, 2 bad input or usage, 3 it could not be told.
    """
    with errors_reported(lang):
        from ..solving import api
        from ..writers.formats import check_targets

        check_targets(outputs or [], [*files, *(forces or ())])
        report = api.size(
            *files,
            vary=vary,
            values=values or (),
            catalogues=catalogues or (),
            series=series or (),
            max_depth=max_depth,
            max_utilisation=max_utilisation,
            largest=largest,
            groups=groups or (),
            only=only or (),
            keep=keep or (),
            recompute=recompute or (),
            norm=norm,
            forces=forces,
            force_map=force_map,
            tables=tables or (),
            rules=rules or (),
            lang=lang,
        )
        if outputs:
            checked = report.checked()
            for output in outputs:
                checked.save(output)
        show_report(report, outputs, lang, as_json)
    raise typer.Exit(EXIT_BY_STATUS[report.status])
