from io import BytesIO
from typing import Any

import pytest
from openpyxl import Workbook, load_workbook
from report_samples import checked, mixed, weld

from normgraph.evaluation.results import Evaluation
from normgraph.wording import LANGUAGES, Lang
from normgraph.writers import grid
from normgraph.writers.xlsx import xlsx_report


def book_of(evaluation: Evaluation, lang: Lang = "en") -> Workbook:
    return load_workbook(BytesIO(xlsx_report(evaluation, lang)))


def records(sheet: Any) -> list[dict[str, Any]]:
    headings, *rows = sheet[sheet.auto_filter.ref]
    return [{heading.value: cell.value for heading, cell in zip(headings, row, strict=True)} for row in rows]


def test_summary_has_failures_on_top_and_no_number_for_an_incomplete_element() -> None:
    rows = records(book_of(mixed())["Summary"])
    assert [(row["Element"], row["Verdict"], row["Utilisation"]) for row in rows] == [
        ("barely-over", "fail", 1.01),  # 1.0002
        ("open", "incomplete", "unknown"),
        ("idle", "incomplete", "unknown"),
        ("sound", "pass", 0.88),  # 500 / 571.2
        ("own-strength", "pass", 0.2),  # 100 000 / (2800 · 0.85 · 215)
    ]
    assert "table 84" in rows[1]["Left unchecked"]


def test_step_holds_an_unrounded_number_with_its_formula_and_clause() -> None:
    rows = records(book_of(checked(weld("a", 500e3)))["Calculation"])
    step = next(row for row in rows if row["Symbol"] == "σw")
    assert step["Value"] == pytest.approx(500e3 / 2800, rel=1e-12)
    assert (step["Formula"], step["Unit"], step["Grounds"]) == ("|N| / (t · lw)", "MPa", "cl. 11.1*, eq. (119)")


def test_caveats_name_their_elements() -> None:
    book = book_of(mixed())
    assert [(row["Value"], row["Elements"]) for row in records(book["Overrides"])] == [(215, "own-strength")]
    assert records(book["Checks not made"])[0]["Elements"] == "open"
    assert (240, "sound, barely-over") in [(row["Value"], row["Elements"]) for row in records(book["To confirm"])]


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_sheet_has_a_filter_under_frozen_headings(lang: Lang) -> None:
    for sheet in book_of(mixed(), lang):
        headings, *_, last = (*sheet[sheet.auto_filter.ref],)
        assert sheet[sheet.freeze_panes].row == headings[0].row + 1
        assert last[0].row == sheet.max_row


@pytest.mark.parametrize("typed", ["=1+1", "#N/A", "007"])
def test_users_text_stays_text(typed: str) -> None:
    book = book_of(checked(weld(typed, 1e3, note=typed + "\x07", case=typed), title=typed))
    assert records(book["Summary"])[0]["Element"] == typed
    assert not {cell.data_type for sheet in book for row in sheet for cell in row} & {"f", "e"}


def test_full_sheet_goes_on_in_another_and_links_follow(monkeypatch: pytest.MonkeyPatch) -> None:
    whole = records(book_of(mixed())["Calculation"])
    monkeypatch.setattr(grid, "MOST_ROWS", 20)
    book = book_of(mixed())
    assert [row for sheet in book if sheet.title.startswith("Calculation") for row in records(sheet)] == whole
    links = [cell for cell in book["Summary"]["A"] if cell.hyperlink]
    assert len(links) == 5
    for cell in links:
        sheet, place = cell.hyperlink.location.split("!")
        assert book[sheet.strip("'")][place].value == cell.value
