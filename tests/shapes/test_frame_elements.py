"""The frame's beam model against CalculiX on the real solids. Nothing in it is fitted to these.

`pytest -rP` prints the ratios that docs/loads.md quotes.
"""

import itertools
import math

import FreeCAD as App
import numpy as np
import Part
import pytest
from oracles.finite_elements import Mesh, largest_principal
from support import solved

from TurbulaWorkbench.shapes.build import solid_shape
from TurbulaWorkbench.solver.basics.spatial import BACK
from TurbulaWorkbench.solver.drafting.dimensioning import plain

pytestmark = [pytest.mark.thorough, pytest.mark.sampled(3)]
STEEL = 210e3, 0.3, 7850
#: The class of a hot spot in a hollow section's joint, at a wall of 16 mm, in CIDECT's guide 8.
HOT_SPOT = 114.0
MACHINES = [
    {"mechanism": "base", "volume": 30},
    {"mechanism": "driven-slider", "drive": "slotted-link"},
    {"mechanism": "horizontal-rocker", "volume": 15},
]


def welded(design):
    """In the frame's axes. What is screwed on counts as welded, and screws' holes are left out."""
    ends = [end for each in design.assembly.connections if each.seam for end in each[1:3]]
    keys = {end.part for end in ends if "boss" not in end.part}
    keys |= {each.key for each in design.parts if each.item.shimming}
    parts = [each for each in design.parts if each.key in keys and each.group == "Frame"]
    least = design.inputs["shaft_diameter"]
    first, *more = (solid_shape(plain(each.item.solid, least), each.seat) for each in parts)
    return first.fuse(more).removeSplitter()


def held_at_its_feet(design, mesh):
    """Each at one node, so that it can tilt."""
    places = design.assembly.anchors
    spots = [design.assembly.part(place.part).seat[:3, 3] for place in places]
    return [([np.linalg.norm(mesh.nodes - at, axis=1).argmin() for at in spots], (0, 1, 2))]


def linkage_loads(design):
    """The two joints on the frame, and (instants, 12) their wrenches about the machine's origin."""
    dynamics, joints, wrenches = design.duty.dynamics, [], []
    for index in (0, -1):
        joints.append(dynamics.ring.joints[index].name)
        wrench = dynamics.in_machine_axes(joints[-1])
        wrench[..., 3:] += np.cross(dynamics.ring.places[index][:, :3, 3], wrench[..., :3])
        wrenches.append(wrench.reshape(-1, 6))
    return joints, np.hstack(wrenches)


def nodal(design, mesh, joints, wrench):
    """On the plate round each screw. A shaft on two plates is a lever."""

    def round_(seating):
        apart = np.linalg.norm(mesh.nodes[:, None] - np.array(seating.points), axis=2).min(axis=1)
        return mesh.where(lambda *_: apart < 1.2 * design.inputs["plate_thickness"])

    forces = 0.0
    for joint, (force, moment) in zip(joints, wrench.reshape(-1, 2, 3) @ BACK[:3, :3]):
        (seating,) = (each for each in design.assembly.seatings if each.joint == joint)
        if seating.floating:
            front, rear = (np.mean(each.points, axis=0) for each in (seating, seating.floating))
            span = rear - front
            held = np.cross(moment - np.cross(front, force), span) / (span @ span)
            forces = forces + mesh.spread(round_(seating.floating), (*held, 0, 0, 0), rear)
            force, moment = force - held, moment - np.cross(rear, held)
        forces = forces + mesh.spread(round_(seating), (*force, *moment), np.zeros(3))
    return forces


def round_the_screws(design):
    thick = design.inputs["plate_thickness"]
    seats = [own for each in design.assembly.seatings for own in (each, each.floating) if own]
    return [(at, thick, 1.5 * thick) for each in seats for at in each.points]


@pytest.mark.parametrize("given", MACHINES, ids=lambda given: given["mechanism"])
def test_compliance_and_natural_frequency(given):
    design = solved(**given)
    frame, (joints, history) = design.durability.frame, linkage_loads(design)
    mesh = Mesh(
        welded(design), 0.8 * design.machine.sizes.portal.width, round_the_screws(design), 0
    )
    held, compliance, loads = held_at_its_feet(design, mesh), frame.compliance(*joints), {}
    for name, share in (("driving", [1] * 6 + [0] * 6), ("driven", [0] * 6 + [1] * 6), ("both", 1)):
        works = np.einsum("ni,ij,nj->n", history * share, compliance, history * share)
        loads[name] = nodal(design, mesh, joints, (history * share)[works.argmax()]), works.max()
    moved, _ = mesh.loaded(STEEL, held, [forces for forces, _ in loads.values()])
    ratios = {
        name: ours / (forces * moves).sum()
        for (name, (forces, ours)), moves in zip(loads.items(), moved)
    }
    bare = sum(frame.own_mode({each.link for each in design.parts}).values())
    frequency = 1 / (math.tau * math.sqrt(bare)) / mesh.frequency(STEEL, held, [])
    print(f"compliance: {ratios}, frequency: {frequency:.2f}, {len(mesh.nodes)} nodes")
    assert 0.9 <= min(ratios.values()) <= max(ratios.values()) <= 2
    assert 0.5 <= frequency <= 1.1


def fillets(post, tube, leg):
    """Before and behind a post. Its sides are flush with the rail's."""
    for side in (1, -1):
        y = side * tube.height / 2
        spots = [(y, 0), (y, leg), (y + side * leg, 0), (y, 0)]
        wire = [App.Vector(*post.seat[:3] @ (-tube.width / 2, *spot, 1)) for spot in spots]
        yield Part.Face(Part.makePolygon(wire)).extrude(App.Vector(*post.seat[:3, 0] * tube.width))


def toes(tube, leg):
    """At a post's corners, a wall's thickness from the edges that real tubes have rounded: each
    point, and the way from it up the post or along the rail."""
    for a, b in itertools.product((1, -1), repeat=2):
        x, y = a * tube.width / 2, b * tube.height / 2
        yield (x - a * tube.wall, y, leg), (0, 0, 1)
        yield (x - a * tube.wall, y + b * leg, 0), (0, b, 0)
        yield (x, y - b * tube.wall, 0), (0, 0, 1)


@pytest.mark.parametrize("given", MACHINES, ids=lambda given: given["mechanism"])
def test_hot_spot_stress_where_a_post_stands_on_its_rail(given):
    """By the share of its fatigue strength that it uses. It is extrapolated to the toe from 0.4 and
    1 wall away, as the IIW does, on two meshes that must agree."""
    design = solved(**given)
    frame, (joints, history) = design.durability.frame, linkage_loads(design)
    post, tube = design.assembly.part("post_1"), design.machine.sizes.portal
    spots = [e for e in frame.hot_spots() if e.parts == ("post_1", "long_rail_1")]
    used = np.abs(spots[0].rows[0][:, frame.columns(*joints)] @ history.T).max(axis=0)
    ours, wrench = used.max() / spots[0].category, history[used.argmax()]
    leg, theirs = math.sqrt(2) * tube.wall, []
    shape = welded(design).fuse(list(fillets(post, tube, leg))).removeSplitter()
    corners = [
        post.seat[:3] @ (x * (tube.width - tube.wall) / 2, y * tube.height / 2, leg / 2, 1)
        for x, y in itertools.product((1, -1), repeat=2)
    ]
    for fineness in (0.6, 0.42):
        fine = [(at, 2.2 * tube.wall, fineness * tube.wall) for at in corners]
        mesh = Mesh(shape, tube.width, [*fine, *round_the_screws(design)], 0)
        _, (stress,) = mesh.loaded(
            STEEL, held_at_its_feet(design, mesh), [nodal(design, mesh, joints, wrench)]
        )
        found = []
        for toe, away in toes(tube, leg):
            near, far = (
                mesh.at(stress, post.seat[:3] @ (*(toe + k * tube.wall * np.array(away)), 1))
                for k in (0.4, 1)
            )
            found.append(abs(largest_principal(1.67 * near - 0.67 * far)))
        theirs.append(max(found) / HOT_SPOT)
    print(f"stress: {ours / theirs[1]:.2f}, finer mesh: {theirs[1] / theirs[0]:.2f}")
    assert theirs[0] == pytest.approx(theirs[1], rel=0.15)
    assert 0.9 <= ours / theirs[1] <= 2


@pytest.mark.parametrize("litres", [50, 20, 100])
def test_hot_spot_stress_where_a_pad_overhangs_its_rail(litres):
    """Under 1 kN on its anchor, in the pad and in the rail's side."""
    design = solved(mechanism="horizontal-rocker", volume=litres, mounting="anchors")
    pad, rail = (design.assembly.part(key) for key in ("foot_pad_1", "long_rail_1"))
    tube, thick = design.machine.sizes.rail, pad.item.solid.flat.z1
    (tie,) = (
        e
        for e in design.machine.layout.skeleton.ties
        if e.details and pad.key in e.details[0].parts
    )
    ours = max(1e3 * each.rows[0, 1] / each.category for each in tie.details)
    seen = np.linalg.inv(rail.seat)
    shape = solid_shape(plain(pad.item.solid, 99), seen @ pad.seat).fuse(
        solid_shape(rail.item.solid)
    )
    length, hole = 3 * tube.height, (seen @ pad.seat)[:3, 3]
    stub = Part.makeBox(2e3, 2e3, 1e3 + length, App.Vector(-1e3, -1e3, -1e3))
    shape, up = shape.common(stub).removeSplitter(), -np.sign(hole[1])
    x, y, theirs = tube.width / 2, -up * tube.height / 2, []
    toes = [
        ((x - tube.wall, y, 0), (0, 0, -thick), 90.0),
        ((x, y, tube.wall), (0, up * tube.wall, 0), HOT_SPOT),
    ]
    for fineness in (0.4, 0.28):
        fine = [
            ((x, y, 0), 2.5 * tube.wall, fineness * tube.wall),
            ((x, y, 0), 2 * thick, thick / 3),
        ]
        mesh = Mesh(shape, thick * 1.5, fine, 0)
        held = [(mesh.where(lambda *at: at[2] > length - 1e-3), (0, 1, 2))]
        round_ = mesh.where(lambda *at: np.hypot(at[0], at[2] - hole[2]) < 1.5 * thick)
        _, (stress,) = mesh.loaded(STEEL, held, [mesh.spread(round_, (0, 1e3, 0, 0, 0, 0), hole)])
        used = []
        for toe, away, category in toes:
            near, far = (mesh.at(stress, toe + k * np.array(away)) for k in (0.4, 1))
            used.append(abs(largest_principal(1.67 * near - 0.67 * far)) / category)
        theirs.append(max(used))
    print(f"stress: {ours / theirs[1]:.2f}, finer mesh: {theirs[1] / theirs[0]:.2f}")
    assert theirs[0] == pytest.approx(theirs[1], rel=0.15)
    assert 0.9 <= ours / theirs[1] <= 2
