"""What many tests share."""

import csv
from copy import copy
from functools import lru_cache
from pathlib import Path

import numpy as np
import pytest

import TurbulaWorkbench as turbula
from TurbulaWorkbench.solver.arrangement.turn import Turn
from TurbulaWorkbench.solver.basics.spatial import whole_turn
from TurbulaWorkbench.solver.construction import CONSTRUCTIONS
from TurbulaWorkbench.solver.inputs import INPUTS, pairs_for
from TurbulaWorkbench.solver.loads.dynamics import Dynamics
from TurbulaWorkbench.solver.mechanisms import MECHANISMS
from TurbulaWorkbench.solver.results.load_results import load_columns

CHECKOUT = Path(__file__).resolve().parent.parent
DATA = CHECKOUT / "tests" / "data"
PAIRS = [(name, drive) for name, kind in MECHANISMS.items() for drive in kind.drives]
#: Every mechanism and every drive, at least once.
SOME = [
    (m, {"base": "cardan", "driven-slider": "slotted-link"}.get(m, kind.drives[0]))
    for m, kind in MECHANISMS.items()
]
SOME += {pair[1]: pair for pair in PAIRS[::-1] if pair[1] not in dict(SOME).values()}.values()


KIT = {"construction": "kit", "jar_diameter": 110, "jar_height": 220, "charge_mass": 1.5}


def pairwise(construction):
    """All its pairs for the first construction. For a further one, as few of them as let it meet
    each of its mechanisms and drives."""
    pairs, met = pairs_for({"construction": construction}), set()
    for fresh in (2, 1) if construction != INPUTS["construction"].default else (0,):
        for pair in pairs:
            if len(set(pair) - met) >= fresh:
                met.update(pair)
                yield (*pair, construction)


MACHINES = [each for construction in CONSTRUCTIONS for each in pairwise(construction)]
_solve = lru_cache(maxsize=200)(turbula.solve)


def solved(**given):
    """Designs are never changed, so tests share them, whether or not they name a default choice."""
    pairs = pairs_for(given)
    mechanism = given.pop("mechanism", pairs[0][0])
    drive = given.pop("drive", next((drive for name, drive in pairs if name == mechanism), None))
    if given.get("construction") == INPUTS["construction"].default:
        del given["construction"]
    return _solve(mechanism=mechanism, drive=drive, **given)


def capped(construction, litres):
    """As much of it as a construction takes."""
    return min(litres, 5) if construction == "kit" else litres


def quick_or_thorough(cases, quick=SOME):
    """A case is quick if its first two values are among `quick`."""
    return [
        pytest.param(*case, marks=() if case[:2] in quick else pytest.mark.thorough)
        for case in cases
    ]


def machines(pairs=PAIRS, quick=SOME, only=CONSTRUCTIONS):
    """Runs a test for the `mechanism`, `drive` and `construction` of those `MACHINES`."""
    cases = [each for pair in pairs for each in MACHINES if each[:2] == pair and each[2] in only]
    names = "mechanism", "drive", "construction"
    return pytest.mark.parametrize(names, quick_or_thorough(cases, quick))


def reference_cases():
    """Joint positions from an independent loop-closure solver: each case's inputs and rows."""
    cases = {}
    with open(DATA / "positions.csv", newline="") as stream:
        for row in csv.DictReader(stream):
            case = row.pop("case")
            cases.setdefault(case, []).append({k: float(v) for k, v in row.items()})
    return {case: (dict(w.split("=") for w in case.split()), rows) for case, rows in cases.items()}


def loose_tables(design, steps=360):
    """The loads at the lid and at the floor, of the same parts with a rigid charge that is heavier
    by the allowance for a loose one."""
    mass = design.inputs["charge_mass"] * design.results["loose_charge_factor"]
    same = copy(design.machine)
    same.given = {**same.given, "charge_mass": mass}
    turn = Turn(same, whole_turn(steps))
    return [load_columns(Dynamics(turn, [place])) for place in ("lid", "floor")]


def points(table, name):
    """(n, 3) from a table's three columns."""
    return np.column_stack([table[f"{name}_{axis}_mm"] for axis in "xyz"])


def finding(design, check, where=None):
    (found,) = (f for f in design.findings if f.check == check and where in (None, f.where))
    return found


def part(design, key):
    (found,) = (each for each in design.parts if each.key == key)
    return found


def matrix(placement):
    return np.array(placement.toMatrix().A).reshape(4, 4)


def assert_closed(joints, poses, tolerance):
    """Both links agree where each joint's axis is; only a slide may move, and only its own way."""
    for joint in joints:
        first, second = poses[joint.first] @ joint.on_first, poses[joint.second] @ joint.on_second
        seen = np.linalg.inv(first) @ second
        fixed = {"revolute": [0, 1, 2], "prismatic": [0, 1], "pin-in-slot": [1, 2]}[joint.kind]
        assert np.abs(seen[:, fixed, 3]).max() < tolerance, joint.name
        assert np.abs(seen[:, :2, 2]).max() < 1e-8, joint.name
        assert joint.kind != "prismatic" or np.ptp(seen[:, :3, :3], axis=0).max() < 1e-8


def freecad_path():
    """The folder of FreeCAD's own modules, for another Python to import them from."""
    import FreeCAD as App

    return str(Path(App.getHomePath(), "lib"))
