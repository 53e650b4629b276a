"""The order of assembly, from the connections alone.

Every part starts as a unit of its own. The connections that say how they are made are taken stage
by stage, and each that joins two units is a step. Screws, pins, keys and circlips wait for nothing
but the parts that they connect.
"""

from __future__ import annotations

from typing import NamedTuple

from ..parts import connection as how
from ..parts.assembly import Assembly
from ..parts.connection import AT_ONCE, Connection, Way


class Joining(NamedTuple):
    """One unit comes to another. Both are lists of keys, in the order of the parts."""

    moving: list[str]
    waiting: list[str]
    connection: Connection
    #: The part of the moving unit that the connection is on.
    lead: str
    way: Way
    #: Whether the moving unit has the connection's holder, and so comes off the other way.
    reverse: bool


class _Units:
    def __init__(self, assembly: Assembly) -> None:
        self._rank = {part.key: i for i, part in enumerate(assembly.parts)}
        self._ground = assembly.ground
        self._of = {key: [key] for key in self._rank}
        self.steps: list[Joining] = []

    def together(self, *keys: str) -> bool:
        return all(self._of[key] is self._of[keys[0]] for key in keys)

    def join(self, connection: Connection, way: Way, mover: str) -> None:
        """The frame never moves."""
        ends = [connection.held.part, connection.holder.part]
        if self.together(*ends):
            return
        ends.remove(mover)
        (other,) = ends
        reverse = self._ground in self._of[mover]
        lead, base = (other, mover) if reverse else (mover, other)
        moving, waiting = self._of[lead], self._of[base]
        self.steps.append(Joining(moving, waiting, connection, lead, way, reverse))
        joined = sorted(moving + waiting, key=self._rank.__getitem__)
        self._of.update(dict.fromkeys(joined, joined))


class _Fastener(NamedTuple):
    key: str
    connection: Connection
    way: Way
    #: The parts that must have come together first.
    connects: list[str]


def _fasteners(assembly: Assembly) -> list[_Fastener]:
    found: dict[str, tuple[Connection, Way]] = {}
    for connection in assembly.connections:
        if connection.way and connection.way.stage == AT_ONCE:
            found.setdefault(
                connection.way.axes or connection.held.part, (connection, connection.way)
            )
    neighbours: dict[str, list[str]] = {key: [] for key in found}
    for connection in assembly.connections:
        ends = connection.held.part, connection.holder.part
        for key, other in (ends, ends[::-1]):
            # A key goes in before its hub, and a pin before what locks it.
            hub = connection.kind == how.KEYED and other == connection.held.part
            locking = other in found and other != key and key in _holders(found[other][0], other)
            keeper = other in found and connection.kind in (how.LOCKED, how.BOLTED)
            if key in found and not (hub or locking or (keeper and key == connection.held.part)):
                neighbours[key].append(other)
    return [_Fastener(key, *found[key], neighbours[key]) for key in found]


def _holders(connection: Connection, key: str) -> set[str]:
    return {connection.held.part, connection.holder.part} - {key}


def joinings(assembly: Assembly) -> list[Joining]:
    """After the last, the machine is one unit."""
    units, loose = _Units(assembly), _fasteners(assembly)
    keys = {each.key: each for each in loose if each.connection.kind == how.KEYED}
    loose = [each for each in loose if each.key not in keys]
    keyed = {
        c.held.part: keys[c.holder.part] for c in assembly.connections if c.holder.part in keys
    }
    staged = [(c, c.way) for c in assembly.connections if c.way and c.way.stage != AT_ONCE]
    for connection, way in sorted(staged, key=lambda pair: (pair[1].stage, pair[1].level)):
        held = connection.held.part
        # A key would keep the shaft from passing its bearings, so it waits for its hub.
        if held in keyed and connection.kind == how.FITTED:
            key = keyed[held]
            units.join(key.connection, key.way, key.key)
        units.join(connection, way, held)
        while ready := [each for each in loose if units.together(*each.connects)]:
            for each in ready:
                units.join(each.connection, each.way, each.key)
                loose.remove(each)
    return units.steps
