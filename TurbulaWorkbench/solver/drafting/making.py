"""What a sheet says of making a part, beyond its dimensions."""

from __future__ import annotations

import re
from typing import Iterator

import numpy as np

from ..construction.part import Item
from .measures import Weld


def stock_text(stock: str) -> str:
    """On a drawing, `sheet 2` would be taken for a page."""
    return re.sub(r"\b(sheet|tabs of) ([\d.]+)", r"\1 of \2 mm", stock).replace("of of", "of")


def protection(item: Item) -> str:
    """Of something that is welded."""
    if "stainless" in item.material.name:
        return "Pickle and passivate it."
    if "steel" in item.material.name:
        return "Paint it, but only oil its seats, its threads and the faces that parts bear on."
    return "Leave it bare."


def own_welds(item: Item) -> list[Weld]:
    return [
        Weld(np.array(each.spot), each.throat, each.all_round, each.name, one_side=True)
        for each in item.welds
    ]


def joining(item: Item) -> Iterator[str]:
    """How a part is put together that counts as one."""
    if "bonded" in item.stock:
        yield "Butt its top on the wrap's edge, with an adhesive for polycarbonate."
    if any(not weld.throat for weld in item.welds):
        yield "Its own welds go right through, to ISO 5817, level B. Grind them flush inside."
    if "flange" in item.stock:
        yield "The flange's bore is the tube's. Weld it from the inside; then face and drill it."
    if "bands" in item.stock:
        yield "The bands take the place of so much tube. Taper their edges by 1 in 4."
