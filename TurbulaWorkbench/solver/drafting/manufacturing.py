"""What a sheet says of making a part, beyond its dimensions."""

from __future__ import annotations

import re
from typing import Iterator

import numpy as np

from ..parts.part import Item
from .measures import Weld

BEVELS = "Bevel at 45° as deep as each weld's size s, less a root face of 1, and weld a root run."


def quality(item: Item) -> str:
    """Of the welds on it."""
    return f"ISO {5817 if item.material.family else 10042}, level B"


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
        Weld(np.array(each.spot), each.depth, each.all_round, each.name, True, bevelled=True)
        for each in item.welds
    ]


def joining(item: Item) -> Iterator[str]:
    """How a part is put together that counts as one."""
    if item.welds:
        yield f"Its own welds go right through, to {quality(item)}. Grind them flush inside."
        yield BEVELS
    yield from item.joining
