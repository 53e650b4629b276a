"""Puts a kit together, from the jar outwards. Each stage clears the ones before it."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import lru_cache
from typing import Sequence

from ...basics.errors import TooSmall
from ...basics.text import say
from ...geometry.box import Box
from ...kinematics.sampling import STEPS, samples
from ...kinematics.topology import Arm, Guided
from ...mechanisms.mechanism import Mechanism
from ...parts.assembly import Assembly
from ...parts.hardware.spindle import Hub
from ...parts.lock import self_locking
from ...parts.part import Sundry
from ...parts.site import DriveSite
from ...parts.unit import Unit
from ...standards.kit_stock import PROFILES
from ..construction import Container, Layout, Train, Tumbler
from ..swept_room import moving_boxes, swept
from .base_frame import Plan, base_frame, bench_level, driving_blocks
from .cage import Cage
from .carriers import Carrier, Rocker, Slider
from .jigs import fit_gauge, plate_jig, shaft_jig
from .kit_sizes import KitSizes
from .lift_off_hood import ROOM, SHEET, hood
from .printed_forks import Clevis, PrintedFork, hinged_forks
from .rods import main_shaft
from .strapping import held_jar

_SUNDRIES = (
    Sundry("Epoxy", 1, "two-part epoxy, slow-setting, 50 ml"),
    Sundry("Threadlocker", 1, "medium threadlocker, 5 ml; keep it off the plastics"),
)


def tumbler(mechanism: Mechanism, sizes: KitSizes, container: Container) -> Tumbler:
    unsized = {"motor_power": 0.0, "drive": None, "brake": 0.0, "anchor": None, "profile": 0.0}
    return _tumbler(mechanism, replace(sizes, **unsized), container)  # type: ignore[arg-type]


@lru_cache(maxsize=8)
def _tumbler(mechanism: Mechanism, sizes: KitSizes, container: Container) -> Tumbler:
    cage, coupler = Cage(container.diameter, sizes), mechanism.coupler()
    shape = cage.half_width, sizes.fork_thickness, sizes.pin_diameter, mechanism.swing
    fork = PrintedFork(mechanism.fork, *shape)
    parts = (
        hinged_forks(Clevis(fork, sizes)),
        cage.build(fork, coupler.length, coupler.far_seat),
        held_jar(cage, coupler.length, container.length),
    )
    return Tumbler(Unit("", *parts), fork)


def _carrier(mechanism: Mechanism, sizes: KitSizes, front: float) -> Carrier:
    """Its beams lie so far apart that the driven shaft's blocks have half a fork between them."""
    support, first = mechanism.driven_support(), front + sizes.profile / 2
    assert isinstance(support, (Guided, Arm))
    near = first, first
    carrier = (
        Slider(sizes, near, support)
        if isinstance(support, Guided)
        else Rocker(sizes, near, support)
    )
    apart = max(0.5 * mechanism.fork + 2 * carrier.inset, 3 * sizes.profile + 30)
    return replace(carrier, depths=(first, first + 10 * math.ceil(apart / 10)))


def _site(clevis: Clevis, depths: tuple[float, float]) -> DriveSite:
    sizes = clevis.sizes
    front, back = depths[0] - sizes.profile / 2, depths[1] + sizes.profile / 2

    def shaft(length: float, _hubs: Sequence[Hub]) -> Unit:
        return main_shaft(clevis, "driving", depths, front + length)

    return DriveSite(
        sizes,
        "post_2",
        front,
        back,
        "Motor plate",
        lambda _x: math.ceil(back + sizes.gap),
        shaft,
        lambda _rear, length, hubs: shaft(length, hubs),
    )


def _plan(carrier: Carrier, boxes: Sequence[Box], driven: Box, behind: Box) -> Plan:
    """For all that is swept, that of the driven side, and that of the drive."""
    sizes, whole = carrier.sizes, Box.round(boxes)
    side, gap = sizes.profile, sizes.gap
    left = sizes.block.height + side
    free = min(driven.left - gap, carrier.span[0] - 2) - left
    if free < 0:
        raise TooSmall(say("the driven side would run into the driving shaft's posts"))
    right = left + math.ceil(max(driven.right + gap, carrier.span[1] + 2) - left) + side / 2
    # The motor passes over the cross rail, and its plate over the post's bracket.
    rails = math.floor(
        min(whole.bottom - gap, behind.bottom - gap - side, carrier.level - 3 * side - 30)
    )
    room = Box(
        math.floor(whole.left - ROOM),
        bench_level(sizes, rails),
        math.floor(whole.front - ROOM),
        math.ceil(max(whole.right + ROOM, right + side / 2 + 60)),
        math.ceil(whole.top + ROOM),
        math.ceil(max(whole.back + ROOM, behind.back + gap + 20)),
    )
    # No larger profile could relieve the largest one's brackets.
    braced = side == max(PROFILES) and free >= side
    return Plan(sizes, carrier.depths, right, carrier.level, rails, room, braced)


def lay_out(mechanism: Mechanism, drive: Train, sizes: KitSizes, container: Container) -> Layout:
    tumbling = tumbler(mechanism, sizes, container)
    clevis, boxes = Clevis(tumbling.fork, sizes), swept(tumbling.unit, mechanism.traced_poses)
    envelope = Box.round(boxes)
    carrier = _carrier(mechanism, sizes, math.ceil(envelope.back + sizes.gap))
    end = math.ceil(carrier.block_depths[1] + sizes.block.width / 2 + 4)
    moved = carrier.build()
    driven = Unit("", moved, main_shaft(clevis, "driven", carrier.block_depths, end))
    train = drive.train(_site(clevis, carrier.depths))
    poses = train.move(samples(STEPS), mechanism.traced_poses)
    driven_boxes, drive_boxes = swept(driven, poses), swept(train, poses)
    carried = Unit("", tumbling.unit, driven, train)
    boxes = [*boxes, *driven_boxes, *drive_boxes]
    plan = _plan(carrier, boxes, Box.round(driven_boxes), Box.round(drive_boxes))

    frame, posts, beams = base_frame(plan, carried)
    whole = Unit("", carried, driving_blocks(plan, posts), carrier.mounted(beams), frame)
    if sizes.guarded:
        whole.include(hood(plan.room, next(p for p in frame.parts if p.key == "cross_rail_1")))
    whole.aids += [fit_gauge(sizes), shaft_jig(clevis), plate_jig(sizes, moved.parts[0].item)]
    whole.sundries += _SUNDRIES
    left, _, front, right, _, back = plan.room
    footprint = right - left + 2 * SHEET, back - front + 2 * SHEET
    lock, moving = self_locking(sizes, carried, poses), moving_boxes(carried, boxes)
    standing = plan.room, footprint, frame.skeleton
    return Layout(Assembly("", whole), tumbling, poses, envelope, moving, lock, None, *standing)
