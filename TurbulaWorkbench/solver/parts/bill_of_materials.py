"""The distinct parts of a machine, how many of each, and what they are made from."""

from __future__ import annotations

import math
import re
from collections import Counter
from typing import NamedTuple, Sequence

import numpy as np

from ..geometry.outline import extents
from ..geometry.solid import At, Prism, Solid, Turned, matrix
from .part import Item, Part


class Line(NamedTuple):
    """Its name is unique in the bill of materials."""

    name: str
    item: Item
    parts: list[Part]

    @property
    def made(self) -> bool:
        return not self.item.designation

    @property
    def stock(self) -> str:
        """The standard designation of a bought part, or what a made one is cut from."""
        return self.item.designation or self.item.stock or stock_size(self.item.solid)


def bill_of_materials(parts: Sequence[Part]) -> list[Line]:
    """Made parts first, each kind in the order of assembly."""
    kinds: dict[object, list[Part]] = {}
    for part in parts:
        kinds.setdefault((part.item.solid, part.item.material, part.item.designation), []).append(
            part
        )
    shared = Counter(same[0].item.name for same in kinds.values())
    lines: list[Line] = []
    taken: Counter[str] = Counter()
    for same in kinds.values():
        item = same[0].item
        name = item.name if shared[item.name] == 1 else re.sub(r" \d+$", "", same[0].label)
        taken[name] += 1
        lines.append(Line(name if taken[name] == 1 else f"{name} {taken[name]}", item, same))
    return sorted(lines, key=lambda line: not line.made)


def stock_size(solid: Solid) -> str:
    first = solid.adds[0]
    if len(solid.adds) == 1 and isinstance(first, Turned):
        spans = first.spans()
        length, outer = math.ceil(spans[-1][1] - spans[0][0]), 2 * max(s[2] for s in spans)
        return f"round Ø{math.ceil(outer)} × {length}"
    if isinstance(first, Prism) and solid.flat:
        x0, y0, x1, y1 = extents(first.outline)
        return f"plate {first.z1 - first.z0:g} × {math.ceil(x1 - x0)} × {math.ceil(y1 - y0)}"
    corners = []
    for hull in (hull for piece in solid.adds for hull in piece.hulls()):
        points = [
            (x + u * r, y + v * r, z, 1.0)
            for x, y, r in hull.circles
            for u, v in ((1, 1), (-1, -1))
            for z in (hull.z0, hull.z1)
        ]
        corners.append(np.array(points) @ matrix(At(*hull.at[:4])).T)
    sizes = sorted(np.ceil(np.ptp(np.vstack(corners), axis=0)[:3] - 1e-6))
    return "block " + " × ".join(f"{size:g}" for size in sizes)
