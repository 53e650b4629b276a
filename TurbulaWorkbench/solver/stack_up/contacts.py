"""Where one part locates another, read from the connections."""

from __future__ import annotations

from typing import Iterator, NamedTuple

import numpy as np

from ..basics.spatial import Array
from ..geometry.solid import matrix
from ..kinematics.joints import FRAME, Poses
from ..parts import connection as how
from ..parts import feature as ft
from ..parts.assembly import Assembly
from ..parts.connection import Alignment, Connection
from ..parts.part import Part, Place
from ..standards.fits import away

#: What a running face may stand off more than it is drawn.
RUNNING_SLACK = 0.1
_RADIAL = (how.FITTED, how.PRESSED, how.SCREWED, how.BOLTED, how.RUNNING, how.ROLLING, how.GUIDED)


class Site(NamedTuple):
    """A feature's axis, the middle between its sides, or a plane square to it at some `level`."""

    part: Part
    feature: ft.Feature
    level: float | None
    #: (poses, 4, 4): its axes in the machine's, with their origin on it.
    axes: Array

    @property
    def point(self) -> Array:
        """In its part's own axes."""
        level = self.feature.start if self.level is None else self.level
        return np.asarray(matrix(self.feature.at)[:3] @ (0.0, 0.0, level, 1.0))

    @property
    def normal(self) -> Array:
        """The same for its Z."""
        return np.asarray(matrix(self.feature.at)[:3, 2])


class Contact(NamedTuple):
    first: Site
    second: Site
    #: (poses, 3): the way in which it locates, out of the first one's face. None for two axes,
    #: which locate in every way that is square to them.
    normal: Array | None
    #: Between two faces: as drawn, and the least and the most that the machine needs.
    gap: float = 0.0
    needs: tuple[float, float] = (0.0, 0.0)
    #: How far the two can be shifted from the middle, either way, at their tightest limits.
    clearance: float = 0.0
    #: Whether screws then clamp them there; and whether it holds anything at all.
    clamped: bool = False
    holds: bool = True

    @property
    def room(self) -> float:
        """How far one of its holes may be drilled from its place."""
        return max(self.first.feature.room, self.second.feature.room)


def _least_clearance(inner: ft.Feature, outer: ft.Feature) -> float:
    fitted = (each for each in (inner, outer) if each.fit[:1].lower() in ("c", "d", "e", "f"))
    bore = inner.size + (inner.limits[0] if inner.limits else 0.0)
    return max(bore - outer.size + sum(away(f.size, f.fit)[0] for f in fitted), 0.0) / 2


class Contacts:
    def __init__(self, assembly: Assembly, poses: Poses, length_tolerance: float) -> None:
        self._assembly, self._poses, self._within = assembly, poses, length_tolerance

    def _site(self, place: Place, level: float | None = None) -> Site:
        part = self._assembly.part(place.part)
        feature = part.item.feature(place.feature)
        axes = self._poses[part.link] @ (part.seat @ matrix(feature.at))
        axes[:, :3, 3] += axes[:, :3, 2] * (feature.start if level is None else level)
        return Site(part, feature, level, axes)

    def _face(self, place: Place) -> Site:
        return self._site(place, self._assembly.feature(place).start)

    def _faces(self, each: Connection) -> Contact:
        first, second = self._face(each.held), self._face(each.holder)
        slack = each.play + RUNNING_SLACK
        usual = (each.play, slack) if each.kind == how.RUNNING else (0.0, 2 * each.play)
        (least, most), flex = each.needs or usual, first.part.item.flex + second.part.item.flex
        normal = first.feature.facing * first.axes[:, :3, 2]
        holds = each.kind != how.PASSING
        return Contact(first, second, normal, each.play, (least - flex, most + flex), holds=holds)

    def _seated(self, first: Site, second: Site, ends: tuple[int, ...]) -> Iterator[Contact]:
        """Where one of those ends of the first feature meets an end of the second."""
        axis, other = first.axes[0, :3, 2], second.axes[0, :3, 2]
        for end in ends:
            level = (first.feature.start, first.feature.end)[end]
            spot = first.axes[0, :3, 3] + axis * (level - first.feature.start)
            there = second.feature.start + (spot - second.axes[0, :3, 3]) @ other
            for meeting in (second.feature.start, second.feature.end):
                if abs(there - meeting) < 1e-6:
                    own = self._site(first.part[first.feature.name], level)
                    met = self._site(second.part[second.feature.name], meeting)
                    yield Contact(own, met, (2 * end - 1) * own.axes[:, :3, 2])

    def _of(self, each: Connection) -> Iterator[Contact]:
        forms = {self._assembly.feature(place).form for place in (each.held, each.holder)}
        if forms == {ft.FACE}:
            yield self._faces(each)
            return
        if forms & {ft.CONTACT, ft.OPENING} or each.kind not in (*_RADIAL, how.RETAINED):
            return
        held, holder = self._site(each.held), self._site(each.holder)
        if each.kind == how.RETAINED:
            # A circlip lies against the far flank of its groove.
            yield from self._seated(held, holder, (1,))
            return
        if each.kind == how.PRESSED and held.feature.shouldered:
            yield from self._seated(held, holder, (0,))
        inner, outer = (held, holder) if held.feature.form in ft.INNER else (holder, held)
        # A dowel goes wherever its holes have been reamed together.
        if not inner.feature.matched:
            slot = inner.feature.form == ft.SLOT
            across = inner.axes[:, :3, "xy".index(inner.feature.across)] if slot else None
            play = _least_clearance(inner.feature, outer.feature)
            # What is fitted with play only has to pass.
            holds, clamped = each.kind != how.FITTED or not each.play, each.kind == how.BOLTED
            contact = Contact(held, holder, across, clearance=play, clamped=clamped, holds=holds)
            yield contact._replace(needs=each.needs, holds=False) if each.needs else contact

    def _clamped(self, found: list[Contact]) -> Iterator[Contact]:
        """What one screw passes through and goes into lies face to face."""
        touching = {
            frozenset((each.first.part, each.second.part))
            for each in found
            if each.first.level is not None
        }
        stacks: dict[Part, list[Site]] = {}
        for each in found:
            for screw, hole in ((each.first, each.second), (each.second, each.first)):
                if screw.feature.form == ft.THREAD:
                    stacks.setdefault(screw.part, []).append(hole)
        for holes in stacks.values():
            for i, first in enumerate(holes):
                for second in holes[:i]:
                    if frozenset((first.part, second.part)) not in touching:
                        touching.add(frozenset((first.part, second.part)))
                        yield from self._seated(first, second, (0, 1))

    def _aligned(self, each: Alignment) -> Contact:
        along, within = self._poses[FRAME][:, :3, :3] @ each.along, each.within or self._within
        sites = self._site(each.first), self._site(each.second)
        return Contact(*sites, along, needs=(-within, within), holds=False)

    def all(self) -> list[Contact]:
        """Those that may stand off come last, so that they are the ones to close their loops."""
        joined = (each for each in self._assembly.connections if each.kind != how.WELDED)
        found = [contact for each in joined for contact in self._of(each)]
        found += [*self._clamped(found), *map(self._aligned, self._assembly.alignments)]
        return sorted(found, key=lambda each: (not each.holds, each.needs != (0.0, 0.0)))
