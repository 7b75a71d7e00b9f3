"""`normgraph capacity`."""

from pathlib import Path
from typing import Annotated

import typer

from .console import EXIT_BY_STATUS, Language, errors_reported, show_report
from .shared_options import AsJson, Files, ForceMap, Forces, Keep, Norm, Only, Recompute
from .user_data import OwnRules, OwnTables, Templates

app = typer.Typer()


@app.command()
def capacity(
    files: Files,
    loads: Annotated[
        list[str] | None, typer.Option(metavar="NAMES", help="The inputs to multiply; by default all the forces.")
    ] = None,
    curves: Annotated[bool, typer.Option("--curves", help="Put the points of the N-M curves into the JSON.")] = False,
    only: Only = None,
    keep: Keep = None,
    recompute: Recompute = None,
    norm: Norm = None,
    forces: Forces = None,
    force_map: ForceMap = None,
    outputs: Annotated[
        list[Path] | None,
        typer.Option("--output", "-o", metavar="REPORT", help="Write .html, with the N-M curves, or .json."),
    ] = None,
    templates: Templates = None,
    tables: OwnTables = None,
    rules: OwnRules = None,
    lang: Language = "ru",
    as_json: AsJson = False,
) -> None:
    """Find the load factor at which each element reaches its limit, and the check that governs.

    Exit status: 0 every factor is 1 or more, 1 a check fails below 1, 2 bad input or usage, 3 something is incomplete.
    """
    with errors_reported(lang):
        from ..solving import api
        from ..solving.reports import CAPACITY_FORMATS
        from ..writers.formats import check_targets

        check_targets(outputs or [], [*files, *(forces or ())], CAPACITY_FORMATS)
        report = api.capacity(
            *files,
            loads=loads or (),
            only=only or (),
            keep=keep or (),
            recompute=recompute or (),
            curves=curves,
            norm=norm,
            forces=forces,
            force_map=force_map,
            tables=tables or (),
            rules=rules or (),
            lang=lang,
        )
        for output in outputs or ():
            report.save(output, templates)
        show_report(report, outputs, lang, as_json)
    raise typer.Exit(EXIT_BY_STATUS[report.status])
