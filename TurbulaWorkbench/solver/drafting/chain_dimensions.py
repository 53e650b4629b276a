"""The lengths in the chains of dimensions, numbered as on the sheets and in stacks.csv."""

from __future__ import annotations

from typing import Hashable, Iterator, Mapping, NamedTuple, Sequence

from ..basics.spatial import IDENTITY, Array
from ..parts.part import Part
from ..stack_up.chains import Chain
from ..stack_up.contacts import Site
from ..stack_up.dimensions import Dimension, where
from ..standards.general_tolerances import HOLE_SPACING
from .measures import LETTERS, along, figure
from .weldments import Weldment


class Row(NamedTuple):
    tag: str
    size: str
    between: str


def _item(part: Part) -> Hashable:
    return part.item.solid, part.item.material, part.item.designation


def _kind(link: Dimension) -> Hashable:
    """Equal parts share a sheet, and so a number."""
    ends = frozenset((_item(each.part), each.feature.name, each.level) for each in link[:2])
    return ends, link.of_weldment, link.size, link.deviations


def limits(link: Dimension) -> str:
    """Such as `12 ±0.2`, or `1 +0/−0.2`."""
    lower, upper, _ = link.deviations
    both = f"±{figure(upper)}" if lower == -upper else f"+{figure(upper)}/−{figure(-lower)}"
    return f"{figure(link.size)} {both}"


def hole_spacing() -> str:
    steps = zip(HOLE_SPACING.tolerances, HOLE_SPACING.lengths)
    listed = ", ".join(f"±{off:g} up to {length:g}" for off, length in steps)
    return f"From any hole to another: {listed}, and ±{HOLE_SPACING.tolerances[-1]:g} beyond."


class ChainDimensions:
    def __init__(self, chains: Sequence[Chain]) -> None:
        self._tagged: dict[Hashable, tuple[str, Dimension]] = {}
        for link in (link for chain in chains for _, link in chain.links):
            self._tagged.setdefault(_kind(link), (f"D{len(self._tagged) + 1}", link))

    def sum_of(self, chain: Chain) -> str:
        """Those that make it smaller stand in brackets, which no spreadsheet takes for a sum."""
        signed = sorted(((sign < 0, self._tagged[_kind(link)][0]) for sign, link in chain.links))
        return " ".join(f"({tag})" if less else tag for less, tag in signed)

    @staticmethod
    def _end(site: Site, link: Dimension, seats: Sequence[Array], zero: Array) -> str:
        """With its level, if the two ends differ along one axis of the sheet alone."""
        points = [seat[:3] @ (*each.point, 1.0) for seat, each in zip(seats, link[:2])]
        own = 0 if site is link.first else 1
        planes = [(s, e) for s, e in zip(seats, link[:2]) if e.level is not None]
        axis = along(planes[0][0][:3, :3] @ planes[0][1].normal) if planes else None
        level = "" if axis is None else f" at {LETTERS[axis]} {figure((points[own] - zero)[axis])}"
        return where(site) + level

    def of_part(self, part: Part, zero: Array) -> Iterator[Row]:
        """Shims are as thick as they are chosen."""
        for tag, link in self._tagged.values():
            own = not link.of_weldment and _item(link.first.part) == _item(part)
            if own and not part.item.shimming:
                first, second = (self._end(s, link, [IDENTITY] * 2, zero) for s in link[:2])
                yield Row(tag, limits(link), f"{first} to {second}; {link.deviations.source}")

    def of_weldments(
        self, alike: Sequence[Weldment], numbers: Mapping[str, int], zero: Array
    ) -> Iterator[Row]:
        for tag, link in self._tagged.values():
            for weldment in (w for w in alike if link.of_weldment and link.first.part in w.parts):
                seats = [weldment.seat(each.part) for each in link[:2]]
                first, second = (
                    f"item {numbers[s.part.key]}'s {self._end(s, link, seats, zero)}"
                    for s in link[:2]
                )
                yield Row(tag, limits(link), f"{first} to {second}; {link.deviations.source}")

    def unprinted(self) -> Iterator[tuple[Part, Row]]:
        """Those of bought parts and of shims, which no sheet has."""
        for tag, link in self._tagged.values():
            part = link.first.part
            if not link.of_weldment and (part.item.designation or part.item.shimming):
                between = f"{where(link.first)} to {where(link.second)}; {link.deviations.source}"
                yield part, Row(tag, limits(link), between)
