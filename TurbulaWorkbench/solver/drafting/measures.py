"""What a drawing says of one thing, apart from where on the sheet it stands. All is in its axes."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..basics.spatial import Array
from ..standards.fits import limits

LETTERS = "XYZ"


def figure(value: float) -> str:
    return f"{round(value, 2) + 0.0:.2f}".rstrip("0").rstrip(".").replace("-", "−")


def toleranced(size: float, fit: str) -> str:
    """Such as `12 j6 (+0.008/−0.003)`."""
    if not fit:
        return figure(size)
    both = (f"{each:+g}".replace("-", "−") if each else "0" for each in limits(size, fit))
    return f"{figure(size)} {fit} ({'/'.join(both)})"


def along(direction: Array) -> int | None:
    """The axis that a direction lies along, if any."""
    axis = int(np.argmax(np.abs(direction)))
    return axis if abs(direction[axis]) > (1 - 1e-9) * np.linalg.norm(direction) else None


def heading(direction: Array, signed: bool = True) -> str:
    """An axis; or an angle about the axis that it is square to, from the next axis on."""
    axis = along(direction)
    if axis is not None:
        return ("−" if direction[axis] < 0 else "+") * signed + LETTERS[axis]
    about = int(np.argmin(np.abs(direction)))
    first, second = (about + 1) % 3, (about + 2) % 3
    angle = math.degrees(math.atan2(direction[second], direction[first])) % (360 if signed else 180)
    return f"{figure(angle)}° {LETTERS[first]}{LETTERS[second]}"


class Callout(NamedTuple):
    """A diameter or a radius, with a leader to its `spot`."""

    text: str
    #: The axis of the circle, and a point on that axis.
    axis: int
    centre: Array
    radius: float
    #: None for a diameter, which is drawn across its axis.
    spot: Array | None = None
    #: Whether its text says where its centre is, which the running dimensions then do not.
    centred: bool = False


class Hole(NamedTuple):
    """A row of the table: a hole, a slot or a pocket."""

    entry: Array
    into: Array
    length: float
    #: Half its width.
    radius: float
    text: str
    #: Where others like it are, which are evenly spaced on a circle with it.
    others: tuple[Array, ...] = ()
    #: Whether other parts depend on where its axis lies.
    locates: bool = False
    #: Whether it is tapped, and ends in the metal.
    blind_tap: bool = False
    #: Whether its length or its keyway lies along no axis.
    askew: bool = False


class Tolerance(NamedTuple):
    """A frame of ISO 1101, or a datum if it has no symbol."""

    symbol: str
    zone: str
    datum: str
    applies_to: str


class Weld(NamedTuple):
    spot: Array
    #: The throat of a fillet, or the depth of a bevel.
    size: float
    all_round: bool
    tail: str
    one_side: bool = False
    bevelled: bool = False


@dataclass
class Measures:
    #: The axes that run to the right, upwards and towards the viewer in the main view.
    axes: tuple[int, int, int] = (0, 1, 2)
    #: For each axis: its running dimensions, each with the points that have it.
    levels: tuple[dict[float, list[Array]], ...] = field(default_factory=lambda: ({}, {}, {}))
    callouts: list[Callout] = field(default_factory=list)
    holes: list[Hole] = field(default_factory=list)
    tolerances: list[Tolerance] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    welds: list[Weld] = field(default_factory=list)
    #: Item numbers, each at a point.
    balloons: list[tuple[int, Array]] = field(default_factory=list)
    #: Centre lines and bend lines, each by its two ends.
    chains: list[tuple[Array, Array]] = field(default_factory=list)
    #: Where the main view is cut, along the axis towards the viewer.
    section: float | None = None

    def level(self, spot: Array, *axes: int) -> None:
        for axis in axes:
            self.levels[axis].setdefault(round(float(spot[axis]), 3), []).append(spot)

    @property
    def welds_above(self) -> list[Weld]:
        """Those whose symbols have the room above the main view, which callouts take first."""
        return [] if self.callouts else self.welds

    @property
    def zero(self) -> Array:
        """What the dimensions count from."""
        return np.array([min(each, default=0.0) for each in self.levels])
