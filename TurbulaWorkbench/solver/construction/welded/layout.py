"""Puts a machine together, from the container outwards. Each stage clears the ones before it."""

from __future__ import annotations

import math
from functools import lru_cache, partial
from typing import Sequence

from ...basics.errors import TooSmall
from ...basics.text import say
from ...geometry.box import Box
from ...kinematics.sampling import STEPS, samples
from ...kinematics.topology import Support
from ...mechanisms.mechanism import Mechanism
from ...parts.assembly import Assembly
from ...parts.lock import lock_for
from ...parts.site import DriveSite
from ...parts.unit import Unit
from ..construction import Container, Layout, Train, Tumbler
from ..swept_room import moving_boxes, swept
from .enclosure import Swept, bin_for, surround
from .frame.front_plate import FRONT_PLATE, Obstacle, Site
from .frame.main_shafts import between_plates
from .frame.rails import BENCH_FORK
from .frame.stands import PivotStand
from .frame.supports import driving_reach, supported
from .tumbler.couplers import coupler_of
from .tumbler.fork import Fork, hinged_forks
from .tumbler.vessel import Vessel
from .welded_sizes import WeldedSizes


def tumbler(mechanism: Mechanism, sizes: WeldedSizes, container: Container) -> Tumbler:
    return _tumbler(mechanism, sizes.of_tumbler, container)


@lru_cache(maxsize=8)
def _tumbler(mechanism: Mechanism, sizes: WeldedSizes, container: Container) -> Tumbler:
    """The rounds of sizing share it."""
    coupler = coupler_of(mechanism, Vessel(container.diameter, sizes))
    half_width = max(coupler.half_width(), math.ceil(sizes.fork_thickness / 2))
    fork = Fork(
        mechanism.fork,
        half_width,
        sizes.fork_thickness,
        sizes.pin_diameter,
        mechanism.swing,
        sizes.play,
        sizes.end_play,
    )
    forks = hinged_forks(fork, sizes)
    return Tumbler(Unit("", forks, coupler.build(fork, container.length)), fork)


@lru_cache(maxsize=4)
def _tumbling_boxes(unit: Unit, mechanism: Mechanism) -> list[Box]:
    return swept(unit, mechanism.traced_poses)


def _obstacles(driven: Unit, boxes: Sequence[Box], sizes: WeldedSizes) -> tuple[Obstacle, ...]:
    stands = [PivotStand(sizes, each) for each in driven.brackets]
    found = [(box.left, box.back) for box in boxes] + [
        (each.sides[0], each.back) for each in stands
    ]
    return tuple(Obstacle(left, back) for left, back in found)


def _drive_site(site: Site, support: Support) -> DriveSite:
    faces, shaft = (site.front, site.back), partial(supported, site, "driving", support)
    between = partial(between_plates, site)
    return DriveSite(site.sizes, FRONT_PLATE, *faces, "Rear plate", site.free_depth, shaft, between)


def lay_out(mechanism: Mechanism, drive: Train, sizes: WeldedSizes, container: Container) -> Layout:
    tumbling = tumbler(mechanism, sizes, container)
    tumbling_boxes = _tumbling_boxes(tumbling.unit, mechanism)
    envelope = Box.round(tumbling_boxes)
    site = Site(sizes, tumbling.fork, front=math.ceil(envelope.back + sizes.gap))

    driven = supported(site, "driven", mechanism.driven_support())
    driven_boxes = swept(driven, mechanism.traced_poses)
    if Box.round(driven_boxes).left < driving_reach(site, mechanism.driving_support()) + sizes.gap:
        shaft = sizes.shaft_diameter
        raise TooSmall(say("the housings of two {shaft:g} mm shafts would collide", shaft=shaft))

    site = site._replace(obstacles=_obstacles(driven, driven_boxes, sizes))
    train = drive.train(_drive_site(site, mechanism.driving_support()))
    poses = train.move(samples(STEPS), mechanism.traced_poses)

    carried = Unit("", tumbling.unit, driven, train)
    lock = lock_for(sizes, carried, poses, drive.locking_wheel(train))
    carried.include(lock.wanted())
    drive_boxes = swept(train, poses)
    boxes = [*tumbling_boxes, *driven_boxes, *drive_boxes]
    moving = moving_boxes(carried, boxes)
    bin_ = None if sizes.jar else bin_for(container.diameter, container.litres, envelope)
    room, below = Swept(envelope, driven_boxes, drive_boxes, moving), bin_.height if bin_ else 0.0
    around = surround(sizes, site.front, carried, lock, room, mechanism.fork <= BENCH_FORK, below)
    whole, standing = (
        Assembly("", carried, around.unit),
        (around.bay, around.footprint, around.skeleton),
    )
    return Layout(whole, tumbling, poses, envelope, moving, lock, bin_, *standing)
