"""The clear hood: the left side, the front and the top, on upright hinges at the cover's left edge.

It swings aside, so it needs no stay however heavy it is, and leaves the container free from above.
"""

from __future__ import annotations

import math
from functools import cached_property

from ....basics.spatial import shift
from ....basics.text import say
from ....geometry import outline as ol
from ....geometry.solid import At, Hull, Prism, Solid, cylinder, solid
from ....parts import feature as ft
from ....parts.connection import ABUTTING, BACKWARD, BENCH, HOOD, RIVETED, RUNNING, Way
from ....parts.part import Item, Part, Place
from ....parts.unit import Door, Unit
from ....standards import PLASTIC, POLYCARBONATE, STEEL
from .bent_sheet import Bent, Hole
from .cover import KEY as COVER
from .plan import GAP, Plan

KEY = "hood"
#: In radians.
OPENS_BY = math.radians(120)
_FRONT, _SIDE = 0, 1
#: How far its top lies over the cover's roof, and its front stands out past the cover's side.
_OVERLAP, _OVERHANG = 12.0, 40.0
_RIVET = 4.2
_RIVETED = "with 2 blind rivets Ø4"
#: Of the latch and the switch: across, along their side of the cover, and up.
_CATCH, _SWITCH = (16.0, 20.0, 50.0), (25.0, 25.0, 90.0)
_ACROSS, _ALONG = At(axis="x"), At(axis="y")


def _block(name: str, size: tuple[float, float, float], designation: str, out: int) -> Item:
    """From x = 0 and y = 0, about z = 0. It lies on the cover's side, with y backwards; or with
    `out` 1 on the hood's front, with y forwards."""
    wide, deep, high = size
    shape = solid(
        Prism(ol.rectangle(0, min(0, out * deep), wide, max(0, out * deep)), -high / 2, high / 2)
    )
    faces = ft.face("side", 0.0, -1, _ACROSS), ft.face("face", 0.0, -out, _ALONG)
    return Item(name, shape, PLASTIC, faces, f"{designation}, {_RIVETED}")


class Hood:
    def __init__(self, plan: Plan, free: float) -> None:
        """The cover's side is `free` for the hinges from that height up."""
        self._plan = plan
        x0, _, x1, self._front = plan.extents
        self._right = x1 + plan.sheet
        corners = complex(self._right + _OVERHANG, self._front), complex(x0, self._front)
        top = plan.height + plan.sheet + GAP
        self._wrap = Bent((*corners, complex(x0, plan.joint + GAP)), plan.pane, plan.pane, 0.0, top)
        #: Of a hinge: its knuckle's radius, a leaf's width, and half its height.
        self._knuckle, self._leaf, self._half = (plan.sheet * each for each in (3, 16, 15))
        self._axis = complex(x0 - plan.pane - self._knuckle, plan.joint + GAP / 2)
        shares = (0.22, 0.78) if plan.height < 900 else (0.15, 0.5, 0.85)
        self._hinges = [round(max(share * plan.height, free + self._half)) for share in shares]
        self._latch_at, self._switch_at = round(0.75 * plan.height), round(0.38 * plan.height)

    def _rivets(
        self, name: str, panel: int, spot: complex, height: float, apart: float
    ) -> list[Hole]:
        return [
            Hole(f"{name} rivet hole {n}", panel, spot, height + side * apart / 2, _RIVET)
            for n, side in enumerate((-1, 1), 1)
        ]

    def _leaf_rivets(self, panel: int, side: int) -> list[Hole]:
        """The lower leaves reach back onto the cover, and the upper ones forward onto the hood."""
        spot = self._axis + 0.7j * side * self._leaf
        return [
            hole
            for n, level in enumerate(self._hinges, 1)
            for hole in self._rivets(
                f"hinge {n}", panel, spot, level + side * self._half / 2, self._half / 2
            )
        ]

    @cached_property
    def cover_rivets(self) -> list[Hole]:
        """What the cover needs for the hinges, the latch and the switch."""
        panel, spot = self._plan.cover.panels[-1], complex(self._right, self._front - GAP - 12)
        return [
            *self._leaf_rivets(0, -1),
            *self._rivets("latch", panel, spot, self._latch_at, 36),
            *self._rivets("switch", panel, spot, self._switch_at, 78),
        ]

    def _item(self) -> Item:
        plan, wrap, spot = self._plan, self._wrap, complex(self._right + 12, self._front)
        holes = [
            *self._leaf_rivets(_SIDE, 1),
            *self._rivets("handle", _FRONT, spot, self._latch_at, 36),
            *self._rivets("actuator", _FRONT, spot, self._switch_at, 78),
            Hole("strike hole", _FRONT, complex(self._right + 8, self._front), self._latch_at, 10),
        ]
        *outside, (left, _, _) = wrap.path(plan.pane)
        back, right = plan.joint - _OVERLAP, wrap.corners[0].real
        plate = (*outside, *ol.polygon([(left, back), (right, back)]))
        pieces, flat = (
            [wrap.solid(), Prism(plate, wrap.top, wrap.top + plan.pane)],
            wrap.flat(holes),
        )
        bounds: tuple[Hull, ...] = (*wrap.hulls(), *(each.hulls()[0] for each in pieces[1:]))
        faces = wrap.outside("front", _FRONT), wrap.outside("side", _SIDE)
        return Item(
            "Hood",
            Solid(tuple(pieces), tuple(map(wrap.cut, holes)), bounds),
            POLYCARBONATE,
            (*map(wrap.bore, holes), *faces),
            stock=f"sheet {plan.pane:g}, {wrap.bends}, warm; its top bonded on",
            blanks=(("wrap", flat), ("top", Prism(plate, 0.0, plan.pane))),
            folds=(("wrap", wrap.bend_lines()),),
            bends=f"{wrap.bends}, warm",
            joining=("Butt its top on the wrap's edge, with an adhesive for polycarbonate.",),
            clear=True,
            flex=self._plan.flex,
        )

    def _leaves(self) -> tuple[Item, Item]:
        """Of a lift-off hinge, about Z: the one with the pin, below z = 0, and the one above."""
        radius, half = self._knuckle, self._half
        pin = ft.seat("pin", radius, 0.0, 0.6 * half)
        bore = ft.bore("bore", radius, 0.0, half)
        face, name = ft.face("leaf", radius, 1, _ACROSS), f"{2 * half:g}x{2 * self._leaf:g}"
        lower, upper = (
            ol.band([(0.0, 0.0, radius), (radius - 1.5, side * self._leaf, 1.5)])
            for side in (-1, 1)
        )
        designation = f"lift-off hinge {name}, pin Ø{radius:g}, {{}}, {_RIVETED}"
        return (
            Item(
                "Hinge, fixed leaf",
                solid(Prism(lower, -half, 0.0), pin.cut()),
                STEEL,
                (pin, face),
                designation.format("leaf with the pin"),
            ),
            Item(
                "Hinge, hood's leaf",
                solid(Prism(upper, 0.0, half, ft.holes(bore))),
                STEEL,
                (bore, face),
                designation.format("leaf with the eye"),
            ),
        )

    def _handle(self) -> Item:
        """Its strike passes the pane, and meets the latch."""
        block = _block("", (_CATCH[0], 28.0, _CATCH[2]), "", 1)
        reach = self._plan.pane + GAP
        strike = cylinder(4.5, -reach, 0.0, At(_CATCH[0] / 2, axis="y"))
        features = (*block.features, ft.face("strike", -reach, -1, _ALONG))
        designation = f"pull handle with the latch's steel strike, {_RIVETED}"
        return Item("Hood handle", solid(*block.solid.adds, strike), PLASTIC, features, designation)

    def _fittings(self, hood: Part) -> tuple[Unit, list[str]]:
        """With the keys of those that swing with the hood."""
        unit, seat, swinging = Unit(), self._plan.seat, []

        def fix(label: str, item: Item, spot: complex, height: float, face: str, on: Place) -> Part:
            part = unit.add(label, item, seat=seat @ shift(spot.real, spot.imag, height))
            away = (
                (0.0, 1.0, 0.0) if face == "face" else (1.0 if face == "side" else -1.0, 0.0, 0.0)
            )
            unit.join(RIVETED, part[face], on, way=Way(BENCH, away))
            swinging.extend([part.key] * (on.part == KEY))
            return part

        fixed, moving = self._leaves()
        left, right = Place(COVER, "left side"), Place(COVER, "right side")
        way = Way(HOOD, BACKWARD, cornered=True, advice="Lower the hood onto its hinges' pins.")
        for n, level in enumerate(self._hinges, 1):
            pin = fix(f"Hood hinge pin {n}", fixed, self._axis, level, "leaf", left)
            eye = fix(f"Hood hinge eye {n}", moving, self._axis, level, "leaf", hood["side"])
            unit.join(RUNNING, eye["bore"], pin["pin"], way=way)

        behind, before = (complex(self._right, self._front + y) for y in (-GAP, self._plan.pane))
        latch = _block("Latch", _CATCH, "magnetic latch, 60 N", -1)
        catch = fix("Hood latch", latch, behind, self._latch_at, "side", right)
        handle = fix("Hood handle", self._handle(), before, self._latch_at, "face", hood["front"])
        unit.join(ABUTTING, handle["strike"], catch["face"])
        reach = f"assured to switch on at {self._plan.pane + GAP + 2:g} mm"
        switch = f"coded non-contact interlock switch to ISO 14119, two channels, {reach}"
        item = _block("Interlock switch", _SWITCH, switch, -1)
        fix("Interlock switch", item, behind, self._switch_at, "side", right)
        item = _block("Interlock actuator", _SWITCH, "the switch's own actuator", 1)
        fix("Interlock actuator", item, before, self._switch_at, "face", hood["front"])
        return unit, swinging

    def build(self) -> Unit:
        unit, plan = Unit(), self._plan
        hood = unit.add("Hood", self._item(), seat=plan.seat)
        fittings, swinging = self._fittings(hood)
        unit.include(fittings)
        axis = plan.seat @ shift(self._axis.real, self._axis.imag)
        unit.doors.append(Door((KEY, *swinging), axis, OPENS_BY))

        far, corner, hinged = self._wrap.corners
        right, across = complex(self._right, self._front), complex(self._right, plan.joint)
        name, sides, top = say("gap round the hood"), (0.0, plan.height), [self._wrap.top]
        edges = [
            ((hinged,), sides),
            ((right,), sides),
            ((hinged, across), top),
            ((across, right), top),
        ]
        unit.openings += [plan.opening(name, KEY, GAP + 1, *edge) for edge in edges]
        for edge in ((far, corner), (corner, hinged)):
            unit.openings.append(plan.under(KEY, edge))
        return unit
