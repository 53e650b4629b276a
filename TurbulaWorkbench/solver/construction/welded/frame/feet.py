"""What the machine stands on: rubber feet, or anchors where it would walk."""

from __future__ import annotations

from functools import lru_cache
from typing import Sequence

from ....basics.spatial import FLIP, Array, shift
from ....geometry.solid import At, Turned, solid
from ....kinematics.joints import FRAME
from ....parts import feature as ft
from ....parts.connection import BOLTED, FEET, FORWARD, SCREWED, Way
from ....parts.hardware.screws import cap_screw
from ....parts.part import ANCHOR, Item, Part
from ....parts.unit import Unit
from ....standards import (
    HARD_STEEL,
    SCREWS,
    Screw,
    at_least,
)
from ...rubber_buffers import rubber_foot
from ..welded_sizes import WeldedSizes

#: The thickest bench that its screws pass.
_BENCH = 30.0


def _thread(sizes: WeldedSizes, thickness: float) -> Screw:
    """The largest that engages in the plate, of those that do."""
    wanted = sizes.anchor.diameter if sizes.anchor else sizes.foot_diameter / 4
    engaging = [each for each in SCREWS.values() if each.diameter <= thickness / 0.8]
    return next((each for each in engaging if each.diameter >= max(wanted, 6)), engaging[-1])


def anchor_screw(sizes: WeldedSizes, thickness: float, bench: bool) -> Screw:
    """What goes into each hole of a plate so thick."""
    return sizes.anchor if sizes.anchor and not bench else _thread(sizes, thickness)


def hole(name: str, sizes: WeldedSizes, thickness: float, at: At, bench: bool) -> ft.Feature:
    """It is tapped, unless an anchor goes through it into the floor."""
    screw = anchor_screw(sizes, thickness, bench)
    if sizes.anchor and not bench:
        return ft.bore(name, screw.clearance_hole, 0.0, thickness, at, note=f"for {screw.name}")
    return ft.tapped(name, screw, 0.0, thickness, at)


@lru_cache(maxsize=64)
def _anchor(screw: Screw, thickness: float) -> Item:
    """From the top of its nut downwards, with the underside of that at z = 0."""
    length = 10 * round((thickness + 8 * screw.diameter) / 10)
    thread = ft.thread(screw, 0.0, length)
    steps = ((screw.diameter, screw.head / 2, 0.0), (length, screw.diameter / 2, 0.0))
    name = f"{screw.name}x{length:g}"
    designation = f"bonded anchor {name} with nut and washer, approved for repeated loads"
    features = (thread._replace(drawn=0.0),)
    return Item(
        f"Anchor {name}",
        solid(Turned(-screw.diameter, steps)),
        HARD_STEEL,
        features,
        designation,
        kind=ANCHOR,
    )


def feet(sizes: WeldedSizes, holes: Sequence[tuple[Part, ft.Feature]], bench: bool) -> Unit:
    """In these holes from `hole`, each of a lying plate."""
    unit = Unit()
    for number, (plate, each) in enumerate(holes, 1):
        under: Array = plate.seat @ shift(each.at.x, each.at.y)
        screw = anchor_screw(sizes, each.end, bench)
        unit.anchors.append(plate[each.name])
        if not sizes.anchor:
            item, label, seat = (
                rubber_foot(sizes.foot_diameter, screw, each.end),
                "Rubber foot",
                under,
            )
        elif bench:
            length = at_least(range(35, 200, 5), _BENCH + each.end - 4)
            item, label = cap_screw(screw, length), "Bench screw"
            seat = under @ shift(z=each.end - length)
        else:
            seat = under @ shift(z=each.end) @ FLIP
            bolt = unit.add(f"Anchor {number}", _anchor(screw, each.end), FRAME, seat)
            play = screw.clearance_hole - screw.diameter
            way = Way(FEET, FORWARD, advice="Drill the floor through the pad.")
            unit.join(BOLTED, bolt["thread"], plate[each.name], play=play, way=way)
            continue
        part = unit.add(f"{label} {number}", item, FRAME, seat)
        advice = f"It comes up through a bench of up to {_BENCH:g} mm." * bool(sizes.anchor)
        unit.join(SCREWED, part["thread"], plate[each.name], way=Way(FEET, FORWARD, advice=advice))
    return unit
