"""All the parts of one machine, and what can be read from their connections."""

from __future__ import annotations

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...part_keys import ByKey
from ..basics.spatial import Array
from ..geometry.solid import matrix
from ..standards import Bearing
from ..standards.strengths import LININGS
from .connection import KEYED, ROLLING, WELDED, Connection, Spread
from .feature import INNER, Feature
from .part import Part, Place
from .unit import Unit


class Bushes(NamedTuple):
    """The plain bearing surfaces of a joint: two stations, `span` apart along its axis."""

    diameter: float
    area: float
    span: float
    track: float
    centre: tuple[float, float, float]
    sized_by: str
    parts: tuple[str, ...]
    lever: float
    limit: float
    friction: float
    geared: float
    #: Of one bush, and the pin's resistance to bending, in mm³.
    length: float
    modulus: float
    #: The first of its running connections, and the two sides of that.
    running: Connection
    journal: Place
    bore: Place
    #: The key of the softer of the two.
    wearing: str
    ball: Bearing | None = None


class Spindle(NamedTuple):
    """A shaft in two ball bearings. Places are along its Z."""

    link: str
    carrier: str
    shaft: str
    diameter: float
    #: The front and the rear bearing: their keys, and their middles.
    bearing_keys: tuple[str, ...]
    bearings: tuple[float, ...]
    #: The middle of each keyed hub, by its label; "" is the head.
    hubs: dict[str, float]

    @property
    def parts(self) -> tuple[str, ...]:
        return (self.shaft, *self.bearing_keys)


class Assembly(Unit):
    """A unit that is complete, so that every place that its connections name is there."""

    @cached_property
    def _by_key(self) -> dict[str, Part]:
        return ByKey((part.key, part) for part in self.parts)

    def part(self, key: str) -> Part:
        return self._by_key[key]

    def feature(self, place: Place) -> Feature:
        return self.part(place.part).item.feature(place.feature)

    def axes(self, place: Place) -> Array:
        """A feature's axes, on its part's link."""
        return np.asarray(self.part(place.part).seat @ matrix(self.feature(place).at))

    def middle(self, place: Place) -> Array:
        """On its part's link."""
        feature = self.feature(place)
        return np.asarray(self.axes(place)[:3] @ (0.0, 0.0, (feature.start + feature.end) / 2, 1.0))

    def keys(self, *links: str) -> list[str]:
        return [part.key for part in self.parts if part.link in links]

    def in_joint(self, name: str) -> tuple[str, ...]:
        """The keys of a joint's own pins and bushes, carriages and rails, or shaft and bearings."""
        return (self.bushes.get(name) or self.guideways.get(name) or self.spindles[name]).parts

    @cached_property
    def welded(self) -> list[frozenset[str]]:
        """The keys of the parts of each weldment."""
        groups: list[frozenset[str]] = []
        for seam in (each for each in self.connections if each.kind == WELDED):
            pair = frozenset((seam.held.part, seam.holder.part))
            touched = [group for group in groups if group & pair]
            groups = [*(group for group in groups if not group & pair), pair.union(*touched)]
        return groups

    @cached_property
    def bushes(self) -> dict[str, Bushes]:
        """By the name of the joint that they form."""
        rated: dict[str, list[Connection]] = {}
        for connection in self.connections:
            if connection.rating:
                rated.setdefault(connection.rating.joint, []).append(connection)
        return {joint: self._bushes(connections) for joint, connections in rated.items()}

    def _journal_and_bore(self, connection: Connection) -> tuple[Place, Place]:
        held_is_inner = self.feature(connection.held).form in INNER
        ends = connection.held, connection.holder
        return ends[::-1] if held_is_inner else ends

    def _spread(self, diameter: float, bores: list[Place]) -> Spread:
        """Bushes that lie side by side make one station."""
        middles = np.array([self.middle(bore) for bore in bores])
        axis = self.axes(bores[0])[:3, 2]
        centre = middles.mean(axis=0)
        along = (middles - centre) @ axis
        aside = np.linalg.norm(middles - centre - np.outer(along, axis), axis=1)
        lengths = [feature.end - feature.start for feature in map(self.feature, bores)]
        area = diameter * sum(lengths) / min(len(bores), 2)
        return Spread(area, float(np.ptp(along)), float(aside.max()), tuple(centre.tolist()))

    def _bushes(self, connections: list[Connection]) -> Bushes:
        ratings = [connection.rating for connection in connections if connection.rating]
        rating = ratings[0]
        journals, bores = zip(*map(self._journal_and_bore, connections))
        diameter = self.feature(journals[0]).size
        spread = rating.spread or self._spread(diameter, list(bores))
        bore = self.feature(bores[0])
        hardware = dict.fromkeys(key for each in ratings for key in each.hardware)
        sides = bores[0].part, journals[0].part
        softer = (key for key in sides if self.part(key).item.material in LININGS)
        return Bushes(
            diameter,
            *spread,
            rating.sized_by,
            tuple(hardware),
            rating.lever,
            rating.limit,
            rating.friction,
            rating.geared,
            min(bore.end - bore.start, spread.area / diameter),
            math.pi / 32 * (diameter**4 - rating.hollow**4) / diameter,
            connections[0],
            journals[0],
            bores[0],
            next(softer, bores[0].part),
            rating.ball,
        )

    @cached_property
    def spindles(self) -> dict[str, Spindle]:
        """By the name of the joint that they form."""
        rolling: dict[str, list[Connection]] = {}
        for connection in self.connections:
            if connection.kind == ROLLING:
                rolling.setdefault(connection.joints[0], []).append(connection)
        return {joint: self._spindle(connections) for joint, connections in rolling.items()}

    def _spindle(self, connections: list[Connection]) -> Spindle:
        shaft = self.part(connections[0].held.part)
        seats = [shaft.item.feature(connection.held.feature) for connection in connections]
        bearings = tuple(connection.holder.part for connection in connections)
        keyed = [connection for connection in self.connections if connection.kind == KEYED]
        keyways = {c.held.part: self.feature(c.holder) for c in keyed if c.holder.part == shaft.key}
        hubs = {
            self.part(connection.held.part).label: keyways[connection.holder.part].at.z
            for connection in keyed
            if connection.holder.part in keyways
        }
        hubs.update({hub: z for on, hub, z in self.clamped if on == connections[0].joints[0]})
        hubs[""] = shaft.item.feature("front").start
        middles = tuple((seat.start + seat.end) / 2 for seat in seats)
        carrier = self.part(bearings[0]).link
        return Spindle(shaft.link, carrier, shaft.key, seats[0].size, bearings, middles, hubs)
