"""A named place on a part, with its size and tolerance. Connections join parts at these."""

from __future__ import annotations

from typing import NamedTuple

from ..geometry import outline as ol
from ..geometry.solid import ORIGIN, At, Step, Turned, cylinder
from ..standards import Screw
from ..standards.fits import grade_of

#: Round, inside and outside.
BORE, TAPPED = "bore", "tapped hole"
SEAT, THREAD, GROOVE = "seat", "thread", "groove"
#: Two parallel sides, inside and outside.
SLOT, FLATS = "slot", "flats"
FACE, OPENING = "face", "opening"
#: Where a chain, a belt or a spring touches. The size of teeth is their pitch.
CONTACT = "contact"

ROUND = (BORE, TAPPED, SEAT, THREAD, GROOVE)
INNER = (BORE, TAPPED, SLOT, OPENING)


class Feature(NamedTuple):
    """It lies along Z of `at`, from `start` to `end`. A face lies at `start`."""

    name: str
    form: str
    #: A diameter or a width, as the drawing gives it.
    size: float
    start: float
    end: float
    at: At = ORIGIN
    #: An ISO 286 tolerance or a thread's name. The bill of materials lists the features with one,
    #: or a note.
    fit: str = ""
    note: str = ""
    #: The diameter on the solid, where that is not its size.
    drawn: float = 0.0
    #: Of a face: whether it looks along Z or against it.
    facing: int = 1
    #: Of two sides: the axis of `at` that runs from one to the other.
    across: str = "x"
    #: Of a slot or an opening through a plate.
    outline: ol.Outline = ()
    #: What the bill of materials says of its sizes, and a drawing shows by dimensions.
    sizes: str = ""
    #: Whether it is reamed; and whether that is done with its neighbour, wherever that then lies.
    reamed: bool = False
    matched: bool = False
    #: Of a hole that is marked through its neighbour: how far it may come to lie from its place.
    room: float = 0.0
    #: Of a face: whether it is machined once its part is welded in.
    after_welding: bool = False
    #: Of a seat: whether it is pressed home against a flange or a head, at which it starts.
    shouldered: bool = False
    #: Of a bought part's bore that no class of ISO 286 describes: its lower and upper deviation.
    limits: tuple[float, float] | None = None

    @property
    def locates(self) -> bool:
        """Whether other parts depend on its axis. A dowel's hole is reamed wherever it lies."""
        if self.form not in (BORE, SEAT) or self.matched:
            return False
        return grade_of(self.fit) <= 8 if self.fit else self.reamed

    @property
    def remark(self) -> str:
        return ", ".join(filter(None, (self.sizes, self.note)))

    @property
    def radius(self) -> float:
        return (self.drawn or self.size) / 2

    def cut(self) -> Turned:
        """What a bore or a tapped hole takes out of a solid."""
        return cylinder(self.radius, self.start, self.end, self.at)

    def hole(self) -> ol.Outline:
        """The same, as a hole through a prism along the same axis."""
        if self.outline:
            return self.outline
        if self.at.axis != "z":
            return ol.circle(self.radius)
        return ol.circle(self.radius, self.at.x, self.at.y)


def bore(
    name: str,
    size: float,
    start: float,
    end: float,
    at: At = ORIGIN,
    fit: str = "",
    note: str = "",
) -> Feature:
    return Feature(name, BORE, size, start, end, at, fit, note)


def seat(
    name: str, size: float, start: float, end: float, at: At = ORIGIN, fit: str = ""
) -> Feature:
    return Feature(name, SEAT, size, start, end, at, fit)


def tapped(
    name: str, screw: Screw, start: float, end: float, at: At = ORIGIN, note: str = ""
) -> Feature:
    return Feature(name, TAPPED, screw.diameter, start, end, at, screw.name, note, screw.tap_drill)


def thread(screw: Screw, start: float, end: float, fit: str = "") -> Feature:
    return Feature("thread", THREAD, screw.diameter, start, end, fit=fit, drawn=screw.tap_drill)


def face(name: str, level: float, facing: int, at: At = ORIGIN) -> Feature:
    return Feature(name, FACE, 0.0, level, level, at, facing=facing)


def faced(name: str, level: float, facing: int, at: At = ORIGIN) -> Feature:
    """A face that is machined after welding."""
    return face(name, level, facing, at)._replace(after_welding=True)


def ends(start: float, end: float) -> tuple[Feature, Feature]:
    """A part's two faces along Z: `front` and `back`."""
    return face("front", start, -1), face("back", end, 1)


def holes(*features: Feature) -> tuple[ol.Outline, ...]:
    return tuple(feature.hole() for feature in features)


def cuts(*features: Feature) -> tuple[Turned, ...]:
    return tuple(feature.cut() for feature in features)


class Length(NamedTuple):
    """A length of a pin or a shaft. With a name, it is a feature too."""

    length: float
    diameter: float
    name: str = ""
    fit: str = ""
    form: str = SEAT


def turned(start: float, *lengths: Length) -> tuple[Turned, tuple[Feature, ...]]:
    """A pin or a shaft from `start` on, and its features."""
    steps: list[Step] = []
    features = []
    level = start
    for length, diameter, name, fit, form in lengths:
        steps.append((length, diameter / 2, 0.0))
        if name and length > 1e-6:
            features.append(Feature(name, form, diameter, level, level + length, fit=fit))
        level += length
    return Turned(start, tuple(steps)), tuple(features)
