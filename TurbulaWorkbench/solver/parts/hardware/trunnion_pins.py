"""Two pins through the bushed arms of a fork, into what lies between them.

Each is a shoulder screw, whose shoulder stands in a socket and so takes the bending off the thread.
Past the stock sizes it is a sleeve in a deeper socket, with a cap screw through it.
"""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...basics.spatial import ALONG_X, FLIP, Array, shift
from ...geometry.solid import At, Solid, Turned, cylinder, solid
from ...standards import (
    HARD_STEEL,
    SCREW_LENGTHS,
    SHOULDER_LENGTHS,
    SHOULDER_SCREWS,
    Screw,
    ShoulderScrew,
    at_least,
    screw_at_least,
)
from ...standards.general_tolerances import MACHINED
from .. import feature as ft
from ..connection import ABUTTING, AT_ONCE, FITTED, FORWARD, PASSING, RUNNING, SCREWED, Rating, Way
from ..part import SCREW, Deviations, Item, Part, Place
from ..sizes import END_PLAY
from ..unit import Mount, Unit
from .bushes import bush, bush_length, bush_size, pressed
from .screws import Pattern, hex_key, hex_socket, screws, tap_room
from .shims import on_face, pin_shims

#: Turns Z to point inwards from +X, and from −X.
INWARD = (ALONG_X @ FLIP, ALONG_X)
#: The least depth of a socket, in diameters. A shallower one would be worn wide at its mouth.
_SOCKET = 0.6


def arm_face(seat: Array, inward: Array, half_width: float) -> Array:
    """On the inner face of one of two arms, with Z outwards along the pins."""
    return np.asarray(seat @ inward @ shift(z=-half_width) @ FLIP)


@lru_cache(maxsize=64)
def _shoulder_screw(size: ShoulderScrew, length: float, less: float) -> Item:
    """With its shoulder at z = 0."""
    thread = ft.thread(screw_at_least(size.thread), 0.0, size.thread_length)
    top = -size.head_height - length
    body, (journal,) = ft.turned(
        top,
        ft.Length(size.head_height, size.head),
        ft.Length(length, round(size.diameter - less, 6), "journal", "f9"),
        ft.Length(thread.end, thread.drawn),
    )
    if less:
        journal = journal._replace(fit="f7", note="ground down")
    shape = Solid((body,), (hex_socket(size.socket, top, top + 0.55 * size.head_height),))
    name = f"{size.diameter:g}x{length:g}"
    designation = f"ISO 7379 shoulder screw {name}, M{size.thread:g}, 12.9"
    note = "with thread locker"
    tool = hex_key(size.socket, top)
    return Item(
        f"Shoulder screw {name}",
        shape,
        HARD_STEEL,
        (journal, thread, ft.face("head", -length, 1), ft.face("shoulder", 0.0, 1)),
        designation,
        note,
        tool=tool,
        kind=SCREW,
        deviations=Deviations(0.0, 0.25, "ISO 7379"),
    )


class TrunnionPins(NamedTuple):
    pin: float
    #: An arm's thickness.
    arm: float
    #: What the pins are ground under their nominal size, and the axial play.
    play: float = 0.0
    end_play: float = END_PLAY

    @property
    def standoff(self) -> float:
        """From the face that a pin stands in to an arm: shims, play, and a bush's flange."""
        return round(pin_shims(self.pin) + self.end_play / 2 + bush_size(self.pin).lip, 6)

    @property
    def _head_gap(self) -> float:
        """Between a head and its arm. The thickest shims and the thickest arm leave some of it."""
        return round(pin_shims(self.pin) + 1.1 + MACHINED.of(self.arm), 6)

    @property
    def _outside(self) -> float:
        """From the face that a pin stands in to its head."""
        return round(self.standoff + self.arm + self._head_gap, 6)

    @property
    def _stock(self) -> ShoulderScrew | None:
        too_long = self._outside + _SOCKET * self.pin > SHOULDER_LENGTHS[-1]
        return None if too_long else SHOULDER_SCREWS.get(self.pin)

    @property
    def _screw(self) -> Screw:
        return screw_at_least(self._stock.thread if self._stock else 0.48 * self.pin)

    @property
    def _length(self) -> float:
        """Of the shoulder or the sleeve."""
        if self._stock:
            return at_least(
                SHOULDER_LENGTHS, max(self._outside + _SOCKET * self.pin, self._stock.shortest)
            )
        return math.ceil(self._outside + _SOCKET * self.pin)

    @property
    def _socket(self) -> float:
        return self._length - self._outside

    @property
    def _engaged(self) -> float:
        if self._stock:
            return self._stock.thread_length
        return at_least(SCREW_LENGTHS, self._length + self._screw.diameter) - self._length

    @property
    def depth(self) -> float:
        """Of the whole hole, with room for the tap."""
        return math.ceil(2 * (self._socket + self._engaged + tap_room(self._screw))) / 2

    @property
    def reach(self) -> float:
        """From an arm's inner face to the top of a head."""
        head = self._stock.head_height if self._stock else self._screw.diameter
        return self.arm + self._head_gap + head

    def face(self, half_width: float) -> float:
        """From the middle to the face that a pin stands in, between arms so far from it."""
        return round(half_width - self.standoff, 6)

    def socket(
        self, name: str, face: float, turn: float = 0.0, note: str = ""
    ) -> tuple[ft.Feature, ...]:
        """In a face at x = `face`, turned about Z: its socket, its tapped hole, and their faces."""
        at, floor = At(axis="x", turn=turn), face - self._socket
        depth = f"{math.ceil(self._socket + self._engaged):g} deep, drilled {self.depth:g} deep"
        return (
            ft.bore(f"{name} socket", round(self.pin - self.play, 6), floor, face, at, "H7", note),
            ft.tapped(f"{name} tap", self._screw, face - self.depth, floor, at)._replace(
                sizes=depth
            ),
            ft.faced(f"{name} face", face, 1, at),
            ft.faced(f"{name} floor", floor, 1, at),
        )

    def _sleeve(self) -> tuple[Item, Pattern]:
        """With its foot at z = 0."""
        bolt = Pattern("pin", self._screw, ((0.0, 0.0),))
        (hole,) = bolt.holes(-self._length, 0.0)
        journal = ft.seat("journal", round(self.pin - self.play, 6), -self._length, 0.0, fit="f7")
        shape = solid(cylinder(journal.radius, -self._length, 0.0, bore=hole.radius))
        return Item(
            f"Pin sleeve {self.pin:g}x{self._length:g}", shape, HARD_STEEL, (journal, hole)
        ), bolt

    def _pin(self, label: str, foot: Mount, socket: Place, joint: str) -> tuple[Unit, Part]:
        """Gives the part with the journal too."""
        unit = Unit()
        bore, tap = (Place(socket.part, f"{socket.feature} {what}") for what in ("socket", "tap"))
        way = Way(AT_ONCE, FORWARD)
        if self._stock:
            pin = unit.add(label, _shoulder_screw(self._stock, self._length, self.play), *foot)
            unit.join(SCREWED, pin["thread"], tap, joint, way=way)
            floor = Place(socket.part, f"{socket.feature} floor")
            unit.join(ABUTTING, pin["shoulder"], floor, joint)
        else:
            item, bolt = self._sleeve()
            pin = unit.add(label.replace("screw", "sleeve"), item, *foot)
            head = Mount(foot.link, foot.seat @ shift(z=-self._length))
            room = self._length + self._engaged
            holes = [bolt.holes_in(pin.key)]
            unit.include(screws(label, bolt, room, head, through=holes, into=[tap], joints=[joint]))
        unit.join(FITTED, pin["journal"], bore, joint, way=way)
        return unit, pin

    def build(
        self,
        joint: str,
        title: str,
        half_width: float,
        inner: Mount,
        sockets: tuple[Place, Place],
        arms: Mount,
        fork: str,
        way: Way | None,
    ) -> Unit:
        """Both seats have X on the pins' axis. `sockets` are named as `socket` was told, the one
        towards +X first. `way` is how the fork comes to them, if not with something else."""
        unit = Unit()
        length = bush_length(self.pin, self.arm)
        lever = pin_shims(self.pin) + bush_size(self.pin).lip + length / 2
        hollow = 0.0 if self._stock else self._screw.clearance_hole
        for i, (inward, socket) in enumerate(zip(INWARD, sockets), 1):
            seat = arm_face(arms.seat, inward, half_width)
            lining = unit.add(f"{title} bush {i}", bush(self.pin, length), arms.link, seat)
            foot = inner.seat @ inward @ shift(z=self._socket - self.face(half_width))
            fixed, pin = self._pin(f"{title} screw {i}", Mount(inner.link, foot), socket, joint)
            unit.include(fixed, pressed(lining, Place(fork, f"bush bore {i}"), joint))
            rating = Rating(joint, "pin_diameter", (lining.key, pin.key), lever, hollow=hollow)
            unit.join(RUNNING, lining["bore"], pin["journal"], joint, play=self.play, rating=rating)
            face = Place(socket.part, f"{socket.feature} face")
            on = Mount(inner.link, inner.seat @ inward @ shift(z=-self.face(half_width)))
            shimmed, shims = on_face(f"{title} shims {i}", self.pin, on, face, joint)
            unit.include(shimmed)
            unit.join(FITTED, shims["bore"], pin["journal"], joint, play=self.play)
            play = self.end_play / 2
            unit.join(RUNNING, lining["flange"], shims["back"], joint, play=play, way=way)
            if self._stock:
                # A head must not clamp its arm, and must still keep that on its pin.
                outside, needs = Place(fork, f"outside {i}"), (0.1, self._head_gap + self.arm / 2)
                unit.join(PASSING, pin["head"], outside, joint, play=self._head_gap, needs=needs)
        return unit


def socket_cuts(*features: ft.Feature) -> tuple[Turned, ...]:
    return ft.cuts(*(feature for feature in features if feature.form != ft.FACE))
