"""Joints whose solids are at opposite limits of their drawings, shimmed as the manual says."""

import math
import re

import FreeCAD as App
import numpy as np
import Part
import pytest
from support import part, solved

from TurbulaWorkbench.shapes.build import solid_shape

DEMO = {"mechanism": "driven-slider", "drive": "slotted-link"}
FAR = 2000


def iso_2768_m(length):
    return next(
        off for up_to, off in ((6, 0.1), (30, 0.2), (120, 0.3), (400, 0.5)) if length <= up_to
    )


def moved(shape, by):
    return shape.translated(App.Vector(0, 0, by))


def stretched(shape, level, by):
    """What lies beyond a level moves on by so much."""
    beyond = Part.makeBox(2 * FAR, 2 * FAR, FAR, App.Vector(-FAR, -FAR, level))
    return Part.Compound([shape.cut(beyond), moved(shape.common(beyond), by)])


def levels(shape, radius):
    """Where a line along the axis, at this radius, enters and leaves the metal."""
    spot = App.Vector(-radius * math.cos(0.4), radius * math.sin(0.4), 0)
    line = Part.makeLine(spot - App.Vector(0, 0, FAR), spot + App.Vector(0, 0, FAR))
    return sorted(v.Point.z for each in shape.Solids for v in each.common(line).Vertexes)


class Joint:
    """Its solids, in the axes of a stack of shims."""

    def __init__(self, shims):
        self.design, self.shims = solved(**DEMO), shims
        self.rings = part(self.design, shims).item
        (step,) = (each for each in self.design.assembly_steps if each.parts == [shims])
        self.manual = step.title

    def shape(self, *keys):
        pose, parts = self.design.pose(0), [part(self.design, key) for key in keys]
        seen = np.linalg.inv(pose.of(part(self.design, self.shims)))
        return Part.Compound([solid_shape(p.item.solid, seen @ pose.of(p)) for p in parts])

    def said(self, pattern):
        found = re.search(pattern.replace("N", r"(\d+(?:\.\d+)?)"), self.manual)
        return [float(each) for each in found.groups()] if found else [0.0]

    def chosen(self, measured):
        """The thickness of shims, which the set in the bill must be able to make."""
        least, most = self.said("it is N to N mm")
        assert least - 1e-6 <= measured <= most + 1e-6
        (less,), (step,) = self.said("less N mm"), self.said("rounded down to N mm")
        return step * math.floor((measured - less) / step + 1e-6)

    def ring(self, level, thickness):
        stock = re.findall(r"(\d+) of ([\d.]+)", self.rings.designation)
        assert thickness <= sum(int(count) * float(size) for count, size in stock)
        box = solid_shape(self.rings.solid).BoundBox
        disc = Part.makeCylinder(box.XMax, thickness, App.Vector(0, 0, level))
        return disc.cut(
            Part.makeCylinder(self.rings.feature("bore").radius, 2 * FAR, App.Vector(0, 0, -FAR))
        )

    def assert_play(self, play):
        least, most = self.said("The play is then N to N mm")
        assert least - 1e-6 <= play <= most + 1e-6


@pytest.mark.parametrize("tight", [True, False], ids=["tight", "loose"])
@pytest.mark.parametrize(
    ("name", "inner", "outer"),
    [
        ("pin_1", ["pin_1_trunnion_1", "pin_1_trunnion_2"], "driving_fork"),
        ("hinge_1", ["driving_fork"], "driving_clevis"),
    ],
    ids=["trunnions", "clevis"],
)
def test_a_fork_s_joint(name, inner, outer, tight):
    joint, way = Joint(f"{name}_shims_1"), 1 if tight else -1
    radius = joint.design.inputs["pin_diameter"] / 2 + 1.5
    held, arms = joint.shape(*inner), joint.shape(outer)
    start, *_, end = levels(held, radius)
    middle, rolled = (start + end) / 2, name == "hinge_1"
    held = stretched(held, middle, way * (0.7 if rolled else iso_2768_m(end - start)))
    _, left, right, _ = levels(arms, radius)
    arms = stretched(arms, middle, -way * iso_2768_m(right - left))
    _, left, right, _ = levels(arms, radius)

    bushes = []
    for number, face in ((2, left), (1, right)):
        bush = joint.shape(f"{name}_bush_{number}")
        bush = stretched(bush, np.mean(levels(bush, radius)), 0.0 if tight else -0.2)
        back = levels(bush, radius)[0 if number == 2 else -1]
        bushes.append(moved(bush, face - back))
    held = moved(held, levels(bushes[0], radius)[-1] - levels(held, radius)[0])
    thickness = joint.chosen(held.distToShape(bushes[1])[0])

    first = 0.1 * math.floor(5 * thickness + 1e-6)
    held = moved(held, first)
    start, *_, end = levels(held, radius)
    stacks = [(start - first, first), (end, thickness - first)]
    whole = Part.Compound([held, *(joint.ring(*each) for each in stacks if each[1] > 1e-6)])
    assert whole.distToShape(bushes[0])[0] == pytest.approx(0, abs=1e-6)
    joint.assert_play(whole.distToShape(bushes[1])[0])


@pytest.mark.thinned
@pytest.mark.parametrize("tight", [True, False], ids=["tight", "loose"])
def test_the_stack_on_a_shaft(tight):
    joint, way = Joint("driving_shaft_shims"), 1 if tight else -1
    bearing = joint.design.machine.sizes.bearing
    inside, outside = bearing.bore / 2 + 1, bearing.outer / 2 - 1

    def at_limit(key, radius, bought=0.0):
        shape = joint.shape(key)
        start, *_, end = levels(shape, radius)
        by = -bought * (not tight) if bought else way * iso_2768_m(end - start)
        return stretched(shape, (start + end) / 2, by)

    def onto(level, shape, radius):
        return moved(shape, level - levels(shape, radius)[0])

    shaft, groove = joint.shape("driving_shaft"), bearing.bore / 2 - 0.1
    collar, flank = levels(shaft, inside)[-1], levels(shaft, groove)[-2]
    shaft = stretched(shaft, collar + 1, -way * iso_2768_m(flank - collar))
    flank, level = levels(shaft, groove)[-2], collar
    for key, radius, bought in (
        ("driving_front_bearing", outside, 0.12),
        ("driving_housing", outside, 0.0),
        ("driving_rear_bearing", outside, 0.12),
        ("large_sprocket_spacer", inside, 0.0),
        ("large_sprocket", inside, 0.0),
    ):
        last = onto(level, at_limit(key, radius, bought), radius)
        level = levels(last, radius)[-1]
    circlip = at_limit("driving_shaft_circlip", inside, 0.06)
    circlip = moved(circlip, flank - levels(circlip, inside)[-1])
    thickness = joint.chosen(last.distToShape(circlip)[0])
    stack = Part.Compound([last, *([joint.ring(level, thickness)] if thickness > 1e-6 else [])])
    assert levels(stack, inside)[-1] <= levels(circlip, inside)[0] + 1e-6
    joint.assert_play(stack.distToShape(circlip)[0])
