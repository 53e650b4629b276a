"""What a mixing run takes, beyond the machine."""

from __future__ import annotations

import difflib
from typing import Any, Mapping, NamedTuple

from ..basics.errors import DesignError
from ..basics.text import say
from ..inputs import INPUTS, Input
from ..inputs.units import COUNT, LENGTH, NUMBER

MOST_PARTICLES = 50000
_GROUP = say("Mixing")

# fmt: off
_ALL = (
    Input("turns", _GROUP, say("Turns"), say("How many turns to run."), COUNT, 1, 200, 10, 10),
    Input("particles", _GROUP, say("Particles"),
          say("How many spheres make up the charge. Automatic: 2000, unless their size is given."),
          COUNT, 20, MOST_PARTICLES, 2000),
    Input("particle_size", _GROUP, say("Particle size"),
          say("The first kind's mean diameter. Each sphere is within 10 % of its kind's."),
          LENGTH, 0.1, 500, 8),
    INPUTS["fill"],
    Input("size_ratio", _GROUP, say("Size ratio"),
          say("The second kind's diameter over the first's. Both take the same volume."),
          NUMBER, 0.33, 3, 1.5, 1.0),
    Input("density_ratio", _GROUP, say("Density ratio"),
          say("The second kind's density over the first's."), NUMBER, 0.1, 10, 2, 1.0),
    Input("particle_friction", _GROUP, say("Particle friction"),
          say("The coefficient of friction between spheres, and on the wall."),
          NUMBER, 0, 2, 0.5, 0.5),
    Input("restitution", _GROUP, say("Restitution"),
          say("The share of its speed that a sphere keeps in an impact."),
          NUMBER, 0.1, 0.95, 0.5, 0.5),
    Input("seed", _GROUP, say("Seed"), say("Picks the spheres' sizes and first places."),
          COUNT, 0, 10**9, 1, 1),
    Input("seeds", _GROUP, say("Seeds"),
          say("How many runs to make, each with the next seed. They give the spread."),
          COUNT, 1, 16, 2, 2),
    Input("ranks", _GROUP, say("Ranks"), say("How many MPI processes share each run."),
          COUNT, 1, 1024, 2, 1),
)
# fmt: on
SETTINGS = {entry.name: entry for entry in _ALL}


class Settings(NamedTuple):
    turns: int
    particles: int | None
    #: In mm.
    particle_size: float | None
    fill: float | None
    size_ratio: float
    density_ratio: float
    particle_friction: float
    restitution: float
    seed: int
    seeds: int
    ranks: int

    @property
    def two_kinds(self) -> bool:
        return (self.size_ratio, self.density_ratio) != (1.0, 1.0)


def read(values: Mapping[str, Any]) -> Settings:
    """None counts as left out."""
    for name in values.keys() - SETTINGS.keys():
        nearest = difflib.get_close_matches(name, list(SETTINGS), 1, 0.0)[0]
        reason = say("a mixing run has no such setting; the nearest is {nearest}.", nearest=nearest)
        raise DesignError(name, reason)
    settings = Settings(
        **{
            name: entry.default if values.get(name) is None else entry.read(values[name])
            for name, entry in SETTINGS.items()
        }
    )
    if settings.particles and settings.particle_size:
        reason = say("the number of particles settles it. Either of the two alone would do.")
        raise DesignError("particle_size", reason)
    return settings
