"""From a flat DataFrame to every member's verdict, against the same checks in plain NumPy. Times are CPU times."""

import argparse
import gc
import time
import tracemalloc

import numpy as np
import plain_numpy
from flat_table import NORM, building, fully_loaded

import normgraph

RUNS = 5
SHAPES = ((1_000, 100), (10_000, 100), (100_000, 100), (100_000, 10), (1_000_000, 1))  # members, and load cases of each


def verdicts(table):
    return [(own.id, own.status, own.utilisation, own.governing, own.case) for own in normgraph.check(table, norm=NORM)]


def assert_agreement(table):
    plain, report = plain_numpy.check(table), normgraph.check(table, norm=NORM)
    checks = report.to_frame()
    checks["used"] = checks.utilisation.mask(checks.status == "not_applicable", plain_numpy.NOT_APPLICABLE)
    ours = checks.pivot(index="id", columns="check", values="used").loc[plain.index]
    # A steel that the table lacks is left to the statuses: the engine does not even tell which checks apply.
    is_known = ours.strength.notna()
    for name, used in ours[is_known].items():
        expected = plain[name][is_known] if name in plain else plain_numpy.NOT_APPLICABLE
        np.testing.assert_allclose(used, expected, rtol=1e-9, err_msg=name)
    assert [own.status for own in report] == list(plain.status)
    print(f"Both agree on {len(plain):,} members: {plain.status.value_counts().to_dict()}")


def seconds(function, table):
    gc.collect()
    start = time.process_time()
    function(table)
    return time.process_time() - start


def megabytes(function, table):
    tracemalloc.start()
    function(table)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 2**20


def measure(title, table):
    times = [[seconds(function, table) for function in (verdicts, plain_numpy.check)] for _ in range(RUNS)]
    ours, plain = np.median(times, axis=0)
    print(
        f"{title}: {ours:.2f} s, {len(table) / ours:,.0f} rows/s, "
        f"{megabytes(verdicts, table):.0f} MB besides the table; "
        f"plain NumPy {plain:.2f} s; ratio {ours / plain:.1f}"
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--shape", nargs=2, type=int, metavar=("MEMBERS", "CASES"))
    shapes = [shape] if (shape := parser.parse_args().shape) else SHAPES
    assert_agreement(building(*(shape or SHAPES[1])))
    # Plain NumPy still makes only its twelve checks, so this ratio compares unlike work.
    table = fully_loaded(building(*(shape or SHAPES[1])))
    made = normgraph.check(table, norm=NORM).to_frame().query("status in ('pass', 'fail')").check.nunique()
    measure(f"fully loaded, {made} checks made", table)
    for members, cases in shapes:
        measure(f"{members:,} members × {cases}", building(members, cases))
