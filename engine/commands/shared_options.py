"""Options of the commands that read a project."""

from pathlib import Path
from typing import Annotated

import typer

Files = Annotated[list[Path], typer.Argument(metavar="FILE", help="The project, as for `check`.")]
Norm = Annotated[str | None, typer.Option(metavar="ID", help="snip-ii-23-81, sp16-2017 or machine-parts.")]
Forces = Annotated[list[Path] | None, typer.Option(metavar="FILE", help="A table of bar forces. May be repeated.")]
ForceMap = Annotated[str | None, typer.Option(metavar="MAP", help="Which of its columns holds what.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON instead of text.")]
Only = Annotated[list[str] | None, typer.Option(metavar="IDS", help='These elements alone, such as "К-1,Б-*".')]
Keep = Annotated[list[str] | None, typer.Option(metavar="NAMES", help="Given values that hold for every variant.")]
Recompute = Annotated[list[str] | None, typer.Option(metavar="NAMES", help="Given values to leave to the rules.")]
