"""Reads what LAMMPS has written."""

from __future__ import annotations

from itertools import islice
from pathlib import Path
from typing import Iterator, NamedTuple

import numpy as np

from ..basics.spatial import Array
from .script import CONTACTS, FRAMES_FILE, LOSS, STATE, WALL


class Frame(NamedTuple):
    """In the container's axes, in the spheres' order."""

    places: Array
    velocities: Array
    #: (n, 2): the spheres that touch.
    pairs: Array


class Sums(NamedTuple):
    """At the start and after each window, in the container's axes."""

    middle: Array
    velocity: Array
    #: Both about the middle.
    momentum: Array
    inertia: Array
    #: The power of all contacts on the spheres, as the mean of each window.
    work: Array
    #: The wall's force on the charge, as the mean of each window.
    force: Array


def _blocks(path: Path, columns: int) -> Iterator[Array]:
    with open(path, encoding="ascii") as stream:
        while head := list(islice(stream, 9)):
            text = "".join(islice(stream, int(head[3])))
            yield np.array(text.split(), dtype=float).reshape(-1, columns)


def frames(folder: Path) -> Iterator[Frame]:
    for rows, pairs in zip(_blocks(folder / FRAMES_FILE, 9), _blocks(folder / CONTACTS, 2)):
        rows = rows[np.argsort(rows[:, 0])]
        yield Frame(rows[:, 3:6], rows[:, 6:], pairs.astype(int) - 1)


def _work(folder: Path, state: Array) -> Array:
    """Its own record's intervals are not quite the windows. Without that record there is only the
    power at each window's last step, which scatters widely."""
    if not (folder / LOSS).exists():
        return state[1:, 16]
    rows, ends = np.loadtxt(folder / LOSS), state[:, 0]
    steps, powers = rows[rows[:, 0] > 0].T
    steps, powers = np.r_[0, steps, ends[-1] + 1], np.r_[powers, powers[-1]]
    energy = np.r_[0, np.cumsum(powers * np.diff(steps))]
    return np.asarray(np.diff(np.interp(ends, steps, energy)) / np.diff(ends))


def sums(folder: Path) -> Sums:
    rows, wall = np.loadtxt(folder / STATE), np.loadtxt(folder / WALL)[:, 1:]
    state = rows[:, 1:]
    inertia = state[:, 9:15][:, [[0, 3, 5], [3, 1, 4], [5, 4, 2]]]
    return Sums(state[:, :3], state[:, 3:6], state[:, 6:9], inertia, _work(folder, rows), wall)


def windows_done(folder: Path) -> int:
    try:
        return max((folder / WALL).read_bytes().count(b"\n") - 2, 0)
    except FileNotFoundError:
        return 0
