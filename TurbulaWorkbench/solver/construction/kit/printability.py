"""Whether a kit's printed parts can be printed: on the bed, and with no supports."""

from __future__ import annotations

import math
from typing import Iterator, Sequence

import numpy as np

from ...basics.findings import ERROR, OK, Finding
from ...basics.text import joined, say
from ...geometry import outline as ol
from ...geometry.solid import Piece, Prism, Solid, matrix
from ...geometry.within import in_metal, traced
from ...parts.assembly import Assembly
from ...parts.part import Item

#: The longest roof that a printer bridges, in mm. A wall may lean out by 45°.
MOST_BRIDGE = 12.0
_LEANING = math.cos(math.radians(44.0))


def printed_items(assembly: Assembly) -> list[Item]:
    """One for each piece to print."""
    return [*(part.item for part in assembly.parts if part.item.printed), *assembly.aids]


def filament(assembly: Assembly) -> float:
    """In kg."""
    return sum(each.solid.volume * each.material.density for each in printed_items(assembly)) / 1e9


def _as_prism(piece: Piece) -> Prism:
    if isinstance(piece, Prism):
        return piece
    spans = piece.spans()
    return Prism(ol.circle(max(each[2] for each in spans)), spans[0][0], spans[-1][1], at=piece.at)


def _corners(piece: Prism) -> np.ndarray:
    spots = traced(piece.outline)
    points = [(spot.real, spot.imag, z, 1.0) for spot in spots.tolist() for z in piece[1:3]]
    return np.asarray(points @ matrix(piece.at)[:3].T)


def extent(shape: Solid) -> float:
    """The side of the cube that it needs."""
    corners = np.vstack([_corners(_as_prism(piece)) for piece in shape.adds])
    return float(np.ptp(corners, axis=0).max())


def _roof(piece: Prism, hole: bool) -> float:
    """The width of what looks down too flatly, of a piece that lies across the printer's Z."""
    spots, up = traced(piece.outline), complex(*matrix(piece.at)[2, :2])
    edges = np.roll(spots, -1) - spots
    # An outline runs anticlockwise, so its outside lies to the right.
    rising = (-1j * edges / up).real
    facing_down = rising * (1 if hole else -1) > _LEANING * np.abs(edges)
    return float(np.abs(rising[facing_down]).sum())


def _overhangs(shape: Solid) -> Iterator[float]:
    """Each one's span. What is held on one side alone counts without bound."""
    adds = [_as_prism(each) for each in shape.adds]
    bed = min(_corners(each)[:, 2].min() for each in adds)
    for piece in adds:
        corners = _corners(piece)
        low = corners[:, 2].min()
        if piece.at.axis != "z":
            yield math.inf if low > bed + 1e-6 and _roof(piece, hole=False) else 0.0
            yield from (_roof(piece._replace(outline=each), hole=True) for each in piece.holes)
        elif low > bed + 1e-6:
            under = corners[corners[:, 2] < low + 1e-6]
            under += 0.005 * (under.mean(axis=0) - under) - (0.0, 0.0, 0.1)
            yield 0.0 if in_metal(shape, under).all() else math.inf
    for piece in map(_as_prism, shape.cuts):
        corners = _corners(piece)
        if piece.at.axis != "z":
            yield _roof(piece, hole=True)
        elif in_metal(shape, corners[corners[:, 2].argmax()][None] + (0.0, 0.0, 0.1)).any():
            yield float(np.ptp(corners[:, :2], axis=0).min())


def overhang(shape: Solid) -> float:
    return max(_overhangs(shape), default=0.0)


def print_findings(assembly: Assembly, bed: float, life: float) -> list[Finding]:
    items: Sequence[Item] = list({each.name: each for each in printed_items(assembly)}.values())

    def keys(item: Item) -> list[str]:
        return [part.key for part in assembly.parts if part.item.name == item.name]

    size, largest = max(((extent(each.solid), each) for each in items), key=lambda row: row[0])
    text: str = say(
        "The largest printed part, {part}, needs a bed of {size:.0f} mm; the printer's is {bed:g} "
        "mm. All take {mass:.2f} kg of {plastic}, and are sized for a life of {life:g} h.",
        part=largest.name,
        size=math.ceil(size - 1e-6),
        bed=bed,
        mass=filament(assembly),
        plastic=largest.material.name,
        life=life,
    )
    fits = size <= bed + 1e-6
    if not fits:
        good = 10 * math.ceil(size / 10)
        advice = say(
            "A printer_bed of {good} mm would do; or a narrower jar, or a lower speed.", good=good
        )
        text = joined([text, advice])
    found = Finding("print", say("bed"), OK if fits else ERROR, text, size, bed, 0.0, keys(largest))
    span, widest = max(((overhang(each.solid), each) for each in items), key=lambda row: row[0])
    text = say(
        "The longest bridge is {span:.1f} mm, in {part}; {most:g} mm prints without supports.",
        span=min(span, 999.0),
        part=widest.name,
        most=MOST_BRIDGE,
    )
    status = OK if span <= MOST_BRIDGE else ERROR
    figures = min(span, 999.0), MOST_BRIDGE, 0.0
    return [found, Finding("print", say("supports"), status, text, *figures, keys(widest))]
