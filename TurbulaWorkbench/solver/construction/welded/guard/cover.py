"""The fixed cover: a bent wrap of aluminium with a roof and tabs welded on, screwed to the base."""

from __future__ import annotations

import math
from typing import Sequence

from ....basics.spatial import shift
from ....basics.text import say
from ....geometry import outline as ol
from ....geometry.solid import Hull, Prism, Solid
from ....kinematics.joints import FRAME
from ....parts import feature as ft
from ....parts.connection import ABUTTING, BACKWARD, COVER, Way
from ....parts.hardware.screws import Pattern, screws
from ....parts.part import Item, OwnWeld, Place
from ....parts.unit import Mount, Unit
from ....standards import SHEET_ALUMINIUM, screw_at_least
from ....standards.reach import ROUND, SLOT
from ..frame.base_plate import BASE
from .bent_sheet import Hole
from .plan import TAB, Plan

KEY = "drive_cover"
BACK_PANEL = 1
_TAB_THICKNESS, _TAB_LENGTH = 4.0, 30.0
#: The roof runs on along the right side as a lip, which stiffens that.
_LIP = 20.0
_VENT, _VENT_LENGTH, _GLAND = 6.0, 54.0, 16.0


def _vents(plan: Plan) -> list[Hole]:
    """Low and high in the right side, so that the motor's warm air rises through."""
    panel = plan.cover.panels[-1]
    back, _ = plan.cover.straight(panel)
    spot = complex(back.real, round((back.imag + plan.joint) / 2))
    heights = [h for step in (0, 14, 28) for h in (30.0 + step, plan.height - 30 - step)]
    return [
        Hole(f"vent {n}", panel, spot, height, _VENT, _VENT_LENGTH)
        for n, height in enumerate(sorted(heights), 1)
    ]


def _tabs(plan: Plan) -> list[tuple[complex, float]]:
    """Where each meets the wrap, and the way in which it stands out."""
    found = []
    for panel, side, shares in ((0, -1.0, (0, 1)), (plan.cover.panels[-1], 1.0, (0, 0.5, 1))):
        start, end = plan.cover.straight(panel)
        inset = min(2 * _TAB_LENGTH, abs(end - start) / 4) * plan.cover.way(panel)
        spots = (start + inset + share * (end - start - 2 * inset) for share in shares)
        for spot in spots:
            # The machine has a foot at either end of the front plate, where a tab's screw must not
            # be.
            off = spot.imag - plan.joint
            y = plan.joint + math.copysign(max(abs(off), 1.5 * _TAB_LENGTH), off)
            found.append((complex(spot.real + side * plan.sheet, round(y)), side))
    return found


def _item(plan: Plan, holes: Sequence[Hole], bolts: Pattern) -> Item:
    wrap, top = plan.cover, plan.height + plan.sheet
    outside, (end, front, _) = wrap.path(plan.sheet), wrap.path(0.0)[-1]
    lip = ol.polygon([(end - _LIP, front), (end - _LIP, plan.joint)])
    roof = Prism((*outside, *lip), plan.height, top)
    fixings, tabs = bolts.holes(0.0, _TAB_THICKNESS), []
    for (spot, side), hole in zip(_tabs(plan), fixings):
        left, right = sorted((spot.real, spot.real + side * TAB))
        plate = ol.rectangle(left, spot.imag - _TAB_LENGTH / 2, right, spot.imag + _TAB_LENGTH / 2)
        tabs.append(Prism(plate, 0.0, _TAB_THICKNESS, ft.holes(hole)))
    x0, y0, x1, _ = ol.extents(outside)
    over = ol.rectangle(x0, y0, x1, plan.joint), ol.rectangle(end - _LIP, plan.joint, x1, front)
    roofs = (Hull(each, plan.height, top) for each in over)
    bounds = (*wrap.hulls(), *roofs, *(hull for tab in tabs for hull in tab.hulls()))
    shape = Solid((wrap.solid(), roof, *tabs), tuple(map(wrap.cut, holes)), bounds)
    faces = wrap.outside("left side", 0), wrap.outside("right side", wrap.panels[-1])
    foot, _ = _tabs(plan)[0]
    tab = ol.rectangle(0.0, 0.0, TAB, _TAB_LENGTH)
    drilled = ol.circle(bolts.size.clearance_hole / 2, TAB - 9, _TAB_LENGTH / 2)
    return Item(
        "Drive cover",
        shape,
        SHEET_ALUMINIUM,
        (*fixings, *map(wrap.bore, holes), *faces, ft.face("foot", 0.0, -1)),
        stock=(
            f"sheet {plan.sheet:g}, {wrap.bends}; its roof and {len(tabs)} tabs of "
            f"{_TAB_THICKNESS:g} welded on"
        ),
        blanks=(
            ("wrap", wrap.flat(holes)),
            ("roof", roof._replace(z0=0.0, z1=plan.sheet)),
            ("tab", Prism(tab, 0.0, _TAB_THICKNESS, (drilled,))),
        ),
        folds=(("wrap", wrap.bend_lines()),),
        bends=wrap.bends,
        clear=True,
        welds=(
            OwnWeld("roof, all along", (x0, y0, plan.height), plan.sheet, all_round=False),
            OwnWeld(f"{len(tabs)} tabs", (foot.real, foot.imag, _TAB_THICKNESS), plan.sheet, False),
        ),
    )


def cover(plan: Plan, tools: Sequence[Hole], rivets: Sequence[Hole], base: float) -> Unit:
    """With holes for the `tools` and for `rivets`, on a base plate so thick."""
    unit, screw = Unit(), screw_at_least(5 if base >= 5 else 4)
    _, last = plan.cover.straight(BACK_PANEL)
    spot = last - 2 * _GLAND * plan.cover.way(BACK_PANEL)
    gland = Hole("cable hole", BACK_PANEL, spot, 2 * _GLAND, _GLAND, note="for an M16 gland")
    vents = _vents(plan)
    points = tuple((spot.real + side * (TAB - 9), spot.imag) for spot, side in _tabs(plan))
    bolts = Pattern("cover", screw, points)
    part = unit.add(
        "Drive cover", _item(plan, [*tools, gland, *vents, *rivets], bolts), seat=plan.seat
    )
    unit.join(ABUTTING, part["foot"], Place(BASE, "back"), way=Way(COVER, BACKWARD))
    unit.include(
        screws(
            "Cover screw",
            bolts,
            _TAB_THICKNESS + min(base, 12.0),
            Mount(FRAME, plan.seat @ shift(z=_TAB_THICKNESS)),
            through=[bolts.holes_in(part.key)],
            into=unit.want(BASE, *bolts.taps(0.0, base)),
            backwards=True,
        )
    )
    names = say("hole for a tool"), say("hole for the cable"), say("vent")
    for name, holes in zip(names, (tools, [gland], vents)):
        for hole in holes:
            half = hole.length / 2 * plan.cover.way(hole.panel)
            spots, shape = (hole.spot - half, hole.spot + half), SLOT if hole.length else ROUND
            unit.openings.append(plan.opening(name, KEY, hole.size, spots, [hole.height], shape))
    return unit
