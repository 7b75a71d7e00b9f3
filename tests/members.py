"""Every everyday shape, and a way to check many members at once. Numbers are in mm, kN and kN·m."""

import normgraph

NORMS = ("snip-ii-23-81", "sp16-2017")
BATTENED = {"built_up": "battened", "branch_distance": 320, "panel": 900, "batten_h": 200, "batten_t": 10}
LACED = {"built_up": "laced", "branch_distance": 500, "panel": 400, "lacing": "L50x5"}
CLOSED = {
    "square tube": {"section": "□140x6"},
    "thin square tube": {"section": "□160x4 ГОСТ 30245-2003"},
    "rectangular tube": {"section": "□160x120x5"},
    "round tube": {"section": "труба 219x6 ГОСТ 10704"},
    "welded box": {"section": "welded_box", "h": 400, "b": 300, "t_w": 10, "t_f": 14},
    "round bar": {"section": "круг 36"},
    "square bar": {"section": "квадрат 36"},
    "battened column": {"section": "[30П", **BATTENED},
    "laced column": {"section": "[24П", **LACED},
}
OPEN = {
    "beam I": {"section": "50Б1 ГОСТ 26020-83"},
    "small I": {"section": "20Б1 ГОСТ 26020-83"},
    "column I": {"section": "30К1 ГОСТ 26020-83"},
    "welded I": {"section": "welded_i", "h": 600, "b": 260, "t_w": 8, "t_f": 12},
    "unequal I": {"section": "welded_i", "h": 400, "b": 200, "b_2": 120, "t_w": 8, "t_f": 12, "t_f2": 10},
    "wide tee": {"section": "welded_tee", "h": 200, "b": 250, "t_w": 14, "t_f": 14},
    "deep tee": {"section": "welded_tee", "h": 200, "b": 150, "t_w": 14, "t_f": 12},
    "channel": {"section": "[20П"},
    "equal angle": {"section": "L100x8"},
    "unequal angle": {"section": "L125x80x8"},
    "equal pair": {"section": "2L100x8", "gap": 10},
    "pair, long legs together": {"section": "2L125x80x8", "gap": 10, "legs_together": "long"},
    "pair, short legs together": {"section": "2L125x80x8", "gap": 10, "legs_together": "short"},
    "flat bar": {"section": "полоса 150x30"},
}
SHAPES = CLOSED | OPEN
FORCES = ("N", "Mx", "My", "Qx", "Qy", "Mk")


def checked(norm, members, lang="en"):
    elements = [{"id": str(number), "kind": "member", "steel": "С255", **own} for number, own in enumerate(members)]
    units = {"length": "mm", "force": "kN", "moment": "kN*m"}
    return normgraph.check({"norm": norm, "units": units, "elements": elements}, lang=lang).elements


def properties(shapes=SHAPES):
    """By shape, the section's values in N and mm."""
    results = checked(NORMS[1], [section | {"N": 1} for section in shapes.values()])
    return {name: {k: v.value for k, v in own.values.items()} for name, own in zip(shapes, results, strict=True)}


def forces_of(section, **shares):
    """Each force as a share of what alone would bring the section to about yield."""
    stress = 240
    at_yield = {
        "N": section["A"] * stress / 1e3,
        "Mx": section["Wx"] * stress / 1e6,
        "My": section["Wy"] * stress / 1e6,
        "Qx": section["A"] * stress / 8e3,
        "Qy": section["A"] * stress / 8e3,
        "Mk": min(section["It"] / section["t"], section["Wy"]) * stress / 2e6,
    }
    return {name: share * at_yield[name] for name, share in shares.items()}


def radius(section):
    return (min(section["Ix"], section["Iy"], section.get("I_min", section["Ix"])) / section["A"]) ** 0.5
