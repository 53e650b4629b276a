"""What one run shows: how mixed the charge is, how it flies and collides, and its loads."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..basics.errors import DesignError
from ..basics.spatial import Array
from ..basics.text import say
from . import records
from .carrying import DOWN
from .case import FRAMES, Case
from .records import Frame, Sums

#: A sphere flies free if its acceleration is gravity's, within this share of that.
_FREE = 0.25


class Measured(NamedTuple):
    #: (frames, spheres, 3), in mm and in the container's axes.
    places: Array
    #: Each sphere's colour, 0 or 1, for the mixing along the axis.
    colours: Array
    #: Lacey's index at the start and after each turn.
    axial: Array
    radial: Array
    #: From each frame to the next: the mass in free flight, in kg; and, (frames, 2), the power
    #: that impacts destroy in the half at the lid and in that at the floor.
    flying: Array
    impacts: Array
    #: For each window: the wall's force on the charge, in the room's axes; the power that it puts
    #: in; and the power that all contacts take out.
    force: Array
    power: Array
    loss: Array
    #: The deepest in any frame, of two spheres or of one and the wall, over the diameter.
    overlap: float


def _cut(cell: Array, levels: Array, volumes: Array, count: int) -> list[Array]:
    """Into so many slices of equal volume."""
    ordered = cell[np.argsort(levels[cell], kind="stable")]
    below = np.cumsum(volumes[ordered]) - volumes[ordered] / 2
    slices = np.floor(count * below / volumes[cell].sum())
    return [ordered[slices == n] for n in np.unique(slices)]


def lacey(places: Array, colours: Array, axis: int, volumes: Array | None = None) -> float:
    """From 0 for colours that are apart to 1 for random ones. The cells hold equal volumes, and
    are cut first across the `axis` along which the colours started apart."""
    volumes = np.ones(len(places)) if volumes is None else volumes
    cuts = (4, 4, 4) if len(places) >= 512 else (2, 3, 3) if len(places) >= 216 else (2, 2, 2)
    cells = [np.arange(len(places))]
    for way, count in zip((axis, axis - 1, axis - 2), cuts):
        cells = [piece for cell in cells for piece in _cut(cell, places[:, way], volumes, count)]
    off = volumes * (colours - np.average(colours, weights=volumes))
    variance = sum(off[cell].sum() ** 2 / volumes[cell].sum() for cell in cells)
    apart = (off**2 / volumes).sum()
    random = (off**2).sum() / volumes.sum() * (len(cells) - 1) * len(off) / max(len(off) - 1, 1)
    return float((apart - variance) / (apart - random + 1e-30))


def _upper_half(values: Array) -> Array:
    return np.asarray(values > np.median(values)).astype(int)


def _impacts(case: Case, frame: Frame) -> Array:
    """What the dashpots along the contacts' normals take, by the half that each contact is in."""
    (radius, length), (kinds, diameters, masses, _) = case.drum, case.spheres
    (places, velocities, pairs), means = frame, case.kind_masses
    kinds, (a, b) = kinds * (len(means) > 1), pairs.T
    between = np.array([[case.damping(1 / (1 / m + 1 / n)) for n in means] for m in means])
    line = places[a] - places[b]
    closing = ((velocities[a] - velocities[b]) * line).sum(axis=1) / np.linalg.norm(line, axis=1)
    lost = between[kinds[a], kinds[b]] / (1 / masses[a] + 1 / masses[b]) * closing**2
    out = np.hypot(places[:, 0], places[:, 1]) + 1e-12
    outward = (velocities[:, :2] * places[:, :2]).sum(axis=1) / out
    squares = outward**2 * (out + diameters / 2 > radius)
    squares += velocities[:, 2] ** 2 * (np.abs(places[:, 2]) + diameters / 2 > length / 2)
    at_wall = np.array([case.damping(mass) for mass in means])[kinds] * masses * squares
    levels = np.concatenate([places[a, 2] + places[b, 2], places[:, 2]])
    return np.bincount(levels > 0, np.concatenate([lost, at_wall]), 2)


def _overlap(case: Case, frame: Frame) -> float:
    """Of a pair, over the smaller one's diameter."""
    (radius, length), diameters, places = case.drum, case.spheres.diameters, frame.places
    room = np.minimum(radius - np.hypot(*places.T[:2]), length / 2 - np.abs(places[:, 2]))
    a, b = frame.pairs.T
    depths = (diameters[a] + diameters[b]) / 2 - np.linalg.norm(places[a] - places[b], axis=1)
    return float(np.r_[0.5 - room / diameters, depths / diameters[frame.pairs].min(axis=1)].max())


def _loads(case: Case, sums: Sums) -> tuple[Array, Array]:
    """The force, and the power: that of the force at the charge's middle, and that of the moment,
    which is the rate of its angular momentum."""
    window = case.step * case.clock.steps_a_window
    times = np.arange(len(sums.middle)) * window
    ends, amid = case.at(times), case.at(times[1:] - window / 2)
    momentum = ends.to_room(sums.momentum + np.einsum("tij,tj->ti", sums.inertia, ends.spin))
    moment = np.diff(momentum, axis=0) / window
    wall = amid.velocity + np.cross(amid.spin, (sums.middle[1:] + sums.middle[:-1]) / 2)
    power = (sums.force * wall + moment * amid.to_room(amid.spin)).sum(axis=1)
    return amid.to_room(sums.force), power


def measure(case: Case, folder: Path) -> Measured:
    try:
        return _measure(case, folder)
    except (ValueError, IndexError):
        reason = say(
            "its records in {path} lack spheres or frames. A new run, with room on that disk, "
            "would do.",
            path=folder,
        )
        raise DesignError("LAMMPS", reason) from None


def _measure(case: Case, folder: Path) -> Measured:
    interval, count = case.design.period / FRAMES, case.settings.turns * FRAMES + 1
    moving, masses = case.at(np.arange(count) * interval), case.spheres.masses
    places = np.empty((count, len(masses), 3), np.float16)
    volumes = case.settings.size_ratio ** (3.0 * case.spheres.kinds)
    indices, flying, impacts, before = [], [], [], np.zeros(3)
    overlaps = []
    for i, frame in enumerate(records.frames(folder)):
        overlaps.append(_overlap(case, frame))
        own = moving.velocity[i] + np.cross(moving.spin[i], frame.places) + frame.velocities
        velocities, places[i] = own @ moving.axes[i].T, 1e3 * frame.places
        if i == 0:
            along, across = (_upper_half(frame.places[:, axis]) for axis in (2, 0))
            colours = case.spheres.kinds if case.settings.two_kinds else along
        else:
            off = np.linalg.norm((velocities - before) / interval - DOWN, axis=1)
            flying.append(masses[off < _FREE * np.linalg.norm(DOWN)].sum())
            impacts.append(_impacts(case, frame))
        if i % FRAMES == 0:
            axial = lacey(frame.places, colours, 2, volumes)
            indices.append((axial, lacey(frame.places, across, 0, volumes)))
        before = velocities
    sums, (axials, radials) = records.sums(folder), np.clip(indices, 0, 1).round(6).T
    if (len(overlaps), len(sums.work), len(sums.force)) != (count, case.windows, case.windows):
        raise ValueError("The records end early.")
    force, power = _loads(case, sums)
    return Measured(
        places,
        colours,
        axials,
        radials,
        np.array(flying),
        np.array(impacts),
        force,
        power,
        -sums.work,
        float(np.max(overlaps)),
    )
