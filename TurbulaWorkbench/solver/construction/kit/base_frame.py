"""A kit's frame. Four posts stand on two long rails; the driving shaft's blocks are on the left
pair, and two beams between the pairs carry the driven side. A cross rail carries the motor's post.
Every height is set in a slot, so no length has to be sawn true."""

from __future__ import annotations

import math
from typing import NamedTuple, Sequence

import numpy as np

from ...basics.spatial import Array, X, Y, Z, shift
from ...geometry.box import Box
from ...parts import feature as ft
from ...parts.connection import (
    ABUTTING,
    CARRIERS,
    FEET,
    FORWARD,
    HOUSINGS,
    MOTORS,
    SCREWED,
    STANDS,
    UPWARD,
    Way,
)
from ...parts.hardware.screws import Pattern, cap_screw
from ...parts.part import Part
from ...parts.unit import Bracket, Setting, Unit
from ..member_faces import facing
from ..rubber_buffers import FOOT_HEIGHT, rubber_feet, rubber_foot
from ..skeleton import RIGID, Panel, Tie
from .bolted_frame import GROUND, PROFILE, BoltedFrame, into_slot, joint_springs, nut_in
from .carriers import PLATE, block_on, drilled_plate, seating
from .kit_sizes import KitSizes
from .t_slot import BRACKET_SCREW

_DOWN, _LEFT = (0.0, -1.0, 0.0), (-1.0, 0.0, 0.0)
#: The bench that its screws pass.
_BENCH = 29.0


class Plan(NamedTuple):
    sizes: KitSizes
    #: Of the posts' axes: their two depths, and the x of the right pair.
    depths: tuple[float, float]
    right: float
    #: The levels of the beams' tops and of the rails' tops.
    beams: float
    rails: float
    #: What the guard stands round.
    room: Box
    #: Whether each beam has a second bracket over its left end.
    braced: bool

    @property
    def xs(self) -> tuple[float, float]:
        return self.sizes.block.height + self.sizes.profile / 2, self.right

    @property
    def post_length(self) -> float:
        """Of the left posts, and of the motor's."""
        return math.ceil(self.sizes.block.length / 2 + 5 - self.rails)


def bench_level(sizes: KitSizes, rails: float) -> float:
    return rails - sizes.profile - FOOT_HEIGHT * (not sizes.anchor)


def driving_seats(depths: Sequence[float]) -> list[Array]:
    """Of the driving shaft's blocks, whose feet look to the right."""
    return [shift(z=depth, turn=math.pi / 2) for depth in depths]


def _feet(frame: BoltedFrame, rails: Sequence[Part]) -> None:
    sizes = frame.sizes
    feet: list[Part] = []
    inset = max(sizes.foot_diameter / 2 + 2, 15.0)
    for rail in rails:
        for z in (inset, rail.item.feature("back").start - inset):
            spot, n = rail.seat[:3] @ (0.0, -sizes.profile / 2, z, 1.0), len(feet) + 1
            unit, nut = nut_in(f"Foot nut {n}", BRACKET_SCREW, rail, spot, np.array(Y))
            if sizes.anchor:
                item, advice = (
                    cap_screw(BRACKET_SCREW, 35),
                    f"It comes up through a bench of {_BENCH:g} mm.",
                )
                foot = unit.add(f"Bench screw {n}", item, seat=nut.seat @ shift(z=-_BENCH))
            else:
                item, advice = rubber_foot(sizes.foot_diameter, BRACKET_SCREW, 8.0), ""
                foot = unit.add(f"Rubber foot {n}", item, seat=nut.seat)
            unit.join(SCREWED, foot["thread"], nut["thread"], way=Way(FEET, FORWARD, advice=advice))
            unit.anchors.append(nut["thread"])
            frame.include(unit)
            feet.append(foot)
            held = (RIGID,) * 3 + (0.0,) * 3
            frame.skeleton.ties.append(Tie(rail.key, "", spot[None], held, np.eye(3), PROFILE))
    if not sizes.anchor:
        frame.skeleton.feet = rubber_feet(sizes, feet)


def _motor_stand(
    frame: BoltedFrame,
    plan: Plan,
    rails: Sequence[Part],
    bracket: Bracket,
    holes: Sequence[ft.Feature],
) -> None:
    """The plate is screwed to the front of its post, and both come from behind with the motor."""
    sizes, side, thick = plan.sizes, plan.sizes.profile, plan.sizes.mount_thickness
    x, (_, y, face) = bracket.right + side / 2, bracket.seat[:3, 3].tolist()
    depth, level = face + thick + side / 2, plan.rails + side / 2
    ends = ((end, level, depth) for end in (plan.room.left + 2, plan.room.right - 2))
    cross = frame.member("Cross rail 1", *ends)
    for rail in rails:
        frame.stand(cross, rail, Y, Z)
    top = plan.rails + side + plan.post_length
    post = frame.member("Motor post", (x, plan.rails + side, depth), (x, top, depth))
    frame.stand(post, cross, Y, X, Way(STANDS, Z, GROUND))
    bolts = Pattern("post", BRACKET_SCREW, ((x, 12 - bracket.top), (x, bracket.top - 12)))
    corners = bracket.left, -bracket.top, x + side / 2, bracket.top
    item = drilled_plate(bracket.label, sizes, corners, [*holes, *bolts.holes(0.0, thick)])
    plate = frame.add(bracket.label, item, seat=bracket.seat, key=bracket.key)
    frame.join(ABUTTING, plate["back"], facing(post, FORWARD), way=Way(MOTORS, FORWARD, level=-1))
    for n, hole in enumerate(bolts.holes_in(plate.key), 1):
        frame.include(into_slot(f"{plate.label} hole {n}", bolts.size, plate, hole.feature, post))
    frame.skeleton.panels.append(Panel(plate.key, 6, PLATE))
    points = np.array([(u, y + v, face + thick) for u, v in bolts.points])
    frame.skeleton.ties.append(
        Tie(plate.key, post.key, points, joint_springs(side), np.eye(3), PROFILE)
    )


def _squaring(plan: Plan) -> Setting:
    side = plan.sizes.profile
    text = (
        "Square the frame on a flat table. The front posts' fronts lie "
        f"{plan.depths[0] - side / 2 - plan.room.front - 2:g} mm from the rails' front ends. Each "
        f"beam's top lies {plan.beams - plan.rails:.1f} mm over the rails' at both ends, within "
        "0.3 mm by a calliper. The diagonals between the rails' ends agree within 1 mm. Then "
        "tighten every bracket."
    )
    return Setting(text, ("beam_1", "beam_2"), ("post_3", "post_4"), fastened=True)


def base_frame(plan: Plan, carried: Unit) -> tuple[BoltedFrame, list[Part], list[Part]]:
    """For all that is `carried`; with its left posts and its beams."""
    half, frame = plan.sizes.profile / 2, BoltedFrame(plan.sizes)
    frame.ground, rails = GROUND, []
    posts: list[Part] = []
    tops = plan.rails + plan.post_length, plan.rails + math.floor(plan.beams - plan.rails)
    for n, (x, top) in enumerate(zip(plan.xs, tops)):
        ends = ((x, plan.rails - half, z) for z in (plan.room.front + 2, plan.room.back - 2))
        rails.append(frame.member(f"Long rail {n + 1}", *ends))
        for depth, inward in zip(plan.depths, (Z, FORWARD)):
            label = f"Post {len(posts) + 1}"
            posts.append(frame.member(label, (x, plan.rails, depth), (x, top, depth)))
            frame.stand(posts[-1], rails[-1], Y, inward)
        front, rear = plan.depths
        strut = frame.member(
            f"Strut {n + 1}", (x, top - half, front + half), (x, top - half, rear - half)
        )
        frame.stand(strut, posts[-2], Z, _DOWN, Way(CARRIERS, UPWARD, GROUND, frame.joined + 1))
        frame.stand(strut, posts[-1], FORWARD, _DOWN)
    beams = []
    for n, (post, depth) in enumerate(zip(posts, plan.depths), 1):
        ends = ((x, plan.beams - half, depth) for x in (plan.xs[0] + half, plan.right - half))
        beams.append(frame.member(f"Beam {n}", *ends))
        frame.stand(beams[-1], post, X, _DOWN)
    for member, post in zip(beams, posts[2:]):
        frame.stand(member, post, _LEFT, _DOWN)
    for member, post in zip(beams, posts) if plan.braced else ():
        frame.brace(member, post, X, Y, Way(CARRIERS, UPWARD, GROUND, frame.joined + 1))
    frame.settings.append(_squaring(plan))
    (bracket,) = carried.brackets
    _motor_stand(frame, plan, rails, bracket, carried.features_of(bracket.key))
    _feet(frame, rails)
    return frame, posts[:2], beams


def driving_blocks(plan: Plan, posts: Sequence[Part]) -> Unit:
    unit, blocks = Unit("Driving side"), []
    for end, post, seat in zip(("front", "rear"), posts, driving_seats(plan.depths)):
        way = Way(HOUSINGS, UPWARD)
        bolted, block = block_on(f"Driving {end} bearing", plan.sizes, post, seat, way)
        unit.include(bolted)
        blocks.append(block)
    unit.seatings.append(seating("driving_shaft", plan.sizes, posts, blocks))
    text = (
        f"Set the shafts. Shift the driving shaft's blocks until its axis lies {-plan.rails:.1f} "
        "mm over the rails at both ends, within 0.3 mm, as the driven one does. Push each shaft "
        f"in until its hinge's axis lies {plan.depths[0] - plan.sizes.profile / 2:g} mm before "
        "the front posts, within 0.3 mm. Then tighten the blocks, and their set screws with "
        "threadlocker."
    )
    unit.settings.append(Setting(text, ("driving_shaft", "driven_shaft")))
    return unit
