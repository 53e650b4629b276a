"""The loops that contacts close along one direction.

A direction counts in two poses of the machine, so that it may turn with a link. A loop whose
lengths differ between the two is the linkage's own, which the `tolerance` finding covers.
"""

from __future__ import annotations

import math
from collections import deque
from typing import Dict, Iterator, List, NamedTuple, Sequence, Tuple

import numpy as np

from ..basics.spatial import Array
from ..parts.assembly import Assembly
from .contacts import Contact, Site

_NEAR = 1e-6


class Crossing(NamedTuple):
    """Of a contact, from one body to the next."""

    contact: Contact
    leaves: Site
    enters: Site


class Loop(NamedTuple):
    #: (poses, 3)
    direction: Array
    #: The first one closes it.
    crossings: list[Crossing]

    def lengths(self) -> Iterator[tuple[Site, Site, Array]]:
        """Through each body: from where, to where, and how far along it in each pose."""
        for before, after in zip(self.crossings, [*self.crossings[1:], self.crossings[0]]):
            way = after.leaves.axes[:, :3, 3] - before.enters.axes[:, :3, 3]
            yield before.enters, after.leaves, (way * self.direction).sum(axis=1)


Graph = Dict[str, List[Tuple[str, Crossing]]]


def _path(graph: Graph, start: str, goal: str, near: Site) -> list[Crossing] | None:
    """The one through the fewest bodies; and of several, the one that keeps `near`."""
    if start not in graph or goal not in graph:
        return None
    spot = near.axes[0, :3, 3].tolist()

    def distance(way: tuple[str, Crossing]) -> float:
        return round(math.dist(spot, way[1].leaves.axes[0, :3, 3].tolist()), 3)

    reached: dict[str, list[Crossing]] = {start: []}
    queue = deque([start])
    while queue and goal not in reached:
        body = queue.popleft()
        for other, crossing in sorted(graph[body], key=distance):
            if other not in reached:
                reached[other] = [*reached[body], crossing]
                queue.append(other)
    return reached.get(goal)


def _directions(contacts: Sequence[Contact]) -> Array:
    """(n, poses, 3), each once."""
    ways = [each.normal for each in contacts if each.normal is not None]
    ways += [each.second.axes[:, :3, axis] for each in contacts if each.clamped for axis in (0, 1)]
    found = np.array(ways)
    flat = found.reshape(len(found), -1)
    # No direction is square to this one, so it tells a way from its opposite.
    flat = flat * np.sign(flat @ np.sqrt(np.arange(2.0, 2 + flat.shape[1])) ** 3)[:, None]
    _, first = np.unique(flat.round(5) + 0.0, axis=0, return_index=True)
    return np.asarray(found[np.sort(first)])


def _locating(contacts: Sequence[Contact], directions: Array) -> Array:
    """(directions, contacts): whether one locates along the other, which must be fixed in at least
    one of its two parts."""
    axes = np.array([[site.axes[:, :3, :3] for site in each[:2]] for each in contacts])
    seen = np.einsum("cspij,dpi->dcspj", axes, directions)
    fixed = (np.abs(seen[..., 0, :] - seen[..., 1, :]).max(axis=-1) < _NEAR).any(axis=-1)
    square = np.abs(seen[:, :, 0, :, 2]).max(axis=-1) < _NEAR
    planar = np.array([each.normal is not None for each in contacts])
    normals = np.array([directions[0] if each.normal is None else each.normal for each in contacts])
    along = np.abs(np.einsum("cpi,dpi->dc", normals, directions)) > 2 - _NEAR
    return np.asarray(np.where(planar, along, fixed & square))


def _on_one_axis(loop: Loop) -> bool:
    """Such as a pin through two bushes. That closes whatever their places, by leaning a little."""
    if any(each.contact.first.level is not None for each in loop.crossings):
        return False
    sites = [site.axes[0] for each in loop.crossings for site in each[1:]]
    apart = np.array([each[:3, 3] - sites[0][:3, 3] for each in sites])
    aside = apart - np.outer(apart @ sites[0][:3, 2], sites[0][:3, 2])
    return bool(np.abs(aside).max() < 1e-3)


def loops(assembly: Assembly, contacts: Sequence[Contact]) -> Iterator[Loop]:
    """For each contact between two bodies that others already join, the shortest that it closes.
    A weldment is one body."""
    weldments = {key: min(keys) for keys in assembly.welded for key in keys}
    bodies = [[weldments.get(s.part.key, s.part.key) for s in each[:2]] for each in contacts]
    directions = _directions(contacts)
    for direction, locating in zip(directions, _locating(contacts, directions)):
        graph: Graph = {}
        for index in np.flatnonzero(locating).tolist():
            contact, (first, second) = contacts[index], bodies[index]
            onward = Crossing(contact, contact.first, contact.second)
            if back := _path(graph, second, first, contact.first):
                loop = Loop(direction, [onward, *back])
                rigid = all(abs(one - other) < 1e-4 for *_, (one, other) in loop.lengths())
                if rigid and not _on_one_axis(loop):
                    yield loop
            if contact.holds:
                graph.setdefault(first, []).append((second, onward))
                backward = Crossing(contact, contact.second, contact.first)
                graph.setdefault(second, []).append((first, backward))
