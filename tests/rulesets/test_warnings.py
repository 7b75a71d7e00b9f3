"""A pass that rests on a likely slip says so in the summary."""

import pytest

import normgraph

STRUT = {"kind": "member", "section": "2L63x5", "gap": 10, "role": "truss_web", "l_ef_x": 2400, "l_ef_y": 3000}
ANGLE = {"kind": "member", "section": "L100x8", "role": "bracing", "l_ef_x": 2000, "l_ef_y": 2000}
BEAM = {
    "kind": "member",
    "section": "35Б1 ГОСТ 26020-83",
    "restraints": "deck",
    "role": "beam",
    "length": 9000,
    "length_y": 9000,
}
ROD = {"kind": "member", "section": "круг 20", "role": "bracing"}
BOLTS = {"kind": "bolts", "d": "М20", "bolt_class": "5.6", "n_bolts": 4, "t": 6, "N": 100}


def checked(norm, element):
    units = {"length": "mm", "force": "kN", "moment": "kN*m"}
    project = {"norm": norm, "units": units, "elements": [{"id": "1", "steel": "С245", **element}]}
    return normgraph.check(project, lang="en")["1"]


@pytest.mark.parametrize("norm", ["snip-ii-23-81", "sp16-2017"])
@pytest.mark.parametrize(
    ("sound", "slip", "words"),
    [
        (BEAM | {"Mx": 110}, {"N": -1.5}, "acts as a strut"),
        (STRUT | {"N": -60, "gamma_c": 1}, {"N": -105}, "γc = 0.8"),
        (ANGLE | {"N": -100, "gamma_c": 1}, {"N": -180}, "single angle 0.75"),
        (ROD | {"N": 20, "length": 1500}, {"length": 8000}, "pretensioned"),
        (STRUT | {"N": -60, "length": 3000}, {"l_ef_x": 300}, "a fifth"),
        (BOLTS | {"sum_t": 6}, {"sum_t": 60}, "Check sum_t"),
    ],
)
def test_a_slip_draws_a_warning_and_sound_input_none(norm, sound, slip, words):
    assert checked(norm, sound).warnings == ()
    assert words in " ".join(checked(norm, sound | slip).warnings)


def test_a_bolt_may_be_named_by_its_thread():
    assert checked("snip-ii-23-81", BOLTS).values["d"].value == 20
