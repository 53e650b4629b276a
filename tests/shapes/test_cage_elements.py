"""The stress in a jar's cage beside its open rim, against CalculiX on the real solids.

The cage is not one that the formula was fitted to. `pytest -rP` prints the ratios that
docs/loads.md quotes.
"""

import math

import numpy as np
import pytest
from oracles.finite_elements import Mesh, largest_principal
from support import loose_tables, solved

from TurbulaWorkbench.shapes.build import solid_shape
from TurbulaWorkbench.solver.structure import shells

pytestmark = pytest.mark.thorough
KEYS = "container", "pin_1_trunnion_1", "pin_1_trunnion_2"
HALF_TURN = np.array([-1, -1, 1])
STAINLESS = 200e3, 0.3, 7900


def on_the_trunnions(design, arm):
    """(places of the charge, angles, 6): by statics, the forces at ±arm in the cage's axes. The
    thrust goes to the trunnion that it pushes into the cage."""
    turns, rows = design.link_motion()["container"]["pose"][:, :3, :3], []
    for table in (design.loads(), *loose_tables(design)):
        force, moment = (
            np.einsum("nji,jn->ni", turns, [table[f"pin1_{what}_{axis}_{unit}"] for axis in "xyz"])
            for what, unit in (("force", "n"), ("moment", "nm"))
        )
        across, couple = force * (0, 0.5, 0.5), np.cross(1e3 * moment, (1, 0, 0)) / (2 * arm)
        thrusts = (force * (1, 0, 0) * (side * force[:, :1] < 0) for side in (1, -1))
        rows.append(np.hstack([across + couple + next(thrusts), across - couple + next(thrusts)]))
    return np.array(rows)


def hot_spots(design, fineness):
    """(points round one trunnion, 6 unit forces, 6): extrapolated to the toe from 0.4 and 1
    thickness away, as the IIW does. Elements there are the band's thickness over `fineness`."""
    cage, trunnion, _ = parts = [design.assembly.part(key) for key in KEYS]
    band, seat = design.inputs["band_thickness"], cage.item.feature("band 1")
    outer, boss = seat.size / 2, trunnion.item.feature("saddle").end
    first, *others = (solid_shape(part.item.solid, part.seat) for part in parts)
    bosses = [((side * outer, 0, 0), 2.4 * boss, boss / 1.6) for side in (1, -1)]
    round_toe = f"Sqrt((Sqrt(y^2+z^2)-{boss + band / 2})^2+(Sqrt(x^2+y^2)-{outer})^2)"
    sizes = f"{band / fineness}+0.6*Max(0,{round_toe}-{0.6 * band})+Max(0,x+{outer / 2})"
    mesh = Mesh(first.fuse(others).removeSplitter(), 0.26 * outer, bosses, 0, sizes)
    held = [(mesh.where(lambda x, y, z: z > cage.item.feature("back").start - 1e-6), (0, 1, 2))]
    tip, arm = trunnion.item.feature("pin face").start, design.assembly.bushes["pin1"].span / 2
    face = mesh.where(lambda x, y, z: -x > tip - 1e-6)
    cases = [mesh.spread(face, unit, (-arm, 0, 0)) for unit in np.eye(6)[:3]]
    stresses = mesh.loaded(STAINLESS, held, cases)[1].swapaxes(0, 1).reshape(-1, 18)

    def at(turn, away):
        """Half a turn maps the cage onto itself, so the far toe shows what the far load does."""
        round_ = math.asin(boss * math.cos(turn) / outer) + away * math.cos(turn) / outer
        level = (boss + away) * math.sin(turn)
        spot = np.array([-outer * math.cos(round_), outer * math.sin(round_), level])
        far, near = (mesh.at(stresses, spot * way).reshape(3, 6) for way in (HALF_TURN, 1))
        return np.vstack([HALF_TURN[:, None] * far * (1, 1, 1, 1, -1, -1), near])

    turns = np.arange(16) * math.tau / 16
    return np.array([1.67 * at(turn, 0.4 * band) - 0.67 * at(turn, band) for turn in turns])


def stress_range(design, spots):
    loads = on_the_trunnions(design, design.assembly.bushes["pin1"].span / 2)
    return max(np.ptp(largest_principal(loads @ spot), axis=1).max() for spot in spots)


@pytest.mark.exhaustive
def test_the_cage_beside_its_open_rim():
    design = solved(mechanism="driven-slider", jar_diameter=140, jar_height=200)
    coarse, fine = (hot_spots(design, fineness) for fineness in (4.5, 6.5))
    (seam,) = (c.seam for c in design.assembly.connections if c.seam and c.held.part == KEYS[2])
    figures = {
        "thrust alone": (
            np.abs(shells.toe_rows(seam.shape, seam.on)[0, :, 2]).max(),
            *(np.abs(largest_principal(spots[:, 3])).max() for spots in (coarse, fine)),
        ),
        "stress range": (
            max(site.stress_range for site in design.durability.sites if site.parts == KEYS[::2]),
            *(stress_range(design, spots) for spots in (coarse, fine)),
        ),
    }
    for what, (ours, rough, theirs) in figures.items():
        print(f"{what}: {ours / rough:.2f} on the coarser mesh, {ours / theirs:.2f} on the finer")
    for what, (ours, rough, theirs) in figures.items():
        assert rough == pytest.approx(theirs, rel=0.05), what
        assert theirs <= ours <= 1.6 * theirs, what
