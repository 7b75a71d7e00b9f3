"""`normgraph check`."""

from pathlib import Path
from typing import Annotated

import typer

from ..errors import InputError, Location, Problem
from ..wording import Message
from .console import EXIT_BY_STATUS, Language, errors_reported, show_report
from .shared_options import AsJson, ForceMap, Forces, Norm
from .user_data import OwnRules, OwnTables, Templates

app = typer.Typer()


@app.command()
def check(
    files: Annotated[list[Path], typer.Argument(metavar="FILE", help="Workbooks, CSV, YAML or JSON.")],
    norm: Norm = None,
    forces: Forces = None,
    force_map: ForceMap = None,
    outputs: Annotated[
        list[Path] | None,
        typer.Option("--output", "-o", metavar="REPORT", help=".html, .xlsx, .docx, .pdf, .json or .vtk. Repeatable."),
    ] = None,
    sheets: Annotated[
        list[str] | None,
        typer.Option(metavar="IDS", help="Give full sheets to these elements, or to `all`."),
    ] = None,
    annotate: Annotated[
        Path | None, typer.Option(metavar="XLSX", help="Write a copy of your workbook with the verdicts added.")
    ] = None,
    tables: OwnTables = None,
    rules: OwnRules = None,
    templates: Templates = None,
    lang: Language = "ru",
    as_json: AsJson = False,
) -> None:
    """Check the elements of a project.

    Exit status: 0 all pass, 1 a check fails, 2 bad input or usage, 3 nothing fails but something is incomplete,
    70 an error in the program.
    """
    with errors_reported(lang):
        from .. import api
        from ..writers.formats import check_targets

        outputs = outputs or []
        check_targets(outputs, [*files, *(forces or ()), *(tables or ())])
        if annotate and annotate.resolve() in map(Path.resolve, outputs):
            raise InputError([Problem(Location(str(annotate)), Message("annotate.is_a_report"))])
        report = api.check(*files, norm=norm, lang=lang, forces=forces, force_map=force_map, tables=tables, rules=rules)
        for output in outputs:
            report.save(output, sheets=sheets or "auto", templates=templates)
        if annotate:
            report.annotate(annotate)
            outputs.append(annotate)
        show_report(report, outputs, lang, as_json)
    raise typer.Exit(EXIT_BY_STATUS[report.status])
