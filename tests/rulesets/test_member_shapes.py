"""Every everyday shape under every force that a 3D model gives it."""

import itertools
import math
import os
import random

import numpy as np
import pytest
from members import NORMS, OPEN, SHAPES, checked, forces_of, properties, radius
from scipy.linalg import eigh

E, G = 206000, 206000 / 2.6
COUNT = 400 if os.environ.get("NORMGRAPH_THOROUGH") else 30  # of each shape
SIGNS = (-1, 0, 1)
LOADS = [
    {"N": 0.3 * n, "Mx": 0.3 * x, "Qy": 0.1 * x, "My": 0.15 * y, "Qx": 0.05 * y, "Mk": 0.1 * k}
    for n, x, y, k in itertools.product(SIGNS, SIGNS, SIGNS, (0, 1))
    if n or x or y or k
]


@pytest.fixture(scope="module")
def sections():
    return properties()


@pytest.mark.parametrize("norm", NORMS)
def test_nearly_every_shape_under_every_mix_of_forces_has_every_check_made(norm, sections):
    held = {
        "role": "truss_chord",
        "flange": "top",
        "web_side": "left",
        "load_type": "uniform",
        "loaded_flange": "compressed",
    }
    members = [
        SHAPES[name] | held | forces_of(section, **load) | {"length": slenderness * radius(section), "note": name}
        for name, section in sections.items()
        for load, slenderness in zip(LOADS, itertools.cycle((50, 90, 115)))
    ]
    unmade = [
        (own["note"], name)
        for own, result in zip(members, checked(norm, members), strict=True)
        for name in [[name for name, check in result.checks.items() if check.status == "incomplete"]]
        if name
    ]
    assert len(unmade) <= 0.05 * len(members)
    # docs/kinds/member.md lists these.
    assert {(shape, *checks) for shape, checks in unmade} <= {("laced column", "branch_slenderness")}


def plates(inputs, section):
    """The middle lines of the section as (x, y, x, y, thickness), with the flange of a tee on top."""
    h, b, t_w, t_f = (section[name] for name in ("h", "b", "t_w", "t_f"))
    top, shape = h - t_f / 2, section["shape"]
    if shape == "flat_bar":
        return [(0, 0, 0, h, b)]
    if shape == "angle":
        return [(t_w / 2, h, t_w / 2, t_w / 2, t_w), (t_w / 2, t_w / 2, b, t_w / 2, t_w)]
    if shape == "channel":
        return [(b, top, t_w / 2, top, t_f), (t_w / 2, top, t_w / 2, t_f / 2, t_w), (t_w / 2, t_f / 2, b, t_f / 2, t_f)]
    if shape == "paired_angles":
        x = (inputs["gap"] + t_w) / 2
        return [
            p for s in (-1, 1) for p in ((s * x, 0, s * x, top, t_w), (s * x, top, s * (x + b - t_w / 2), top, t_f))
        ]
    if shape == "welded_tee":
        return [(-b / 2, top, b / 2, top, t_f), (0, 0, 0, top, t_w)]
    b_2, t_2 = section["b_2"], section["t_f2"]
    return [(-b / 2, top, b / 2, top, t_f), (0, t_2 / 2, 0, top, t_w), (-b_2 / 2, t_2 / 2, b_2 / 2, t_2 / 2, t_2)]


def shear_centre_and_warping(section):
    """The textbook values, in the coordinates of `plates`."""
    h, b, t_w, t_f = (section[name] for name in ("h", "b", "t_w", "t_f"))
    match section["shape"]:
        case "flat_bar":
            return 0, h / 2, 0
        case "angle":
            return t_w / 2, t_w / 2, 0
        case "welded_tee" | "paired_angles":
            return 0, h - t_f / 2, 0
        case "channel":
            b_0, h_0 = b - t_w / 2, h - t_f
            spread = 6 * b_0 * t_f + h_0 * t_w
            warping = t_f * b_0**3 * h_0**2 * (3 * b_0 * t_f + 2 * h_0 * t_w) / (12 * spread)
            return t_w / 2 - 3 * b_0**2 * t_f / spread, h / 2, warping
    top, bottom, h_0 = t_f * b**3 / 12, section["t_f2"] * section["b_2"] ** 3 / 12, h - (t_f + section["t_f2"]) / 2
    return 0, section["t_f2"] / 2 + h_0 * top / (top + bottom), top * bottom * h_0**2 / (top + bottom)


def critical_factor(inputs, section):
    """Vlasov's pinned bar under uniform forces, with its section integrated point by point."""
    along = (np.arange(200) + 0.5) / 200
    strips = [
        (x1 + (x2 - x1) * along, y1 + (y2 - y1) * along, np.full(200, math.hypot(x2 - x1, y2 - y1) * t / 200))
        for x1, y1, x2, y2, t in plates(inputs, section)
    ]
    x, y, area = map(np.concatenate, zip(*strips, strict=True))
    x_s, y_s, warping = shear_centre_and_warping(section)
    centred = np.array([own - own @ area / area.sum() for own in (x, y)])
    inertia = (centred * area) @ centred.T
    # A middle line has no stiffness across its thickness and no fillets, so the catalogue's figures are put back.
    scale = np.sqrt([section["Iy"], section["Ix"]])
    bending = np.diag(scale**2) if section["shape"] != "angle" else inertia
    upturned = -1 if section["shape"] in ("paired_angles", "welded_tee") and inputs["flange"] == "bottom" else 1
    upturned *= -1 if section["shape"] == "angle" and inputs["flange"] == "top" else 1
    moments = np.array([inputs["My"], inputs["Mx"] * upturned]) * 1e6
    pressure = -inputs["N"] * 1e3 / area.sum() + np.linalg.lstsq(inertia, moments, rcond=1e-9)[0] @ centred
    moves = np.array([[np.ones_like(x), 0 * x, y_s - y], [0 * x, np.ones_like(x), x - x_s]])
    loading = np.einsum("dip,djp,p->ij", moves, moves, pressure * area)
    if section["shape"] == "flat_bar":
        loading[1, 2] = loading[2, 1] = -moments[0]
    wave = (math.pi / inputs["l_ef_y"]) ** 2
    stiffness = np.zeros((3, 3))
    stiffness[:2, :2], stiffness[2, 2] = E * bending * wave, E * warping * wave + G * section["It"]
    return 1 / eigh(loading, stiffness, eigvals_only=True).max()


@pytest.mark.parametrize("norm", NORMS)
def test_no_open_section_passes_above_its_elastic_flexural_torsional_load(norm, sections):
    rng, members = random.Random(6), []
    for name in [*OPEN] * COUNT:
        section = sections[name]
        length = rng.uniform(30, 200) * radius(section)
        shares = {
            "N": -rng.choice([0, 1, 1, 1]) * 10 ** rng.uniform(-2, 0),
            "Mx": rng.uniform(-1, 1) * rng.choice([0, 0.1, 1, 1]),
        }
        shares["My"] = rng.uniform(-1, 1) * rng.choice([0, 0, 0.1, 1])
        if shares["N"] or shares["Mx"]:
            inputs = OPEN[name] | forces_of(section, **shares) | {"l_ef_x": length, "l_ef_y": length, "note": name}
            inputs |= {"steel": "С440", "Ry": "440 MPa", "gamma_c": 1, "role": "erection_chord", "web_side": "left"}
            inputs |= {"flange": rng.choice(["top", "bottom"]), "load_type": "pure_bending"}
            factor = 1.01 * critical_factor(inputs, section)  # middle lines are good to a per cent
            if factor > 0:
                members.append(inputs | {force: inputs[force] * factor for force in shares})
    local = ("web_local", "flange_local", "slenderness")
    passing = [
        (round(max(made), 3), own)
        for own, result in zip(members, checked(norm, members), strict=True)
        for made in [[check.utilisation or 0 for name, check in result.checks.items() if name not in local]]
        if max(made) <= 1
    ]
    assert len(members) > len(OPEN) * COUNT / 2
    assert passing == []
