"""A kit on its real solids: the slow check, and its formulas against CalculiX. None of them is
fitted to these. `pytest -rP` prints the ratios that docs/kit.md quotes."""

import numpy as np
import pytest
from oracles.finite_elements import Mesh, von_mises
from support import KIT, loose_tables, solved

import TurbulaWorkbench as turbula
from TurbulaWorkbench.shapes.build import solid_shape
from TurbulaWorkbench.solver.basics.spatial import BACK, inverse
from TurbulaWorkbench.solver.construction.kit import bolted_frame
from TurbulaWorkbench.solver.geometry import outline as ol
from TurbulaWorkbench.solver.geometry.solid import Prism, solid

pytestmark = pytest.mark.thorough
PLA, ALUMINIUM, EVERY_WAY = (2580, 0.35, 1240), (69e3, 0.33, 2700), (0, 1, 2)


@pytest.mark.sampled(7)
@pytest.mark.parametrize("seed", range(12))
def test_random_jars_pass_the_slow_check(seed):
    random = np.random.default_rng(seed)
    litres, slender = 0.25 * 20 ** ((seed % 6 + random.random()) / 6), random.uniform(1.1, 2.4)
    bore = (4e6 * litres / np.pi / slender) ** (1 / 3)
    design = solved(
        construction="kit",
        mechanism=("driven-slider", "vertical-rocker")[seed // 2 % 2],
        drive=("direct", "belt")[seed // 4 % 2],
        jar_diameter=round(bore + 5),
        jar_height=round(slender * bore + 13),
        printer_bed=400,
    )
    findings = [*design.findings, *turbula.check_solids(design)]
    assert [each.message for each in findings if each.status != "ok"] == []


def pin_loads(design, link):
    """(instants, 2, 3): by statics, the forces on fork 1's two bearings, in a link's axes."""
    turns, rows = design.link_motion(90)[link]["pose"][:, :3, :3], []
    for table in loose_tables(design, 90):
        force, moment = (
            np.einsum(
                "nji,jn->ni", turns, [scale * table[f"pin1_{what}_{a}_{unit}"] for a in "xyz"]
            )
            for what, unit, scale in (("force", "n", -1), ("moment", "nm", -1e3))
        )
        arm = np.array([0, design.assembly.bushes["pin1"].span / 2, 0])
        couple, thrust = np.cross(moment, arm) / (2 * arm @ arm), force * (0, 1, 0)
        pushed = [thrust * (side * thrust > 0) for side in (1, -1)]
        rows.append(
            np.stack([(force - thrust) / 2 + s * couple + p for s, p in zip((1, -1), pushed)], 1)
        )
    return np.array(rows)


def test_the_printed_fork():
    design = solved(**KIT)
    fork, part = design.machine.layout.tumbler.fork, design.assembly.part("driving_fork")
    mesh = Mesh(solid_shape(part.item.solid), 0.3 * fork.thickness, round_=8)
    held = [(mesh.where(lambda x, y, _: np.hypot(x, y) < 7.6), EVERY_WAY)]
    half, cases = design.assembly.bushes["pin1"].span / 2, []
    for side in (1, -1):
        seat = mesh.where(
            lambda x, y, z, side=side: (
                (np.hypot(x - fork.length, z) < 11.1) & (abs(side * y - half) < 3.6)
            )
        )
        cases += [mesh.spread(seat, unit, (fork.length, side * half, 0)) for unit in np.eye(6)[:3]]
    moved, stresses = mesh.loaded(PLA, held, cases)
    loads = pin_loads(design, part.link).reshape(2, -1, 6)

    # A rigid hold, and loads on single nodes, stress what is next to them without bound.
    x, y, z = mesh.nodes.T
    free = (np.hypot(x, y) > 11) & (np.hypot(x - fork.length, z) > 15)
    history = np.tensordot(loads, stresses[:, free].astype(np.float32), 1)
    few = history[:, :, np.argsort(von_mises(history).max(axis=(0, 1)))[-60:]]
    theirs = von_mises(few[:, :, None] - few[:, None]).max()
    sites = (each for each in design.durability.sites if each.parts == (part.key,))
    stress = max(each.stress_range for each in sites) / theirs

    flexibility = np.einsum("ank,bnk->ab", cases, moved)
    theirs = np.einsum("pna,ab,pnb->pn", loads, flexibility, loads).max()
    dynamics, by_topic = design.duty.dynamics, design.durability.compliances.by_topic
    first, wrench = 6 * dynamics.ring.index("pin1"), dynamics.wrenches["pin1"][:, ::6]
    (own,) = (
        c[:, first : first + 6, first : first + 6]
        for t, c in by_topic.items()
        if t.title == "forks"
    )
    compliance = np.einsum("pni,nij,pnj->pn", wrench, own, wrench).max() / theirs
    print(f"fork: stress {stress:.2f}, compliance {compliance:.2f}")
    assert 0.9 <= stress <= 2
    assert 0.9 <= compliance <= 2


def test_the_frame(monkeypatch):
    """How far a bracket yields is assumed, and so cannot be checked. Here the joints are rigid on
    both sides, and each profile is the closed tube that bends as it does."""
    monkeypatch.setattr(bolted_frame, "_OPEN", 1.0)
    monkeypatch.setattr(bolted_frame, "joint_springs", lambda _side: (np.inf,) * 6)
    design = turbula.solve(**KIT)
    assembly, dynamics, frame = design.assembly, design.duty.dynamics, design.durability.frame
    tubes = []
    for key, (side, _, wall), *_ in design.machine.layout.skeleton.members:
        part = assembly.part(key)
        length = part.item.sawn[1]
        tube = Prism(ol.square(side), wall, length - wall, (ol.square(side - 2 * wall),))
        ends = (Prism(ol.square(side), z, z + wall) for z in (0, length - wall))
        tubes.append(solid_shape(solid(tube, *ends), part.seat))
    mesh = Mesh(tubes[0].fuse(tubes[1:]).removeSplitter(), 24, round_=0)
    spots = (assembly.middle(place) for place in assembly.anchors)
    held = [([np.linalg.norm(mesh.nodes - at, axis=1).argmin() for at in spots], EVERY_WAY)]

    joints, wrenches = [dynamics.ring.joints[i].name for i in (0, -1)], []
    for joint, index in zip(joints, (0, -1)):
        wrench = dynamics.in_machine_axes(joint)
        wrench[..., 3:] += np.cross(dynamics.ring.places[index][:, :3, 3], wrench[..., :3])
        wrenches.append(wrench.reshape(-1, 6))
    history = np.hstack(wrenches)
    works = np.einsum("ni,ij,nj->n", history, frame.compliance(*joints), history)
    forces = 0.0
    for joint, wrench in zip(
        joints, history[works.argmax()].reshape(2, 2, 3) @ inverse(BACK)[:3, :3].T
    ):
        (seating,) = (each for each in assembly.seatings if each.joint == joint)
        points = np.array([*seating.points, *seating.floating.points])
        near = np.linalg.norm(mesh.nodes[:, None] - points, axis=2).min(axis=1) < 22
        forces = forces + mesh.spread(np.flatnonzero(near), wrench.ravel(), np.zeros(3))
    (moved,), _ = mesh.loaded(ALUMINIUM, held, [forces])
    ratio = works.max() / (forces * moved).sum()
    print(f"frame: compliance {ratio:.2f}, {len(mesh.nodes)} nodes")
    assert 0.9 <= ratio <= 2
