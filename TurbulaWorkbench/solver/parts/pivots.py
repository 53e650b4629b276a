"""The two kinds of bushed pivot: a pin through a clevis, and a pair of trunnion pins."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from ..geometry.solid import At, Piece, Solid, Turned, cylinder, solid
from ..spatial import ALONG_X, FLIP, Array, shift
from ..standards import HARD_STEEL, SCREWS, Screw
from . import fasteners as fx
from .kit import Bushes, Kit
from .part import Item

#: Turns Z to point inwards from +X, and from −X.
INWARD = (ALONG_X @ FLIP, ALONG_X)


def eye_radius(pin: float) -> float:
    """The least metal round a bush."""
    return fx.bush_size(pin).flange + math.ceil(pin / 5)


def cheek_thickness(pin: float) -> float:
    return math.ceil(0.75 * pin)


def slot_width(pin: float, tongue: float) -> float:
    """Between the cheeks: the tongue and both bushes' flanges."""
    return tongue + 2 * fx.bush_size(pin).lip


@lru_cache(maxsize=64)
def _clevis_pin(pin: float, grip: float) -> Item:
    head = math.ceil(pin / 4)
    steps = ((head, 0.6 * pin + 1, 0.0), (grip, pin / 2, 0.0), *fx.grooved_end(pin))
    shape = solid(Turned(-head, steps))
    return Item(f"Hinge pin {pin:g}x{grip:g}", shape, HARD_STEEL, fits=f"Ø{pin:g} f7")


def add_hinge(
    kit: Kit,
    name: str,
    title: str,
    cheeks: tuple[str, Array],
    tongue: tuple[str, Array],
    pin: float,
    width: float,
    cheek: float,
    sized_by: str = "pin_diameter",
    narrow: bool = False,
) -> None:
    """A pin through two cheeks and a tongue. Each seat has Z on the hinge's axis.

    The bushes are in the tongue; or if that is `narrow`, in the cheeks, where they are far
    enough apart to pass a torque on.
    """
    slot, lip = slot_width(pin, width) / 2, fx.bush_size(pin).lip
    half, length = slot + cheek, cheek if narrow else min(width / 2, 1.5 * pin)
    (link, seat), bushed = (tongue, cheeks) if narrow else (cheeks, tongue)
    item, held_by = _clevis_pin(pin, 2 * half), "its head and a circlip"
    parts = [kit.add(f"{title} pin", item, link, seat @ shift(z=-half), held_by=held_by)]
    clip, seat = fx.circlip(pin), seat @ shift(z=half)
    parts.append(kit.add(f"{title} circlip", clip, link, seat, held_by="its groove"))
    link, seat = bushed
    for number, side in enumerate((seat, seat @ FLIP), 1):
        item, side = fx.bush(pin, length), side @ shift(z=slot if narrow else -width / 2)
        parts.append(kit.add(f"{title} bush {number}", item, link, side, held_by="a press fit"))
    for part in parts:
        part.joints = frozenset([name])
    span, keys = 2 * slot + length if narrow else width - length, tuple(p.key for p in parts)
    kit.bushes[name] = Bushes(pin, pin * length, span, sized_by, keys, length / 2 + lip)


def trunnion_thread(pin: float) -> Screw:
    """The largest thread that leaves the pin a shoulder."""
    return [screw for screw in SCREWS.values() if screw.diameter <= 0.85 * pin][-1]


def thread_depth(pin: float) -> float:
    return math.ceil(1.2 * trunnion_thread(pin).diameter) + 1


def trunnion_holes(pin: float, face: float) -> tuple[Piece, Piece]:
    """The tapped holes in two faces at x = ±face."""
    radius, depth = trunnion_thread(pin).tap_drill / 2, thread_depth(pin)
    return (
        cylinder(radius, face - depth, face, At(axis="x")),
        cylinder(radius, -face, depth - face, At(axis="x")),
    )


@lru_cache(maxsize=64)
def _trunnion_pin(pin: float, journal: float) -> Item:
    """A shoulder screw, with its shoulder at z = 0."""
    thread, head = trunnion_thread(pin), math.ceil(pin / 2)
    steps = (
        (head, fx.bush_size(pin).flange - 0.5, 0.0),
        (journal, pin / 2, 0.0),
        (thread_depth(pin) - 1, thread.tap_drill / 2, 0.0),
    )
    top = -head - journal
    shape = Solid((Turned(top, steps),), (fx.hex_socket(thread.socket, top, top + 0.7 * head),))
    fits = f"Ø{pin:g} f7; thread {thread.name}"
    return Item(f"Trunnion pin {pin:g}x{journal:g}", shape, HARD_STEEL, fits=fits)


def arm_face(seat: Array, inward: Array, half_width: float) -> Array:
    """On the inner face of one of two arms, with Z outwards along the pins."""
    return np.asarray(seat @ inward @ shift(z=-half_width) @ FLIP)


def add_trunnion_pins(
    kit: Kit,
    name: str,
    title: str,
    inner: tuple[str, Array],
    arms: tuple[str, Array],
    pin: float,
    half_width: float,
    arm: float,
) -> None:
    """Two pins through the bushed arms of a fork, into what lies between them.

    Each seat has X on the pins' axis. The arms' inner faces are at ±half_width.
    """
    lip, keys = fx.bush_size(pin).lip, []
    for number, inward in enumerate(INWARD, 1):
        item, seat = fx.bush(pin, arm), arm_face(arms[1], inward, half_width)
        label, held_by = f"{title} bush {number}", "a press fit"
        keys.append(kit.add(label, item, arms[0], seat, held_by=held_by, joints=[name]).key)
        item, seat = _trunnion_pin(pin, lip + arm + 0.5), inner[1] @ inward
        label, held_by = f"{title} screw {number}", "its thread and shoulder, with thread locker"
        seat = seat @ shift(z=lip - half_width)
        keys.append(kit.add(label, item, inner[0], seat, held_by=held_by, joints=[name]).key)
    span = 2 * half_width + arm
    kit.bushes[name] = Bushes(pin, pin * arm, span, "pin_diameter", tuple(keys), lip + arm / 2)
