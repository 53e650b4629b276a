"""The motion against the reference positions and against OndselSolver."""

import numpy as np
import pytest
from oracles import ondsel
from oracles.skeleton import INEXACT, of_reference
from support import points, reference_cases, solved

CASES = reference_cases()


@pytest.mark.thinned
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
    angles, paths = ondsel.trace(of_reference(given, rows[0]), 180)
    assert angles[-1] >= 358 - 1e-6
    table, rows_ = solved(**given).motion(180), np.round(angles / 2).astype(int) % 180
    for name in ("pin1", "pin2", "hinge2"):
        error = np.abs(points(table, name)[rows_] - paths[name]).max()
        assert error < (2e-5 if given["mechanism"] in INEXACT else 1e-6)
