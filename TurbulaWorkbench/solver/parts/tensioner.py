"""The floating idler, on two sprung links that slide on blocks on the other two shafts.

Link 1 lies in front of the chain and link 2 behind it. Each has its origin at the idler and X
towards its shaft.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np

from ..geometry import outline as ol
from ..geometry.solid import At, Hull, Prism, Solid, cylinder, solid
from ..kinematics.joints import FRAME, Poses
from ..sizes import Sizes
from ..spatial import FLIP, Array, shift
from ..standards import BRONZE, HARD_STEEL, PINS, PLATES, STEEL, at_least
from . import fasteners as fx
from . import pivots, sprocket
from .kit import Kit, Mover
from .part import Flexible, Item
from .spindle import Hub

IDLER = "idler"
_PLAY = 0.1


@dataclass(frozen=True)
class Tensioner:
    sizes: Sizes
    #: How far a link slides on its block, at most.
    travel: float

    @property
    def _pin(self) -> float:
        return at_least(PINS, 0.6 * self.sizes.shaft_diameter)

    @property
    def _thickness(self) -> float:
        return at_least(PLATES, self.sizes.shaft_diameter / 3)

    @property
    def _flange(self) -> float:
        return math.ceil(self.sizes.shaft_diameter / 3)

    @property
    def _half(self) -> float:
        """Half the block's side."""
        return math.ceil(0.75 * self.sizes.shaft_diameter)

    @property
    def half_width(self) -> float:
        return self._half + self._thickness + 1

    @property
    def block_length(self) -> float:
        return 2 * (self._flange + _PLAY) + self._thickness

    @property
    def _spring(self) -> tuple[float, float, float]:
        """Its outer radius, its wire, and its length when most compressed."""
        radius = self.block_length / 2 - 0.6
        return radius, round(radius / 4.5, 1), math.ceil(max(5 * radius, 2 * self.travel))

    @property
    def least_leg(self) -> float:
        return pivots.eye_radius(self._pin) + 2 * self.half_width + self._spring[2] + self._half

    @property
    def overrun(self) -> float:
        """How far a link reaches past its shaft."""
        return self.travel + self.sizes.spare_travel + self._half + self.half_width

    @cached_property
    def _half_block(self) -> Item:
        half, shaft, flange = self._half, self.sizes.shaft_diameter, self._flange
        bore, wide = (ol.circle(shaft / 2),), self.half_width - 1
        shape = solid(
            Prism(ol.rectangle(-half, -wide, half, wide), 0, flange, bore),
            Prism(ol.square(2 * half), flange, self.block_length / 2, bore),
        )
        return Item("Half block", shape, BRONZE, fits=f"bore Ø{shaft:g} E8; sides {2 * half:g} f7")

    def block(self, number: int, depth: float) -> list[Hub]:
        """Two halves, loose on a shaft, whose flanges hold the link between them."""
        link, length = f"tension_block{number}", self.block_length
        seats = shift(z=depth), shift(z=depth + length) @ FLIP
        return [
            Hub(
                f"Block {number} half {i}",
                self._half_block,
                length / 2,
                None,
                (link,),
                (link, seat),
            )
            for i, seat in enumerate(seats, 1)
        ]

    def _link(self, legs: tuple[float, float]) -> Item:
        (radius, wire, shortest), half = self._spring, self._half + _PLAY / 2
        start, end = legs[0] - self._half - shortest, legs[1] + self._half + self.sizes.spare_travel
        # A tongue inside the spring keeps it in the window.
        tongue = math.sqrt((radius - wire) ** 2 - (self._thickness / 2) ** 2) - 0.3
        tip = start + shortest - self.sizes.spare_travel - 1
        upper = [(start, half), (start, tongue), (max(tip, start + 1), tongue)]
        window = ol.polygon([(end, -half), (end, half), *upper, *((x, -y) for x, y in upper[::-1])])
        circles = ((0.0, 0.0, self.half_width), (end, 0.0, self.half_width + 2))
        holes, z = (ol.circle(self._pin / 2), window), self._thickness / 2
        shape = Solid((Prism(ol.band(circles), -z, z, holes),), bounds=(Hull(circles, -z, z),))
        fits = f"window {2 * self._half:g} H8; pin bore Ø{self._pin:g} H7"
        return Item("Tension link", shape, STEEL, fits=fits, paint=(0.30, 0.58, 0.48))

    def _add_spring(self, kit: Kit, number: int, seat: Array, legs: tuple[float, float]) -> None:
        """It is drawn as a stack of rings, so that it too moves by placements."""
        (radius, wire, shortest), link = self._spring, f"tension_link{number}"
        start, count = legs[0] - self._half - shortest, max(int(shortest / (2.2 * wire)), 3)
        ring = solid(cylinder(radius, 0, wire, At(axis="x"), radius - wire))
        longest = shortest + legs[1] - legs[0]
        name = f"{wire:g}x{2 * radius:.3g}x{1.5 * longest:.0f}"
        item = Item(f"Spring {name}", ring, HARD_STEEL, f"Compression spring {name}")

        def places(_angle: Array, poses: Poses) -> Array:
            leg = np.linalg.norm((poses[f"tension_block{number}"] - poses[link])[0, :3, 3])
            return shift(np.linspace(start, leg - self._half - wire, count))

        bound = Hull(((0, 0, radius),), start, start + longest, At(axis="x"))
        # It reaches as far as the shaft at times, which the block keeps it from.
        joints = frozenset([f"tension_block{number}", ("driving_shaft", "input_shaft")[number - 1]])
        held_by, coils = (
            "the link's tongue and the block",
            (Item("Coil", ring, HARD_STEEL),) * count,
        )
        label, bounds = f"Spring {number}", ((link, seat, bound),)
        kit.parts.append(
            Flexible(label, item, link, seat, held_by, kit.group, joints, coils, places, bounds)
        )

    def add(
        self,
        kit: Kit,
        centres: Callable[[Poses], Array],
        depths: tuple[float, float],
        legs: tuple[float, float],
        teeth: int,
    ) -> None:
        """`centres` gives those of the two shafts and the idler, `depths` are the blocks' fronts,
        and `legs` the least and the greatest distance from the idler to a shaft."""

        def mover(shaft: int, origin: int) -> Mover:
            def place(_angles: Array, poses: Poses) -> Array:
                spots = centres(poses)
                at, turn = spots[origin], np.angle(spots[shaft] - spots[2])
                return np.asarray(poses[FRAME] @ shift(at.real, at.imag, turn=turn))

            return place

        item = self._link(legs)
        for i, (depth, shaft) in enumerate(zip(depths, ("driving_shaft", "input_shaft"))):
            link, block = f"tension_link{i + 1}", f"tension_block{i + 1}"
            kit.movers[link], kit.movers[block] = mover(i, 2), mover(i, i)
            seat, held_by = shift(z=depth + self.block_length / 2), "its block and the idler's pin"
            label, joints = f"Tension link {i + 1}", [block, shaft, IDLER]
            kit.add(label, item, link, seat, held_by=held_by, joints=joints)
            self._add_spring(kit, i + 1, seat, legs)

        pin, middle = self._pin, shift(z=(sum(depths) + self.block_length) / 2)
        width = round(depths[1] - depths[0] - self._thickness - pivots.slot_width(pin, 0), 6)
        bore = ol.circle(fx.bush_size(pin).outer)
        wheel = sprocket.sprocket(self.sizes, teeth, bore, fx.bush_bore(pin), width)
        seat, held_by = middle @ shift(z=-width / 2), "its pin, between the links"
        kit.add("Idler sprocket", wheel, IDLER, seat, held_by=held_by, joints=[IDLER, "chain"])
        ends = ("tension_link1", middle), (IDLER, middle)
        pivots.add_hinge(kit, IDLER, "Idler", *ends, pin, width, self._thickness, "shaft_diameter")
