"""Which hollow sections of EN 10219 make the frame.

A tube is only ever welded to one that is as wide, so that its load goes into that one's side walls.
On a wider one it would bend a thin face, which is soft and soon cracks.
"""

from __future__ import annotations

from functools import lru_cache

from ....basics.errors import DesignError
from ....basics.text import say
from ....mechanisms.mechanism import Given
from ....parts.sizes import Requirements
from ....standards import PORTAL_TUBES, SQUARE_TUBES, TUBES, Tube, first_that

#: A lower rail has no room for the cover's bosses, and is soon dented.
_LOWEST = 30.0


@lru_cache(maxsize=None)
def _rails_for(portal: Tube) -> list[Tube]:
    """As wide as it, the lowest first. Some lie flat."""
    upright = [each for each in TUBES.values() if each.width == portal.width]
    flat = [
        each._replace(height=each.width, width=each.height)
        for each in TUBES.values()
        if each.width < each.height == portal.width
    ]
    return sorted((e for e in (*upright, *flat) if e.height >= _LOWEST), key=lambda e: e.height)


def portal_and_rail(given: Given, required: Requirements) -> tuple[Tube, Tube]:
    depth, height = given.get("beam_depth", 0.0), given.get("rail_height", 0.0)
    pairs = [
        (portal, rail)
        for portal in PORTAL_TUBES
        for rail in _rails_for(portal)
        if rail.height == (height or rail.height) and portal.height == (depth or portal.height)
    ]
    if not pairs:
        (portal,) = (each for each in PORTAL_TUBES if each.height == depth)
        reason = say(
            "no hollow section is {height:g} mm high and as wide as the posts, which are {width:g} "
            "mm with this beam_depth. {good:g} mm would do.",
            height=height,
            width=portal.width,
            good=min((each.height for each in _rails_for(portal)), key=lambda h: abs(h - height)),
        )
        raise DesignError("rail_height", reason)
    deep = [pair for pair in pairs if pair[0].height >= required["beam_depth"] - 1e-9]
    deep = deep or [pair for pair in pairs if pair[0] == pairs[-1][0]]
    # The rails have the same loads on any portal, so they count by their height alone.
    return first_that(
        deep, lambda pair: bool(height) or pair[1].height >= required["rail_height"] - 1e-9
    )


def stand_post(given: Given, required: Requirements, least: float) -> Tube:
    wanted = given.get("post_width", max(required["post_width"], least))
    return first_that(SQUARE_TUBES, lambda each: each.width >= wanted - 1e-9)
