"""Holes and keyways that are made without a cut of their own, held against OpenCASCADE's."""

import math

import numpy as np
import pytest
from support import part, solved

from TurbulaWorkbench.shapes.build import solid_shape
from TurbulaWorkbench.shapes.drilling import drilled
from TurbulaWorkbench.solver.geometry import outline as ol
from TurbulaWorkbench.solver.geometry.solid import At, Prism, Solid, Turned, cylinder, solid

PLATE = Prism(ol.rectangle(-30, -30, 30, 30), 0, 12, (ol.circle(8),))
#: A flange on a tube, with a groove round it that a hole may cross.
FLANGED = Turned(0, ((4, 30, 6), (4, 16, 6), (4, 30, 6), (9, 12, 6)), rounded=((12, 12, 2),))


def drill(body, cuts):
    tools = [(cut, solid_shape(solid(cut)).copy()) for cut in cuts]
    return drilled(solid_shape(Solid(body)), tools)


def assert_as_cut(body, cuts):
    ours = solid_shape(Solid(body, cuts))
    theirs = solid_shape(Solid(body)).cut([solid_shape(solid(cut)) for cut in cuts])
    assert ours.isValid()
    assert (ours.Volume, ours.Area) == pytest.approx((theirs.Volume, theirs.Area), rel=1e-6)
    middles = (each.Solids[0].CenterOfMass for each in (ours, theirs))
    assert tuple(next(middles)) == pytest.approx(tuple(next(middles)), abs=1e-4)
    assert (len(ours.Shells), len(ours.Faces)) == (len(theirs.Shells), len(theirs.Faces))


@pytest.mark.parametrize("depth", [5, 12], ids=["blind", "through"])
def test_a_plain_hole_takes_its_own_volume_and_needs_no_cut(depth):
    shape, others = drill((PLATE,), [cylinder(3, 12 - depth, 12, At(20, 5))])
    assert others == []
    assert shape.isValid()
    assert shape.Volume == pytest.approx((60 * 60 - math.pi * 64) * 12 - math.pi * 9 * depth)
    assert solid_shape(solid(PLATE)).Volume == pytest.approx((60 * 60 - math.pi * 64) * 12)


@pytest.mark.parametrize(
    ("body", "cut"),
    [
        pytest.param(PLATE, cylinder(3, 0, 12, At(29, 0)), id="over the edge"),
        pytest.param(PLATE, cylinder(3, 0, 12, At(10, 0)), id="into the bore"),
        pytest.param(PLATE, cylinder(9, 0, 12), id="round the bore"),
        pytest.param(PLATE, cylinder(3, 0, 12), id="within the bore"),
        pytest.param(PLATE, cylinder(3, 0, 13, At(20, 0)), id="past the face"),
        pytest.param(PLATE, cylinder(3, 12, 15, At(20, 0)), id="on the face"),
        pytest.param(PLATE, cylinder(3, 2, 9, At(20, 0)), id="enclosed"),
        pytest.param(FLANGED, cylinder(3, 0, 12, At(23, 0)), id="across a groove"),
        pytest.param(FLANGED, cylinder(3, 8, 12, At(16.5, 0)), id="into a rounding"),
    ],
)
def test_any_other_is_left_to_the_cut(body, cut):
    assert len(drill((body,), [cut])[1]) == 1
    assert_as_cut((body,), (cut,))


def any_cut(random):
    x, y = random.uniform(-31, 31, 2).round(2).tolist()
    size = round(random.uniform(1, 4), 2)
    if random.random() < 0.2:
        return cylinder(size, round(random.uniform(0, 25), 2), 30, At(0, y, 6.1, "x"))
    z0, z1 = sorted(random.choice([0, 0, 4, 8, 12, 12, 2.5, 21], 2, replace=False).tolist())
    z0, z1 = (z0, z1) if z0 < z1 else (0, 12)
    if random.random() < 0.3:
        return Prism(ol.slot((x, y), (x + 3, y + 2), size), z0, z1, at=At(turn=random.random()))
    return cylinder(size, z0, z1, At(x, y))


@pytest.mark.thinned
@pytest.mark.parametrize("body", [PLATE, FLANGED], ids=["plate", "flanged"])
def test_holes_anywhere_give_what_the_cut_gives(body):
    random, spared = np.random.default_rng(3), 0
    for _ in range(20):
        cuts = tuple(any_cut(random) for _ in range(4))
        assert_as_cut((body,), cuts)
        spared += len(cuts) - len(drill((body,), cuts)[1])
    assert spared >= 5


@pytest.mark.parametrize("key", ["drive_cover", "hood", "container", "driven_housing"])
def test_a_machine_s_holes_are_made_so(key):
    shape = part(solved(), key).item.solid
    assert drill(shape.adds, shape.cuts)[1] == []
    assert_as_cut(shape.adds, shape.cuts)


@pytest.mark.parametrize("start", [0.0, -289.1, 311.4])
def test_a_keyed_shaft_lies_where_it_is_asked_for(start):
    shaft = Turned(start, ((15, 16, 0), (60, 12.5, 0)), rounded=((12.5, start + 15, 0.6),))
    keyway = Prism(ol.slot((0, -6), (0, 6), 4), 8.5, 12.6, at=At(0, 0, start + 40, "x", 0.7))
    socket = Prism(ol.square(8), start + 65, start + 75)
    assert_as_cut((shaft,), (keyway, socket))
