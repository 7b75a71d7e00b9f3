"""`normgraph coverage`."""

import typer

from .console import Language, errors_reported, show
from .user_data import DEFAULT_NORM, NormId, OwnRules, OwnTables, library_of

app = typer.Typer()


@app.command()
def coverage(
    norm: NormId = DEFAULT_NORM, tables: OwnTables = None, rules: OwnRules = None, lang: Language = "ru"
) -> None:
    """List the clauses that are implemented and those that are not, and each table's evidence."""
    with errors_reported(lang):
        from ..rules.coverage import coverage_of
        from ..writers.text.norm import coverage_text

        show(coverage_text(coverage_of(library_of(tables, rules).norm(norm)), lang))
