"""The options that bring in the user's own tables and rules, and what the commands about norms share."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer
from typer.core import TyperGroup

if TYPE_CHECKING:
    from ..rules.catalogue import Library

DEFAULT_NORM = "snip-ii-23-81"
NormId = Annotated[str, typer.Option("--norm", metavar="ID", help="snip-ii-23-81, sp16-2017 or machine-parts.")]
OwnTables = Annotated[
    list[Path] | None,
    typer.Option("--tables", metavar="XLSX", help="Your corrections, from `tables export`. May be repeated."),
]
OwnRules = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="PATH", help="A file of your checks, or the folder of your norm. May be repeated."),
]
Templates = Annotated[Path | None, typer.Option(metavar="FOLDER", help="Your own style for HTML reports.")]


def library_of(tables: list[Path] | None, rules: list[Path] | None) -> "Library":
    """Imported here, so that `--help` does not wait for it."""
    from .. import opening

    return opening.library_of(tables, rules)


class ShowByDefault(TyperGroup):
    """`normgraph tables 84` is `normgraph tables show 84`."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        if not args or args[0] not in (*self.commands, *ctx.help_option_names):
            args = ["show", *args]
        return super().parse_args(ctx, args)
