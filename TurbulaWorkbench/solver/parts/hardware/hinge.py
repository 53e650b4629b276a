"""A pin through two cheeks and a tongue."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

from ...basics.spatial import FLIP, IDENTITY, Array, X, shift
from ...basics.text import say
from ...geometry.solid import solid
from ...standards import HARD_STEEL
from ...standards.general_tolerances import MACHINED
from .. import feature as ft
from ..connection import AT_ONCE, FITTED, FORWARD, PRESSED, RUNNING, Rating, Way
from ..part import Item, Part, Place, key_of
from ..section import OUTER, Cut, Load, Shape, beam
from ..sizes import END_PLAY
from ..unit import Mount, Unit
from .bushes import bush, bush_length, bush_size, pressed
from .circlips import circlip, grooved
from .shims import on_face, pin_shims, up_to_step

#: What the bill of materials says of a bore that grips a pin, which would otherwise turn in it and
#: wear it.
GRIPS = "reamed 0.01 to 0.03 under its pin"
#: The notch factor of a milled corner.
CORNER = 1.8


class Side(NamedTuple):
    """One half of a hinge: its axes on a link, and its bores and its faces towards the other half.
    Of each pair, the one towards +Z comes first. A bore that runs right through is given twice."""

    link: str
    seat: Array
    bores: tuple[Place, Place]
    faces: tuple[Place, ...] = ()


def pair(part: str, name: str) -> tuple[Place, Place]:
    return Place(part, f"{name} 1"), Place(part, f"{name} 2")


def through(part: str, name: str) -> tuple[Place, Place]:
    return Place(part, name), Place(part, name)


def eye_radius(pin: float) -> float:
    """The least metal round a bush."""
    return math.ceil(bush_size(pin).flange) + math.ceil(pin / 5)


def slot_width(pin: float, tongue: float, end_play: float = END_PLAY) -> float:
    """Between the cheeks: the tongue, both bushes' flanges, their shims, and the play."""
    return round(tongue + 2 * (bush_size(pin).lip + pin_shims(pin)) + end_play, 6)


def cheek_cuts(part: str, joint: str, inner: float, cheek: Shape, root: float) -> list[Cut]:
    """Of a milled clevis with its hinge along X, whose cheeks stand on z = `root`."""
    cuts, load, outwards = [], Load(joint, OUTER), (0.0, 0.0, -math.copysign(1.0, root))
    for side in (1, -1):
        middle = side * (inner + cheek.width / 2), 0.0, root
        cut = Cut(part, say("cheek's root"), middle, outwards, X, cheek, load, "pin_diameter")
        cuts += beam(cut._replace(notch=CORNER), abs(root))
    return cuts


def circlip_play(grip: float) -> float:
    """Of a pressed pin's circlip, which the tolerances of pin and cheeks cannot close."""
    return up_to_step(2 * MACHINED.of(grip + 5) + 0.1)


def head_length(pin: float) -> float:
    return math.ceil(pin / 4)


@lru_cache(maxsize=64)
def _headed_pin(pin: float, grip: float) -> Item:
    head = ft.Length(head_length(pin), 2 * math.ceil(0.6 * pin + 1))
    journal = ft.Length(grip, pin, "journal", "f7")
    body, (shank, *others) = ft.turned(-head.length, head, *grooved(journal))
    features = (shank._replace(shouldered=True), *others)
    return Item(f"Hinge pin {pin:g}x{grip:g}", solid(body), HARD_STEEL, features)


@lru_cache(maxsize=64)
def ground_rod(name: str, diameter: float, length: float, less: float = 0.0) -> Item:
    """About z = 0. It is bought and cut to length, unless it must be `less` than a stock size."""
    body, features = ft.turned(
        -length / 2, ft.Length(length, round(diameter - less, 6), "journal", "f7")
    )
    designation = (
        "" if less else f"ground rod Ø{diameter:g} f7 × {length:g}, 42CrMo4+QT, hard-chromed"
    )
    return Item(name, solid(body), HARD_STEEL, features, designation, paint=(0.80, 0.81, 0.83))


class Hinge(NamedTuple):
    """Each side's seat has Z on the hinge's axis."""

    joint: str
    title: str
    pin: float
    tongue: float
    cheek: float
    #: How the side with the bushes comes to the other; None if it comes with something else.
    way: Way | None
    sized_by: str = "pin_diameter"
    #: What the pin is ground under its nominal size, and the axial play.
    play: float = 0.0
    end_play: float = END_PLAY
    kept_by: str = "circlip"

    @property
    def _slot(self) -> float:
        """From the middle to a cheek."""
        return slot_width(self.pin, self.tongue, self.end_play) / 2

    @property
    def keeper(self) -> str:
        """The key of what keeps the pin from sliding out."""
        return key_of(f"{self.title} {self.kept_by}")

    def _bushes(
        self,
        pin: Part,
        bushed: Side,
        level: float,
        room: float,
        other: Side,
        faces: tuple[Place, ...],
        onto: Way | None = None,
    ) -> Unit:
        """With the backs of their flanges at ±level, running against shims on the `other`
        side's faces.
        `onto` is how the pin comes into them, if it is in its place first."""
        unit = Unit()
        length = bush_length(self.pin, room)
        standoff = bush_size(self.pin).lip + pin_shims(self.pin)
        lever = length / 2 + standoff
        for i, end in enumerate((IDENTITY, FLIP)):
            label, seat = f"{self.title} bush {i + 1}", bushed.seat @ end @ shift(z=level)
            face = other.seat @ end @ shift(z=level - standoff - self.end_play / 2) @ FLIP
            shimmed, shims = on_face(
                f"{self.title} shims {i + 1}",
                self.pin,
                Mount(other.link, face),
                faces[i],
                self.joint,
                cornered=level < 0,
            )
            unit.include(shimmed)
            unit.join(FITTED, shims["bore"], pin["journal"], self.joint, play=self.play)
            lining = unit.add(label, bush(self.pin, length), bushed.link, seat)
            rating = Rating(self.joint, self.sized_by, (pin.key, self.keeper, lining.key), lever)
            unit.include(pressed(lining, bushed.bores[i], self.joint, from_within=level > 0))
            unit.join(
                RUNNING,
                pin["journal"],
                lining["bore"],
                self.joint,
                play=self.play,
                rating=rating,
                way=onto,
            )
            unit.join(
                RUNNING,
                lining["flange"],
                shims["back"],
                self.joint,
                play=self.end_play / 2,
                way=self.way,
            )
        return unit

    def bushed_in_cheeks(self, cheeks: Side, tongue: Side) -> Unit:
        """For a narrow tongue: in the cheeks, the bushes are far enough apart to pass a torque on.
        The pin is a length of rod, pressed into the tongue. Its keeper is the caller's to add."""
        unit = Unit()
        length = math.ceil(2 * (self._slot + self.cheek))
        item = ground_rod(f"Hinge pin {self.pin:g}x{length:g}", self.pin, length, self.play)
        pin = unit.add(f"{self.title} pin", item, tongue.link, tongue.seat)
        unit.join(PRESSED, pin["journal"], tongue.bores[0], self.joint, way=Way(AT_ONCE, FORWARD))
        unit.include(self._bushes(pin, cheeks, self._slot, self.cheek, tongue, tongue.faces))
        return unit

    def bushed_in_tongue(
        self, cheeks: Side, tongue: Side, outside: Place, when: int = AT_ONCE
    ) -> Unit:
        """A headed pin, pressed into the second cheek, with a circlip on the first's `outside`."""
        unit, half = Unit(), self._slot + self.cheek
        play = circlip_play(2 * half)
        item = _headed_pin(self.pin, round(2 * half + play, 6))
        pin = unit.add(f"{self.title} pin", item, cheeks.link, cheeks.seat @ shift(z=-half))
        far, near = cheeks.bores
        unit.join(PRESSED, pin["journal"], near, self.joint, way=Way(when, FORWARD, level=1.0))
        unit.join(FITTED, pin["journal"], far, self.joint)
        end = Mount(cheeks.link, cheeks.seat @ shift(z=half + play))
        unit.include(
            circlip(
                f"{self.title} circlip",
                self.pin,
                end,
                pin["groove"],
                outside,
                self.joint,
                play=play,
            )
        )
        onto = None if when == AT_ONCE else Way(when, FORWARD, level=2.0)
        unit.include(
            self._bushes(
                pin, tongue, -self.tongue / 2, self.tongue / 2, cheeks, cheeks.faces[::-1], onto
            )
        )
        return unit
