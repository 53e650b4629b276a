"""The formulas for stress, compliance and frequency, against CalculiX on the real solids.

`pytest -rP` prints the ratios that docs/loads.md quotes.
"""

import math

import numpy as np
import pytest
from oracles.finite_elements import Mesh, largest_principal, von_mises
from support import loose_tables, solved

from TurbulaWorkbench.shapes.build import solid_shape
from TurbulaWorkbench.solver.basics.spatial import IDENTITY

pytestmark = pytest.mark.thorough
SIZES = [2, 15, 80]
STEEL, STAINLESS, ALUMINIUM = (210e3, 0.3, 7850), (200e3, 0.3, 7900), (70e3, 0.33, 2700)
EVERY_WAY = (0, 1, 2)
#: The shaft angles at which the product works out the compliance.
STEPS = 60


def machine(litres, mechanism="horizontal-rocker"):
    return solved(mechanism=mechanism, volume=litres)


def assert_on_the_safe_side(what, ours, theirs):
    print(f"{what}: {ours / theirs:.2f}")
    assert 0.9 * theirs <= ours <= 2 * theirs, what


def assert_no_higher(what, ours, theirs):
    print(f"{what} frequency: {ours / theirs:.2f}")
    assert 0.5 * theirs <= ours <= 1.1 * theirs, what


def fused(design, keys, axes=IDENTITY):
    first, *more = (
        solid_shape(p.item.solid, axes @ p.seat) for p in map(design.assembly.part, keys)
    )
    return first.fuse(more).removeSplitter() if more else first


def wrenches(design, joint, link, steps=360):
    """(places of the charge, angles, 6), on a joint's second link, in one link's axes."""
    turns = design.link_motion(steps)[link]["pose"][:, :3, :3]
    rows = []
    for table in (design.loads(steps), *loose_tables(design, steps)):
        force, moment = (
            scale * np.column_stack([table[f"{joint}_{what}_{axis}_{unit}"] for axis in "xyz"])
            for what, unit, scale in (("force", "n", 1), ("moment", "nm", 1e3))
        )
        rows.append(np.hstack([np.einsum("nji,nj->ni", turns, each) for each in (force, moment)]))
    return np.array(rows)


def at_the_bushes(wrench, arm, pushed):
    """(…, 2, 3): by statics, the forces at ±arm. Only one of them takes the thrust: the one that
    it points to if `pushed` is 1, and the other if it is −1."""
    axis = arm / np.linalg.norm(arm)
    thrust = wrench[..., :3] @ axis
    across = wrench[..., :3] - thrust[..., None] * axis
    couple = np.cross(wrench[..., 3:], arm) / (2 * arm @ arm)
    return np.stack(
        [
            across / 2 + side * couple + (thrust * (pushed * side * thrust > 0))[..., None] * axis
            for side in (1, -1)
        ],
        axis=-2,
    )


def work(design, title, joint):
    """The greatest that the product's compliance takes up at a joint, and where: place and
    angle."""
    (compliance,) = (
        each
        for topic, each in design.durability.compliances.by_topic.items()
        if topic.title == title
    )
    first = 6 * design.duty.dynamics.ring.index(joint)
    compliance = compliance[:, first : first + 6, first : first + 6]
    wrench = design.duty.dynamics.wrenches[joint][:, :: 360 // STEPS]
    each = np.einsum("pni,nij,pnj->pn", wrench, compliance, wrench)
    place, at = np.unravel_index(each.argmax(), each.shape)
    return each.max(), (place, at * 360 // STEPS), compliance[at]


def on_a_spring(compliance, mass):
    """In Hz, of a point mass in kg."""
    return math.sqrt(1e3 / (mass * np.linalg.eigvalsh(compliance[:3, :3])[-1])) / math.tau


def range_at(design, parts, name=""):
    sites = design.durability.sites
    return max(
        each.stress_range for each in sites if each.parts == parts and each.name.startswith(name)
    )


def greatest_range(stresses):
    """Of von Mises's stress between any two angles, from (places, angles, nodes, 6)."""
    likely = np.argsort(von_mises(stresses - stresses.mean(axis=1, keepdims=True)).max((0, 1)))
    few = stresses[:, ::3, likely[-40:]]
    return von_mises(few[:, :, None] - few[:, None]).max()


@pytest.mark.parametrize("litres", SIZES)
def test_fork(litres):
    design = machine(litres)
    assembly, fork = design.assembly, design.machine.layout.tumbler.fork
    part = assembly.part("driving_fork")
    mesh = Mesh(fused(design, [part.key]), 0.5 * fork.thickness, round_=8)

    def bore(name):
        feature = part.item.feature(name)
        return mesh.on_cylinder(assembly.axes(part[name]), feature.radius, *feature[3:5])

    held, arms = [(bore("hinge bore"), EVERY_WAY)], [bore("bush bore 1"), bore("bush bore 2")]
    arm = np.array([0, assembly.bushes["pin1"].span / 2, 0])
    points = [(fork.length, 0, 0) + side * arm for side in (1, -1)]
    cases = [
        mesh.spread(nodes, unit, at) for nodes, at in zip(arms, points) for unit in np.eye(6)[:3]
    ]
    moved, stresses = mesh.loaded(ALUMINIUM, held, cases)
    loads = at_the_bushes(-wrenches(design, "pin1", part.link), arm, 1).reshape(3, -1, 6)

    # A rigid hold is stressed without bound at its rim.
    free = np.hypot(*mesh.nodes[:, :2].T) > 0.75 * fork.pin
    theirs = greatest_range(np.tensordot(loads, stresses[:, free].astype(np.float32), 1)[:, ::2])
    assert_on_the_safe_side("fork stress", range_at(design, (part.key,)), theirs)
    ours, when, compliance = work(design, "forks", "pin1")
    forces, moves = (np.tensordot(loads[when], each, 1) for each in (cases, moved))
    assert_on_the_safe_side("fork compliance", ours, (forces * moves).sum())
    carried = design.inputs["charge_mass"] + assembly.part("container").mass
    theirs = mesh.frequency(ALUMINIUM, held, [(nodes, carried / 2) for nodes in arms])
    assert_no_higher("fork", on_a_spring(compliance, carried), theirs)


@pytest.mark.parametrize("litres", SIZES)
def test_shaft(litres):
    design = machine(litres)
    part, spindle = design.assembly.part("driven_shaft"), design.assembly.spindles["driven_shaft"]
    diameter, radius = spindle.diameter, design.machine.sizes.bearing.fillet
    neck, shoulder = (part.item.feature(name).end for name in ("spigot", "collar"))
    spot = (0, diameter / 2, shoulder)
    rings = f"{diameter / 4}+0.5*Min(Abs(z-{spindle.bearings[0]}),Abs(z-{spindle.bearings[1]}))"
    fine = [(spot, 1.5 * radius, radius / 3.5)]
    mesh = Mesh(fused(design, [part.key]), diameter / 2.5, fine, 0, rings)
    x, y, z = mesh.nodes.T
    # Each bearing holds a narrow ring of it, which is free to tilt.
    rim = np.abs(np.hypot(x, y) - diameter / 2) < 0.02 * diameter
    held = [
        (np.flatnonzero(rim & (abs(z - at) < diameter / 14)), (0, 1)) for at in spindle.bearings
    ]
    held.append(([z.argmax()], (2,)))
    face = mesh.where(lambda x, y, z: abs(z - neck) < 1e-6)
    lever = np.array([0, 1, 0, 0, 0, 0.0])
    forces = mesh.spread(face, lever, np.zeros(3))
    (moved,), (stresses,) = mesh.loaded(STEEL, held, [forces])

    near = np.linalg.norm(mesh.nodes - spot, axis=1) < 2 * radius
    for_a_moment = np.abs(largest_principal(stresses[near])).max() / shoulder
    wrench = wrenches(design, "driven_shaft", part.link)
    bending = wrench[..., 3:5] - np.cross((0, 0, shoulder), wrench[..., :3])[..., :2]
    ways = np.array([(math.cos(turn), math.sin(turn)) for turn in np.linspace(0, math.pi, 90)])
    theirs = for_a_moment * np.ptp(bending @ ways.T, axis=1).max()
    assert_on_the_safe_side("shaft stress", range_at(design, (part.key,), "shoulder"), theirs)
    compliance = design.durability.shafts["driven_shaft"].bending()
    assert_on_the_safe_side("shaft compliance", lever @ compliance @ lever, (forces * moved).sum())
    # Its face gives less than the hinge, further out.
    at_face = np.array([0, 1, 0, -neck, 0, 0])
    carried = design.inputs["charge_mass"] + design.assembly.part("container").mass
    held[-1] = (held[1][0], (2,))
    ours = on_a_spring(np.diag([at_face @ compliance @ at_face, 0, 0]), carried)
    assert_no_higher("shaft", ours, mesh.frequency(STEEL, held, [(face, carried)]))


@pytest.mark.parametrize("litres", SIZES)
def test_container_at_the_trunnion(litres):
    design = machine(litres)
    assembly, keys = design.assembly, ["container", "pin_1_trunnion_1", "pin_1_trunnion_2"]
    wall, band = design.inputs["wall_thickness"], design.inputs["band_thickness"]
    inner, tube = design.inputs["container_diameter"] / 2, assembly.part("container").item
    outer, boss = inner + band, assembly.part(keys[1]).item.feature("saddle").end
    fine = [((-outer, 0, 0), boss + 1.2 * band, max(0.75 * band, boss / 4))]
    fine += [((side * outer, 0, 0), 2.4 * boss, max(1.5 * wall, boss / 1.6)) for side in (1, -1)]
    mesh = Mesh(fused(design, keys), 0.26 * inner, fine, round_=0)
    held = [(mesh.where(lambda x, y, z: z > tube.feature("back").start - 1e-6), EVERY_WAY)]
    tip = assembly.part(keys[1]).item.feature("pin face").start
    tips = [mesh.where(lambda x, y, z, side=side: side * x > tip - 1e-6) for side in (1, -1)]
    arm = np.array([assembly.bushes["pin1"].span / 2, 0, 0])
    loads = at_the_bushes(wrenches(design, "pin1", "container"), arm, -1)
    ours, when, compliance = work(design, "wall under the trunnions", "pin1")
    both = sum(
        mesh.spread(nodes, np.append(force, (0, 0, 0)), side * arm)
        for nodes, force, side in zip(tips, loads[when], (1, -1))
    )
    cases = [mesh.spread(tips[1], unit, -arm) for unit in np.eye(6)[:3]]
    moved, stresses = mesh.loaded(STAINLESS, held, [*cases, both])
    assert_on_the_safe_side("container compliance", ours, (both * moved[3]).sum())

    def hot_spot(radius, thickness, round_, along, away):
        """Extrapolated to the toe from 0.4 and 1 thickness away, as the IIW does."""
        points = (
            np.array([round_, along]) + each * thickness * np.array(away) for each in (0.4, 1)
        )
        near, far = (
            mesh.at(stresses[:3].swapaxes(0, 1).reshape(-1, 18), spot).reshape(3, 6)
            for a, z in points
            for spot in [
                np.array([-radius * math.cos(a / radius), radius * math.sin(a / radius), z])
            ]
        )
        return np.ptp(largest_principal(loads[:, :, 1] @ (1.67 * near - 0.67 * far)), axis=1).max()

    ways = [(math.cos(turn), math.sin(turn)) for turn in np.arange(16) * math.tau / 16]
    toes = (
        hot_spot(outer, band, outer * math.asin(boss * a / outer), boss * z, (a, z))
        for a, z in ways
    )
    assert_on_the_safe_side(
        "container stress", range_at(design, tuple(keys[::2]), "wall"), max(toes)
    )
    if band > wall:
        # The thin tube begins at the foot of the band's chamfer.
        edge = tube.feature("band 1").end + band - wall
        spots = [(r, a * boss) for r in (inner, inner + wall) for a in (-2, -1, 0, 1, 2)]
        theirs = max(hot_spot(radius, wall, a, edge, (0, 1)) for radius, a in spots)
        assert_on_the_safe_side("band's edge", range_at(design, tuple(keys[::2]), "band"), theirs)
    carried = 10 * design.inputs["charge_mass"]
    theirs = mesh.frequency(STAINLESS, held, [(nodes, carried / 2) for nodes in tips])
    assert_no_higher("container", on_a_spring(compliance, carried), theirs)
