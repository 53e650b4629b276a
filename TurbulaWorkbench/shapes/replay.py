"""Replays the assembly order on the real solids: paths, and the room for tools.

Where a piece moves along its own axis, all that it sweeps is a solid as simple as itself, and one
boolean proves a whole leg. Where that is not so, or not clear, the part itself is tried at steps
shorter than the thinnest pieces of the two.
"""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Iterator, NamedTuple, Sequence

import numpy as np

from ..solver.assembling.steps import FLEX, Step
from ..solver.basics.findings import ERROR, OK, Finding
from ..solver.basics.progress import Progress, reporting
from ..solver.basics.spatial import Array, shift
from ..solver.basics.text import say
from ..solver.design import Design, Pose
from ..solver.geometry.solid import Piece, Prism, Solid, Turned, matrix, solid
from ..solver.parts.part import Part
from .gauge import TOUCHING, Body, Gauge

#: The least and the greatest step at which a part is tried, in mm.
_FINEST, _COARSEST = 1.0, 8.0


def _stretched(piece: Turned, before: float, after: float) -> Turned:
    """All that it sweeps along its axis. Where it is hollow, the narrowest bore goes first."""
    spans = [(z0 - before, z1 + after, outer, inner) for z0, z1, outer, inner in piece.spans()]
    levels = sorted({round(level, 9) for span in spans for level in span[:2]})
    steps = []
    for low, high in zip(levels, levels[1:]):
        here = [(outer, inner) for z0, z1, outer, inner in spans if z0 < (low + high) / 2 < z1]
        outers, inners = zip(*here)
        steps.append((high - low, max(outers), min(inners)))
    # Only the corners at the end that stays keep their rounding.
    stays = levels[-1] if before else levels[0]
    rounded = tuple(each for each in piece.rounded if abs(each[1] - stays) < 1e-6)
    return Turned(levels[0], tuple(steps), piece.at, rounded)


def _swept(piece: Piece, leg: Array) -> Piece | None:
    """Along a leg that is given in its solid's axes; None unless that runs along the piece."""
    x, y, z = leg @ matrix(piece.at)[:3, :3]
    if math.hypot(x, y) > 1e-4:
        return None
    before, after = round(max(-z, 0.0), 4), round(max(z, 0.0), 4)
    if isinstance(piece, Prism):
        return piece._replace(z0=piece.z0 - before, z1=piece.z1 + after)
    return _stretched(piece, before, after)


@lru_cache(maxsize=512)
def _thinnest(shape: Solid) -> float:
    lengths = (
        [piece.z1 - piece.z0]
        if isinstance(piece, Prism)
        else [b - a for a, b, _, _ in piece.spans()]
        for piece in shape.adds
    )
    return min(min(each) for each in lengths)


class Hit(NamedTuple):
    first: Part
    second: Part
    #: In mm³.
    volume: float


class Replay:
    def __init__(self, design: Design, opened: float = 0.0) -> None:
        self._design, self._gauge, self._opened = design, Gauge(), opened
        self._index = {part.key: i for i, part in enumerate(design.parts)}
        self._poses: dict[float, Pose] = {}

    def bodies(self, keys: Sequence[str], angle: float) -> list[Body]:
        if angle not in self._poses:
            self._poses[angle] = self._design.pose(angle, self._opened)
        indices = [self._index[key] for key in keys]
        found = self._poses[angle].solids([self._design.parts[i] for i in indices])
        return [Body(indices[i], shape, pose) for i, shape, pose in found]

    def _sweeps_clear(self, moving: Body, waiting: Body, leg: Array) -> bool:
        pieces = [_swept(piece, leg @ moving.pose[:3, :3]) for piece in moving.solid.adds]
        return None not in pieces and all(
            self._gauge.overlap(moving._replace(solid=solid(piece)), waiting) <= TOUCHING
            for piece in pieces
            if piece
        )

    def _worst(self, moving: Body, waiting: Body, leg: Array, shares: tuple[float, float]) -> float:
        """The common volume somewhere between these shares of a leg; 0 if there is none."""
        first, last = shares
        moving = moving._replace(pose=shift(*first * leg) @ moving.pose)
        leg = (last - first) * leg
        if self._sweeps_clear(moving, waiting, leg) or self._sweeps_clear(waiting, moving, -leg):
            return 0.0
        spacing = min(
            max((_thinnest(moving.solid) + _thinnest(waiting.solid)) / 2, _FINEST), _COARSEST
        )
        count = math.ceil(np.linalg.norm(leg) / spacing)
        for share in (np.arange(count) + 0.5) / count:
            volume = self._gauge.overlap(
                moving._replace(pose=shift(*share * leg) @ moving.pose), waiting
            )
            if volume > TOUCHING:
                return volume
        return 0.0

    def path_hits(self, step: Step) -> Iterator[Hit]:
        """Backwards, as the unit would come off."""
        moving = self.bodies(step.parts, step.shaft_angle_deg)
        waiting = self.bodies(step.onto, step.shaft_angle_deg)
        points = np.array(step.path[::-1], dtype=float)
        for start, end in zip(points, points[1:]):
            here = [body._replace(pose=shift(*start) @ body.pose) for body in moving]
            first, last = self._gauge.box_meetings(here, waiting, end - start)
            for a, b in zip(*np.nonzero(first < last)):
                if not self._gauge.may_meet(self._design.parts, here[a], waiting[b], end - start):
                    continue
                volume = self._worst(here[a], waiting[b], end - start, (first[a, b], last[a, b]))
                if volume:
                    yield Hit(
                        self._design.parts[here[a].part],
                        self._design.parts[waiting[b].part],
                        volume,
                    )

    def tool_hits(self, step: Step) -> Iterator[Hit]:
        """A screw or a circlip is fitted when it moves alone."""
        part = self._design.assembly.part(step.parts[0])
        if len(step.parts) == 1 and part.item.tool:
            (body,) = self.bodies(step.parts, step.shaft_angle_deg)
            tool, waiting = (
                body._replace(solid=solid(part.item.tool)),
                self.bodies(step.onto, step.shaft_angle_deg),
            )
            first, last = self._gauge.box_meetings([tool], waiting, np.zeros(3))
            for (b,) in np.argwhere(first[0] < last[0]):
                near = self._gauge.may_meet(self._design.parts, tool, waiting[b], np.zeros(3))
                volume = near and self._gauge.overlap(tool, waiting[b])
                if volume > TOUCHING:
                    yield Hit(part, self._design.parts[waiting[b].part], volume)


def _fault(number: int, step: Step, hit: Hit, of_tool: bool) -> Finding:
    names = {"number": number, "first": hit.first.label, "second": hit.second.label}
    if of_tool:
        message = say(
            "In step {number} of the assembly, {second} leaves no room for the tool that "
            "fits {first}.",
            **names,
        )
    else:
        message = say(
            "In step {number} of the assembly, {first} runs into {second} on its way.", **names
        )
    where, keys = f"{hit.first.label} / {hit.second.label}", [hit.first.key, hit.second.key]
    angle = math.radians(step.shaft_angle_deg)
    return Finding("assembly", where, ERROR, message, hit.volume, TOUCHING, angle, keys)


def assembly_faults(
    design: Design, steps: Sequence[tuple[int, Step]], progress: Progress = None
) -> dict[int, Finding]:
    """Of some steps, by their numbers."""
    replay, faults = Replay(design), {}
    for number, step in reporting(steps, progress):
        blocked = None if step.kind == FLEX else next(replay.path_hits(step), None)
        hit = blocked or next(replay.tool_hits(step), None)
        if hit:
            faults[number] = _fault(number, step, hit, of_tool=not blocked)
    return faults


def assembly_verdict(faults: dict[int, Finding], count: int) -> list[Finding]:
    message = say(
        "It goes together in {count} steps: no unit touches another on its way, and every screw "
        "and circlip has room for its tool.",
        count=count,
    )
    passed = Finding("assembly", say("all parts"), OK, message, 0.0, TOUCHING)
    return [faults[number] for number in sorted(faults)] or [passed]


def assembly_findings(
    design: Design, steps: Sequence[Step], progress: Progress = None
) -> list[Finding]:
    """An error for each step that cannot be done, or else one pass."""
    return assembly_verdict(
        assembly_faults(design, list(enumerate(steps, 1)), progress), len(steps)
    )
