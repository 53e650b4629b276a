"""What is welded into one piece, and what its drawing says."""

from __future__ import annotations

from collections import Counter
from typing import Iterator, NamedTuple

import numpy as np

from ..basics.spatial import Array, inverse
from ..geometry.solid import Prism, matrix
from ..geometry.within import traced
from ..parts import feature as ft
from ..parts.assembly import Assembly
from ..parts.connection import WELDED, Connection
from ..parts.part import Part
from ..parts.section import Cut, Run, Seam
from .geometric_tolerances import Allowed, Axis, geometric
from .manufacturing import BEVELS, protection, quality
from .marks import keyways_from_head
from .measures import Measures, Weld, along, figure, heading
from .outlines import placed


class Weldment(NamedTuple):
    """Its axes are those of its first part, the heaviest."""

    parts: list[Part]
    seams: list[Connection]

    def seat(self, part: Part) -> Array:
        return np.asarray(inverse(self.parts[0].seat) @ part.seat)

    def seats_of(self, part: Part) -> list[ft.Feature]:
        """Its bores and journals that locate other parts, but for those that are welded."""
        joined = {place for seam in self.seams for place in (seam.held, seam.holder)}
        return [f for f in part.item.features if f.locates and part[f.name] not in joined]


def weldments(assembly: Assembly) -> list[Weldment]:
    seams = [each for each in assembly.connections if each.kind == WELDED]
    return [
        Weldment(
            sorted((p for p in assembly.parts if p.key in keys), key=lambda p: -round(p.mass, 6)),
            [seam for seam in seams if seam.held.part in keys],
        )
        for keys in assembly.welded
    ]


def _corners(part: Part, seat: Array) -> Array:
    """Of a turned piece, the ends of its axis."""
    points = []
    for piece in part.item.solid.adds:
        where = seat @ matrix(piece.at)
        if isinstance(piece, Prism):
            points += [placed(where, s, z) for s in traced(piece.outline) for z in piece[1:3]]
        else:
            points += [placed(where, 0, z) for span in piece.spans() for z in span[:2]]
    return np.array(points)


def _afterwards(weldment: Weldment, numbers: dict[str, int]) -> Iterator[str]:
    for part in weldment.parts:
        sizes = (f"Ø{figure(each.size)} {each.fit}".strip() for each in weldment.seats_of(part))
        listed = ", ".join(dict.fromkeys(sizes))
        if listed:
            yield (
                f"After welding, finish {listed} of item {numbers[part.key]}, to its own sheet. "
                "Leave 2 mm on the diameter until then."
            )
        faces = ", ".join(each.name for each in part.item.features if each.after_welding)
        if faces:
            yield (
                f"After welding, machine item {numbers[part.key]} at: {faces}. Leave 2 mm there "
                "until then."
            )


def _axes(weldment: Weldment, numbers: dict[str, int]) -> Iterator[Axis]:
    for part in weldment.parts:
        for each in weldment.seats_of(part):
            where = weldment.seat(part) @ matrix(each.at)
            name = f"Ø{figure(each.size)} of item {numbers[part.key]}"
            lying = heading(where[:3, 2], signed=False)
            yield Axis(f"{name} along {lying}", where[:3, 3], where[:3, 2])


def _turns(weldment: Weldment, numbers: dict[str, int]) -> Iterator[str]:
    """How each part lies, which the views alone may leave in doubt."""
    for part in weldment.parts[1:]:
        seat = weldment.seat(part)
        if any(along(way) is None for way in seat[:3, :3].T):
            ways = ", ".join(f"its {a} along {heading(w)}" for a, w in zip("XYZ", seat[:3, :3].T))
            yield f"Item {numbers[part.key]} lies with {ways}."


def _size(seam: Seam | None) -> tuple[float, bool]:
    """With whether it is bevelled. A weld through a solid bar meets itself in the middle."""
    assert seam
    if isinstance(seam, Cut) and not seam.throat:
        width, height, wall = seam.shape
        return round(wall or min(width, height or width) / 2, 1), True
    return seam.throat or 0.0, not isinstance(seam, Run) and seam.bevelled


def measures_of(
    weldment: Weldment, assembly: Assembly, numbers: dict[str, int], allowed: Allowed
) -> Measures:
    """Each part is placed by its nearest sides, or by its axis. `numbers` are the bill of
    materials's."""
    everything = [_corners(part, weldment.seat(part)) for part in weldment.parts]
    longest = int(np.ptp(np.concatenate(everything), axis=0).argmax())
    measures = Measures((longest, (longest + 1) % 3, (longest + 2) % 3))
    for part, points in zip(weldment.parts, everything):
        for axis in range(3):
            for spot in points[points[:, axis] < points[:, axis].min() + 1e-6]:
                measures.level(spot, axis)
        # Where it stands furthest from the others, in the main view.
        others = np.concatenate([each for each in everything if each is not points])
        apart = (points[:, None] - others)[..., measures.axes[:2]]
        free = points[np.linalg.norm(apart, axis=2).min(axis=1).argmax()]
        if numbers[part.key] not in dict(measures.balloons):
            measures.balloons.append((numbers[part.key], 0.9 * free + 0.1 * points.mean(axis=0)))
    points = np.concatenate(everything)
    for axis in range(3):
        measures.level(points[points[:, axis].argmax()], axis)

    def kind(each: Connection) -> tuple[int, int, float, bool, bool]:
        numbered = numbers[each.held.part], numbers[each.holder.part]
        return (*numbered, *_size(each.seam), not isinstance(each.seam, Run))

    counts = Counter(map(kind, weldment.seams))
    for key, seam in {kind(each): each for each in weldment.seams}.items():
        held, holder, size, bevelled, all_round = key
        spot = (inverse(weldment.parts[0].seat) @ (*assembly.middle(seam.held), 1.0))[:3]
        if isinstance(seam.seam, Cut):
            cut = seam.seam
            rim = np.add(cut.middle, np.multiply(cut.across, cut.shape.width / 2))
            spot = weldment.seat(assembly.part(cut.part))[:3] @ (*rim, 1.0)
        count = counts[key]
        ground = isinstance(seam.seam, Cut) and seam.seam.ground
        tail = f"{count} × " * (count > 1) + f"item {held} to {holder}" + ", ground" * ground
        measures.welds.append(Weld(spot, size, all_round, tail, bevelled=bevelled))
    measures.tolerances = geometric(list(_axes(weldment, numbers)), allowed, None)
    measures.notes = [
        f"Welds to {quality(weldment.parts[0].item)}: they bear a load that reverses.",
        "Lengths without a tolerance are to ISO 13920-BF, since it is welded.",
        protection(weldment.parts[0].item),
        *[BEVELS] * any(weld.bevelled for weld in measures.welds),
        *dict.fromkeys([*_turns(weldment, numbers), *_afterwards(weldment, numbers)]),
    ]
    for seam in weldment.seams:
        head, shaft = (assembly.part(each.part) for each in (seam.held, seam.holder))
        measures.notes += keyways_from_head(head, shaft, numbers)
    return measures
