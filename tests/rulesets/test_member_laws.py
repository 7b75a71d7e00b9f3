"""Three laws that the verdicts on members obey, over seeded members of every shape under both editions."""

import os
import random

import pytest
from members import FORCES, NORMS, SHAPES, checked, forces_of, properties, radius

COUNT = 3000 if os.environ.get("NORMGRAPH_THOROUGH") else 250
STABILITY = (
    *("buckling_x", "buckling_y", "torsional_buckling", "ltb", "in_plane", "out_of_plane", "biaxial"),
    *("free_flange", "beam_column", "branch"),
)
# The tables of φe are printed to three decimals and interpolated, so they are this far from smooth.
ROUGHNESS_OF_TABLES = 0.03


@pytest.fixture(scope="module")
def sections():
    return properties()


def member(rng, sections):
    name = rng.choice(list(SHAPES))
    length = rng.uniform(25, 170) * radius(sections[name])
    shares = {force: rng.choice([0, 1, 1]) * rng.choice([-1, 1]) * 10 ** rng.uniform(-2, 0) for force in FORCES}
    shares |= {"N": shares["N"] * 0.7, "My": shares["My"] * 0.5, "Mk": shares["Mk"] * 0.2}
    held = rng.choice(
        [
            {},
            {"restraints": "deck", "l_ef_b_bottom": length},
            {"restraints": "two_or_more", "l_ef_b": length * rng.uniform(0.5, 2)},
            {"restraints": "none", "l_ef_b": length * rng.uniform(1, 2)},
        ]
    )
    load = {
        "load_type": rng.choice(["uniform", "point", "pure_bending"]),
        "loaded_flange": rng.choice(["compressed", "tension"]),
    }
    return {
        **SHAPES[name],
        **held,
        **forces_of(sections[name], **shares),
        "role": rng.choice(["main_column", "truss_chord", "truss_web", "bracing", "beam"] if held else ["truss_web"]),
        "l_ef_x": length * rng.choice([1, 1, rng.uniform(0.6, 2.5)]),
        "l_ef_y": length,
        **(load if held or rng.random() < 0.5 else {}),
        "flange": rng.choice(["top", "bottom"]),
        "web_side": rng.choice(["left", "right"]),
        "plastic": rng.random() < 0.15,
        "note": name,
    }


def highest(element, names=None):
    checks = (check for name, check in element.checks.items() if names is None or name in names)
    return max((check.utilisation or 0 for check in checks), default=0)


def is_eased_by_the_norm(own):
    """The two places that docs/kinds/member.md names: a branch's share of Mx, and η of a tee's compressed flange."""
    if "built_up" in own:
        return own["Mx"] and own["My"]
    return ("tee" in own["note"] or "pair" in own["note"]) and (own["Mx"] > 0) == (own["flange"] == "top")


def broken(norm, before, after, law):
    pairs = zip(before, checked(norm, before), after, checked(norm, after), strict=True)
    return [(found, one, other) for one, first, other, second in pairs if (found := law(first, second))]


@pytest.mark.parametrize("norm", NORMS)
def test_scaling_up_a_load_case_never_clears_a_failure(norm, sections):
    rng = random.Random(1)
    before = [member(rng, sections) for _ in range(COUNT)]
    factors = [rng.choice([1.05, 1.5, 4]) for _ in before]
    after = [own | {name: own[name] * k for name in FORCES} for own, k in zip(before, factors, strict=True)]

    def cleared(first, second):
        return first.status == "fail" and second.status != "fail" and (first.governing, first.utilisation)

    assert sum(own.status == "fail" for own in checked(norm, before)) > COUNT / 10
    assert broken(norm, before, after, cleared) == []


@pytest.mark.parametrize("norm", NORMS)
def test_adding_compression_to_a_bent_member_never_eases_its_stability(norm, sections):
    """Which is more than to say that it clears no failure: the figure must not fall wherever it matters."""
    rng = random.Random(2)
    before, after = [], []
    while len(before) < COUNT:
        own = member(rng, sections)
        if (own["Mx"] or own["My"]) and not is_eased_by_the_norm(own):
            squash = forces_of(sections[own["note"]], N=-1)["N"]
            first = rng.choice([0, 1, 1]) * 10 ** rng.uniform(-3, -0.5)
            before.append(own | {"N": squash * first})
            after.append(own | {"N": squash * (first * rng.uniform(1, 3) or 10 ** rng.uniform(-3, -0.5))})

    def eased(first, second):
        one, other = highest(first, STABILITY), highest(second, STABILITY)
        if (
            "load_type" in first.values and first.values["load_type"].evidence != "user"
        ):  # its figures are the worst case's
            return any(first.checks[name].status == "fail" for name in STABILITY) and other <= 1
        return one > 0.5 and other < min(one, 1.5) * (1 - ROUGHNESS_OF_TABLES) and (first.governing, one, other)

    assert broken(norm, before, after, eased) == []


@pytest.mark.parametrize("norm", NORMS)
@pytest.mark.parametrize("force", ["N", "Mx", "My", "Mk"])
def test_a_secondary_force_that_tends_to_zero_brings_no_jump_and_no_question(norm, force, sections):
    rng = random.Random(3)
    optional = ("flange", "web_side", "gap", "load_type", "loaded_flange", "l_ef_b_bottom")
    before, after = [], []
    while len(before) < COUNT / 2:
        own = {k: v for k, v in member(rng, sections).items() if k not in optional or rng.random() < 0.8} | {force: 0}
        if any(own[name] for name in ("N", "Mx", "My")):
            # The larger one is beyond what is neglected outright.
            share = rng.choice([-1, 1]) * rng.choice([1e-7, 1e-7, 3e-4 if force == "N" else 1e-6])
            if abs(share) < 1e-4 or (own["role"] == "beam" and not own["plastic"] and "built_up" not in own):
                before.append(own)
                after.append(own | forces_of(sections[own["note"]], **{force: share}))

    def jumped(first, second):
        one, other = first.utilisation_so_far, second.utilisation_so_far
        if abs(one - 1) < 0.03:
            return None
        if first.status != second.status or (first.status != "fail" and set(second.needs) - set(first.needs)):
            return first.status, second.status, second.governing, second.needs
        # The plastic check leaves out the combined stress, which any shear brings in, but never above 1.
        is_plain = first.status == "pass" and second.governing != "reduced_stress"
        return is_plain and abs(one - other) > 0.02 and (first.governing, one, second.governing, other)

    assert broken(norm, before, after, jumped) == []
