"""A roller chain, link by link, and its way round the sprockets."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Callable, NamedTuple, Sequence

import numpy as np

from ...basics.spatial import TURN, Array, shift, wrap
from ...geometry import outline as ol
from ...geometry.solid import At, Hull, Prism, cylinder, solid
from ...kinematics.joints import FRAME, Poses
from ...parts import feature as ft
from ...parts.connection import BACKWARD, FLEX, MESHING, Alignment, Way
from ...parts.part import Flexible, Item, Place
from ...parts.unit import Unit
from ...standards import HARD_STEEL, Chain
from ..setting import UPRIGHT, pointing

CHAIN = "chain"
#: Rollers are drawn a little small: rigid links cannot quite follow a path of arcs and lines.
_ROLLER = 0.96
_SIDE_PLAY = 0.1
#: How far two sprockets may lie out of one plane, in mm.
OFFSET = 0.5
STRAIGHT = (
    "a straightedge on the side of one sprocket's teeth passes that of the other's within "
    f"{OFFSET:g} mm"
)


def pitch_radius(chain: Chain, teeth: int) -> float:
    return chain.pitch / (2 * math.sin(math.pi / teeth))


def rolling_radius(chain: Chain, teeth: int) -> float:
    """The length of chain that a sprocket takes up for each radian."""
    return teeth * chain.pitch / TURN


def timing(first: str, second: str, angle: float) -> str:
    """How a chain is laid on. The `first` sprocket is on the driving shaft, and at shaft angle 0
    the `second` one's mark points at this angle in the frame's axes."""
    return (
        f"Before you close it, hold the driving shaft with {UPRIGHT} and the {first.lower()}'s "
        f"mark up. Seen from behind, the {second.lower()}'s mark must then point {pointing(angle)}."
    )


def _link_thickness(chain: Chain) -> float:
    return round(chain.pitch / 8, 1)


def half_width(chain: Chain) -> float:
    over_pins = chain.inner_width / 2 + 2.4 * _link_thickness(chain) + _SIDE_PLAY
    return math.ceil(20 * over_pins) / 20


@lru_cache(maxsize=32)
def _links(chain: Chain) -> tuple[Item, Item]:
    """The inner and the outer link, along X about their middles."""
    half, thick, inside = chain.pitch / 2, _link_thickness(chain), chain.inner_width / 2
    pin, roller, ends = 0.25 * chain.roller, _ROLLER * chain.roller / 2, (-half, half)
    bore, outside, tip = pin + 0.012 * chain.pitch, inside + thick + _SIDE_PLAY, half_width(chain)

    def plates(height: float, hole: float, z: float) -> list[Prism]:
        outline = ol.slot((-half, 0), (half, 0), height / 2)
        holes = tuple(ol.circle(hole, x) for x in ends)
        return [Prism(outline, z, z + thick, holes), Prism(outline, -z - thick, -z, holes)]

    rollers = (cylinder(roller, -inside, inside, At(x), bore) for x in ends)
    inner = solid(*plates(chain.plate_height, bore, inside), *rollers)
    pins = (cylinder(pin, -tip, tip, At(x)) for x in ends)
    outer = solid(*plates(0.88 * chain.plate_height, pin, outside), *pins)
    return (
        Item(f"Inner link {chain.name}", inner, HARD_STEEL),
        Item(f"Outer link {chain.name}", outer, HARD_STEEL),
    )


class Run:
    """A chain clockwise round sprockets whose centres are complex numbers, (sprockets, n).

    Distances along it are counted in pitches, from where it leaves the first sprocket. That one
    is on the driving shaft, with a roller in the gap on the shaft's X axis.
    """

    def __init__(self, chain: Chain, teeth: Sequence[int], centres: Array) -> None:
        self._centres, self._per_radian = centres, np.array(teeth)[:, None] / TURN
        self._radii = np.array([pitch_radius(chain, z) for z in teeth])[:, None]
        spans = np.roll(centres, -1, axis=0) - centres
        steps = self._radii - np.roll(self._radii, -1, axis=0)
        normals = np.angle(spans) + np.arccos(steps / np.abs(spans))
        # Strand i leaves sprocket i, and arc i follows it, on sprocket i + 1.
        arcs = (normals - np.roll(normals, -1, axis=0)) % TURN
        # The first strand is never on top, so its normal is smooth when cut there.
        first = wrap(normals[0] + math.pi / 2) - math.pi / 2
        self.normals = first - np.cumsum(arcs, axis=0) + arcs
        self._strands = np.sqrt(np.abs(spans) ** 2 - steps**2) / chain.pitch
        lengths = self._strands + arcs * np.roll(self._per_radian, -1, axis=0)
        self._starts = np.cumsum(lengths, axis=0) - lengths
        self.length = lengths.sum(axis=0)

    def _travel(self, shaft_angle: Array) -> Array:
        return np.asarray((self.normals[0] - (math.pi / 2 - shaft_angle)) * self._per_radian[0])

    def gap_angle(self, sprocket: int, shaft_angle: Array) -> Array:
        """Where a tooth gap of one of the other sprockets must point."""
        before = sprocket - 1
        past = self._travel(shaft_angle) - self._starts[before] - self._strands[before]
        return np.asarray(self.normals[before] - past / self._per_radian[sprocket])

    def strand(self, i: int) -> tuple[Array, Array]:
        """Its two ends."""
        way, j = np.exp(1j * self.normals[i]), (i + 1) % len(self._centres)
        return self._centres[i] + self._radii[i] * way, self._centres[j] + self._radii[j] * way

    def links(self, count: int, shaft_angle: Array) -> Array:
        """The pose of each link, for a run at one shaft angle."""
        along = (self._travel(shaft_angle) + np.arange(count)) % self.length
        rollers = np.empty(count, dtype=complex)
        for i in range(len(self._centres)):
            j, past = (i + 1) % len(self._centres), along - self._starts[i]
            start, end = self.strand(i)
            turned = self.normals[i] - (past - self._strands[i]) / self._per_radian[j]
            on_arc = self._centres[j] + self._radii[j] * np.exp(1j * turned)
            on_strand = start + (end - start) * past / self._strands[i]
            rollers[past >= 0] = np.where(past < self._strands[i], on_strand, on_arc)[past >= 0]
        chords = np.roll(rollers, -1) - rollers
        middles = rollers + chords / 2
        return shift(middles.real, middles.imag, turn=np.angle(chords))


class Wheel(NamedTuple):
    """A sprocket: its key, its teeth, and the joint that it turns in."""

    part: str
    teeth: int
    joint: str


def roller_chain(
    size: Chain,
    wheels: Sequence[Wheel],
    centres: Callable[[Poses], Array],
    count: int,
    depth: float,
    extremes: Array,
    advice: str,
) -> Unit:
    """`centres` gives the sprockets' from the poses; `extremes` (sprockets, 2) are their two
    furthest positions, between which they travel nearly straight. The `advice` is for whoever
    lays it on."""
    teeth = [wheel.teeth for wheel in wheels]
    seat, half, height = shift(z=depth), half_width(size), 0.55 * size.pitch
    run = Run(size, teeth, extremes)
    stray = 0.1 * np.abs(np.diff(extremes)).max()
    bounds = []
    for i, wheel in enumerate(wheels):
        strand = [(spot, height) for end in run.strand(i) for spot in end]
        arc = [(spot, pitch_radius(size, wheel.teeth) + height) for spot in extremes[i]]
        for circles in (strand, arc):
            hull = Hull(tuple((c.real, c.imag, r + stray) for c, r in circles), -half, half)
            bounds.append((FRAME, seat, hull))

    def places(angle: Array, poses: Poses) -> Array:
        return Run(size, teeth, centres(poses)).links(count, angle)

    inner, outer = _links(size)
    name = f"{size.name}, {count} links"
    features = (
        ft.Feature("rollers", ft.CONTACT, size.pitch, -size.inner_width / 2, size.inner_width / 2),
        ft.Feature("plates", ft.CONTACT, 0.0, -half, half),
    )
    note = "closed with a connecting link"
    item = Item(
        f"Chain {name}", inner.solid, HARD_STEEL, features, f"Roller chain ISO 606 {name}", note
    )
    unit = Unit()
    pieces = (inner, outer) * (count // 2)
    unit.parts.append(Flexible("Chain", item, FRAME, seat, "", pieces, places, tuple(bounds)))
    # An idler floats, and the chain leads it.
    first, second = (Place(wheel.part, "teeth") for wheel in wheels[:2])
    unit.alignments.append(Alignment(first, second, BACKWARD, OFFSET))
    play = (1 - _ROLLER) * size.roller
    for wheel in wheels:
        ends = Place(CHAIN, "rollers"), Place(wheel.part, "teeth")
        unit.join(
            MESHING, *ends, CHAIN, wheel.joint, play=play, way=Way(FLEX, BACKWARD, advice=advice)
        )
    return unit
