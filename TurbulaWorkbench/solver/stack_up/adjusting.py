"""What the builder is told to measure and to choose, for each chain that needs it."""

from __future__ import annotations

from typing import Iterator, Sequence

from ..parts.assembly import Assembly
from ..parts.connection import BOLTED, SCREWED
from ..parts.feature import THREAD
from ..parts.part import SCREW
from .chains import DRILLING, SHIFTING, SHIMS, Chain
from .dimensions import Dimension


def adjusted_by(chain: Chain) -> str:
    """In a few words; empty if nothing adjusts it."""
    words = {
        SHIMS: "{}",
        DRILLING: "drilling {} once it is set",
        SHIFTING: "shifting {} on its screws",
    }
    each = (words[one.kind].format(one.part.label.lower()) for one in chain.adjusters)
    return "; ".join(dict.fromkeys(each))


def _aim(chain: Chain) -> str:
    low, high = chain.needs
    if chain.distance is None:
        return f"“{chain.name}” is {max(low, 0):g} to {high:g} mm"
    apart = f"{chain.distance:.2f} mm apart" if chain.distance else "in line"
    return f"“{chain.name}” has them {apart}, within ±{high:g} mm by a dial gauge"


def _stacks(chain: Chain) -> list[tuple[int, Dimension]]:
    return [(sign, link) for sign, link in chain.links if link.first.part.item.shimming]


def _is_end_play(chain: Chain) -> bool:
    """Whether shims fill a gap, and do not raise or level something."""
    filling = all(sign < 0 for sign, _ in _stacks(chain))
    shimmed = any(each.kind == SHIMS for each in chain.adjusters)
    return shimmed and filling and chain.distance is None and chain.needs[0] >= 0


def _end_play(chain: Chain) -> str:
    stacks, (least, most) = _stacks(chain), chain.needs
    nominal = sum(link.size for _, link in stacks)
    step = min(each.step for each in chain.adjusters if each.kind == SHIMS)
    shared = ", half on either side so that it stays in the middle" * (len(stacks) > 1)
    low, high = (round(each + nominal, 6) for each in (chain.least, chain.most))
    less = f" less {least:g} mm" * bool(least)
    return (
        "To choose the shims, put the joint together without them, and measure its end play with "
        f"feeler gauges: it is {low:g} to {high:g} mm. Lay in that much{less}, rounded down to "
        f"{step:g} mm{shared}. The play is then {least:g} to {most:g} mm."
    )


def instruction(chain: Chain) -> str:
    def parts(kind: str) -> str:
        labels = (each.part.label.lower() for each in chain.adjusters if each.kind == kind)
        return " or ".join(dict.fromkeys(labels))

    level = chain.distance is None and chain.needs[0] < 0
    if _is_end_play(chain):
        return _end_play(chain)
    if parts(SHIMS):
        resting = f"no feeler gauge over {chain.needs[1]:g} mm goes in beside them"
        start = f"Start with {_stacks(chain)[0][1].size:g} mm of {parts(SHIMS)}, and change that"
        return f"{start} until {resting if level else _aim(chain)}."
    if level:
        return "Mark each hole from its neighbour, and drill it there."
    then = f"drill {parts(DRILLING)}" if parts(DRILLING) else "tighten the screws"
    return f"Shift {parts(SHIFTING) or 'it'} until {_aim(chain)}, and only then {then}."


def _drilled_late(assembly: Assembly) -> Iterator[tuple[str, str]]:
    """By the key of the screw that goes there."""
    for each in (each for each in assembly.connections if each.kind in (SCREWED, BOLTED)):
        for screw, hole in ((each.held, each.holder), (each.holder, each.held)):
            if assembly.feature(screw).form == THREAD and assembly.feature(hole).room:
                label, note = assembly.part(hole.part).label.lower(), assembly.feature(hole).note
                yield screw.part, f"Its hole in the {label} is {note}."


def instructions(assembly: Assembly, chains: Sequence[Chain]) -> list[tuple[set[str], str]]:
    """Each with the keys of the parts that must have come together for it."""
    found = []
    for chain in (each for each in chains if each.adjusters):
        kinds = {each.kind for each in chain.adjusters}
        if _is_end_play(chain):
            found += [({each.part.key}, instruction(chain)) for each in chain.adjusters]
        elif kinds != {DRILLING}:
            keys = {key for key in chain.parts if assembly.part(key).item.kind != SCREW}
            found.append((keys, instruction(chain)))
    return found + [({key}, text) for key, text in _drilled_late(assembly)]
