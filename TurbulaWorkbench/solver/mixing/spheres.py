"""The spheres of a charge, and where they are before they settle."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..basics.errors import DesignError
from ..basics.spatial import Array
from ..basics.text import say
from .settings import MOST_PARTICLES, SETTINGS, Settings

#: The share of a settled charge that is solid.
PACKING = 0.6
_SCATTER = 0.1
_USUAL_COUNT, _FEWEST = 2000, 5
#: The closest that spheres may start, in mean diameters. They push each other apart.
_TIGHTEST = 0.9


class Drum(NamedTuple):
    radius: float
    length: float

    @property
    def volume(self) -> float:
        return math.pi * self.radius**2 * self.length


class Spheres(NamedTuple):
    #: 0 or 1. The first kind starts in the half at the lid.
    kinds: Array
    diameters: Array
    masses: Array
    places: Array


def mean_diameter(settings: Settings, bulk: float) -> float:
    """Of the first kind, for a charge that settles to this volume."""
    # A count is this over the diameter's cube.
    cubes = 3 * PACKING * bulk / math.pi * (1 + settings.size_ratio**-3) / (1 + _SCATTER**2)
    if not settings.particle_size:
        return float((cubes / (settings.particles or _USUAL_COUNT)) ** (1 / 3))
    count = cubes / (settings.particle_size / 1e3) ** 3
    if not SETTINGS["particles"].low <= count <= MOST_PARTICLES:
        reason = say(
            "{size:g} mm makes {count:.3g} spheres, and a run takes from {least:g} to {most}. "
            "{good:.2g} mm would do.",
            size=settings.particle_size,
            count=count,
            least=SETTINGS["particles"].low,
            most=MOST_PARTICLES,
            good=1e3 * (cubes / _USUAL_COUNT) ** (1 / 3),
        )
        raise DesignError("particle_size", reason)
    return settings.particle_size / 1e3


def _lattice(drum: Drum, pitch: float) -> Array:
    """The densest, in the half of a drum that lies towards +Z."""
    across, along = math.ceil(2 * drum.radius / pitch), math.ceil(drum.length / pitch)
    i, j, k = np.mgrid[-across : across + 1, -across : across + 1, :along].reshape(3, -1)
    x, y = i + (j + k) % 2 / 2, (j + k % 2 / 3) * math.sqrt(3) / 2
    points = pitch * np.column_stack([x, y, 0.5 + k * math.sqrt(2 / 3)])
    inside = np.hypot(points[:, 0], points[:, 1]) <= drum.radius - pitch / 2
    return np.asarray(points[inside & (points[:, 2] <= (drum.length - pitch) / 2)])


def _places(drum: Drum, diameter: float, count: int, random: np.random.Generator) -> Array:
    for pitch in np.linspace(1 + 2 * _SCATTER, _TIGHTEST, 11):
        points = _lattice(drum, pitch * diameter)
        if len(points) >= count:
            shaken = random.uniform(-0.03, 0.03, (count, 3)) * diameter
            return np.asarray(random.permutation(points)[:count] + shaken)
    reason = say(
        "spheres of {size:.3g} mm are too coarse to fill this container so far. {good} would do.",
        size=1e3 * diameter,
        good=_USUAL_COUNT * 4 ** (count > _USUAL_COUNT / 8),
    )
    raise DesignError("particles", reason)


def fill_drum(
    drum: Drum, fill: float, mass: float, diameter: float, settings: Settings, seed: int
) -> Spheres:
    """With spheres whose first kind has this mean `diameter`, and that weigh `mass` together."""
    random, each_kind = np.random.default_rng(seed), []
    solid = PACKING * fill * drum.volume / 2
    for kind, size in enumerate((diameter, diameter * settings.size_ratio)):
        count = max(round(solid / (math.pi / 6 * size**3 * (1 + _SCATTER**2))), 1)
        if count < _FEWEST:
            reason = say(
                "one kind would have only {count} spheres in a container. {good} would do.",
                count=count,
                good=_USUAL_COUNT,
            )
            raise DesignError("particles", reason)
        diameters = size * random.uniform(1 - _SCATTER, 1 + _SCATTER, count)
        places = _places(drum, size, count, random) * (1, 1, 2 * kind - 1)
        weights = diameters**3 * settings.density_ratio**kind
        each_kind.append((np.full(count, kind), diameters, weights, places))
    kinds, diameters, weights, places = map(np.concatenate, zip(*each_kind))
    return Spheres(kinds, diameters, weights * mass / weights.sum(), places)
