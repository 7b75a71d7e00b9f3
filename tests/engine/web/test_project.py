import io
import json
import tempfile
from contextlib import chdir

import openpyxl
import pytest
from typer.testing import CliRunner

import normgraph
from normgraph.cli import app
from normgraph.web import project_file, uploads


def upload(client, *files, forces=()):
    parts = [(part, file) for part, own in (("files", files), ("forces", forces)) for file in own]
    named = [(part, file if isinstance(file, tuple) else (file.name, file.read_bytes())) for part, file in parts]
    return client.post("/ru/projects", files=named)


def downloaded(client, response, format):
    return client.get(f"/ru/projects/{response.json()['key']}/download", params={"format": format})


def verdicts(report):
    return {(e.id, name): (c.status, c.utilisation, c.case) for e in report for name, c in e.checks.items()}


@pytest.mark.parametrize("names", [["workshop.xlsx"], ["frame.yaml", "frame-forces.csv"], ["joints.yaml"]])
def test_results_are_those_of_the_command_line_and_the_project_file_keeps_them(client, examples, tmp_path, names):
    project, *forces = (examples / name for name in names)
    with chdir(examples):
        printed = CliRunner().invoke(app, ["check", *" --forces ".join(names).split(), "--json"]).stdout
    response = upload(client, project, forces=forces)
    assert downloaded(client, response, "json").json() == json.loads(printed)
    rows = {row["id"]: (row["status"], row["utilisation"]) for row in response.json()["rows"]}
    assert rows == {own["id"]: (own["status"], own["utilisation"]) for own in json.loads(printed)["elements"]}
    (file := tmp_path / "whole.yaml").write_bytes(downloaded(client, response, "yaml").content)
    assert verdicts(normgraph.check(file)) == verdicts(normgraph.check(project, forces=forces))


def test_a_member_without_its_forces_stays_incomplete_in_the_project_file(client, examples, tmp_path):
    table = (examples / "frame-forces.csv").read_bytes()
    text = (examples / "frame.yaml").read_text(encoding="utf-8").replace("fe_elements: 3", "fe_elements: 3 99")
    response = upload(client, ("frame.yaml", text.encode()), forces=[("f.csv", table)])
    (file := tmp_path / "whole.yaml").write_bytes(downloaded(client, response, "yaml").content)
    assert not normgraph.check(file)["Б-2"] and "f.csv" in file.read_text(encoding="utf-8")


def test_no_project_file_is_given_that_is_too_large_to_read_back(client, examples, monkeypatch):
    monkeypatch.setattr(project_file, "MAX_DOCUMENT_BYTES", 100)
    assert downloaded(client, upload(client, examples / "beam.yaml"), "yaml").status_code == 422


@pytest.mark.parametrize(("format", "start"), [("html", b"<!DOC"), ("xlsx", b"PK"), ("docx", b"PK"), ("pdf", b"%PDF")])
def test_every_report_downloads(client, examples, format, start):
    assert downloaded(client, upload(client, examples / "beam.yaml"), format).content.startswith(start)


def test_an_error_is_given_by_its_cell(client):
    book = openpyxl.load_workbook(io.BytesIO(client.get("/ru/template").content))
    sheet = book["Стыковой шов"]
    thickness = next(cell for cell in sheet[1] if cell.value.endswith("\nt, мм")).offset(row=1)
    sheet["A2"], thickness.value = "Ш-1", "десять"
    book.save(content := io.BytesIO())
    (problem,) = upload(client, ("цех.xlsx", content.getvalue())).json()["problems"]
    assert (problem["file"], problem["sheet"], problem["cell"]) == ("цех.xlsx", "Стыковой шов", thickness.coordinate)


@pytest.mark.parametrize("name", ["a.xlsx", "a.yaml", "a.csv", "a.txt", "..", "a" * 300 + ".yaml"])
@pytest.mark.parametrize("content", [b"", b"\x00\xff\x01"])
def test_a_bad_file_is_refused_by_name(client, name, content):
    response = upload(client, (name, content))
    assert response.status_code == 422 and response.json()["problems"]


def test_an_upload_leaves_no_file_and_shows_no_folder(client, examples, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    project = ("../frame.yaml", (examples / "frame.yaml").read_bytes())
    response = upload(client, project, forces=[examples / "frame-forces.csv"])
    assert not list(tmp_path.iterdir())
    assert "frame-forces.csv" in response.text and tmp_path.name not in downloaded(client, response, "html").text


def test_two_files_of_one_name_are_not_taken_for_one(client, examples):
    response = upload(client, *(("a.yaml", (examples / name).read_bytes()) for name in ("beam.yaml", "column.yaml")))
    assert "одним именем" in response.json()["problems"][0]["message"]


def test_memory_is_bounded_by_projects_and_by_load_cases(client, examples, monkeypatch):
    def held(responses):
        return [downloaded(client, own, "yaml").status_code for own in responses]

    assert held([upload(client, examples / "bolts.json") for _ in range(4)]) == [410, 200, 200, 200]
    monkeypatch.setattr(uploads, "MOST_LOAD_CASES", 8)  # the columns have five
    assert held([upload(client, examples / "column.yaml") for _ in range(2)]) == [410, 200]
    assert "normgraph check" in upload(client, examples / "workshop.xlsx").json()["problems"][0]["message"]
