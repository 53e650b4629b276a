"""What spares the slow check a measuring must never hide an overlap; nor may a crash spread."""

import math
import os
import subprocess

import FreeCAD as App
import numpy as np
import Part
import pytest
from support import SOME, capped, machines, solved

import TurbulaWorkbench as turbula
from TurbulaWorkbench.shapes.bounding import hull_gaps, hulls_of
from TurbulaWorkbench.shapes.build import solid_shape, triangles
from TurbulaWorkbench.shapes.gauge import Body, Gauge
from TurbulaWorkbench.shapes.projection import project
from TurbulaWorkbench.solver.basics import workers
from TurbulaWorkbench.solver.basics.spatial import inverse, shift
from TurbulaWorkbench.solver.geometry.apart import provably_apart
from TurbulaWorkbench.solver.geometry.solid import Turned, cylinder, matrix, solid

DEMO = ("driven-slider", "slotted-link")


@pytest.mark.lengthy
def test_what_is_proved_apart_shares_no_volume():
    """Parts that meet in a machine, each pushed a little out of its place."""
    design, random = solved(mechanism=DEMO[0], drive=DEMO[1]), np.random.default_rng(1)
    bodies = [Body(*each) for each in design.pose(37).solids(design.parts)]
    pairs = random.permutation(np.argwhere(np.triu(Gauge().box_gaps(bodies) < -1e-4, 1)))[:400]
    seen = []
    for a, b in ((bodies[i], bodies[j]) for i, j in pairs):
        push = random.normal(size=3) * random.choice([0, 0.05, 0.5, 3], 3)
        moved = b._replace(pose=b.pose @ shift(*push))
        pose = inverse(a.pose) @ moved.pose
        apart = provably_apart(a.solid, b.solid, pose)
        clear = hull_gaps([a, moved], np.array([[0], [1]]), 1.0)[0] > 1e-6
        if apart or clear:
            assert solid_shape(a.solid).common(solid_shape(b.solid, pose)).Volume < 1e-3
        seen.append(apart and not clear)
    assert sum(seen) > 20


def test_a_sharp_bore_is_not_proved_to_clear_a_shoulder_s_radius():
    shaft = Turned(0.0, ((20.0, 5.0, 0.0), (5.0, 8.0, 0.0)), rounded=((5.0, 20.0, 1.0),))
    ring = solid(cylinder(7.0, 0.0, 4.0, bore=5.0))
    found = [provably_apart(solid(shaft), ring, shift(z=end - 4)) for end in (19.0, 19.5)]
    assert found == [True, False]


def held(hull, points):
    """Within a tenth of a millimetre, by the hull's reach in many directions."""
    back = inverse(matrix(hull.at))
    x, y, z = (points @ back[:3, :3].T + back[:3, 3]).T
    ways, circles = np.exp(2j * np.pi * np.arange(180) / 180), np.array(hull.circles)
    reach = (np.outer(ways.conj(), circles[:, 0] + 1j * circles[:, 1]).real + circles[:, 2]).max(1)
    within = (np.outer(x + 1j * y, ways.conj()).real <= reach + 0.1).all(axis=1)
    return within & (hull.z0 - 0.1 <= z) & (z <= hull.z1 + 0.1)


@pytest.mark.sampled(3)
@pytest.mark.parametrize("litres", [2, pytest.param(50, marks=pytest.mark.thorough)])
@machines(SOME, quick=[DEMO])
def test_every_solid_lies_within_its_bounding_bodies(mechanism, drive, construction, litres):
    design = solved(
        mechanism=mechanism,
        drive=drive,
        construction=construction,
        volume=capped(construction, litres),
    )
    outside = []
    shapes = {shape: design.parts[i].label for i, shape, _ in design.pose(0).solids(design.parts)}
    for shape, label in shapes.items():
        corners = triangles(shape)
        points = np.concatenate([np.unique(corners.reshape(-1, 3), axis=0), corners.mean(axis=1)])
        if not np.any([held(hull, points) for hull in hulls_of(shape)], axis=0).all():
            outside.append(label)
    assert outside == []


def test_a_crash_in_the_check_is_an_error_message(monkeypatch):
    started, start = [], subprocess.Popen

    def noted(*words, **options):
        started.append(start(*words, **options))
        return started[-1]

    def crash(done, _total):
        for process in started if done else ():
            process.send_signal(11)

    monkeypatch.setattr(subprocess, "Popen", noted)
    with pytest.raises(turbula.DesignError, match="its process crashed"):
        turbula.check_solids(solved(), 1, crash)
    assert started
    assert all(process.returncode is not None for process in started)


def test_jobs_run_in_other_processes_or_else_in_this_one(monkeypatch):
    assert os.getpid() not in workers.Workers(os.getpid, [()] * 3).all()
    with pytest.raises(ValueError, match="invalid literal"):
        workers.Workers(int, [("1",), ("x",)]).all()
    for program in (None, "/bin/false"):
        monkeypatch.setattr(workers, "python", lambda program=program: program)
        assert workers.Workers(os.getpid, [()] * 3).all() == [os.getpid()] * 3


def test_a_tube_with_windows_one_behind_another_is_drawn_where_it_is():
    tube = Part.makeCylinder(60, 200).cut(Part.makeCylinder(57, 200))
    for way in (App.Vector(1, 1, 0), App.Vector(1, -1, 0)):
        tube = tube.cut(Part.makeCylinder(20, 300, App.Vector(0, 0, 100) - way * 100, way))
    points = np.concatenate(project(tube, np.eye(3)[[0, 2, 1]] * [[1], [1], [-1]], 0.01).visible)
    across, along = np.abs(points.real), np.abs(points.imag - 100)
    assert (across.max(), along.max()) == pytest.approx((60, 100), abs=0.02)
    # A window at 45° comes so near to the axis, on the outer wall.
    nearest = (math.sqrt(60**2 - 20**2) - 20) / math.sqrt(2)
    assert across[along < 21].min() == pytest.approx(nearest, abs=0.03)
