"""Each loop's worst case, and whether what the builder can adjust brings that to what it needs."""

from __future__ import annotations

import math
from typing import Iterator, NamedTuple

import numpy as np

from ..arrangement.machine_model import Machine
from ..basics.text import say
from ..inputs import setting
from ..parts import feature as ft
from ..parts.hardware.shims import FINE_STEP
from ..parts.part import Part
from .contacts import Contact, Contacts
from .dimensions import Dimension, dimension
from .loops import Loop, loops

#: Two shaft angles at which no two links happen to be in line.
_ANGLES = np.array([0.37, 1.91])
SHIMS, DRILLING, SHIFTING = "shims", "drilling", "shifting"


class Adjuster(NamedTuple):
    """What lets the builder change a chain's sum: by so much down, and up, in some steps."""

    kind: str
    part: Part
    down: float
    up: float
    step: float = 0.0


class Chain(NamedTuple):
    """Its sum is the gap between the faces that it closes over, or else how far two axes are out
    of line. Lengths are in mm."""

    name: str
    parts: tuple[str, ...]
    nominal: float
    #: Each with +1 if a longer one makes the sum greater, and else with −1.
    links: tuple[tuple[int, Dimension], ...]
    needs: tuple[float, float]
    adjusters: tuple[Adjuster, ...]
    #: Of two axes that are set to each other: how far apart they are drawn. None for any other.
    distance: float | None = None

    def _limit(self, upper: bool) -> float:
        each = (sign * link.deviations[upper == (sign > 0)] for sign, link in self.links)
        return float(round(self.nominal + sum(each), 6) + 0.0)  # type: ignore[arg-type]

    @property
    def least(self) -> float:
        return self._limit(False)

    @property
    def most(self) -> float:
        return self._limit(True)

    @property
    def shortfall(self) -> float:
        """How far its worst case lies outside what it needs, once it is adjusted."""
        low, high = self.needs
        step = min((each.step for each in self.adjusters), default=0.0)
        tight = low - self.least - sum(each.up for each in self.adjusters)
        loose = self.most - sum(each.down for each in self.adjusters) - high
        return round(max(tight, loose, step - (high - low), 0.0), 6)

    @property
    def adjustment(self) -> float:
        """How much of its spread the builder takes up."""
        reach = sum(each.down + each.up for each in self.adjusters)
        return round(min(reach, self.most - self.least), 6)


def _sets_axes(contact: Contact) -> bool:
    return contact.first.level is None and contact.needs != (0.0, 0.0)


def _name(loop: Loop) -> str:
    closing = loop.crossings[0].contact
    # A screw only stands for the part that it goes into.
    ends = [loop.crossings[0].leaves, loop.crossings[0].enters]
    for end, other in enumerate((loop.crossings[-1].leaves, loop.crossings[1].enters)):
        if ends[end].feature.form == ft.THREAD:
            ends[end] = other
    first, second = (each.part.label for each in ends)
    if _sets_axes(closing):
        ways = (
            say("Alignment of {first} and {second}, sideways", first=first, second=second),
            say("Alignment of {first} and {second}, in depth", first=first, second=second),
            say("Alignment of {first} and {second}, in height", first=first, second=second),
        )
        return ways[int(np.abs(loop.direction[0]).argmax())]
    if closing.first.level is None:
        return say("Alignment of {first} and {second}", first=first, second=second)
    return say("Gap between {first} and {second}", first=first, second=second)


def _chain(loop: Loop) -> Chain:
    """The gaps and the lengths round a loop come to nothing."""
    closing = loop.crossings[0].contact
    signs = []
    for contact, leaves, _ in loop.crossings:
        ahead = 1 if contact.normal is None else round(contact.normal[0] @ loop.direction[0])
        signs.append(ahead if leaves is contact.first else -ahead)
    contacts = [(sign * signs[0], each.contact) for sign, each in zip(signs, loop.crossings)]
    low, high = (sum(f(s * c.needs[0], s * c.needs[1]) for s, c in contacts) for f in (min, max))
    links, adjusters, parts = [], [], []
    for first, second, (length, _) in loop.lengths():
        parts += [first.part.key, second.part.key]
        if link := dimension(first, second, abs(length)):
            sign = -signs[0] * int(math.copysign(1, length))
            links.append((sign, link))
            if shimming := first.part.item.shimming:
                both = link.size - shimming.least, shimming.most - link.size
                down, up = both[::sign]
                adjusters.append(Adjuster(SHIMS, first.part, down, up, shimming.step))
    is_set = closing.needs != (0.0, 0.0)
    for _, contact in contacts:
        if contact.room:
            drilled = max(contact[:2], key=lambda site: site.feature.room).part
            adjusters.append(Adjuster(DRILLING, drilled, contact.room, contact.room))
        if contact.clamped and is_set:
            shifted = min(contact[:2], key=lambda site: site.feature.form == ft.THREAD).part
            adjusters.append(Adjuster(SHIFTING, shifted, contact.clearance, contact.clearance))
        else:
            low, high = low - contact.clearance, high + contact.clearance
    nominal = sum(sign * contact.gap for sign, contact in contacts)
    needs = round(low, 6) + 0.0, round(high, 6) + 0.0
    keys = tuple(dict.fromkeys(parts))
    chain = Chain(_name(loop), keys, nominal, tuple(links), needs, tuple(adjusters))
    if _sets_axes(closing):
        apart = (closing.second.axes - closing.first.axes)[0, :3, 3] @ loop.direction[0]
        return chain._replace(distance=round(abs(float(apart)), 6))
    return chain if closing.holds or closing.first.level is None else _as_shimmed(chain)


def _as_shimmed(chain: Chain) -> Chain:
    """Of a gap that only has to stay open: its shims are as other chains have made them."""
    links = []
    for sign, link in chain.links:
        if shimming := link.first.part.item.shimming:
            lower, upper = shimming.least - link.size, shimming.most - link.size
            link = link._replace(deviations=link.deviations._replace(lower=lower, upper=upper))
        links.append((sign, link))
    return chain._replace(links=tuple(links), adjusters=())


def _with_own_shims(found: list[Chain]) -> Iterator[Chain]:
    """One stack of shims sets one chain. A chain that needs some, and finds each of its stacks
    taken by another that has no other, must do without."""
    owners: dict[Part, int] = {}

    def claim(index: int, tried: set[Part]) -> bool:
        for each in found[index].adjusters:
            if each.kind == SHIMS and each.part not in tried:
                tried.add(each.part)
                if each.part not in owners or claim(owners[each.part], tried):
                    owners[each.part] = index
                    return True
        return False

    for index, chain in enumerate(found):
        bare = chain._replace(adjusters=())
        others = chain._replace(adjusters=tuple(a for a in chain.adjusters if a.kind != SHIMS))
        if not bare.shortfall:
            yield bare
        else:
            yield chain if others.shortfall and claim(index, set()) else others


def chains(machine: Machine) -> list[Chain]:
    """Of loops that differ in their screws alone, the tightest stands for all."""
    assembly = machine.assembly
    within = max(setting(machine.given, "length_tolerance"), FINE_STEP / 2)
    contacts = Contacts(assembly, machine.poses(_ANGLES), within).all()
    tightest: dict[tuple[str, frozenset[str]], tuple[float, Chain]] = {}
    for loop in loops(assembly, contacts):
        chain = _chain(loop)
        screws = {s.part.key for c in loop.crossings for s in c[1:] if s.feature.form == ft.THREAD}
        kind = chain.name, frozenset(chain.parts) - screws
        excess = max(chain.needs[0] - chain.least, chain.most - chain.needs[1])
        if chain.links and excess > tightest.get(kind, (-math.inf,))[0] + 1e-9:
            tightest[kind] = excess, chain
    by_length = sorted((each for _, each in tightest.values()), key=lambda each: len(each.parts))
    return list(_with_own_shims(by_length))
