"""Members described by no more than a drawing gives: what is asked, what is said, and what `size` makes of them."""

import math
import re
from pathlib import Path

import pytest
from members import NORMS, checked

import normgraph

GARAGE = Path(__file__).parents[2] / "examples" / "garage"


def sized(norm, member, **options):
    project = {"norm": norm, "elements": [{"id": "m", "kind": "member", "steel": "С255", **member}]}
    return normgraph.size(project, lang="en", **options)


@pytest.mark.parametrize("norm", NORMS)
def test_the_example_building_is_settled_in_two_runs(norm):
    first, second = (
        normgraph.check(GARAGE / name, forces=GARAGE / "combinations.csv", norm=norm)
        for name in ("first-try.yaml", "answered.yaml")
    )
    assert {own.id: set(own.needs) for own in first.elements if own.status == "incomplete"} == {
        "К1": {"mu_x", "mu_y"},
        "П1": {"restraints", "load_type", "loaded_flange"},
    }
    assert {check.status for own in second.elements for check in own.checks.values()} == {"pass", "not_applicable"}


@pytest.mark.parametrize("norm", NORMS)
def test_a_check_is_waived_for_a_reason_that_is_true_of_the_element(norm):
    cases = [{"case": "support", "Qy": 50}, {"case": "midspan", "Mx": 79}]
    (beam,) = checked(norm, [{"section": "30Б1 ГОСТ 26020-83", "restraints": "deck", "loads": cases}])
    assert "deck" in beam.checks["ltb"].reason


@pytest.mark.parametrize("norm", NORMS)
def test_size_takes_the_service_factor_that_role_and_shape_give(norm):
    diagonal = {"section": "2L75x6", "gap": "10 mm", "role": "truss_web", "length": "3 m", "N": "-190 kN"}
    derived, given, forgotten = (
        sized(norm, diagonal | own)["m"].chosen.value for own in ({}, {"gamma_c": 0.8}, {"gamma_c": 1})
    )
    assert derived == given != forgotten


def test_size_says_what_its_choice_rests_on_and_what_it_could_not_check():
    beam = {"section": "40Б1 ГОСТ 26020-83", "role": "beam", "length": "6 m", "Mx": "79 kN*m"}
    report = sized(NORMS[0], beam)
    assert "deflection" in report["m"].rests_on
    assert report["m"].rejected.verdict.status == "incomplete"
    assert "deflection is not checked" in report.summary()
    assert "restraints" in report.summary()


def test_size_does_not_call_it_a_failure_where_larger_sections_cannot_be_checked():
    tie = {"section": "круг 20", "steel": "С245", "role": "bracing", "pretensioned": True, "N": "90 kN"}
    rod = sized("sp16-2017", tie)["m"]  # table В.3 ends at 20 mm for this steel
    assert (rod.status, rod.rejected.value) == ("incomplete", "круг 22")


def test_size_carries_the_warnings_of_its_choice_and_not_those_of_the_present_section():
    tie = {"section": "круг 20", "role": "bracing", "length": "3 m", "N": "10 kN"}
    assert checked(NORMS[0], [tie])[0].warnings  # λ = 600 suggests a turnbuckle
    chosen = sized(NORMS[0], tie)["m"]
    assert (chosen.chosen.value, chosen.warnings) == ("круг 30", ())  # λ = 4 · 3000 / 30 = 400
    assert "gamma_c_item" in sized(NORMS[0], tie | {"gamma_c": 1, "gamma_c_item": "4"})["m"].warnings[0]


@pytest.mark.parametrize(
    ("name", "area", "inertia"),
    [
        ("круг 20", math.pi * 100, math.pi * 20**4 / 64),
        ("Круг Ø20 ГОСТ 2590-2006", math.pi * 100, math.pi * 20**4 / 64),
        ("square bar 20", 400, 20**4 / 12),
        ("полоса 10х100", 1000, 10 * 100**3 / 12),
        ("-100x10", 1000, 10 * 100**3 / 12),
    ],
)
def test_a_bar_has_the_figures_of_its_name(name, area, inertia):
    values = checked(NORMS[0], [{"section": name, "N": 1}])[0].values
    assert (values["A"].value, values["Ix"].value) == pytest.approx((area, inertia))


@pytest.mark.parametrize("name", ["Ø159", "круг 0", "полоса 100"])
def test_what_may_not_be_a_bar_is_refused(name):
    with pytest.raises(normgraph.InputError):
        checked(NORMS[0], [{"section": name, "N": 1}])


@pytest.mark.parametrize("section", [{"section": "2L75x6", "gap": "10 mm"}, {"section": "L75x6"}])
def test_angles_are_drawn_the_way_up_that_they_are_checked(section, tmp_path):
    def width_at_the_top(flange):
        member = {"id": "m", "kind": "member", "steel": "С255", "N": "10 kN", "flange": flange, **section}
        normgraph.check({"norm": NORMS[0], "elements": [member]}).save(tmp_path / "report.html")
        outline = re.search(r'<path[^>]* d="(M[^"]+)"[^>]*fill-rule', (tmp_path / "report.html").read_text("utf-8"))[1]
        points = [tuple(map(float, own)) for own in re.findall(r"(-?[\d.]+)[ ,](-?[\d.]+)", outline)]
        across = [x for x, y in points if y == min(y for _, y in points)]
        return max(across) - min(across)

    assert width_at_the_top("top") > 3 * width_at_the_top("bottom")
