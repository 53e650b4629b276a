"""What a sheet says of making a part, beyond its dimensions."""

from __future__ import annotations

import re
from typing import Iterator

import numpy as np

from ..parts.part import Item
from .measures import Weld


def stock_text(stock: str) -> str:
    """On a drawing, `sheet 2` would be taken for a page."""
    return re.sub(r"\bsheet ([\d.]+)", r"sheet of \1 mm", stock)


def protection(item: Item) -> str:
    """Of something that is welded."""
    if item.material.family == "stainless":
        return "Pickle and passivate it."
    if item.material.family == "steel":
        return "Paint it, but only oil its seats, its threads and the faces that parts bear on."
    return "Leave it bare."


def own_welds(item: Item) -> list[Weld]:
    return [
        Weld(np.array(each.spot), each.throat, each.all_round, each.name, one_side=True)
        for each in item.welds
    ]


def joining(item: Item) -> Iterator[str]:
    """How a part is put together that counts as one."""
    if any(not weld.throat for weld in item.welds):
        yield "Its own welds go right through, to ISO 5817, level B. Grind them flush inside."
    yield from item.joining
