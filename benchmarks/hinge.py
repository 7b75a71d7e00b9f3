"""A hinge's time as a whole command, and its convergence at three squeezes. Exits with 1 if a target is missed."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import normgraph

EXAMPLE = Path(__file__).parents[1] / "examples" / "hinge.yaml"
RUNS, SECONDS, CHANGE, VOLUME = 5, 5, 0.02, 0.005
R_PIN, THICKNESS = 11, 4
SQUEEZES = (0.225, 0.325, 0.425)
WIDTHS = {"rectangle 20": (20, 20), "rectangle 8": (8, 8), "trapezoid 12/7": (12, 7)}
CONVERGING = ("k_torsion", "k_radial", "p_mean")


def timed(*arguments: str) -> tuple[float, float]:
    """Wall and processor seconds; Windows does not report the latter. The progress bar shows on a terminal."""
    command = [sys.executable, "-m", "normgraph", "check", str(EXAMPLE), *arguments]
    with tempfile.TemporaryDirectory() as folder:
        before, start = os.times(), time.perf_counter()
        subprocess.run(command, cwd=folder, stdout=subprocess.DEVNULL, check=True)
        wall, after = time.perf_counter() - start, os.times()
    return wall, after.children_user + after.children_system - before.children_user - before.children_system


def solved(widths: tuple[float, float], squeeze: float, **more: float) -> dict[str, float]:
    ring = {"r_pin": R_PIN, "r_outer": R_PIN + THICKNESS, "r_bore": R_PIN + THICKNESS * (1 - squeeze)}
    element = {"id": "1", "kind": "rubber_hinge", "G": "1 MPa", "width": widths[0], "width_outer": widths[1]}
    project = {"norm": "machine-parts", "units": {"length": "mm"}, "elements": [element | ring | more]}
    values = normgraph.check(project).elements[0].values
    return {name: found.value for name, found in values.items() if isinstance(found.value, float)}


def converges(name: str, squeeze: float) -> bool:
    start = time.process_time()
    usual = solved(WIDTHS[name], squeeze)
    seconds = time.process_time() - start
    halved = solved(WIDTHS[name], squeeze, mesh_size=usual["mesh_size"] / 2)  # the step follows the mesh
    changes = {key: abs(halved[key] / usual[key] - 1) for key in (*CONVERGING, "tau_assembly")}
    told = ", ".join(f"{key} {usual[key]:.5g} ({change:.2%})" for key, change in changes.items())
    print(f"{name} at {squeeze:.1%}: {told}, volume {usual['volume_change']:.4%}, {seconds:.1f} s of processor")
    return usual["volume_change"] < VOLUME and all(changes[key] < CHANGE for key in CONVERGING)


if __name__ == "__main__":
    met = [converges(name, squeeze) for name in WIDTHS for squeeze in SQUEEZES]
    for title, arguments in {"the example": (), "with its HTML report": ("-o", "r.html")}.items():
        wall, processor = map(statistics.median, zip(*(timed(*arguments) for _ in range(RUNS)), strict=True))
        print(f"{title}: {wall:.1f} s, {processor:.1f} s of processor")
        met.append(bool(arguments) or (processor or wall) < SECONDS)
    sys.exit(not all(met))
