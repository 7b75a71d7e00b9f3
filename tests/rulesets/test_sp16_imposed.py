"""One steel norm imposed on a project that is written for the other."""

import pytest

import normgraph

OLD, NEW = "snip-ii-23-81", "sp16-2017"
DETAIL = {"kind": "detail", "steel": "С255", "t": "20 mm", "n_cycles": 2000000, "sigma_max": "30 MPa", "rho": -1}
TIE = {"kind": "member", "section": "L100x8", "steel": "С245", "N": "100 kN"}


def project(norm, element):
    return {"norm": norm, "elements": [{"id": "1", **element}]}


@pytest.mark.parametrize(
    ("own", "imposed", "element"),
    [
        (OLD, NEW, DETAIL | {"detail": 17}),  # group 7 there, and 5 here
        (NEW, OLD, DETAIL | {"detail": "15"}),  # group 7 there, and 2 here
        (OLD, NEW, DETAIL | {"detail": "16а"}),
        (OLD, NEW, DETAIL | {"loads": [{"detail": "17"}]}),
        (OLD, NEW, TIE | {"gamma_c_item": "3"}),
        (NEW, OLD, TIE | {"gamma_c_item": 4}),  # 0.8 there, and 0.95 here
    ],
)
def test_a_number_of_another_meaning_is_refused(own, imposed, element):
    with pytest.raises(normgraph.InputError, match=f"compare .* --norm {own} --norm {imposed}"):
        normgraph.check(project(own, element), norm=imposed, lang="en")


def test_a_file_with_no_norm_is_taken_as_written_for_that_of_the_others():
    unnamed = {"elements": [{"id": "2", **DETAIL, "detail": "17"}]}
    with pytest.raises(normgraph.InputError, match="compare"):
        normgraph.check(project(OLD, TIE), unnamed, norm=NEW)


@pytest.mark.parametrize(
    ("own", "element", "group"),
    [
        (OLD, {"detail": "9"}, 4),
        (OLD, {"detail": "17", "norm": OLD}, 7),
        (OLD, {"detail": "17", "norm": NEW}, 5),
        (NEW, {"detail": "17"}, 5),
        (None, {"detail": "17"}, 5),
    ],
)
def test_a_number_that_keeps_its_meaning_is_read(own, element, group):
    (result,) = normgraph.check(project(own, DETAIL | element), norm=NEW)
    assert result.values["group"].value == group
