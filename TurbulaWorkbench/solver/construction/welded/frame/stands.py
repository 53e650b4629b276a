"""The plates behind the portal. Each is screwed on and dowelled, so that it slides into place with
all that it carries, and nothing is shut in."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Sequence

import numpy as np

from ....basics.errors import TooSmall
from ....basics.spatial import Array, X, Y, inverse, pose, shift
from ....basics.text import say
from ....geometry import outline as ol
from ....kinematics.joints import FRAME
from ....parts import feature as ft
from ....parts.connection import ABUTTING, BACKWARD, BENCH, CLAMPED, STANDS, Way
from ....parts.hardware.housing import housing_for
from ....parts.hardware.screws import Pattern, dowels, screws
from ....parts.hardware.shims import shim_plates
from ....parts.part import Item, Part, Place
from ....parts.section import AllRound
from ....parts.unit import Bracket, Mount
from ....standards import PLATES, SCREW_LENGTHS, SCREWS, Screw, at_least
from ....standards.general_tolerances import WELDED
from ....standards.strengths import TOE
from ...skeleton import RIGID, Detail, Tie
from ..welded_sizes import WeldedSizes
from .framework import FRONT_PLATES, PLUG, PORTAL, POSTS, REAR_PLATES, Framework, fillet_leg, plate
from .portal import DOWN, Portal, edge_distance

#: A lying plate's outline has x across and y forward.
LYING = pose((0, 0, 0), Y, X)
_REARWARD, _FORWARD = (0.0, -1.0, 0.0), (0.0, 0.0, -1.0)
#: The nominal shims under the pivot's stand, and how far its holes may lie from their places.
_PIVOT_SHIMS, _PIVOT_ROOM = 2.0, 3.0
_MARKING = "marked from the {} once the stand is set, and then drilled"


def _shimmed(frame: Framework, label: str, item: Item, seat: Array, under: Place) -> Part:
    """Shims on a face of the frame, which is welded and left as it comes."""
    shims = frame.add(label, item, seat=seat)
    frame.join(ABUTTING, shims["front"], under, way=Way(BENCH, BACKWARD))
    return shims


def _tapped_thickness(screw: Screw, over: float) -> float:
    """Of a plate in which a screw of a stock length engages well, after passing one so thick."""
    length = at_least(SCREW_LENGTHS, over + screw.diameter)
    return at_least(PLATES, length - over)


@dataclass(frozen=True)
class PivotStand:
    """A plate on two arms from the beams. The driven shaft's loads return to the portal through
    those, and never reach the rails."""

    sizes: WeldedSizes
    bracket: Bracket

    @property
    def middle(self) -> float:
        return round((self.bracket.left + self.bracket.right) / 2)

    @property
    def sides(self) -> tuple[float, float]:
        half = math.ceil(
            max(self.bracket.right - self.bracket.left, self.sizes.portal.height + 2 * _PIVOT_ROOM)
            / 2
        )
        return self.middle - half, self.middle + half

    @cached_property
    def _screw(self) -> Screw:
        """Two of them and a dowel stand in a row, and end in the arm's hollow."""
        tube, usual = self.sizes.portal, housing_for(self.sizes.bearing).screw
        room = min((tube.height - 2 * tube.wall) / 3 - 2, tube.width - 2 * tube.wall)
        fitting = [each for each in SCREWS.values() if each.head <= room]
        return min(fitting[-1], SCREWS[usual.name], key=lambda each: each.diameter)

    @property
    def _thickness(self) -> float:
        return self.bracket.thickness or self.sizes.plate_thickness

    @property
    def back(self) -> float:
        return float(self.bracket.seat[2, 3]) + self._thickness + self._screw.diameter

    def build(
        self, frame: Framework, portal: Portal, beams: Sequence[Part], holes: Sequence[ft.Feature]
    ) -> None:
        sizes, tube, screw, x = self.sizes, self.sizes.portal, self._screw, self.middle
        thick, face = self._thickness, float(self.bracket.seat[2, 3])
        cap, apart = (
            _tapped_thickness(screw, thick + _PIVOT_SHIMS),
            math.floor(tube.height / 2 - tube.wall - screw.head / 2),
        )
        seat = face - _PIVOT_SHIMS
        if seat - cap - portal.back < 4 * fillet_leg(tube):
            reason = say(
                "beams of {depth:g} mm leave no room for the pivot's arms", depth=tube.height
            )
            raise TooSmall(reason)
        name, label = self.bracket.label.lower(), self.bracket.label
        row = Pattern("cap", screw, ((-apart, 0.0), (apart, 0.0)))
        pin = Pattern("cap", screw, ((0.0, 0.0),))
        outline = ol.rectangle(-tube.height / 2, -tube.width / 2, tube.height / 2, tube.width / 2)
        end = plate(sizes, "Arm cap", outline, [*row.taps(0.0, cap), *pin.reamed(cap)], cap)
        passed = row._replace(points=(*row.points, *pin.points)).holes(0.0, _PIVOT_SHIMS)
        packing = shim_plates("Pivot stand shims", outline, passed, _PIVOT_SHIMS)

        bolts = Pattern(
            name, screw, tuple((x + u, y) for y in portal.levels for u, _ in row.points)
        )
        pins = Pattern(name, screw, tuple((x, y) for y in portal.levels))
        (left, right), (low, high) = self.sides, portal.levels
        # Its corners are rounded no further than lets it cover the caps.
        corner = min(thick, max((right - left - tube.height) / 2, 1.0))
        margin = tube.width / 2 + _PIVOT_ROOM
        outline = ol.rectangle(left, low - margin, right, high + margin, corner)
        marked = {"room": _PIVOT_ROOM, "note": _MARKING.format("caps")}
        drilled = (each._replace(**marked) for each in bolts.holes(0.0, thick))  # type: ignore[arg-type]
        openings = [*holes, *drilled, *pins.reamed(thick)]
        item = plate(sizes, label, outline, openings, thick)
        stand = frame.panel(label, item, self.bracket.seat, 12, self.bracket.key, FRONT_PLATES)
        caps = []
        for number, (beam, y) in enumerate(zip(beams, portal.levels), 1):
            ends = (x, y, portal.back), (x, y, seat - cap)
            arm = frame.tube(f"Pivot arm {number}", tube, PORTAL, *ends, Y)
            frame.butt(arm, beam)
            caps.append(frame.add(f"Pivot arm cap {number}", end, seat=shift(x, y, seat - cap)))
            frame.stick(caps[-1], arm, _FORWARD, seam=AllRound(tube.wall, bevelled=True))
            shims = _shimmed(
                frame, f"{label} shims {number}", packing, shift(x, y, seat), caps[-1]["back"]
            )
            way = Way(STANDS, BACKWARD)
            frame.join(ABUTTING, stand["front"], shims["back"], way=way, needs=CLAMPED)
            # It counts as held at its screws alone, each on a cap that spans the arm.
            pulled = 1 / frame.cantilever(2 * apart, tube.width / 2 - tube.wall, cap)
            points = np.array([(x + u, y, face) for u, _ in row.points])
            springs = RIGID, RIGID, pulled, pulled * (screw.head / 2) ** 2, 0.0, 0.0
            frame.skeleton.ties.append(
                Tie(stand.key, arm.key, points, springs, np.eye(3), FRONT_PLATES)
            )
        top = Mount(FRAME, shift(z=face + thick))
        taps = [place for each in caps for place in row.taps_in(each.key)]
        through = [bolts.holes_in(stand.key)]
        frame.include(
            screws(
                f"{label} screw",
                bolts,
                thick + _PIVOT_SHIMS + cap,
                top,
                through=through,
                into=taps,
                backwards=True,
            ),
            dowels(
                f"{label} dowel",
                pins,
                thick + _PIVOT_SHIMS + cap,
                top,
                pins.reamed_in(stand.key),
                [p for each in caps for p in pin.reamed_in(each.key)],
            ),
        )


@dataclass(frozen=True)
class MotorStand:
    """A plate between two posts. Each has a foot, on a pad that is welded across a cross rail.
    Places are in the bracket's axes, unless they are said to be the frame's."""

    sizes: WeldedSizes
    bracket: Bracket
    holes: tuple[ft.Feature, ...]

    @cached_property
    def extents(self) -> tuple[float, float, float, float]:
        """Of the plate."""
        lowest = min(ol.extents(each.hole())[1] for each in self.holes) - edge_distance(self.sizes)
        left, right, top = self.bracket.left, self.bracket.right, self.bracket.top
        return math.floor(left), math.floor(lowest), math.ceil(right), math.ceil(top)

    @cached_property
    def _screw(self) -> Screw:
        usual, tube = housing_for(self.sizes.bearing).screw, self.sizes.post
        return [
            each
            for each in SCREWS.values()
            if each.diameter <= min(usual.diameter, tube.width / 3.5)
        ][-1]

    @property
    def _foot(self) -> float:
        """Its thickness."""
        return self.sizes.mount_thickness

    @property
    def _pad(self) -> float:
        return max(self._foot, _tapped_thickness(self._screw, self._foot + self._shims))

    @cached_property
    def _shims(self) -> float:
        """Under each foot. Frame and stand may each be off as a weldment of their height."""
        return 2.0 * WELDED.of(2 * self.extents[1]) + 1

    @cached_property
    def _room(self) -> float:
        """How far a pad may lie from where its foot comes to stand."""
        return 2.0 * WELDED.of(self.bracket.seat[2, 3]) + 6

    @property
    def _half_width(self) -> float:
        """Of a foot."""
        return self.sizes.post.width / 2 + fillet_leg(self.sizes.post) + 1

    @property
    def _lever(self) -> float:
        """From a post's side to a screw."""
        return math.ceil(fillet_leg(self.sizes.post) + self._screw.head / 2 + 1)

    @property
    def _half_length(self) -> float:
        return self.sizes.post.width / 2 + self._lever + math.ceil(self._screw.head / 2 + 1)

    @property
    def rise(self) -> float:
        """From the rails to the least level of anything that it carries."""
        return self._pad + self._shims + self._foot + fillet_leg(self.sizes.post) + 1

    @property
    def top(self) -> float:
        return self.extents[3] + fillet_leg(self.sizes.post) + PLUG

    @cached_property
    def posts(self) -> list[Array]:
        """At level 0 of each one's axis, in the frame's axes."""
        half, (left, _, right, _) = self.sizes.post.width / 2, self.extents
        return [self.bracket.seat @ shift(x, 0.0, half) for x in (left - half, right + half)]

    @cached_property
    def rails(self) -> list[float]:
        """The depth in the frame of the cross rail under each post. One may serve both."""
        first, second = (float(each[2, 3]) for each in self.posts)
        apart = self.sizes.rail.width + 4 * fillet_leg(self.sizes.rail)
        return (
            [first, second] if abs(first - second) > apart else [round((first + second) / 2, 6)] * 2
        )

    def _pad_reach(self) -> tuple[float, float]:
        """Half the pad's length, so that it covers its rail; and the most that a screw
        overhangs."""
        cos, sin = abs(self.bracket.seat[2, 2]), abs(self.bracket.seat[2, 0])
        off = abs(self.rails[0] - self.posts[0][2, 3]) / cos
        rail = self.sizes.rail.width / 2 / cos
        landed = rail + (fillet_leg(self.sizes.rail) + 1) / cos
        covering = math.ceil(off + landed + (self._half_width + self._room) * sin / cos)
        screw = self.sizes.post.width / 2 + self._lever
        return max(self._half_length + self._room, covering), max(off + screw - rail, 0.0)

    @property
    def corners(self) -> list[tuple[float, float]]:
        """Of its pads, as x and depth in the frame."""
        wide, long = self._half_width + self._room, self._pad_reach()[0]
        own = np.array([(x, 0.0, z, 1.0) for x in (-wide, wide) for z in (-long, long)])
        return [(x, z) for post in self.posts for x, _, z, _ in (own @ post.T).tolist()]

    def _tie(self, frame: Framework, post: Part, foot: Part, pad: Part, rail: Part) -> Tie:
        """Each screw pulls on the foot as on a cantilever, and on the pad where that overhangs."""
        width, span = 2 * self._half_width, self.sizes.post.width + 2 * self._lever
        strips = (foot, post, self._lever, self._foot), (pad, rail, self._pad_reach()[1], self._pad)
        screw = 1 / sum(frame.cantilever(width, reach, thick) for *_, reach, thick in strips)
        details = []
        for held, holder, reach, thick in strips:
            rows = np.zeros((2, 6))
            rows[:, 1], rows[:, 3] = 0.5, np.array([1, -1]) / span
            rows *= 6 * reach / (width * thick**2)
            details.append(Detail((held.key, holder.key), rows, TOE, thick, REAR_PLATES, 2.0))
        across = screw * self._half_width**2 / 3
        springs = RIGID, 2 * screw, RIGID, screw * span**2 / 2, RIGID, across
        point, axes = foot.seat[None, :3, 3], self.bracket.seat[:3, :3]
        return Tie(
            post.key, rail.key, point, springs, axes, REAR_PLATES, tuple(details), butts=True
        )

    def build(self, frame: Framework, rails: Sequence[Part]) -> None:
        """On the cross rail for each post."""
        sizes, tube, screw, label = self.sizes, self.sizes.post, self._screw, self.bracket.label
        level = float(rails[0].seat[1, 3]) + sizes.rail.height / 2
        wide, row = self._half_width, tube.width / 2 + self._lever
        aside = max(math.floor(wide - screw.head / 2 - 1), 0)
        # The dowel stands beside the rear screw.
        bolts = Pattern("foot", screw, ((0.0, row), (-aside, -row)))
        pin = Pattern("foot", screw, ((aside, -row),))
        outline = ol.rectangle(-wide, -self._half_length, wide, self._half_length, 2)
        shoe = plate(
            sizes,
            "Post foot",
            outline,
            [*bolts.holes(0.0, self._foot), *pin.reamed(self._foot)],
            self._foot,
        )
        passed = bolts._replace(points=(*bolts.points, *pin.points)).holes(0.0, self._shims)
        packing = shim_plates("Foot shims", outline, passed, self._shims)
        wide, long = wide + self._room, self._pad_reach()[0]
        note = _MARKING.format("foot")
        marked = (each._replace(room=self._room, note=note) for each in bolts.taps(0.0, self._pad))
        holes = [*marked, *pin.reamed(self._pad)]
        seat = plate(sizes, "Post pad", ol.rectangle(-wide, -long, wide, long, 2), holes, self._pad)
        raised = self._pad + self._shims
        item = plate(sizes, label, ol.rectangle(*self.extents), self.holes, sizes.mount_thickness)
        stand = frame.panel(label, item, self.bracket.seat, 12, self.bracket.key, REAR_PLATES)
        across, feet, pads = self.bracket.seat[:3, 0], [], []
        for number, (axes, rail, side) in enumerate(zip(self.posts, rails, (-1, 1)), 1):
            levels = level + raised + self._foot, self.top - PLUG
            start, end = (axes[:3] @ (0.0, y, 0.0, 1.0) for y in levels)
            post = frame.tube(f"{label} post {number}", tube, POSTS, start, end, across)
            frame.plug(post, f"{label} post {number} plug", far=True)
            lying = axes @ shift(y=level) @ LYING
            pads.append(frame.add(f"{label} pad {number}", seat, seat=lying))
            feet.append(frame.add(f"{label} foot {number}", shoe, seat=lying @ shift(z=raised)))
            frame.stick(pads[-1], rail, DOWN)
            frame.stick(post, feet[-1], DOWN)
            frame.edge(stand, post, tuple((side * across).tolist()), sliding=False)
            way = Way(STANDS, _REARWARD, level=1)
            on_pad = lying @ shift(z=self._pad)
            shims = _shimmed(frame, f"{label} shims {number}", packing, on_pad, pads[-1]["back"])
            frame.join(ABUTTING, feet[-1]["front"], shims["back"], way=way, needs=CLAMPED)
            frame.skeleton.ties.append(self._tie(frame, post, feet[-1], pads[-1], rail))
        top, room = Mount(FRAME, feet[0].seat @ shift(z=self._foot)), self._foot + raised

        def on_both(pattern: Pattern) -> Pattern:
            apart = (inverse(feet[0].seat) @ feet[1].seat)[0, 3]
            return pattern._replace(
                points=tuple((x + u, y) for u in (0.0, apart) for x, y in pattern.points)
            )

        through = [place for each in feet for place in bolts.holes_in(each.key)]
        taps = [place for each in pads for place in bolts.taps_in(each.key)]
        held, holding = ([pin.reamed_in(each.key)[0] for each in both] for both in (feet, pads))
        frame.include(
            screws(
                f"{label} foot screw",
                on_both(bolts),
                room,
                top,
                through=[through],
                into=taps,
                backwards=True,
            ),
            dowels(f"{label} foot dowel", on_both(pin), room, top, held, holding),
        )
