"""The real solids: valid, of the solver's mass, in their places, and clear of each other."""

import re
from itertools import combinations

import FreeCAD as App
import numpy as np
import Part
import pytest
from hypothesis import Phase, assume, example, given, settings
from hypothesis import strategies as st
from strategies import any_inputs
from support import (
    MECHANISMS,
    PAIRS,
    SOME,
    assert_closed,
    capped,
    finding,
    machines,
    matrix,
    part,
    solved,
)
from weighing import combined, weigh

import TurbulaWorkbench as turbula
from TurbulaWorkbench.shapes.build import solid_shape
from TurbulaWorkbench.shapes.gauge import Body, Gauge
from TurbulaWorkbench.shapes.interference import running_findings
from TurbulaWorkbench.solver.basics.progress import Cancelled
from TurbulaWorkbench.solver.basics.spatial import FLIP, shift
from TurbulaWorkbench.solver.geometry.solid import Turned, cylinder, solid
from TurbulaWorkbench.solver.loads.inertia import link_moments
from TurbulaWorkbench.solver.parts.part import Flexible


def assert_clear(design, steps):
    gap, *overlaps = running_findings(design, steps)
    assert [f.message for f in overlaps if f.status != "ok"] == []
    assert finding(design, "clearance").value <= gap.value + 1e-6
    return gap


@pytest.mark.thinned(4)
@pytest.mark.sampled(4)
@machines()
def test_every_pair_is_built_as_valid_solids_with_its_joints_closed(
    document, mechanism, drive, construction
):
    machine = turbula.make_machine(
        document, mechanism=mechanism, drive=drive, construction=construction
    )
    machine.ShaftAngle = 37
    design, features, links = turbula.design_of(machine), turbula.parts_of(machine), {}
    for each in design.parts:
        shape = features[each.key].Shape
        assert shape.isValid(), each.label
        assert len(shape.Solids) == (len(each.pieces) if isinstance(each, Flexible) else 1), (
            each.label
        )
        link = matrix(shape.Placement) @ np.linalg.inv(each.seat)
        assert np.allclose(links.setdefault(each.link, link[None]), link, atol=1e-6)
    assert_closed(design.machine.mechanism.joints(), links, 1e-6)
    # Each pin's own cylinder runs through the bores of its bushes.
    for name, bushes in design.assembly.bushes.items():
        if name.startswith(("hinge", "pin", "elbow", "cross", "pivot", "idler")):
            lines = [
                (face.Surface.Center, face.Surface.Axis)
                for key in bushes.parts
                for face in features[key].Shape.Faces
                if isinstance(face.Surface, Part.Cylinder)
                # A pin may be ground a little under its size.
                and abs(face.Surface.Radius - bushes.diameter / 2) < 0.1
                and "guide" not in key
            ]
            assert len(lines) >= (2 if bushes.ball else 3)
            for centre, axis in lines:
                assert centre.distanceToLine(*lines[0]) < 1e-6
                assert axis.cross(lines[0][1]).Length < 1e-9


@pytest.mark.thinned
@machines(SOME)
def test_masses_and_inertias_agree_with_the_solids(mechanism, drive, construction):
    design = solved(mechanism=mechanism, drive=drive, construction=construction)
    bodies = {}
    for each in design.parts:
        if not isinstance(each, Flexible):
            body = weigh(solid_shape(each.item.solid, each.seat), each.item.material.density)
            assert each.mass == pytest.approx(body[0], rel=0.02), each.label
            bodies.setdefault(each.link, []).append(body)
    for link, moments in link_moments(design.machine).items():
        if link != "frame":
            mass, centre, inertia = combined(bodies[link])
            spread = (
                moments[:3, :3] - np.outer(moments[3, :3], moments[3, :3]) / moments[3, 3]
            ) / 1e6
            assert moments[3, :3] / mass / 1e3 == pytest.approx(centre, abs=5e-4)
            assert np.trace(spread) * np.eye(3) - spread == pytest.approx(
                inertia, abs=0.02 * inertia.max()
            )


@pytest.mark.sampled(3)
@machines(quick=[("driven-slider", "slotted-link")])
def test_no_two_solids_overlap(mechanism, drive, construction):
    design = solved(mechanism=mechanism, drive=drive, construction=construction)
    assert assert_clear(design, 1).status == "ok"


@pytest.mark.lengthy
def test_a_large_keyed_pulley_only_touches_its_shaft():
    """Its keyway is tangent to the ends of the shaft's, which can crash FreeCAD 1.0 and 1.1."""
    assert assert_clear(solved(mechanism="crank", volume=50), 1).status == "ok"


@pytest.mark.sampled(3)
@pytest.mark.thorough
@pytest.mark.parametrize("mechanism", MECHANISMS)
def test_fifty_litres_pass_on_the_real_solids(mechanism):
    assert assert_clear(solved(mechanism=mechanism, volume=50), 1).status == "ok"


@pytest.mark.thorough
@settings(max_examples=8, phases=[Phase.generate])
@given(
    st.sampled_from(PAIRS),
    st.floats(-0.6, 2),
    st.floats(0.2, 2),
    st.sampled_from(["along", "across"]),
)
def test_no_two_solids_overlap_at_random_sizes(pair, power, density, direction):
    litres = 10**power
    design = turbula.solve(
        mechanism=pair[0],
        drive=pair[1],
        volume=litres,
        charge_mass=density * litres,
        chain_direction=direction,
    )
    assume(finding(design, "clearance").status == "ok")
    assert_clear(design, 1)


@pytest.mark.sampled(3)
@pytest.mark.parametrize("litres", [0.25, pytest.param(50, marks=pytest.mark.thorough)])
@machines(SOME, quick=[("pin-in-slot", "belt")])
def test_the_parts_of_one_joint_never_cut_into_each_other(mechanism, drive, construction, litres):
    """The fast check leaves these pairs out. A pin or a bush looks the same at every angle."""
    design = solved(
        mechanism=mechanism,
        drive=drive,
        construction=construction,
        volume=capped(construction, litres),
    )
    shaped = [
        p
        for p in design.parts
        if not (
            isinstance(p, Flexible) or p.item.designation or re.search("Bush| pin", p.item.name)
        )
    ]
    joints = design.assembly.joints().values()
    pairs = [
        (a, b)
        for a, b in combinations(shaped, 2)
        if a.link != b.link and any({a.key, b.key} <= joint for joint in joints)
    ]
    assert pairs
    gauge = Gauge()
    for angle in range(9, 360, 15):
        pose = design.pose(angle)
        for pair in pairs:
            bodies = [Body(0, p.item.solid, pose.of(p)) for p in pair]
            if gauge.box_gaps(bodies)[0, 1] < -1e-4:
                assert gauge.overlap(*bodies) < 0.01, (angle, [p.label for p in pair])


def test_the_fast_check_never_reports_more_room_between_its_samples():
    design = solved(
        mechanism="driven-slider", fork_length=100, container_diameter=118, clearance=0.5
    )
    found = finding(design, "clearance")
    for offset in np.linspace(-6, 6, 25) + 0.13:
        pose = design.pose(found.shaft_angle_deg + offset)
        first, second = (
            solid_shape(p.item.solid, pose.of(p)) for p in (part(design, k) for k in found.parts)
        )
        assert 0 < found.value <= first.distToShape(second)[0]


@pytest.mark.lengthy
def test_the_slow_check_finds_a_collision_and_can_be_cancelled():
    design, seen = solved(fork_length=100, volume=4), []
    gap, *others = turbula.check_solids(design, 1, lambda *step: seen.append(step))
    overlaps = {f.status for f in others if f.check == "overlap"}
    assert (gap.status, overlaps, others[-1].check) == ("error", {"error"}, "operation")
    assert seen == sorted(seen)
    assert seen[-1] == (100, 100)

    def cancel(_done, _total):
        raise Cancelled

    with pytest.raises(Cancelled):
        turbula.check_solids(design, 12, cancel)


@pytest.mark.lengthy
@pytest.mark.parametrize("mechanism", MECHANISMS)
def test_the_lid_comes_off_when_it_faces_up(mechanism):
    """Lifted by the length of its screws, it is free to be slid away."""
    design = solved(mechanism=mechanism)
    pose, lid = design.pose(design.results["filling_angle_deg"]), part(design, "lid")
    assert pose.of(lid)[2, 2] < -0.5
    disc = solid_shape(lid.item.solid).BoundBox
    room = Part.makeCylinder(disc.XLength / 2, 12, App.Vector(0, 0, -12))
    room.Placement = App.Placement(App.Matrix(*pose.of(lid).ravel()))
    for other in design.parts:
        if other.link != "container" and not isinstance(other, Flexible):
            shape = solid_shape(other.item.solid, pose.of(other))
            assert not shape.BoundBox.intersect(room.BoundBox) or shape.common(room).Volume == 0, (
                other.label
            )
    assert design.pose(design.results["emptying_angle_deg"]).of(lid)[2, 2] > 0.5


@pytest.mark.sampled(8)
@pytest.mark.thorough
@machines(SOME[3::-1])
def test_no_part_floats(mechanism, drive, construction):
    """Each touches, or runs within half a millimetre of, a chain of parts down to the base."""
    design = solved(mechanism=mechanism, drive=drive, construction=construction)
    pose = design.pose(20)
    loose = {
        p.label: solid_shape(p.item.solid, pose.of(p))
        for p in design.parts
        if not isinstance(p, Flexible)
    }
    boxes = {label: shape.BoundBox for label, shape in loose.items()}
    for box in boxes.values():
        box.enlarge(0.25)
    held = [("Long rail 1", loose.pop("Long rail 1"))]
    for label, shape in held:
        for other in [other for other in loose if boxes[other].intersect(boxes[label])]:
            if shape.distToShape(loose[other])[0] < 0.5:
                held.append((other, loose.pop(other)))
    assert list(loose) == []


@pytest.mark.lengthy
@settings(max_examples=6)
@given(any_inputs())
@example({"mechanism": "piston", "shaft_diameter": 40, "fork_thickness": 105, "charge_mass": 5000})
@example({"mechanism": "pin-in-slot", "pin_diameter": 30})
@example({"mechanism": "twin-telescopic", "pin_diameter": 50})
def test_any_design_has_valid_solids(values):
    try:
        design = turbula.solve(**values)
    except turbula.DesignError:
        assume(False)
    for each in design.parts:
        if not isinstance(each, Flexible):
            shape = solid_shape(each.item.solid)
            assert (shape.isValid(), len(shape.Solids)) == (True, 1), each.label
            assert shape.Volume == pytest.approx(each.volume, rel=0.02), each.label


@pytest.mark.parametrize("flipped", [False, True])
def test_turned_parts_on_one_axis_are_found_to_overlap_when_they_do(flipped):
    """A ring slid 1 mm onto a collar, whichever way round it is."""
    shaft = solid(Turned(0.0, ((20.0, 5.0, 0.0), (5.0, 8.0, 0.0))))
    ring, gauge = solid(cylinder(7.0, 0.0, 4.0, bore=5.0)), Gauge()
    for end, volume in ((20.0, 0.0), (21.0, np.pi * (49 - 25))):
        pose = shift(z=end) @ FLIP if flipped else shift(z=end - 4, turn=1.0)
        found = gauge.overlap(Body(0, shaft, np.eye(4)), Body(1, ring, pose))
        assert found == pytest.approx(volume, abs=1e-6)


@pytest.mark.sampled(12)
@pytest.mark.thinned
@machines(quick=[("base", "belt"), ("driving-slider", "chain-tensioner")])
def test_a_motor_s_fan_has_as_much_room_to_draw_air_as_its_inlet_has(
    mechanism, drive, construction
):
    design = solved(mechanism=mechanism, drive=drive, construction=construction, volume=6)
    motor, pose = part(design, "motor"), design.pose(0)
    cowl = motor.item.solid.adds[1]
    ((_, radius, _),) = cowl.steps
    # A ring of 2πr × h is as large as πr² at h = r / 2.
    room = solid(cylinder(radius, cowl.z0 - radius / 2, cowl.z0 - 0.01, cowl.at))
    air = solid_shape(room, pose.of(motor))
    shapes = [(i, solid_shape(each, where)) for i, each, where in pose.solids(design.parts)]
    near = [(i, shape) for i, shape in shapes if shape.BoundBox.intersect(air.BoundBox)]
    assert [design.parts[i].key for i, shape in near if shape.common(air).Volume > 1e-6] == []
