"""A main shaft with what carries it, for each kind of support."""

from __future__ import annotations

import math
from typing import Sequence

from ....basics.errors import TooSmall
from ....basics.text import say
from ....kinematics.topology import Arm, Fixed, Guided, Support, Swivel
from ....parts.hardware.housing import housing_for
from ....parts.hardware.spindle import Hub
from ....parts.unit import Unit
from .front_plate import Site
from .guide import Guide
from .main_shafts import fixed_shaft
from .rockers import arm, least_swivel, swivel


def _swivel(site: Site, support: Swivel) -> Unit:
    least = least_swivel(site)
    if support.length >= least:
        return swivel(site, support.link, support.x, support.length, support.skews)
    if not support.given:
        raise TooSmall(say("the rocker leaves no room for the driven shaft's bearings"))
    reason = say(
        "a rocker of {arm:g} mm leaves no room for the driven shaft's bearings. "
        "{good:g} mm would do.",
        arm=support.length,
        good=10 * math.ceil(least / 10 + 0.5),
    )
    raise TooSmall(reason, "rocker_length")


def supported(
    site: Site, side: str, support: Support, length: float = 0.0, tail: Sequence[Hub] = ()
) -> Unit:
    """The driving shaft's housing has this length, with the drive's hubs behind it."""
    if isinstance(support, Fixed):
        return fixed_shaft(site, side, support.x, length, tail)
    if isinstance(support, Guided):
        return Guide(site, side, *support).build(length, tail)
    return arm(site, *support) if isinstance(support, Arm) else _swivel(site, support)


def driving_reach(site: Site, support: Support) -> float:
    """How far towards +X the driving side reaches on the front plate."""
    if isinstance(support, Guided):
        return (support.near + support.far) / 2 + Guide(site, "driving", *support).reach
    return housing_for(site.sizes.bearing).flange
