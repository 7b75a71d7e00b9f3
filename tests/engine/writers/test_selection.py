from dataclasses import replace

import pytest
from report_samples import checked, mixed, weld

from normgraph.errors import InputError
from normgraph.writers import selection
from normgraph.writers.selection import cases_remark, selected, shown_sheet


def ids(chosen):
    return [element.id for element in chosen.elements]


def test_ordinary_job_is_shown_whole():
    chosen = selected(mixed())
    assert len(chosen.elements) == 5 and chosen.remark is None


@pytest.mark.parametrize("limit", ["ORDINARY_JOB", "ORDINARY_CASES"])
def test_large_job_shows_the_worst_and_counts_the_failures_left_out(monkeypatch, limit):
    monkeypatch.setattr(selection, limit, 3)
    monkeypatch.setattr(selection, "SHEETS_OF_A_LARGE_JOB", 2)
    job = checked(weld("a", 1e5), weld("b", 7e5), weld("c", 6e5), weld("d", 9e5))
    chosen = selected(job)
    assert ids(chosen) == ["b", "d"]
    assert "1 fail" in chosen.remark.say("en") and "--sheets" in chosen.remark.say("ru")
    assert ids(selected(replace(job, sheets="all"))) == list("abcd")


def test_sheets_on_request():
    assert ids(selected(replace(mixed(), sheets=("idle", "sound")))) == ["sound", "idle"]
    with pytest.raises(InputError, match="no such elements: K-9"):
        selected(replace(mixed(), sheets=("sound", "K-9")))


def test_of_many_load_cases_the_governing_are_shown():
    few, many = checked(weld("few", 1e3, 2e3), weld("many", *[1e3] * 50, 5e5, *[2e3] * 49)).elements
    assert list(shown_sheet(few).loads) == ["LC1", "LC2"] and cases_remark(few) is None
    assert "LC51" in shown_sheet(many).loads and len(shown_sheet(many).loads) < 4
    assert "All 100 load cases" in cases_remark(many).say("en")
