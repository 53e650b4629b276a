"""The three ways in which pin 2 slides along the container: a sleeve, a rod, and slots."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..errors import TooSmall
from ..geometry import outline as ol
from ..geometry.solid import At, Hull, Piece, Prism, Solid, Turned, cylinder, solid
from ..spatial import shift
from ..standards import HARD_STEEL, PTFE, SHAFT_STEEL
from ..text import say
from . import fasteners as fx
from . import pivots
from .container import Vessel, add_crosshead, add_single, saddle, trunnion_face
from .kit import LINED, Bushes, Kit
from .part import Item

SLIDE = "slide"
_PLAY = 0.1


def _no_room() -> TooSmall:
    return TooSmall(say("the slide has no room between the pins"))


def _liner(vessel: Vessel) -> float:
    return math.ceil(1.5 + vessel.bore / 120)


def sleeve_radius(vessel: Vessel) -> float:
    return vessel.radius + _liner(vessel) + vessel.wall


def _slotted_tube(
    inner: float, outer: float, z0: float, z1: float, z2: float, half_slot: float
) -> tuple[Piece, ...]:
    """Whole from z0 to z1, and from there to z2 with a slot towards +X and one towards −X."""
    lean_in, lean_out = math.asin(half_slot / inner), math.asin(half_slot / outer)
    near, far = inner * math.cos(lean_in), outer * math.cos(lean_out)
    shell = (
        (near, half_slot, 0.0),
        (far, half_slot, ol.bulge(math.pi - 2 * lean_out)),
        (-far, half_slot, 0.0),
        (-near, half_slot, -ol.bulge(math.pi - 2 * lean_in)),
    )
    halves = (Prism(ol.moved(shell, turn=turn), z1, z2) for turn in (0.0, math.pi))
    return (cylinder(outer, z0, z1, bore=inner), *halves)


def add_sleeve(
    kit: Kit, vessel: Vessel, link: str, ends: tuple[float, float], pins: float, stroke: float
) -> None:
    """A lined sleeve on the first container. Two keys keep the second from turning in it."""
    sizes, radius, outer = kit.sizes, vessel.radius, sleeve_radius(vessel)
    spare, lined, half = sizes.end_gap, radius + _liner(vessel), sizes.pin_diameter / 2
    root, mouth, key = ends[0] - 2 * vessel.wall - 2, pins - vessel.boss - spare, 5 * half
    # Where the second container ends at the longest, and its keys at the shortest.
    leaving, entering = pins + stroke + spare - ends[1], mouth - stroke - spare - key
    start, slot = ends[0] + spare, entering - spare
    if slot < start + 4 or leaving > mouth - key or root < vessel.boss + 1:
        raise _no_room()
    bounds = (Hull(((0, 0, outer),), root, mouth),)
    tube = _slotted_tube(lined, outer, ends[0], slot, mouth, half + 1)
    vents = tuple(
        cylinder(
            spare / 3, lined - 0.5, outer + 0.1, At(z=ends[0] + spare / 2, axis="y", turn=turn)
        )
        for turn in (0.0, math.pi)
    )
    shape = Solid((cylinder(outer, root, ends[0], bore=radius), *tube), vents, bounds)
    stock = f"tube Ø{2 * outer:g} × {outer - radius:g} × {math.ceil(mouth - root)}"
    item = Item(
        "Sleeve", shape, sizes.container_material, fits=f"bore Ø{2 * lined:g} H8", stock=stock
    )
    kit.add("Sleeve", item, "container", held_by="welded on the tube", joints=[SLIDE])
    shape = Solid(
        _slotted_tube(radius + _PLAY, lined, start, slot, mouth, half + _PLAY), (), bounds
    )
    stock = f"tube Ø{2 * lined:g} × {lined - radius:g} × {math.ceil(mouth - start)}"
    fits = f"bore Ø{2 * radius:g} D10; slots {2 * half:g} D10"
    item = Item("Sleeve liner", shape, PTFE, fits=fits, stock=stock)
    keys = [kit.add("Sleeve liner", item, "container", held_by="bonded in", joints=[SLIDE]).key]

    first, mean, cut = saddle(vessel, half)
    outline, along = ol.rectangle(-half, 0, half, key), At(axis="x")
    weight = solid(Prism(outline, mean, outer, at=along))
    shape = Solid((Prism(outline, first, outer, at=along),), (cut,), weigh_as=weight)
    item = Item("Slide key", shape, sizes.container_material, fits=f"width {2 * half:g} h9")
    for number, turn in enumerate((math.pi / 2, -math.pi / 2), 1):
        label, seat = f"Slide key {number}", shift(z=pins - entering - key, turn=turn)
        keys.append(kit.add(label, item, link, seat, held_by="welded on", joints=[SLIDE]).key)
    held = mouth - leaving
    centre = (0.0, 0.0, ends[1] - held / 2)
    # A sleeve takes a moment near its two ends.
    sleeve = Bushes(2 * radius, radius * held / 2, 0.85 * held, "pin_distance", tuple(keys))
    kit.bushes[SLIDE] = sleeve._replace(centre=centre, track=radius, limit=5.0, friction=LINED)


@dataclass(frozen=True)
class Rod:
    """A hollow square rod on pin 2's crosshead, in a lined guide on the container's end."""

    vessel: Vessel
    pins: float
    stroke: float

    @property
    def _side(self) -> float:
        """A thin rod would jam under the torque that it passes on."""
        return max(2 * self.vessel.sizes.pin_diameter, 2 * round(0.17 * self.vessel.bore))

    @property
    def _held(self) -> float:
        """The least of the rod that stays in the guide."""
        return max(self._side, round(0.3 * self.pins))

    @property
    def _mouth(self) -> float:
        return self.pins - self.vessel.boss - self.vessel.sizes.end_gap

    @property
    def container_end(self) -> float:
        travel = self.stroke + 2 * self.vessel.sizes.end_gap
        return math.floor(self._mouth - self._held - travel - self.vessel.plate)

    def add(self, kit: Kit, link: str, length: float) -> None:
        vessel, side, end, mouth = self.vessel, self._side, self.container_end, self._mouth
        add_single(kit, vessel, length, end)
        spare = kit.sizes.end_gap
        wall, floor = math.ceil(kit.fork.pin / 4), end + vessel.plate
        bore, outer = side + 2 * wall, side + 4 * wall
        vent = cylinder(spare / 3, bore / 2, outer / 2, At(z=floor + spare / 2, axis="x"))
        plate = cylinder(max(vessel.radius, math.ceil(0.72 * outer)), end, floor)
        shape = Solid((plate, Prism(ol.square(outer), floor, mouth, (ol.square(bore),))), (vent,))
        stock = f"square tube {outer:g} × {wall:g}, welded on a disc {vessel.plate:g} thick"
        material = kit.sizes.container_material
        item = Item("Rod guide", shape, material, fits=f"inside {bore:g} H8", stock=stock)
        kit.add("Rod guide", item, "container", held_by="welded on the tube", joints=[SLIDE])
        shape = solid(Prism(ol.square(bore), floor + spare, mouth, (ol.square(side + _PLAY),)))
        stock = f"four strips {wall:g} × {bore:g} × {math.ceil(mouth - floor - spare)}"
        item = Item("Rod liner", shape, PTFE, fits=f"inside {side:g} E8", stock=stock)
        liner = kit.add("Rod liner", item, "container", held_by="bonded in", joints=[SLIDE])

        add_crosshead(kit, vessel, link)
        tip, cap = self.pins - floor - spare, vessel.boss + 2 * wall
        tube = Prism(ol.square(side), cap, tip, (ol.square(side - 2 * wall),))
        shape = solid(Prism(ol.square(side), vessel.boss, cap), tube)
        stock = f"square tube {side:g} × {wall:g}, capped"
        item = Item("Rod", shape, SHAFT_STEEL, fits=f"square {side:g} h8", stock=stock)
        rod = kit.add("Rod", item, link, held_by="welded to the crosshead", joints=[SLIDE])
        held, centre = self._held, (0.0, 0.0, tip - self._held / 2)
        # The lever at which a round, hardened pin of its size would be as near its limit.
        weaker = math.pi / 32 * side**3 / (4 / 3 * wall * (side - wall) ** 2)
        lever = 0.85 * held * weaker * HARD_STEEL.strength / SHAFT_STEEL.strength
        guide = Bushes(
            side, side * held / 2, 0.85 * held, "pin_diameter", (rod.key, liner.key), lever
        )
        kit.bushes[SLIDE] = guide._replace(centre=centre, track=side / 2, limit=5.0, friction=LINED)


@dataclass(frozen=True)
class Slots:
    """Each arm of fork 2 carries a roller pin, whose head runs in a slot and whose broad collar
    keeps the fork square to the container. The slots are open at one end, for assembly."""

    vessel: Vessel

    @property
    def _pin(self) -> float:
        return self.vessel.sizes.pin_diameter

    @property
    def _collar(self) -> tuple[float, float]:
        """Its radius, and its thickness, which is the gap between the guide and the fork."""
        radius = min(2 * self._pin, math.floor(0.7 * self.vessel.radius))
        return max(radius, self.vessel.boss), math.ceil(max(self._pin / 3, self.vessel.sizes.gap))

    @property
    def face(self) -> float:
        """From the container's axis to the fork's bush, at least."""
        return self.vessel.radius + self.vessel.sizes.gap + self._pin + self._collar[1]

    def end(self, far: float) -> float:
        return far + self.vessel.sizes.spare_travel + self._collar[0]

    def add(self, kit: Kit, near: float, far: float) -> None:
        """Pin 2 travels from z = `near` to z = `far`."""
        pin, arm, face = self._pin, kit.fork.thickness, trunnion_face(kit)
        (half, collar), head, spare = self._collar, 0.75 * pin, kit.sizes.spare_travel
        top = face - collar - _PLAY
        floor, z0, z1, slot = top - pin, near - spare - half, self.end(far), head + _PLAY / 2
        if z0 < self.vessel.boss + 1:
            raise _no_room()
        rails = (
            *ol.polygon(
                [(-slot, z1), (-half, z1), (-half, z0), (half, z0), (half, z1), (slot, z1)]
            ),
            (slot, near - spare, -1.0),
            (-slot, near - spare, 0.0),
        )
        first, mean, tube = saddle(self.vessel, half)
        along, plan = At(axis="x"), ol.rectangle(-half, z0, half, z1)
        drawn, weighed = (
            (Prism(plan, start, floor, at=along), Prism(rails, floor, top, at=along))
            for start in (first, mean)
        )
        shape = Solid(drawn, (tube,), weigh_as=Solid(weighed))
        item = Item("Slot guide", shape, kit.sizes.container_material, fits=f"slot {2 * head:g} D9")
        # The fork is no part of this joint: the guide runs on into the round of its U.
        keys, joints = [], ["slot"]
        for number, turn in enumerate((math.pi / 2, -math.pi / 2), 1):
            label, seat, held_by = f"Slot guide {number}", shift(turn=turn), "welded to the tube"
            keys.append(kit.add(label, item, "container", seat, held_by=held_by, joints=joints).key)

        lip, link, joints = fx.bush_size(pin).lip, "driven_fork", ["slot", "pin2"]
        journal = lip + arm + _PLAY
        steps = ((pin, head, 0), (collar, half, 0), (journal, pin / 2, 0), *fx.grooved_end(pin))
        shape = solid(Turned(-pin - collar, steps))
        item = Item("Roller pin", shape, HARD_STEEL, fits=f"Ø{pin:g} f7; head Ø{2 * head:g} h8")
        for number, inward in enumerate(pivots.INWARD, 1):
            seat = pivots.arm_face(shift(kit.fork.length, turn=math.pi / 2), inward, face + lip)
            rows = (
                (f"Pin 2 bush {number}", fx.bush(pin, arm), 0, "a press fit"),
                (f"Roller pin {number}", item, -lip, "its collar and a circlip"),
                (f"Roller pin circlip {number}", fx.circlip(pin), journal - lip, "its groove"),
            )
            for label, each, z, held_by in rows:
                part = kit.add(label, each, link, seat @ shift(z=z), held_by=held_by, joints=joints)
                keys.append(part.key)
        span, lever = 2 * floor + pin, pin / 2 + collar + lip
        kit.bushes["pin2"] = Bushes(
            pin,
            pin * min(arm, 1.5 * pin),
            span,
            "pin_diameter",
            tuple(keys),
            lever,
            track=half,
            friction=LINED,
        )
