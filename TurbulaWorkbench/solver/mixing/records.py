"""Reads what LAMMPS has written."""

from __future__ import annotations

from itertools import islice
from pathlib import Path
from typing import Iterator, NamedTuple

import numpy as np

from ..basics.spatial import Array
from .script import CONTACTS, FRAMES_FILE, STATE, WALL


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
    #: The power of all contacts on the spheres.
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


def sums(folder: Path) -> Sums:
    state, wall = (np.loadtxt(folder / name)[:, 1:] for name in (STATE, WALL))
    inertia = state[:, 9:15][:, [[0, 3, 5], [3, 1, 4], [5, 4, 2]]]
    return Sums(state[:, :3], state[:, 3:6], state[:, 6:9], inertia, state[:, 15], wall)


def windows_done(folder: Path) -> int:
    try:
        return max((folder / WALL).read_bytes().count(b"\n") - 2, 0)
    except FileNotFoundError:
        return 0
