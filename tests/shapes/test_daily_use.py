"""A batch on the real solids, and the guard's sheets."""

from dataclasses import replace

import numpy as np
import pytest
from mating import disagreement, is_there
from support import MECHANISMS, part, quick_or_thorough, solved

import TurbulaWorkbench as turbula
from TurbulaWorkbench.shapes.build import solid_shape, triangles
from TurbulaWorkbench.shapes.interference import running_findings
from TurbulaWorkbench.shapes.operating import operation_findings
from TurbulaWorkbench.shapes.replay import assembly_findings
from TurbulaWorkbench.solver.basics.spatial import shift
from TurbulaWorkbench.solver.geometry.solid import Prism, solid
from TurbulaWorkbench.solver.geometry.within import in_metal

BENCH, FLOOR = list(turbula.PRESETS.values())[:2]


def faults(findings):
    return [each.message for each in findings if each.status != "ok"]


@pytest.mark.lengthy
@pytest.mark.parametrize(
    "given", [BENCH, FLOOR, {"volume": 20, "mounting": "anchors"}, {"turning": "inching"}]
)
def test_a_batch_can_be_run(given):
    assert faults(operation_findings(solved(**given))) == []


@pytest.mark.thorough
@pytest.mark.parametrize("given", [BENCH, FLOOR])
def test_the_presets_pass_the_slow_check(given):
    found = turbula.check_solids(solved(**given), 2)
    assert [each.check for each in found] == ["solid-clearance", "overlap", "assembly", "operation"]
    assert faults(found) == []


@pytest.mark.sampled(3)
@pytest.mark.lengthy
@pytest.mark.parametrize(
    ("mechanism", "extra"),
    quick_or_thorough(
        [(m, "jar" if kind.containers == 1 else "clamped") for m, kind in MECHANISMS.items()],
        [("piston", "jar"), ("twin-hinged", "clamped")],
    ),
)
def test_jars_and_clamps_fit_and_come_out(mechanism, extra):
    design = solved(mechanism=mechanism, **{"vessel" if extra == "jar" else "lid": extra})
    own = {each.key for each in design.parts if each.group == "Container and lid"}
    for each in map(design.assembly.part, own):
        shape = solid_shape(each.item.solid)
        assert (shape.isValid(), shape.Volume) == (True, pytest.approx(each.volume, rel=0.02))
        assert [f.name for f in each.item.features if not is_there(each.item, f)] == []
    joined = [each for each in design.assembly.connections if each.held.part in own]
    assert {disagreement(design.assembly, design.pose(37), each) for each in joined} == {None}
    steps = [step for step in design.assembly_steps if step.parts[0].startswith(("jar", "lid"))]
    assert faults([*assembly_findings(design, steps), *operation_findings(design)]) == []


@pytest.mark.thorough
@pytest.mark.parametrize(
    "given", [{"mechanism": "hinged-link", "vessel": "jar"}, {"lid": "clamped"}]
)
def test_nothing_overlaps_a_jar_or_a_clamp(given):
    assert faults(running_findings(solved(**given), 1)) == []


def test_a_hood_on_the_wrong_hinges_and_a_pin_with_no_hole_are_found_out():
    design = turbula.solve()
    (door,) = design.assembly.doors
    design.assembly.doors[0] = door._replace(axes=door.axes @ shift(100, 100))
    assert "In opening the guard" in faults(operation_findings(design))[0]
    design.assembly.doors[0] = door
    pulley = part(design, "driven_pulley")
    pulley.item = replace(pulley.item, solid=solid(*pulley.item.solid.adds))
    assert ["locking pin" in each for each in faults(operation_findings(design))] == [True] * 2


@pytest.mark.thinned
@pytest.mark.parametrize("given", [BENCH, FLOOR])
def test_the_flat_patterns_have_the_metal_of_the_parts(given):
    for each in (part(solved(**given), key) for key in ("drive_cover", "hood")):
        blanks = {name: solid_shape(solid(blank)) for name, blank in each.item.blanks}
        flat = sum(shape.Volume for shape in blanks.values())
        assert all(shape.isValid() for shape in blanks.values())
        assert flat == pytest.approx(solid_shape(each.item.solid).Volume, rel=1e-3)


@pytest.mark.parametrize("given", [BENCH, FLOOR])
def test_the_guard_s_and_the_hood_s_bounding_bodies_hold_them(given):
    """The slow check leans on that."""
    for each in (part(solved(**given), key) for key in ("drive_cover", "hood")):
        corners, hulls = triangles(each.item.solid), each.item.solid.hulls
        outward = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
        outward /= np.linalg.norm(outward, axis=1, keepdims=True)
        # Just under the middle of every triangle of its real surface.
        points = corners.mean(axis=1) - 0.2 * outward
        prisms = [Prism(circles, z0, z1, at=at) for circles, z0, z1, at in hulls]
        assert in_metal(solid(*prisms), points).all()
        assert not in_metal(solid(*prisms[1:]), points).all()


@pytest.mark.thorough
@pytest.mark.parametrize("given", [BENCH, FLOOR])
def test_no_straight_finger_gets_in_but_through_a_known_opening(given):
    """Rays from the tumbling parts' middle must end on the guard, the frame or the floor, or pass
    near an opening that the finding has counted."""
    design = solved(**given)
    pose, openings = design.pose(0), design.assembly.openings
    walls = [p for p in design.parts if p.key in ("drive_cover", "hood")]
    meshes = []
    for each in walls:
        shape, where = each.item.solid, pose.of(each)
        # The rivets, which are not drawn, fill their holes.
        cuts = tuple(cut for cut in shape.cuts if cut.hulls()[0].circles[0][2] != 2.1)
        meshes.append(triangles(replace(shape, cuts=cuts)) @ where[:3, :3].T + where[:3, 3])
    corners = np.concatenate(meshes)
    bay = design.machine.layout.bay
    start = np.array([(bay.left + bay.right) / 2, -(bay.front + bay.back) / 2, 0.0])
    ways = np.random.default_rng(1).normal(size=(4000, 3))
    first, second, off = (
        corners[:, 1] - corners[:, 0],
        corners[:, 2] - corners[:, 0],
        start - corners[:, 0],
    )
    across = np.cross(ways[:, None], second)
    with np.errstate(all="ignore"):
        size = (across * first).sum(axis=2)
        u, v = (across * off).sum(axis=2) / size, ways @ np.cross(off, first).T / size
        far = (np.cross(off, first) * second).sum(axis=1) / size
    escaping = ways[~((u >= 0) & (v >= 0) & (u + v <= 1) & (far > 0)).any(axis=1)]
    assert len(escaping) < 0.2 * len(ways)
    lows, highs = (np.array([each[i] for each in openings]) for i in (4, 5))
    sizes = np.array([each.size for each in openings])
    (left, back, _), (right, front, _) = corners.min(axis=(0, 1)), corners.max(axis=(0, 1))
    for way in escaping / np.linalg.norm(escaping, axis=1, keepdims=True):
        x, y, z = (start + np.arange(0, 3000, 2.0)[:, None] * way).T
        on_the_floor = (z <= bay.bottom) & (left < x) & (x < right) & (back < y) & (y < front)
        spots = np.column_stack([x, z, -y])[:, None]
        apart = np.linalg.norm(np.maximum(np.maximum(lows - spots, spots - highs), 0), axis=2)
        assert on_the_floor.any() or (apart.min(axis=0) < sizes + 10).any(), way
