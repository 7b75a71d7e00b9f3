"""Members that must not pass, each beside the like member or the figure that shows why. Steel С245, Ry = 240 MPa."""

import pytest
from members import NORMS, checked

SNIP, SP = NORMS
FREE = {"role": "beam", "restraints": "none", "load_type": "uniform", "loaded_flange": "compressed"}
SMALL_I, LARGE_I = ({"section": f"{name} ГОСТ 26020-83"} for name in ("30Б1", "50Б1"))


def one(norm, *parts, **inputs):
    merged = {name: value for part in parts for name, value in part.items()}
    return checked(norm, [{"steel": "С245", **merged, **inputs}])[0]


@pytest.mark.parametrize("norm", NORMS)
@pytest.mark.parametrize("force", [0, -20])
def test_a_narrow_built_up_beam_buckles_as_a_whole(norm, force):
    ties = {"built_up": "battened", "branch_distance": 72, "panel": 800, "batten_h": 150, "batten_t": 8}
    beam = one(norm, FREE, ties, section="[40П", flanges_inward=False, length=12000, Mx=330, N=force)
    assert beam.checks["ltb"].utilisation > 330 / 140  # its elastic critical moment is about 140 kN·m
    mistyped = one(norm, FREE, ties, section="[40П", flanges_inward=False, length=12000, Mx=300, N=force, l_ef_b=1000)
    assert mistyped.checks["ltb"].status == "incomplete"


def test_torsion_joins_the_normal_stress_in_a_flat_bar():
    flat = one(SNIP, section="полоса 100x20", role="bracing", length=1000, N=430, Mk=1.45)
    tau = 1.45e6 / (0.291 * 100 * 20**2)  # Saint-Venant's factor for sides 5 : 1
    assert flat.checks["reduced_stress"].utilisation == pytest.approx((215**2 + 3 * tau**2) ** 0.5 / 276, rel=2e-3)


@pytest.mark.parametrize("norm", NORMS)
def test_purlins_or_a_deck_are_not_taken_to_hold_the_bottom_flange_in_silence(norm):
    hogging = LARGE_I | {"role": "beam", "length": 12000, "Mx": -300}
    assert "l_ef_b_bottom" in one(norm, hogging, restraints="two_or_more", l_ef_b=3000).rests_on
    assert one(norm, hogging, restraints="deck").needs == ("l_ef_b_bottom",)
    assert one(norm, hogging, restraints="deck", l_ef_b_bottom=12000).status == "fail"


@pytest.mark.parametrize("norm", NORMS)
def test_a_cantilever_is_not_checked_as_a_span(norm):
    cantilever = SMALL_I | FREE | {"length": 4000, "ends_x": "cantilever", "Mx": -90}
    cantilever |= {"load_type": "point", "loaded_flange": "tension"}
    assert one(norm, cantilever).checks["ltb"].status == "incomplete"
    assert one(norm, cantilever, restraints="cantilever").status == "fail"
    assert one(norm, cantilever, restraints="deck", l_ef_b_bottom=4000, Mx=-80).status == "fail"
    del cantilever["ends_x"]
    assert {one(norm, cantilever, own).status for own in ({"ends_y": "cantilever"}, {"mu_x": 2})} == {"incomplete"}


@pytest.mark.parametrize("norm", NORMS)
def test_a_span_with_no_restraint_keeps_its_own_psi(norm):
    beam = SMALL_I | FREE | {"length": 6000, "Mx": -42}
    assert one(norm, beam, l_ef_b_bottom=6000).utilisation == one(norm, beam).utilisation
    post = {name: value for name, value in beam.items() if name != "restraints"} | {"role": "secondary_column"}
    nearly, wholly = (one(norm, post, l_ef_y=length).checks["ltb"].utilisation for length in (5950, 6000))
    assert nearly > 0.98 * wholly


def test_an_unevenly_compressed_web_is_not_reduced_where_buckling_out_of_the_plane_governs():
    plates = {"section": "welded_i", "h": 800, "b": 300, "t_f": 16, "t_w": 7}
    column = one(SP, plates, role="main_column", l_ef_x=8000, l_ef_y=5000, N=-1150, Mx=169)
    assert (column.values["alpha_w"].value > 0.5, column.checks["web_local"].status) == (True, "fail")


def test_a_tee_with_no_restraint_takes_k_of_1_and_its_full_depth():
    tee = one(SP, FREE, section="welded_tee", h=200, b=120, t_f=12, t_w=14, length=12000, Mx=-12.5)
    torsion, inertia = 0.4 * (120 * 12**3 + 188 * 14**3), (12 * 120**3 + 188 * 14**3) / 12
    assert tee.values["alpha_b"].value == pytest.approx(torsion / inertia * (12000 / 200) ** 2)
    assert tee.status == "fail"


def test_a_tee_that_passes_only_with_its_flange_on_top_says_so():
    chord = FREE | {"section": "welded_tee", "h": 200, "b": 120, "t_f": 12, "t_w": 14, "length": 12000, "Mx": 12.5}
    assert (one(SP, chord).status, one(SP, chord, flange="bottom").status) == ("pass", "fail")
    assert "flange" in one(SP, chord).rests_on


def test_a_longer_free_length_never_takes_the_whole_members_moment_diagram():
    post = SMALL_I | {"role": "secondary_column", "length": 9000, "l_ef_x": 9000, "load_type": "end_moment", "Mx": 95}
    half, longer = (one(SP, post, l_ef_y=length).checks["ltb"].utilisation for length in (4500, 4550))
    assert longer > half > 1


def test_an_i_that_is_nearly_a_tee_takes_k_of_1_too():
    plates = {"section": "welded_i", "h": 400, "b": 200, "t_f": 14, "t_w": 8, "b_2": 80, "t_f2": 10}
    beam = one(SP, FREE, plates, length=12000, Mx=66)
    assert (beam.values["alpha_b"].value, beam.status) == (pytest.approx(31.5, abs=0.1), "fail")


def test_torsion_joins_a_flanges_stress_where_the_bimoment_is_given():
    brace = one(SNIP, section="30К1 ГОСТ 26020-83", role="bracing", length=1000, My=90, Mk=6.5, bimoment="0 kN*m2")
    assert brace.checks["reduced_stress"].utilisation == pytest.approx((222**2 + 3 * 134**2) ** 0.5 / 276, rel=0.01)


@pytest.mark.parametrize("force", ["Qx", "Qy"])
def test_either_shear_joins_the_normal_stress_in_a_flat_bar(force):
    flat = one(SNIP, {force: 180}, section="полоса 100x20", role="bracing", length=1000, N=430)
    assert flat.checks["reduced_stress"].utilisation == pytest.approx((215**2 + 3 * 135**2) ** 0.5 / 276)
