"""`normgraph compare`."""

from pathlib import Path
from typing import Annotated

import typer

from .console import EXIT_BY_STATUS, Language, errors_reported, show_report
from .shared_options import AsJson, Files, ForceMap, Forces
from .user_data import OwnRules, OwnTables, Templates

app = typer.Typer()


@app.command()
def compare(
    files: Files,
    norms: Annotated[
        list[str] | None,
        typer.Option("--norm", metavar="ID", help="Give it twice. A project that names no norm is read by the first."),
    ] = None,
    forces: Forces = None,
    force_map: ForceMap = None,
    tables: OwnTables = None,
    rules: OwnRules = None,
    outputs: Annotated[
        list[Path] | None,
        typer.Option("--output", "-o", metavar="REPORT", help="Write .html, .xlsx or .json. May be repeated."),
    ] = None,
    templates: Templates = None,
    lang: Language = "ru",
    as_json: AsJson = False,
) -> None:
    """Check a project under two editions of a norm, and show where they part.

    Exit status, by the graver of the two: 0 all pass, 1 a check fails, 2 bad input or usage, 3 something is incomplete.
    """
    with errors_reported(lang):
        from ..comparing import api
        from ..writers.formats import check_targets

        outputs = outputs or []
        check_targets(outputs, [*files, *(forces or ()), *(tables or ())], api.REPORT_FORMATS)
        report = api.compare(
            *files,
            norms=norms or (),
            lang=lang,
            forces=forces,
            force_map=force_map,
            tables=tables or (),
            rules=rules or (),
        )
        for output in outputs:
            report.save(output, templates)
        show_report(report, outputs, lang, as_json)
    raise typer.Exit(EXIT_BY_STATUS[report.status])
