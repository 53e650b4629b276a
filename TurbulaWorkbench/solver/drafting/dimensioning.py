"""A made part's dimensions, read from its pieces and its features."""

from __future__ import annotations

from itertools import groupby

import numpy as np

from ..basics.spatial import Array
from ..geometry import outline as ol
from ..geometry.solid import At, Piece, Prism, Solid, Turned, cylinder, matrix, solid
from ..geometry.within import traced
from ..parts import feature as ft
from ..parts.part import Item
from .geometric_tolerances import Allowed, Axis, geometric
from .holes import Table, Void, remark, round_feature
from .marks import keyway_angles, mark_on
from .measures import LETTERS, Callout, Measures, along, figure, toleranced
from .outlines import ROUND, Named, measure_outline, named, placed

#: An outline with more vertices is a wheel's teeth.
TEETH = 40
_ENDLESS = 9000.0


def _as_turned(piece: Piece) -> tuple[Piece, list[ol.Outline]]:
    """A disc as a turned piece, and any piece's holes besides."""
    if isinstance(piece, Turned):
        return piece, []
    disc = ol.as_circle(piece.outline)
    if not disc or any(disc[:2]):
        return piece, list(piece.holes)
    bores = {hole: ol.as_circle(hole) or (1.0, 1.0, 0.0) for hole in piece.holes}
    bore = next((hole for hole, (x, y, _) in bores.items() if not (x or y)), None)
    ring = cylinder(disc[2], piece.z0, piece.z1, piece.at, bores[bore][2] if bore else 0.0)
    return ring, [hole for hole in piece.holes if hole != bore]


def _width(piece: Piece | ol.Outline) -> float:
    if isinstance(piece, Turned):
        return 2 * max(outer for _, outer, _ in piece.steps)
    x0, y0, x1, y1 = ol.extents(piece.outline if isinstance(piece, Prism) else piece)
    return min(x1 - x0, y1 - y0)


def plain(shape: Solid, least: float = 0.0) -> Solid:
    """As it is drawn among other parts: with its teeth as their tip circle, and without the
    roundings and saddles that are slow to project, or the holes narrower than `least`."""
    first, *others = (
        each._replace(holes=tuple(hole for hole in each.holes if _width(hole) >= least))
        if isinstance(each, Prism)
        else each
        for each in shape.adds
    )
    if isinstance(first, Turned):
        first = first._replace(rounded=())
    elif len(first.outline) > TEETH:
        first = first._replace(outline=ol.circle(float(np.abs(traced(first.outline)).max())))
    cuts = (each for each in shape.cuts if each.z0 > -_ENDLESS / 2 and _width(each) >= least)
    return Solid((first, *others), tuple(cuts))


class _Reader:
    def __init__(self, item: Item) -> None:
        self.item, self.measures = item, Measures()
        self.voids: list[Void] = []
        self.axes: list[Axis] = []
        self.said: set[str] = set()

    def _diameter(self, radius: float, ends: list[Array], axis: int) -> None:
        feature = round_feature(self.item, radius, *ends)
        text = "Ø" + (toleranced(feature.size, feature.fit) if feature else figure(2 * radius))
        self.measures.callouts.append(Callout(text, axis, (ends[0] + ends[1]) / 2, radius))
        short = text.partition(" (")[0]
        if feature:
            self.said.add(feature.name)
            width = toleranced(feature.end - feature.start, "H11").partition(" ")[2]
            groove = f"a groove, whose width is {width}" * (feature.form == ft.GROOVE)
            more = ", ".join(filter(None, (groove, remark(feature))))
            self.measures.notes += [f"{short}: {more}."] * bool(more)
        if feature and feature.locates:
            self.axes.append(Axis(short, ends[0], np.eye(3)[axis]))

    def turned(self, piece: Turned) -> None:
        where, measures, spans = matrix(piece.at), self.measures, piece.spans()
        axis = along(where[:3, 2]) or 0
        measures.level(placed(where, 0, spans[0][0]), *{0, 1, 2} - {axis})
        measures.chains.append((placed(where, 0, spans[0][0]), placed(where, 0, spans[-1][1])))

        def surface(span: tuple[float, ...], side: int) -> tuple[float, str]:
            feature = round_feature(self.item, span[side], *(placed(where, 0, z) for z in span[:2]))
            return round(span[side], 6), feature.fit if feature else ""

        for side in (2, 3):
            for (radius, _), steps in groupby(spans, lambda span, side=side: surface(span, side)):  # type: ignore[misc]
                run = list(steps)
                ends = [placed(where, 0, z) for z in (run[0][0], run[-1][1])]
                for end in ends if radius else ():
                    for way in np.delete(np.eye(3), axis, 0):
                        measures.level(end - radius * way, axis)
                if radius:
                    self._diameter(radius, ends, axis)
        up = np.eye(3)[measures.axes[1]]
        for taper in piece.tapers:
            for way in np.delete(np.eye(3), axis, 0):
                measures.level(placed(where, 0, taper.z + taper.run) - taper.radius * way, axis)
        for radius, z, rounding in piece.rounded:
            spot = placed(where, 0, z) + radius * up
            seen_along = 3 - axis - measures.axes[1]
            measures.callouts.append(Callout(f"R{rounding:g}", seen_along, spot, rounding, spot))

    def prism(self, piece: Prism, outline: ol.Outline) -> None:
        where = matrix(piece.at)
        # Where a like piece goes on there is no face, and the table has the depth of its holes.
        alike = [
            each
            for each in self.item.solid.adds
            if isinstance(each, Prism) and (each.outline, each.at) == (outline, piece.at)
        ]
        within = {each.z0 for each in alike} & {each.z1 for each in alike}
        for z in sorted({piece.z0, piece.z1} - within):
            for x, y, _ in outline:
                self.measures.level(placed(where, complex(x, y), z), along(where[:3, 2]) or 0)
        if len(outline) <= TEETH:
            measure_outline(self.measures, outline, where, piece.z1)
            return
        radii, axis = np.abs(traced(outline)), along(where[:3, 2]) or 0
        for name, radius, share in (("tip", radii.max(), 0.3), ("root", radii.min(), 0.7)):
            middle = placed(where, 0, piece.z0 + share * (piece.z1 - piece.z0))
            self.measures.level(middle, *{0, 1, 2} - {axis})
            text = f"Ø{figure(2 * radius)} {name}"
            self.measures.callouts.append(Callout(text, axis, middle, radius))
        self.measures.notes.append("Cut the teeth to this part's DXF.")

    def opening(self, piece: Prism, outline: ol.Outline, cut: bool = False) -> None:
        shape = named(outline)
        if shape:
            self.voids.append(Void(shape, matrix(piece.at), piece.z0, piece.z1, cut=cut))
        else:
            self.prism(piece, outline)

    def cut(self, piece: Piece) -> None:
        if isinstance(piece, Prism):
            self.opening(piece, piece.outline, cut=True)
            return
        where = matrix(piece.at)
        for z0, z1, outer, inner in piece.spans():
            if z1 - z0 < _ENDLESS:
                self.voids.append(Void(Named(ROUND, 0, 2 * outer), where, z0, z1, 2 * inner, True))
                continue
            # The saddle by which it sits on a tube.
            axis, centre = along(where[:3, 2]) or 0, where[:3, 3]
            out = self.item.solid.moments[:3, 3] / self.item.solid.volume - centre
            out[axis] = 0.0
            spot = centre + outer * out / np.linalg.norm(out)
            self.measures.callouts.append(
                Callout(f"R{figure(outer)}", axis, centre, outer, spot, True)
            )

    def widths(self) -> None:
        """Of the fitted sides that no row of the table has."""
        for each in self.item.features:
            if each.form in (ft.SLOT, ft.FLATS) and each.fit and each.name not in self.said:
                where = matrix(each.at)
                axis = along(where[:3, LETTERS.lower().index(each.across)]) or 0
                fit = toleranced(each.size, each.fit).partition(" ")[2]
                what = f"{each.name.capitalize()}, the {figure(each.size)} along {LETTERS[axis]}"
                self.measures.notes.append(f"{what}: {fit}, {remark(each) or 'Ra 3.2'}.")


def _cut_level(item: Item, measures: Measures, first: Piece) -> float | None:
    """Through the axis of a hollow turned part, or through all the holes into a plate's edges."""
    towards = measures.axes[2]
    if isinstance(first, Turned):
        axial = any(along(hole.into) == measures.axes[0] for hole in measures.holes)
        hollow = axial or any(inner for *_, inner in first.spans())
        return float(matrix(first.at)[towards, 3]) if hollow else None
    if len(item.solid.adds) > 1:
        return None
    edgewise = {round(h.entry[towards], 3) for h in measures.holes if abs(h.into[towards]) < 1e-6}
    return edgewise.pop() if len(edgewise) == 1 else None


def _once(measures: Measures) -> list[Callout]:
    """Pieces that lie one behind another share their radii."""
    found = {}
    for each in measures.callouts:
        place = each.centre - measures.zero
        across = [axis for axis in range(3) if axis != each.axis or each.spot is None]
        centre = ", ".join(f"{LETTERS[axis]} {figure(place[axis])}" for axis in across)
        text = f"{each.text} about {centre}" if each.centred else each.text
        found[text, centre] = each._replace(text=text)
    return list(found.values())


def measures_of(item: Item, allowed: Allowed) -> Measures:
    reader, pieces = _Reader(item), [_as_turned(piece) for piece in item.solid.adds]
    measures, first = reader.measures, pieces[0][0]
    axis, is_turned = along(matrix(first.at)[:3, 2]) or 0, isinstance(first, Turned)
    right = axis if is_turned else (axis + 1) % 3
    measures.axes = right, (right + 1) % 3, (right + 2) % 3
    for original, (piece, holes) in zip(item.solid.adds, pieces):
        reader.turned(piece) if isinstance(piece, Turned) else reader.prism(piece, piece.outline)
        for hole in holes if isinstance(original, Prism) else ():
            reader.opening(original, hole)  # type: ignore[arg-type]
    for piece in item.solid.cuts:
        reader.cut(piece)
    table = Table(item, reader.voids)
    measures.holes = list(table.rows(matrix(first.at)[:3, 3] if is_turned else None))
    reader.said |= table.said
    reader.widths()
    for n, row in enumerate(measures.holes, 1):
        reader.axes += [Axis(f"H{n}", row.entry, row.into)] * row.locates
    measures.tolerances = geometric(reader.axes, allowed, None if is_turned else axis)
    measures.callouts = _once(measures)
    measures.section = _cut_level(item, measures, first)
    note = [item.note[:1].upper() + item.note[1:] + "."] * bool(item.note)
    measures.notes = list(dict.fromkeys([*measures.notes, *keyway_angles(item), *note]))
    mark_on(measures, item)
    return measures


def flat_pattern(item: Item, name: str, allowed: Allowed) -> tuple[Item, Measures]:
    """One blank of a sheet part, with its bend lines. A hole is known by its size and height."""
    blank, folds = dict(item.blanks)[name], dict(item.folds).get(name, ())
    features, left = [], [each for each in item.features if each.form == ft.BORE and folds]
    for x, y, radius in filter(None, map(ol.as_circle, blank.holes)):
        for own in left:
            if abs(own.radius - radius) + abs(own.at.z - y) < 1e-3:
                features.append(own._replace(start=blank.z0, end=blank.z1, at=At(x, y)))
                left.remove(own)
                break
    flat = Item(f"{item.name}, {name}", solid(blank), item.material, tuple(features))
    measures = measures_of(flat, allowed)
    for ends in folds:
        start, end = (np.array([*spot, blank.z1]) for spot in ends)
        measures.chains.append((start, end))
        measures.level(start, 0)
    if folds:
        measures.notes.append(
            "The chain lines are the middles of the bends. It is seen from outside, and "
            f"{item.bends}: away from the viewer, in that order from X = 0."
        )
    return flat, measures
