"""The general arrangement, and an exploded view of each group of parts."""

from __future__ import annotations

from itertools import product
from typing import Iterable, Sequence

import numpy as np

from ...shapes.build import Shape, compound, placement, solid_shape, triangles
from ...solver.basics.spatial import Array
from ...solver.design import Design
from ...solver.drafting.dimensioning import plain
from ...solver.drafting.exploding import exploded
from ...solver.drafting.measures import Hole, figure
from ...solver.parts import lock
from ...solver.parts.bill_of_materials import Line
from ...solver.parts.part import ANCHOR, FOOT, Flexible, Part
from ...solver.parts.roles import GUARD
from ..pictures.picture import hides, looking
from .annotating import BALLOON, annotate, balloon
from .paper import CHAIN, PHANTOM, spread
from .parts import listed, overall, tabulate
from .sheet import FIELD, Sheet, Title
from .views import FINE_SCALES, MAIN, SCALES, View, arrange, bounds, draw, scale_name

#: The machine's axes as the sheet has them: seen from the front, with Y up.
_FACING = np.array([[-1.0, 0, 0, 0], [0, 0, 1, 0], [0, 1, 0, 0], [0, 0, 0, 1]])
#: Well from the side, so that what is strung along a shaft is seen apart.
_FRONT, _BEHIND = (0.62, -0.42, -0.66), (0.62, 0.42, -0.66)


def _shape(placed: Iterable[tuple[Part, Array]], least: float = 0.0) -> Shape:
    """Chains and springs are left out, since their many pieces are slow to draw."""
    rigid = ((part, pose) for part, pose in placed if not isinstance(part, Flexible))
    return compound(
        [(solid_shape(plain(p.item.solid, least)), placement(pose)) for p, pose in rigid]
    )


def general_arrangement(design: Design) -> Sheet:
    pose, assembly, results = design.pose(0), design.assembly, design.results
    fixed = (part for part in design.parts if part.key not in (lock.PIN, lock.KEY))
    placed = [(part, _FACING @ pose.of(part)) for part in fixed]
    standing = {place.part for place in assembly.anchors}
    standing |= {part.key for part in design.parts if part.item.kind == FOOT}
    # What would be a speck on the sheet.
    least = (design.inputs["fork_length"] / 7) ** 3
    large = [each for each in placed if each[0].volume > least or each[0].key in standing]
    inside = {
        key for each in assembly.spindles.values() for key in (each.shaft, *each.bearing_keys)
    }
    large = [each for each in large if each[0].key not in inside]
    narrowest = design.inputs["shaft_diameter"] + 1
    body = _shape((each for each in large if each[0].group != GUARD), narrowest)
    guards = [
        _shape([each], narrowest)
        for each in large
        if each[0].group == GUARD and (each[0].item.folds or each[0].item.clear)
    ]
    measures = overall(_shape(each for each in placed if each[0].item.kind != ANCHOR))
    for place in assembly.anchors:
        feature = assembly.feature(place)
        point = (
            _FACING[:3]
            @ pose.of(assembly.part(place.part))
            @ np.linalg.solve(assembly.part(place.part).seat, (*assembly.middle(place), 1.0))
        )
        point[1] = measures.zero[1]
        held = next(c.held.part for c in assembly.connections if c.holder == place)
        text = assembly.part(held).item.designation
        measures.holes.append(Hole(point, np.array([0.0, 1.0, 0.0]), 1.0, feature.size / 2, text))
    opened = np.ptp(np.array(design.corners(1.0)) @ _FACING[:3, :3].T, axis=0)
    measures.notes = [
        f"It holds {results['volume_l']:.3g} l, and turns at {design.machine.rpm:.4g} rpm.",
        f"It shakes with up to {results['shaking_force_max_n']:.0f} N.",
        f"In use it takes {figure(round(opened[0]))} along X and {figure(round(opened[2]))} along "
        "Z."
        + " Leave room behind it for the tools that lock it."
        * design.machine.layout.lock.pinned,
        "The guard is drawn in chain lines." if guards else "It has no guard, and may not be run.",
        "Shafts, small parts and holes, chains and springs are not drawn.",
    ]
    corners = np.array([measures.zero, [max(each) for each in measures.levels]])
    views = arrange(measures, corners, every=True, scales=FINE_SCALES)
    scale = scale_name(views[MAIN].scale)
    sheet = Sheet(Title("General arrangement", mass=f"{results['mass_kg']:.4g}", scale=scale))
    for view in views.values():
        draw(sheet.paper, view, body, hidden=False)
        for guard in guards:
            draw(sheet.paper, view, guard, hidden=False, pen=PHANTOM)
    annotate(sheet.paper, views, measures)
    tabulate(sheet, measures, "Feet or anchors")
    return sheet


def _balloons(sheet: Sheet, spots: dict[int, complex]) -> None:
    """In a column on either side."""
    across = sorted(spots, key=lambda number: spots[number].real)
    half, edge = len(across) // 2, BALLOON + 1
    for numbers, x in ((across[:half], FIELD.left + edge), (across[half:], FIELD.right - edge)):
        numbers.sort(key=lambda number: spots[number].imag)
        wanted = [spots[number].imag for number in numbers]
        places = spread(wanted, 2 * edge, FIELD.bottom + edge, FIELD.top - edge)
        for number, y in zip(numbers, places):
            balloon(sheet.paper, number, complex(x, y), spots[number])


def _in_sight(points: Array, around: Array) -> Array:
    """One of them that no triangle hides, if a few tries find one."""
    nearer = points[np.argsort(-points[:, 2])]
    tried = nearer[np.linspace(0.05 * len(nearer), 0.8 * len(nearer), 12).astype(int)]
    ahead = np.diag([1.0, 1.0, -1.0])
    clear = (each for each in tried if not hides(around, each + np.array([0, 0, 0.2]), ahead))
    return np.asarray(next(clear, tried[0]))


def exploded_view(
    design: Design, group: str, lines: Sequence[Line], numbers: dict[str, int]
) -> Sheet:
    pose, parts = design.pose(0), [part for part in design.parts if part.group == group]
    boxes = {
        part.key: np.array(list(product(*bounds(_shape([(part, pose.of(part))])).T)))
        for part in parts
        if not isinstance(part, Flexible)
    }
    turn, gap = np.eye(4), 2 * design.inputs["shaft_diameter"]
    offsets = exploded(design.assembly_steps, boxes, gap)
    turn[:3, :3] = looking(_BEHIND if "rive" in group or "otor" in group else _FRONT) * [
        [1],
        [-1],
        [-1],
    ]
    placed = []
    for part in parts:
        moved = pose.of(part).copy()
        moved[:3, 3] += offsets.get(part.key, 0.0)
        placed.append((part, turn @ moved))
    shape = _shape(placed)
    low, high = bounds(shape)[:, :2]
    room = np.array([FIELD.right - FIELD.left - 24, FIELD.top - FIELD.bottom - 8])
    scale = float(min((room / (high - low)).min(), SCALES[2]))
    middle = complex(FIELD.left + FIELD.right, FIELD.bottom + FIELD.top) / 2
    view = View(np.eye(3), scale, middle - scale * complex(*(low + high) / 2), FIELD, FIELD)
    sheet = Sheet(Title(f"Exploded view: {group}", scale="none"))
    draw(sheet.paper, view, shape, hidden=False)
    points: dict[int, list[Array]] = {}
    meshes = []
    for part, where in placed:
        if isinstance(part, Flexible):
            own = (where @ pose.pieces(part))[:, :3, 3]
            sheet.paper.line(*map(view.spot, [*own, own[0]]), pen=CHAIN)
        else:
            meshes.append(triangles(plain(part.item.solid)) @ where[:3, :3].T + where[:3, 3])
            own = meshes[-1].mean(axis=1)
        points.setdefault(numbers[part.key], []).append(own)
    around = np.concatenate(meshes)
    spots = {n: view.spot(_in_sight(np.concatenate(each), around)) for n, each in points.items()}
    _balloons(sheet, spots)
    listed(sheet, [numbers[part.key] for part in parts], lines)
    return sheet
