"""A part's holes, slots and pockets as rows of a table, with the fits of their features."""

from __future__ import annotations

from typing import Iterator, NamedTuple, Sequence

import numpy as np

from ..basics.spatial import Array
from ..geometry.solid import Solid, matrix
from ..geometry.within import in_metal
from ..parts import feature as ft
from ..parts.part import Item
from ..standards.fits import grade_of
from . import outlines
from .measures import Hole, along, figure, heading, toleranced
from .outlines import Named, placed, way_of


def remark(feature: ft.Feature | None) -> str:
    """Its finish and its note, without what the dimensions say."""
    if not feature:
        return ""
    grade = grade_of(feature.fit) if feature.fit and feature.form != ft.TAPPED else 99
    ground = feature.form == ft.SEAT and feature.fit[:1] in ("f", "j")
    finish = "Ra 0.8" if ground else "Ra 1.6" if grade <= 8 else ""
    return ", ".join(filter(None, (finish, feature.note)))


def round_feature(item: Item, radius: float, start: Array, end: Array) -> ft.Feature | None:
    """The one that lies on this cylinder. One with a fit comes first."""
    for feature in sorted(item.features, key=lambda each: not (each.fit or each.remark)):
        if feature.form in ft.ROUND and abs(feature.radius - radius) < 1e-3:
            axes = matrix(feature.at)
            own = (np.array([start, end]) - axes[:3, 3]) @ axes[:3, :3]
            shared = min(own[:, 2].max(), feature.end) - max(own[:, 2].min(), feature.start)
            if np.abs(own[:, :2]).max() < 1e-3 and shared > 1e-3:
                return feature
    return None


class Void(NamedTuple):
    """A named outline, drawn out between two levels of the axes `where`."""

    shape: Named
    where: Array
    z0: float
    z1: float
    #: The inner diameter of a groove in a face.
    core: float = 0.0
    #: Whether it is cut out of the pieces, and not a hole that one of them has.
    cut: bool = False

    @property
    def ends(self) -> tuple[Array, Array]:
        middle = self.shape.middle
        return placed(self.where, middle, self.z0), placed(self.where, middle, self.z1)


def joined(voids: Sequence[Void]) -> list[Void]:
    """One that goes on through the next piece of the part is one."""
    found: list[Void] = []
    for void in sorted(voids, key=lambda each: each.z0):
        for i, other in enumerate(found):
            alike = other.shape == void.shape and np.allclose(other.where, void.where)
            if alike and abs(other.z1 - void.z0) < 1e-6:
                found[i] = other._replace(z1=void.z1)
                break
        else:
            found.append(void)
    return found


class Table:
    def __init__(self, item: Item, voids: Sequence[Void]) -> None:
        self._item, self._voids = item, joined(voids)
        #: The features whose fits it gives.
        self.said: set[str] = set()

    def _width(self, width: float, near: Array) -> str:
        """With the fit of the nearest feature that is so wide."""
        slots = [
            each
            for each in self._item.features
            if each.form == ft.SLOT and each.fit and abs(2 * each.radius - width) < 1e-3
        ]
        if not slots:
            return figure(width)
        slot = min(slots, key=lambda each: np.linalg.norm(matrix(each.at)[:3, 3] - near))
        self.said.add(slot.name)
        return toleranced(slot.size, slot.fit) + f" {remark(slot)}".rstrip()

    def _size(self, void: Void, feature: ft.Feature | None) -> str:
        kind, _, width, length, way, detail = void.shape
        lying = way_of(void.where, way)
        if kind == outlines.HEXAGON:
            return f"hexagon, {figure(width)} across flats"
        if kind in (outlines.SLOT, outlines.BOX):
            name = "slot with round ends" if kind == outlines.SLOT else "rectangle"
            sizes = f"{self._width(width, void.ends[0])} × {figure(length)}"
            corners = f", corners R{figure(detail)}" * bool(detail)
            return f"{name} {sizes} overall, its length along {heading(lying, False)}{corners}"
        if feature and feature.form == ft.TAPPED:
            return f"tap {feature.fit}, drill Ø{figure(width)}"
        text = "Ø" + (toleranced(feature.size, feature.fit) if feature else figure(width))
        if kind == outlines.KEYHOLE:
            run = f"{figure(length)} further round that circle, anticlockwise about +Z"
            return f"keyhole of {text}, with straight sides to Ø{figure(detail)} at {run}"
        if kind == outlines.ROOFED:
            return f"{text}, with a roof at 45° towards {heading(lying)}"
        if kind == outlines.KEYED:
            keyway = f"keyway {self._width(detail, void.ends[0])} towards {heading(lying)}"
            return f"{text} with a {keyway}, {figure(length)} from the bore's far side"
        return f"groove from Ø{figure(void.core)} to {text}" if void.core else text

    def _reach(self, void: Void) -> tuple[Array, Array, str, bool]:
        """Where it starts and ends, what is said of its depth, and whether it is blind."""
        solid, (start, end) = self._item.solid, void.ends
        way = (end - start) / (void.z1 - void.z0)
        aside = void.where[:3, 0] * (void.core + void.shape.width) / 4 * bool(void.core)
        # A cut through one wall of a tube must not miss the thin wall opposite.
        beyond = np.geomspace(0.05, 2000, 480 if void.cut else 120)[:, None] * way
        rays = np.concatenate([start - beyond, end + beyond])
        before, after = in_metal(solid, rays + aside).reshape(2, -1)
        # A counterbore's axis is clear, but its rim ends on a floor.
        for other in self._voids:
            if other.shape.width < void.shape.width:
                for ray, level in ((before, start), (after, end)):
                    ray[0] |= np.isclose(other.ends, level).all(axis=1).any()
        middle = solid.moments[:3, 3] / solid.volume
        inward = np.linalg.norm(end - middle) > np.linalg.norm(start - middle) - 1e-6
        clear = not (before.any() or after.any())
        if (before[0], before.any(), inward) > (after[0], after.any(), False):
            start, end, way, after = end, start, -way, before
        # A hole in the floor of another is drilled from that one's mouth.
        for other in self._voids if not clear else ():
            for mouth, floor in (other.ends, other.ends[::-1]):
                wider = other.shape.width > void.shape.width
                if wider and np.allclose(floor, start) and (floor - mouth) @ way > 0:
                    start = mouth
        start = self._surface(start, end) if void.cut and not void.core else start
        depth = f"{figure(float(np.linalg.norm(end - start)))} deep"
        said = "through" if clear else depth + ", where it breaks out" * (not after[0])
        return start, end, said, bool(after[0])

    def _surface(self, start: Array, end: Array) -> Array:
        """A cut may begin in the air."""
        uncut = Solid(self._item.solid.adds)
        for _ in range(3):
            points = np.linspace(start, end, 100)
            first = int(in_metal(uncut, points).argmax())
            if not first:
                break
            start, end = points[first - 1 : first + 1]
        return start

    def _row(self, void: Void) -> Hole:
        radius, (start, end, depth, blind) = void.shape.width / 2, self._reach(void)
        is_round = void.shape.kind in (outlines.ROUND, outlines.KEYED, outlines.ROOFED)
        feature = round_feature(self._item, radius, *void.ends) if is_round else None
        length = float(np.linalg.norm(end - start))
        blind_tap = bool(feature and feature.form == ft.TAPPED and blind)
        if feature:
            self.said.add(feature.name)
            if blind_tap:
                pitch = feature.size - feature.drawn
                depth += f", full thread for {figure(round(length - 2 * pitch, 1))}"
        lies = void.shape.kind in (outlines.SLOT, outlines.BOX, outlines.KEYED)
        askew = lies and along(way_of(void.where, void.shape.way)) is None
        text = ", ".join(filter(None, (self._size(void, feature), depth, remark(feature))))
        return Hole(
            start,
            (end - start) / length,
            length,
            radius,
            text,
            locates=bool(feature and feature.locates),
            blind_tap=blind_tap,
            askew=askew,
        )

    def rows(self, centre: Array | None) -> Iterator[Hole]:
        """Like ones together. Those evenly round the axis through `centre` make one row."""
        same: dict[str, list[Hole]] = {}
        for row in map(self._row, self._voids):
            same.setdefault(row.text, []).append(row)
        for first, *others in same.values():
            circle = _circle([first, *others], centre) if centre is not None else 0.0
            if circle:
                text = f"{len(others) + 1} evenly on Ø{figure(circle)}: {first.text}"
                yield first._replace(text=text, others=tuple(each.entry for each in others))
            else:
                yield from (first, *others)


def _circle(holes: Sequence[Hole], centre: Array) -> float:
    """The diameter on which they lie evenly, if they do."""
    into = holes[0].into
    arms = np.array([hole.entry - centre for hole in holes])
    arms -= np.outer(arms @ into, into)
    radius = float(np.linalg.norm(arms[0]))
    if len(holes) < 3 or not radius or not all(np.allclose(hole.into, into) for hole in holes):
        return 0.0
    turns = (arms @ arms[0] + 1j * arms @ np.cross(into, arms[0])) / radius**2
    return 2 * radius if np.allclose(turns ** len(holes), 1, atol=1e-6) else 0.0
