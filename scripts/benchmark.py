"""Speed, as ratios within one run. It prints the table of docs/benchmark.md.

.venv/bin/python -m scripts.benchmark [headless pack solver solids comparison mixing window]
"""

from __future__ import annotations

import math
import resource
import subprocess
import sys
import tempfile
import time
from functools import partial
from importlib import import_module
from itertools import count
from pathlib import Path
from statistics import median
from typing import Any, Callable

import TurbulaWorkbench as turbula
from TurbulaWorkbench.export.mix_runs import planned
from TurbulaWorkbench.solver.basics.cores import core_count
from TurbulaWorkbench.solver.checks.motion import clearance_finding
from TurbulaWorkbench.solver.clearance.sweep import Sweep
from TurbulaWorkbench.solver.kinematics.joints import moving_links
from TurbulaWorkbench.solver.mixing import script
from TurbulaWorkbench.solver.mixing.engine import find_engine, run_all

sys.path += [str(Path(__file__).resolve().parent.parent / "tests"), "/usr/lib/freecad-python3/lib"]
App = import_module("FreeCAD")
SLIDER = {"mechanism": "driven-slider", "drive": "slotted-link"}
MEMORY: list[str] = []
NOTES: list[str] = []
#: Run in a window of its own, which loads nothing of the addon.
_ALONE = """
import pathlib, resource, sys, time, FreeCAD, FreeCADGui, ImportGui
def peak():
    for _ in range(10):  # A timer draws the view.
        time.sleep(0.1)
        FreeCADGui.updateGui()
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
before, document = peak(), FreeCAD.newDocument()
ImportGui.insert(sys.argv[1], document.Name, merge=False)
view = FreeCADGui.ActiveDocument.ActiveView
view.setAnimationEnabled(False)
view.viewIsometric()
view.fitAll()
pathlib.Path(sys.argv[2]).write_text(str(peak() - before))
"""


Job = Callable[[], Any]


def seconds(job: Job, runs: int = 1) -> float:
    """The median."""
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return median(times)


def memory() -> float:
    """The process's peak so far, in MB."""
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def middle(pairs: list[tuple[float, float]]) -> tuple[float, float]:
    """The one whose ratio is the median."""
    return sorted(pairs, key=lambda pair: pair[0] / pair[1])[len(pairs) // 2]


def in_turns(
    ours: Job, theirs: Job, rounds: int, runs: int = 1, shares: tuple[float, float] = (1, 1)
) -> tuple[float, float]:
    """The times of the round whose ratio is the median, and of each time the share that counts.
    Taking turns keeps a computer's changing speed out of the ratio."""
    pairs = [(shares[0] * seconds(ours, runs), shares[1] * seconds(theirs)) for _ in range(rounds)]
    return middle(pairs)


def line(what: str, against: str, figures: tuple[float, float], aim: float) -> str:
    """`aim` is the most that ours may take, over theirs."""
    ours, theirs = figures
    ratio, wanted = (f"1/{1 / r:.3g}" if r < 0.5 else f"{r:.2f}" for r in (ours / theirs, aim))
    verdict = "" if ours / theirs <= aim else " **missed**"
    return f"| {what} | {ours:.1f} | {against} | {theirs:.1f} | {ratio} | {wanted}{verdict} |"


def row(what: str, against: str, times: tuple[float, float], aim: float) -> None:
    print(line(what, against, (times[0] * 1e3, times[1] * 1e3), aim))


def ondsel_turn(given: dict[str, str], start: dict[str, float]) -> Job:
    ondsel, skeletons = map(import_module, ("oracles.ondsel", "oracles.skeleton"))
    rig = ondsel.model(skeletons.of_reference(given, start), 360)
    return lambda: ondsel.solve(rig, 360)


def solver() -> None:
    multibody, skeletons, support, weighing = map(
        import_module, ("oracles.multibody", "oracles.skeleton", "support", "weighing")
    )
    turns = {}
    for given, rows in support.reference_cases().values():
        name = given["mechanism"]
        if name != "twin-hinged":
            turns[name], design = ondsel_turn(given, rows[0]), turbula.solve(**given)
            aim = 1 / 100 if name in ("base", "driven-slider", "vertical-rocker") else 1 / 20
            row(
                f"A turn of `{name}`",
                "OndselSolver",
                in_turns(design.motion, turns[name], 5, 9),
                aim,
            )
    # Another volume each time, so that nothing is found in a cache.
    volumes = count(2.0, 0.03)
    whole = in_turns(
        lambda: turbula.solve(**SLIDER, volume=next(volumes)), turns["driven-slider"], 9
    )
    row("A whole `solve`", "OndselSolver's turn", whole, 0.5)
    row(*import_module("scripts.benchmark_threads").busy_solve())

    design = turbula.solve(mechanism="driven-slider", fork_length=120, pin_distance=150, friction=0)
    pairs = skeletons.skeleton("driven-slider", 120, 150)
    bodies = weighing.link_bodies(design, moving_links(design.machine.mechanism.joints()))
    rigs = [multibody.model(pairs, bodies, math.tau) for _ in range(11)]
    # Exudyn needs a quarter turn to settle, which is not counted.
    times = in_turns(
        design.loads,
        lambda: multibody.solve(rigs.pop(), math.tau, 360),
        len(rigs),
        5,
        (1, 1 / 1.25),
    )
    row("Loads of a turn, without friction", "Exudyn", times, 0.1)


def solids() -> None:
    machine = turbula.make_machine(App.newDocument(), **SLIDER)
    design, insert = turbula.design_of(machine), import_module("Import").insert

    def fast() -> None:
        clearance_finding(design.machine, Sweep(design.assembly, design.machine.layout.poses))

    def slow() -> None:
        turbula.check_solids(design, assembly=False)

    with tempfile.TemporaryDirectory() as folder:
        path = str(turbula.export_step(machine, f"{folder}/machine.step"))
        times = in_turns(slow, lambda: insert(path, App.newDocument().Name, merge=False), 3)
    row("Gaps and overlaps on the solids", "importing its STEP", times, 3)
    row("The fast clearance check", "that of the solids", in_turns(fast, slow, 1, 5), 1 / 50)


def comparison() -> None:
    trials: list[Any] = []
    times = in_turns(
        lambda: trials.extend(turbula.compare()),
        lambda: [turbula.solve(**trial.given) for trial in trials],
        1,
    )
    row("`compare`, on all cores", "its machines on one", times, 1.3 / core_count())
    row("`recommend`", "`compare`", (seconds(turbula.recommend), times[0]), 0.5)


def mixing() -> None:
    """The drum has the same spheres, contact laws and steps, and turns level about its axis."""
    design = turbula.solve(fork_length=110, container_diameter=130, container_length=151, speed=45)
    values = {"turns": 2, "seeds": 1}
    ((case,),) = planned(design, values)
    settling = script.input_files(case)[script.INPUT].partition("\n# It settles")[0]
    turning = f"variable angle equal {design.machine.mean_speed}*step*dt\nregion drum"
    drum = settling.replace("\nregion drum", f"\n{turning}")
    drum = drum.replace("units box", "units box rotate v_angle 0 0 0 0 0 1")
    with tempfile.TemporaryDirectory() as folder:
        script.write_input(case, Path(folder))
        Path(folder, script.INPUT).write_text(
            f"{drum}fix fall all gravity 9.81 vector 0 -1 0\nrun {case.steps}\n"
        )
        times = in_turns(
            lambda: turbula.mix(design, **values),
            lambda: run_all(find_engine(), [Path(folder)], 1, lambda: None),
            1,
        )
    row("A mixing run", "LAMMPS on a plain drum", times, 1.5)


def accepting() -> None:
    """Each round has another volume, so that only its preview has built its solids."""
    from TurbulaWorkbench.gui.design_panel.panel import edit_machine

    gui, insert, pairs = import_module("FreeCADGui"), import_module("ImportGui").insert, []
    for litres in (2.0, 2.4, 2.8):
        document, panel = App.newDocument(), edit_machine()
        assert panel
        panel.fields["volume"].load(litres)
        panel.fields["volume"].changed.emit()
        while panel.busy:
            gui.updateGui()
        ours = seconds(panel.accept)
        with tempfile.TemporaryDirectory() as folder:
            path = str(turbula.export_step(document.Turbula, f"{folder}/machine.step"))
            pairs.append(
                (ours, seconds(partial(insert, path, App.newDocument().Name, merge=False)))
            )
    row("OK in the panel, once the preview stands", "importing its STEP", middle(pairs), 0.25)


def animation() -> None:
    from TurbulaWorkbench.gui.playback.frames import Frames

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

    times = in_turns(play, assign, 11, shares=(1 / len(angles), 1 / len(angles)))
    row("An animation frame", "assigning its placements", times, 1.5)
    frames.restore()


def drawn(job: Job) -> float:
    """Its time, with the drawing that it leaves to a window. That would else fall to the next."""
    draw = import_module("FreeCADGui").updateGui if App.GuiUp else lambda: None
    draw()
    return seconds(lambda: (job(), draw()))


def rebuild(where: str, importer: str, aim: float) -> list[float]:
    """Gives the process's peak memory at first, and after five rebuilds."""
    peaks = [memory()]
    machine = turbula.make_machine(App.newDocument(), **SLIDER, fork_length=120)
    lengths, insert = count(125, 5), import_module(importer).insert

    def change() -> None:
        machine.ForkLength = next(lengths)
        machine.Document.recompute()

    for _ in range(5):
        change()
    peaks.append(memory())
    with tempfile.TemporaryDirectory() as folder:
        path = str(turbula.export_step(machine, f"{folder}/machine.step"))
        pairs = []
        for _ in range(5):
            ours = drawn(change)
            theirs = drawn(lambda: insert(path, App.newDocument("Imported").Name, merge=False))
            pairs.append((ours, theirs))
            # The machine's view comes to the front again.
            App.closeDocument("Imported")
    row(f"A rebuild for another fork length, {where}", "importing its STEP", middle(pairs), aim)
    return peaks


def pack() -> None:
    _pack("The workshop pack, with drawings and manual")
    _pack("That of a jar mixer", vessel="jar")


def _pack(what: str, **given: Any) -> None:
    """Each round has a new machine, so that nothing is drawn already."""
    machines = [
        turbula.make_machine(App.newDocument(), **SLIDER, **given, volume=litres)
        for litres in (2.0, 2.3, 2.6)
    ]
    with tempfile.TemporaryDirectory() as folder:
        path, insert = f"{folder}/machine.step", import_module("Import").insert
        times = in_turns(
            lambda: turbula.export_pack(machines.pop(), folder),
            lambda: insert(path, App.newDocument().Name, merge=False),
            3,
        )
    row(what, "importing its STEP", times, 10)


def wanted(*jobs: Callable[[], None]) -> None:
    """All of them, or those that the command line names."""
    for job in jobs:
        if job.__name__ in (sys.argv[1:] or [job.__name__]):
            job()


def headless() -> None:
    _, peak = rebuild("headless", "Import", 1.5)
    NOTES.append(f"Headless, the whole process peaks at {peak:.0f} MB; the aim is under 500 MB.")


def window() -> None:
    sys.stdout.flush()
    command = [sys.executable, str(Path(__file__).with_name("in_window.py"))]
    with tempfile.TemporaryDirectory() as folder:
        added = Path(folder, "ours"), Path(folder, "alone")
        subprocess.run([*command, __file__, str(added[0])], check=True)
        machine = turbula.make_machine(App.newDocument(), **SLIDER, fork_length=120)
        step = turbula.export_step(machine, f"{folder}/machine.step")
        Path(folder, "alone.py").write_text(_ALONE)
        subprocess.run([*command, f"{folder}/alone.py", str(step), str(added[1])], check=True)
        ours, alone = (float(path.read_text()) for path in added)
    what = "In the window, what a machine and five rebuilds add"
    MEMORY.append(line(what, "FreeCAD alone, with its STEP in view", (ours, alone), 1.4))


def heading(unit: str) -> None:
    print(f"| What | {unit} | Against | {unit} | Ratio | Aim: at most |")
    print("| --- | ---: | --- | ---: | ---: | ---: |")


if App.GuiUp:
    before, after = rebuild("in the window", "ImportGui", 0.4)
    Path(sys.argv[1]).write_text(str(after - before))
    accepting()
    animation()
else:
    heading("ms")
    wanted(headless, pack, solver, solids, comparison, mixing, window)
    if MEMORY:
        print()
        heading("MB")
        print(*MEMORY, sep="\n")
    print("", *NOTES, sep="\n")
