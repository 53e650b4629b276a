"""Speed, as ratios within one run. It prints the table of docs/benchmark.md.

.venv/bin/python scripts/in_window.py scripts/benchmark.py
"""

from __future__ import annotations

import math
import resource
import sys
import tempfile
import time
from importlib import import_module
from itertools import count
from pathlib import Path
from statistics import median
from typing import Any, Callable

import FreeCAD as App
import ImportGui

import TurbulaWorkbench as turbula
from TurbulaWorkbench.gui.frames import Frames
from TurbulaWorkbench.solver.clearance.sweep import Sweep
from TurbulaWorkbench.solver.kinematics.joints import moving_links
from TurbulaWorkbench.solver.review import clearance_finding

sys.path.append(str(Path(__file__).resolve().parent.parent / "tests"))
ondsel, multibody, skeletons, support, weighing = map(
    import_module,
    ("oracles.ondsel", "oracles.multibody", "oracles.skeleton", "support", "weighing"),
)
SLIDER = {"mechanism": "driven-slider", "drive": "slotted-link"}


def seconds(job: Callable[[], Any], runs: int = 5) -> float:
    """The median."""
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return median(times)


def row(what: str, ours: float, against: str, theirs: float, aim: float) -> None:
    """`aim` is the most that ours may take, over theirs."""
    ratio, wanted = (f"1/{1 / r:.3g}" if r < 0.5 else f"{r:.2f}" for r in (ours / theirs, aim))
    verdict = "" if ours / theirs <= aim else " **missed**"
    print(
        f"| {what} | {ours * 1e3:.1f} | {against} | {theirs * 1e3:.1f} | {ratio} | {wanted}{verdict} |"
    )


def ondsel_turn(given: dict[str, str], start: dict[str, float]) -> float:
    rig = ondsel.model(skeletons.of_reference(given, start), 360)
    return seconds(lambda: ondsel.solve(rig, 360), 3)


def solver() -> None:
    turns = {}
    for given, rows in support.reference_cases().values():
        name = given["mechanism"]
        if name != "twin-hinged":
            turns[name], design = ondsel_turn(given, rows[0]), turbula.solve(**given)
            aim = 1 / 100 if name in ("base", "driven-slider", "vertical-rocker") else 1 / 20
            row(f"A turn of `{name}`", seconds(design.motion, 21), "OndselSolver", turns[name], aim)
    # Another volume each time, so that nothing is found in a cache.
    volumes = count(2.0, 0.03)
    whole = seconds(lambda: turbula.solve(**SLIDER, volume=next(volumes)), 9)
    row("A whole `solve`", whole, "OndselSolver's turn", turns["driven-slider"], 0.5)

    design = turbula.solve(mechanism="driven-slider", fork_length=120, pin_distance=150, friction=0)
    pairs = skeletons.skeleton("driven-slider", 120, 150)
    bodies = weighing.link_bodies(design, moving_links(design.machine.mechanism.joints()))
    rigs = [multibody.model(pairs, bodies, math.tau) for _ in range(3)]
    # Exudyn needs a quarter turn to settle, which is not counted.
    theirs = seconds(lambda: multibody.solve(rigs.pop(), math.tau, 360), 3) / 1.25
    row("Loads of a turn", seconds(design.loads, 21), "Exudyn", theirs, 0.1)


def clearance() -> None:
    design = turbula.solve(**SLIDER)
    machine = design.machine
    fast = seconds(lambda: clearance_finding(machine, Sweep(design.parts, machine.layout.poses)))
    slow = seconds(lambda: turbula.check_solids(design), 1)
    row("The fast clearance check", fast, "the check of the solids", slow, 1 / 50)


def document() -> None:
    machine = turbula.make_machine(App.newDocument(), **SLIDER, fork_length=120)
    frames, angles = Frames(machine), range(0, 360, 3)
    moving = [turbula.parts_of(machine)[p.key] for p in frames.design.parts if p.link != "frame"]
    placements = []
    for angle in angles:
        frames.show(angle)
        placements.append([part.Placement for part in moving])

    def play() -> None:
        for angle in angles:
            frames.show(angle)

    def assign() -> None:
        for each in placements:
            for part, placement in zip(moving, each):
                part.Placement = placement

    ours, plain = (seconds(job) / len(angles) for job in (play, assign))
    row("An animation frame", ours, "assigning its placements", plain, 1.5)
    frames.restore()

    lengths = count(125, 5)

    def rebuild() -> None:
        machine.ForkLength = next(lengths)
        machine.Document.recompute()

    before, ours = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss, seconds(rebuild)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    with tempfile.TemporaryDirectory() as folder:
        path = str(turbula.export_step(machine, f"{folder}/machine.step"))
        theirs = seconds(lambda: ImportGui.insert(path, App.newDocument().Name, merge=False), 3)
    row("A rebuild for another fork length", ours, "importing its STEP file", theirs, 1.5)
    NOTES.append(
        f"FreeCAD's whole process, window included, peaks at {peak / 1024:.0f} MB in the rebuilds, "
        f"from {before / 1024:.0f} MB before them."
    )


NOTES: list[str] = []
print(
    "| What | ms | Against | ms | Ratio | Aim: at most |\n| --- | ---: | --- | ---: | ---: | ---: |"
)
for part in (document, solver, clearance):
    part()
print("", *NOTES, sep="\n")
