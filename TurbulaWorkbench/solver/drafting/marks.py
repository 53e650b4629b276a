"""Timing marks and the angles of keyways, as sheets give them."""

from __future__ import annotations

import math
from typing import Iterator

import numpy as np

from ..basics.spatial import Array, inverse
from ..geometry.solid import Turned, matrix
from ..parts import feature as ft
from ..parts.part import Item, Part
from .measures import Callout, Measures, figure

#: A tenth of a tooth of the usual small sprocket, for each of two keyways.
_WITHIN = "±1°"


def mark_on(measures: Measures, item: Item) -> None:
    if item.mark:
        spot = np.array(item.mark.spot)
        measures.callouts.append(Callout("Timing mark", 2, spot, 0.0, spot))
        measures.notes.append(f"{item.mark.text[0].upper()}{item.mark.text[1:]}.")


def _keyways(item: Item) -> Iterator[tuple[str, float]]:
    """Of a shaft: which one, and its angle about Z."""
    body = item.solid.adds[0]
    for each in item.features if isinstance(body, Turned) else ():
        if each.form == ft.SLOT and each.at.axis == "x" and each.fit:
            yield f"keyway {figure(each.at.z - body.z0)} from its head's end", each.at.turn


def _degrees(angle: float, period: int = 360) -> str:
    return f"{figure(round(math.degrees(angle), 1) % period)}° {_WITHIN}"


def keyway_angles(shaft: Item) -> Iterator[str]:
    for which, angle in _keyways(shaft):
        yield f"The {which} lies at {_degrees(angle)} from +X, towards +Y."


def _reference(head: Item) -> tuple[str, Array, int] | None:
    """What angles count from: in words, its direction, and after how many degrees it repeats."""
    if head.mark:
        return "timing mark", np.array([*head.mark.spot[:2], 0.0]), 360
    across = (each for each in head.features if each.locates and each.at.axis != "z")
    return next((("cross bores' axis", matrix(each.at)[:3, 2], 180) for each in across), None)


def keyways_from_head(head: Part, shaft: Part, numbers: dict[str, int]) -> Iterator[str]:
    """Of two parts that are welded together, if they are such."""
    reference = _reference(head.item)
    if not reference:
        return
    name, way, period = reference
    for which, angle in _keyways(shaft.item):
        x, y, _ = (inverse(shaft.seat) @ head.seat)[:3, :3] @ way
        yield (
            f"After welding, mill item {numbers[shaft.key]}'s {which} at "
            f"{_degrees(angle - math.atan2(y, x), period)} from the {name} of item "
            f"{numbers[head.key]}, anticlockwise as seen from the shaft's tail."
        )
