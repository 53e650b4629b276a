"""The motion against the reference positions and against OndselSolver."""

import numpy as np
import pytest
from oracles import ondsel
from oracles.skeleton import skeleton
from support import points, reference_cases, solved

CASES = reference_cases()


@pytest.mark.parametrize("case", CASES)
def test_reference_positions(case):
    given, rows = CASES[case]
    table = solved(**given).motion(360)
    table["speed_ratio"] = table["driven_speed_rad_s"] / table["driving_speed_rad_s"]
    for row in rows:
        at = int(row["shaft_angle_deg"])
        assert {name: table[name][at] for name in row} == pytest.approx(row, abs=1.5e-6)


@pytest.mark.parametrize("case", [case for case in CASES if "twin" not in case])
def test_agrees_with_ondsel(case):
    given, rows = CASES[case]
    lengths = {name: float(value) for name, value in given.items() if name != "mechanism"}
    start = {name: points(rows[0], name)[0] for name in ("pin1", "pin2", "hinge2")}
    exact = given["mechanism"] not in ("horizontal-rocker", "hinged-link")
    pairs = skeleton(
        # It stops at the redundant constraint of `base`, so there it gets a slider that rests.
        given["mechanism"].replace("base", "driven-slider"),
        lengths["fork_length"],
        lengths.get("pin_distance", 100.0),
        rocker=lengths.get("rocker_length"),
        **({} if exact else start),
    )
    angles, paths = ondsel.trace(pairs, 180)
    assert angles[-1] >= 358 - 1e-6
    table, rows_ = solved(**given).motion(180), np.round(angles / 2).astype(int) % 180
    for name in start:
        # Started from six decimals, the other solver's links are that far from ours.
        error = np.abs(points(table, name)[rows_] - paths[name]).max()
        assert error < (1e-6 if exact else 2e-5)
