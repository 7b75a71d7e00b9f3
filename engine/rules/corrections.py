"""Put the user's corrected tables into a norm."""

from collections.abc import Sequence
from pathlib import Path

from ..errors import InputError, Problem
from ..tables.edited import edited
from ..tables.sheets import TableSheet
from ..tables.table import Table
from ..wording import Joined, Message, suggestion
from .norm import Norm
from .table_view import fields_of


def corrected(norm: Norm, sheets: Sequence[TableSheet]) -> Norm:
    known = [id for id, table in norm.tables.items() if table.spec.file]
    for sheet in sheets:
        if sheet.table not in known:
            message = Message("own.no_table", name=sheet.table, norm=norm.title, hint=suggestion(sheet.table, known))
            raise InputError([Problem(sheet.location, message)])

    def adds_words(sheet: TableSheet) -> bool:
        return any(field.takes_new_words for field in fields_of(norm, norm.tables[sheet.table]).values())

    changed: dict[str, tuple[Table, TableSheet]] = {}
    problems: list[Problem] = []
    result = norm
    # A steel that one table adds may stand in the keys of another, so those that add words go first.
    for stage in (True, False):
        for sheet in (sheet for sheet in sheets if adds_words(sheet) is stage):
            original = norm.tables[sheet.table]
            try:
                table = edited(original, sheet, fields_of(result, original))
            except InputError as error:
                problems += error.problems
                continue
            if table is not original and changed.setdefault(sheet.table, (table, sheet))[1] is not sheet:
                problems.append(Problem(sheet.location, Message("own.twice", first=changed[sheet.table][1].location)))
        result = norm.with_tables({id: table for id, (table, _) in changed.items()}) if changed else norm
    if problems:
        raise InputError(problems)
    names = Joined(Path(sheet.location.file).name for _, sheet in changed.values())
    return result.remarked(Message("own.tables_used", files=names)) if changed else norm
