"""A batch on the real solids: the guard swings open, the tools and the jar or lid go in and out,
and the bin stands in its place while the machine is turned."""

from __future__ import annotations

from typing import Iterator

import numpy as np

from ..solver.basics.findings import ERROR, OK, Finding
from ..solver.basics.progress import Progress, reporting
from ..solver.basics.spatial import BACK, Array, shift
from ..solver.basics.text import say
from ..solver.design import Design
from ..solver.geometry import outline as ol
from ..solver.geometry.solid import Prism, Solid, cylinder, solid
from ..solver.operating.batch import batch_steps
from ..solver.operating.emptying import pourings
from ..solver.parts.roles import GUARD
from .gauge import TOUCHING, Body, Gauge
from .replay import Replay

#: Of the whole swing. They lie closer at first, where the hood is nearest to what it shuts on.
_SWINGS = (0.004, 0.012, 0.03, 0.06, 0.12, 0.25, 0.4, 0.55, 0.7, 0.85, 1.0)


def _fault(doing: str, first: str, second: str, volume: float, keys: list[str]) -> Finding:
    message = say(
        "In {doing}, {first} runs into {second}.", doing=doing, first=first, second=second
    )
    return Finding("operation", f"{first} / {second}", ERROR, message, volume, TOUCHING, 0.0, keys)


def _bodies(design: Design, angle: float, opened: float) -> list[Body]:
    return [Body(*each) for each in design.pose(angle, opened).solids(design.parts)]


def _met(
    design: Design, these: list[Body], those: list[Body]
) -> Iterator[tuple[Body, Body, float]]:
    gauge = Gauge()
    first, last = gauge.box_meetings(these, those, np.zeros(3))
    for a, b in np.argwhere(first < last):
        near = gauge.may_meet(design.parts, these[a], those[b], np.zeros(3))
        volume = near and gauge.overlap(these[a], those[b])
        if volume > TOUCHING:
            yield these[a], those[b], volume


def _swinging(design: Design) -> Iterator[Finding]:
    keys = {key for door in design.assembly.doors for key in door.keys}
    for opened in _SWINGS if keys else ():
        bodies = _bodies(design, design.results["filling_angle_deg"], opened)
        door = [body for body in bodies if design.parts[body.part].key in keys]
        rest = [body for body in bodies if design.parts[body.part].key not in keys]
        for one, other, volume in _met(design, door, rest):
            first, second = design.parts[one.part], design.parts[other.part]
            doing = say("opening the guard")
            yield _fault(doing, first.label, second.label, volume, [first.key, second.key])
            return


def _room(
    design: Design, doing: str, name: str, room: Body, angle: float, group: str = ""
) -> Iterator[Finding]:
    """For something that is no part of the machine, among all parts or those of one group."""
    bodies = [b for b in _bodies(design, angle, 1.0) if group in ("", design.parts[b.part].group)]
    for _, other, volume in _met(design, [room], bodies) if bodies else ():
        part = design.parts[other.part]
        yield _fault(doing, name, part.label, volume, [part.key])
        return


def _above_mouths(design: Design) -> Iterator[tuple[Solid, Array, int]]:
    """Where the charge is poured in: as wide as the mouth, and three times as high."""
    layout = design.machine.layout
    for stop in (stop for stop in layout.lock.stops if stop.filling):
        link, seat, radius, mouth, _ = design.assembly.chambers[stop.chamber]
        x, y, z, _ = layout.poses[link][stop.shaft_angle + 1] @ seat @ (0, 0, mouth, 1)
        yield solid(cylinder(radius, 0, 6 * radius)), shift(x, y, z), stop.shaft_angle


def _rooms(design: Design) -> Iterator[Finding]:
    for shape, pose, angle in _above_mouths(design):
        yield from _room(
            design, say("filling"), say("the charge"), Body(0, shape, pose), angle, GUARD
        )
    for stop, box, *_ in pourings(design.machine):
        # It slides in from the front.
        side = ol.rectangle(box.left, box.bottom, box.right, box.top)
        way = Body(0, solid(Prism(side, 2 * box.front - box.back, box.back)), BACK)
        for angle in (stop.shaft_angle, round(design.results["filling_angle_deg"]), 0, 90):
            yield from _room(design, say("emptying"), say("the bin"), way, angle)


def operation_findings(design: Design, progress: Progress = None) -> list[Finding]:
    """An error for each thing that cannot be done, or else one pass."""
    findings, replay = [*_swinging(design), *_rooms(design)], Replay(design, opened=1.0)
    for step in reporting(batch_steps(design.machine), progress):
        hit = next(replay.path_hits(step), None)
        if hit:
            first, second, volume = hit
            keys = [first.key, second.key]
            findings.append(_fault(step.title, first.label, second.label, volume, keys))
    message = say(
        "A batch can be run: the guard opens freely and leaves the mouth clear, the tools for "
        "locking it go in, and the jar, or the lid and the bin, go in and out."
    )
    return findings or [Finding("operation", say("all parts"), OK, message, 0.0, TOUCHING)]
