"""The command line. Each command imports what it needs, so that `--help` is quick."""

import io
import os
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from . import __version__
from .errors import InputError, Location, Problem
from .wording import Lang, Message, say

EXIT_BY_STATUS = {"pass": 0, "fail": 1, "incomplete": 3}
EXIT_BAD_INPUT = 2
EXIT_INTERNAL_ERROR = 70  # Python's own 1 would read as "a check fails"
EXIT_INTERRUPTED = 130

app = typer.Typer(add_completion=False, rich_markup_mode=None, context_settings={"help_option_names": ["-h", "--help"]})
Language = Annotated[Lang, typer.Option(help="Language of reports and messages.")]


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows gives a redirected stream a code page with no Greek letters, and often no Cyrillic.
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="backslashreplace")
    app(prog_name="normgraph")


def _show_version(asked: bool) -> None:
    if asked:
        print(f"normgraph {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """Check designs against SNiP/GOST norms, with a report that can be traced clause by clause."""


@app.command()
def check(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Workbooks, CSV, YAML or JSON.")],
    norm: Annotated[str | None, typer.Option(metavar="ID", help="The norm, such as snip-ii-23-81.")] = None,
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
    with _errors_reported(lang):
        from . import api
        from .writers.formats import check_targets

        outputs = outputs or []
        check_targets(outputs, files)
        report = api.check(*files, norm=norm, lang=lang)
        for output in outputs:
            report.save(output)
        if as_json:
            # PowerShell decodes a pipe by its own code page, which only ASCII survives.
            _print(report.to_json(ascii_only=sys.platform == "win32"))
        else:
            _print(report.summary() + "".join(say("cli.saved", lang, file=o) + "\n" for o in outputs))
        code = EXIT_BY_STATUS[report.status]
    raise typer.Exit(code)


@app.command()
def template(
    file: Annotated[Path, typer.Argument(metavar="[FILE]", help="A new .xlsx file.")] = Path("project.xlsx"),
    norm: Annotated[str, typer.Option(metavar="ID", help="The norm whose inputs it asks for.")] = "snip-ii-23-81",
    lang: Language = "ru",
) -> None:
    """Write a blank workbook to fill in."""
    with _errors_reported(lang):
        from .rules.catalogue import load_norm
        from .writers.saving import save_new
        from .writers.template import template_workbook

        if file.suffix.lower() != ".xlsx":
            raise InputError([Problem(Location(str(file)), Message("cli.template_format"))])
        content = io.BytesIO()
        template_workbook(load_norm(norm), lang).save(content)
        save_new(file, content.getvalue())
        _print(say("cli.template_saved", lang, file=file) + "\n")


@app.command()
def sections(
    query: Annotated[list[str], typer.Argument(metavar="QUERY...", help="A name, a series, a shape or a standard.")],
    lang: Language = "ru",
) -> None:
    """Search the catalogues of rolled sections."""
    with _errors_reported(lang):
        from .sections import search_profiles
        from .writers.profiles import profiles_table

        text = " ".join(query)
        profiles = search_profiles(text)
        if not profiles:
            raise InputError([Problem(Location(), Message("cli.no_profiles", query=text))])
        _print(profiles_table(profiles, lang))


@contextmanager
def _errors_reported(lang: Lang) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        print(*error.lines(lang), sep="\n", file=sys.stderr)
        raise typer.Exit(EXIT_BAD_INPUT) from None
    except KeyboardInterrupt:
        raise typer.Exit(EXIT_INTERRUPTED) from None
    except Exception:
        traceback.print_exc()
        print(say("cli.internal_error", lang), file=sys.stderr)
        raise typer.Exit(EXIT_INTERNAL_ERROR) from None


def _print(text: str) -> None:
    try:
        print(text, end="", flush=True)
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. The verdict stands, and the flush at exit must not fail.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
