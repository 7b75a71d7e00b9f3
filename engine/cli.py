"""The command line. Everything heavy is imported inside a command, so that `--help` is quick."""

import io
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from .wording import Lang

EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}
NO_RESULT = 2


class Language(StrEnum):
    ru = "ru"
    en = "en"


LangOption = Annotated[Language, typer.Option(help="Language of reports and messages. Язык отчётов и сообщений.")]

app = typer.Typer(
    help="Check designs against SNiP/GOST norms.\n\nПроверка конструкций по СНиП и ГОСТ.",
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)


@app.command(short_help="Check a project. Проверить проект.")
def check(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="xlsx, CSV, YAML, JSON.")],
    norm: Annotated[
        str | None, typer.Option(metavar="ID", help="Use this norm instead of the project's. Нормы для проекта.")
    ] = None,
    output: Annotated[
        list[Path] | None,
        typer.Option("--output", "-o", metavar="REPORT", help="Write a report: .html, .xlsx, .json. Записать отчёт."),
    ] = None,
    lang: LangOption = Language.ru,
    json: Annotated[bool, typer.Option("--json", help="Print JSON instead of the summary. Вывести JSON.")] = False,
) -> None:
    """Check a project. Exit status: 0 all pass, 1 a check fails, 2 bad input, 3 something is incomplete.

    Проверить проект. Код возврата: 0 всё выполнено, 1 есть невыполненные проверки, 2 ошибка в данных,
    3 есть незавершённые проверки.
    """
    with _clear_errors(lang.value):
        from . import api
        from .writers.saving import refuse_bad_target

        for path in output or ():
            refuse_bad_target(path, api.REPORT_FORMATS, files)
        result = api.check(*files, norm=norm, lang=lang.value)
        for path in output or ():
            result.save(path)
        if json:
            typer.echo(result.to_json().encode())
        else:
            result.print()
        for path in output or ():
            _tell("cli.written", lang.value, file=path)
    raise typer.Exit(EXIT_CODES[result.status])


@app.command(short_help="Write a blank workbook. Создать пустую книгу.")
def template(
    file: Annotated[Path, typer.Argument(metavar="[FILE]", help="A new .xlsx file.")] = Path("project.xlsx"),
    norm: Annotated[str, typer.Option(metavar="ID", help="The norm. Нормы.")] = "snip-ii-23-81",
    lang: LangOption = Language.ru,
) -> None:
    """Write a blank workbook with units, lists and hints.

    Создать пустую книгу с единицами, списками и подсказками.
    """
    with _clear_errors(lang.value):
        from .rules.catalogue import load_norm
        from .writers.saving import refusal, refuse_bad_target, write_atomically
        from .writers.template import template_workbook

        refuse_bad_target(file, [".xlsx"])
        if file.exists():
            raise refusal(file, "cli.exists")
        content = io.BytesIO()
        template_workbook(load_norm(norm), lang.value).save(content)
        write_atomically(file, content.getvalue())
        _tell("cli.written", lang.value, file=file)


@contextmanager
def _clear_errors(lang: "Lang") -> Iterator[None]:
    """No traceback, and no exit status that could be taken for a verdict."""
    from .errors import InputError

    try:
        yield
    except InputError as error:
        lines = error.lines(lang)
        typer.echo("\n".join(lines), err=True)
        _tell("cli.bad_input", lang, count=len(lines))
        raise typer.Exit(NO_RESULT) from None
    except Exception as error:
        _tell("cli.internal", lang, detail=repr(error))
        raise typer.Exit(NO_RESULT) from None


def _tell(key: str, lang: "Lang", **blanks: object) -> None:
    from .wording import say

    typer.echo(say(key, lang, **blanks), err=True)


def main() -> None:
    # Redirected on Windows, a stream gets a code page that has no γ or ⁴.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    app(prog_name="normgraph")
