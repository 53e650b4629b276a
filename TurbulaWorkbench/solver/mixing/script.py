"""A case as LAMMPS input, which needs nothing but LAMMPS and runs on any number of ranks.

LAMMPS turns a wall about one fixed axis only. So the container rests, and each sphere gets the
forces that its motion gives rise to. Formulas for single spheres are slow there, so those forces
are worked out every few steps and held between.
"""

from __future__ import annotations

import math
import re
from itertools import combinations_with_replacement
from pathlib import Path
from typing import Iterator

import numpy as np

from ..basics.disk import writing
from .carrying import DOWN
from .case import FRAMES, Case

INPUT, TURN, SPHERES = "in.lammps", "turn.lammps", "spheres.data"
FRAMES_FILE, CONTACTS, WALL, STATE = "charge.dump", "contacts.dump", "wall.txt", "state.txt"
LOSS = "loss.txt"
WRITTEN = (INPUT, TURN, SPHERES, FRAMES_FILE, CONTACTS, WALL, STATE, LOSS)
_CYCLES = (("x", "y", "z"), ("y", "z", "x"), ("z", "x", "y"))
_TENSOR = ("xx", "yy", "zz", "xy", "yz", "xz")
_NUMBER = re.compile(r"[-+]?\d+\.?\d*(?:e[-+]?\d+)?")
_SPIN = "set group all omega v_turnedx v_turnedy v_turnedz"


def _data(case: Case) -> str:
    (kinds, diameters, masses, places), (radius, length) = case.spheres, case.drum
    densities = masses / (math.pi / 6 * diameters**3)
    rows = (
        f"{n} {kind + 1} {size:.9g} {density:.9g} {x:.9g} {y:.9g} {z:.9g}"
        for n, (kind, size, density, (x, y, z)) in enumerate(
            zip(kinds, diameters, densities, places), 1
        )
    )
    box = (
        f"{-1.01 * half:.9g} {1.01 * half:.9g} {axis}lo {axis}hi"
        for axis, half in zip("xyz", (radius, radius, length / 2))
    )
    head = "The charge before it settles", "", f"{len(kinds)} atoms", "2 atom types"
    return "\n".join([*head, *box, "", "Atoms # sphere", "", *rows, ""])


def _law(case: Case, mass: float) -> str:
    """A spring and a dashpot, along the normal and across it, for this reduced mass."""
    stiffness, damping = case.stiffness, case.damping(mass)
    figures = stiffness, stiffness * 2 / 7, damping, damping / 2, case.settings.particle_friction
    return " ".join(f"{each:.9g}" for each in figures) + " 1"


def _contacts(case: Case) -> Iterator[str]:
    """Each pair of kinds has a law of its own, so that all have the same restitution."""
    masses, (radius, length) = case.kind_masses, case.drum
    pairs = list(combinations_with_replacement(range(len(masses)), 2))
    laws = [
        f"gran/hooke/history {_law(case, 1 / (1 / masses[a] + 1 / masses[b]))}" for a, b in pairs
    ]
    if len(laws) == 1:
        yield from (f"pair_style {laws[0]}", "pair_coeff * *")
    else:
        yield "pair_style hybrid " + " ".join(laws)
        for n, (a, b) in enumerate(pairs, 1):
            yield f"pair_coeff {a + 1} {b + 1} gran/hooke/history {n}"
    yield f"region drum cylinder z 0 0 {radius:.9g} {-length / 2:.9g} {length / 2:.9g} units box"
    for n, mass in enumerate(masses, 1):
        yield f"group kind{n} type {n if len(masses) > 1 else '1 2'}"
        yield f"fix wall{n} kind{n} wall/gran/region hooke/history {_law(case, mass)} region drum"


def _motion(case: Case) -> list[str]:
    """For the middle of each hold of a turn, the commands that set the container's motion."""
    count = FRAMES * case.clock.windows * case.clock.holds
    moving = case.at((np.arange(count) + 0.5) * case.design.period / count)
    names = [letter + axis for letter in "gwa" for axis in "xyz"]
    return [
        "\n".join(f"variable {name} equal {value:.7g}" for name, value in zip(names, row))
        for row in np.hstack([moving.pull, moving.spin, moving.spin_up]).tolist()
    ]


def _spins(case: Case) -> list[str]:
    """For each window of a turn: what becomes of a sphere's spin, which the room sees unchanged."""
    count = FRAMES * case.clock.windows
    ends = case.at(np.arange(count + 1) * case.design.period / count)
    turns = ends.axes[1:].swapaxes(1, 2) @ ends.axes[:-1]
    gains = np.einsum("tij,tj->ti", turns, ends.spin[:-1]) - ends.spin[1:]
    formula = "variable spin{} atom {:.7g}*c_own[1]{:+.7g}*c_own[2]{:+.7g}*c_own[3]{:+.7g}"
    return [
        "\n".join(formula.format(axis, *row) for axis, row in zip("xyz", rows))
        for rows in np.dstack([turns, gains]).tolist()
    ]


def _turn(case: Case, motion: list[str], spins: list[str]) -> str:
    """The forces are stored at the end of a hold, so each is given the motion of the next."""
    lines, holds = (
        ["# One turn. docs/mixing.md of the Turbula Workbench describes it."],
        case.clock.holds,
    )
    for n, spin in enumerate(spins):
        lines.append(spin)
        for following in range(n * holds + 1, (n + 1) * holds + 1):
            lines += [motion[following % len(motion)], f"run {case.clock.steps} pre no post no"]
        lines.append(_SPIN)
    return "\n".join([*lines, ""])


def _forces() -> Iterator[str]:
    yield "compute own all property/atom omegax omegay omegaz tqx tqy tqz"
    for n, (i, j, k) in enumerate(_CYCLES, 1):
        yield (
            f"variable force{i} atom mass*(v_g{i}+(v_w{j}^2+v_w{k}^2)*{i}"
            f"+(v_a{k}-v_w{i}*v_w{j})*{j}-(v_a{j}+v_w{i}*v_w{k})*{k}"
            f"+(2*v_w{k})*v{j}-(2*v_w{j})*v{k})"
        )
        yield f"variable held{i} atom f_held[{n}]"
        yield f"variable turned{i} atom f_turned[{n}]"
    yield "fix push all addforce v_heldx v_heldy v_heldz"


def _loss_interval(case: Case) -> int:
    """Steps between samples of the contacts' power. The springs take in and give back far more
    than is lost. That cancels if each collision is sampled three times, which makes a run a
    quarter longer; among many spheres that bounce little, it also cancels by chance."""
    many = len(case.spheres.masses) >= 500 and case.settings.restitution <= 0.7
    return min(41 if many else 5, case.clock.steps_a_window)


def _records(case: Case) -> Iterator[str]:
    window, frame = case.clock.steps_a_window, case.clock.steps_a_frame
    work = (f"(f{i}-f_held[{n}])*v{i}+c_own[{n}]*c_own[{n + 3}]" for n, i in enumerate("xyz", 1))
    yield f"variable work atom {'+'.join(work)}"
    yield "compute work all reduce sum v_work"
    sums = [(name, axis) for name in ("xcm", "vcm", "angmom") for axis in "xyz"]
    sums += [("inertia", axes) for axes in _TENSOR]
    yield from (f"variable {name}{axis} equal {name}(all,{axis})" for name, axis in sums)
    names = " ".join(f"v_{name}{axis}" for name, axis in sums)
    yield f"fix state all ave/time {window} 1 {window} {names} c_work file {STATE}"
    every = _loss_interval(case)
    samples = window // every
    yield f"fix loss all ave/time {every} {samples} {every * samples} c_work file {LOSS}"
    yield "# Before the held forces are added, all but the wall's cancel."
    yield f"fix wall all ave/time 1 {window} {window} f_push[1] f_push[2] f_push[3] file {WALL}"
    yield f"dump charge all custom {frame} {FRAMES_FILE} id type radius x y z vx vy vz"
    yield "compute pairs all property/local patom1 patom2 cutoff radius"
    yield f"dump contacts all local {frame} {CONTACTS} c_pairs[1] c_pairs[2]"


def _input(case: Case, first_motion: str) -> str:
    down = (case.at(np.zeros(1)).axes[0].T @ DOWN).round(6)
    # Two kinds are kept apart while they settle.
    dividers = {
        f"divider{n}": f"kind{n} wall/gran hooke/history {_law(case, mass)} zplane {sides}"
        for n, mass, sides in zip((1, 2), case.kind_masses, ("NULL 0", "0 NULL"))
        if case.settings.two_kinds
    }
    lines = [
        "# The charge of a Turbula-type machine, in SI units and in the container's own axes.",
        f"# Run it in this folder:  mpirun -np 4 lmp -in {INPUT} -log none -screen none",
        *("units si", "atom_style sphere", "boundary f f f", "newton off", "comm_modify vel yes"),
        f"read_data {SPHERES}",
        f"neighbor {0.4 * case.spheres.diameters.min():.9g} bin",
        "neigh_modify delay 0",
        *_contacts(case),
        "fix move all nve/sphere",
        f"timestep {case.step:.12g}",
        "thermo_style custom step",
        "\n# It settles, with the machine at rest.",
        "fix settle all gravity {:.6f} vector {:.6f} {:.6f} {:.6f}".format(-DOWN[2], *down + 0.0),
        *(f"fix {name} {wall}" for name, wall in dividers.items()),
        f"run {case.settling_steps} post no",
        *(f"unfix {name}" for name in ("settle", *dividers)),
        "reset_timestep 0",
        "\n# g is gravity less the container's acceleration, w its spin, and a the rate of that.",
        first_motion,
        *_forces(),
        *_records(case),
        f"fix held all store/state {case.clock.steps} v_forcex v_forcey v_forcez",
        f"fix turned all store/state {case.clock.steps_a_window} v_spinx v_spiny v_spinz",
        "run 0 post no",
        f"\nvariable turn loop {case.settings.turns}",
        *("label turning", f"include {TURN}", "next turn", "jump SELF turning", ""),
    ]
    return "\n".join(lines)


def input_files(case: Case) -> dict[str, str]:
    motion, spins = _motion(case), _spins(case)
    first = f"{motion[0]}\n{spins[0]}"
    return {INPUT: _input(case, first), TURN: _turn(case, motion, spins), SPHERES: _data(case)}


def write_input(case: Case, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in input_files(case).items():
        with writing(folder / name):
            (folder / name).write_text(text, encoding="ascii")


def drum_in(text: str) -> tuple[float, float]:
    """The diameter and the length of the container in an input, in mm."""
    (words,) = (line.split() for line in text.splitlines() if line.startswith("region drum"))
    return round(2e3 * float(words[6]), 4), round(2e3 * float(words[8]), 4)


def _figures(text: str) -> tuple[str, list[float]]:
    """An input's words and its numbers. One that does not record `LOSS` is of the same run."""
    kept = "\n".join(line for line in text.splitlines() if not line.endswith(LOSS))
    return _NUMBER.sub("#", kept), [float(each) for each in _NUMBER.findall(kept)]


def is_input_of(case: Case, text: str) -> bool:
    """Another computer may have rounded its last digits otherwise."""
    (words, numbers), (own_words, own) = map(_figures, (text, input_files(case)[INPUT]))
    return words == own_words and np.allclose(numbers, own, rtol=1e-5, atol=1e-5)
