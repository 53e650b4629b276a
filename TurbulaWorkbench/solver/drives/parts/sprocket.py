"""Sprockets with the tooth form of ISO 606, midway between its narrowest and widest gap."""

from __future__ import annotations

import cmath
import math
from functools import lru_cache
from typing import NamedTuple

from ...basics.errors import DesignError
from ...basics.text import say
from ...geometry import outline as ol
from ...geometry.solid import Hull, Prism, Solid
from ...parts import feature as ft
from ...parts.hardware.keys import hub_radius, keyed_bore, lightening
from ...parts.hardware.spindle import hub_length
from ...parts.part import Item, Mark
from ...parts.sizes import Sizes
from ...standards import SPROCKET_LENGTHS, SPROCKET_STEEL, SPROCKET_TEETH, Chain
from .chain import half_width, pitch_radius


class ToothForm(NamedTuple):
    seat_radius: float
    seat_angle: float
    flank_radius: float
    tip_radius: float
    root_radius: float
    width: float
    #: The largest hub that the chain's plates pass.
    hub_radius: float


def tooth_form(chain: Chain, teeth: int) -> ToothForm:
    p, d1, radius = chain.pitch, chain.roller, pitch_radius(chain, teeth)
    return ToothForm(
        0.505 * d1 + 0.0345 * d1 ** (1 / 3),
        math.radians(130 - 90 / teeth),
        (0.12 * d1 * (teeth + 2) + 0.008 * d1 * (teeth**2 + 180)) / 2,
        radius + (p * (1.125 - 0.8 / teeth) - d1) / 2,
        radius - d1 / 2,
        _width(chain),
        (p / math.tan(math.pi / teeth) - 1.04 * chain.plate_height - 0.76) / 2,
    )


@lru_cache(maxsize=64)
def tooth_outline(chain: Chain, teeth: int) -> ol.Outline:
    """With a gap centred on +X."""
    form = tooth_form(chain, teeth)
    centre, way = form.root_radius + form.seat_radius, -cmath.rect(1, -form.seat_angle / 2)
    seat = centre + form.seat_radius * way
    flank = centre + (form.seat_radius + form.flank_radius) * way
    # Where the flank meets the tip circle, by the law of cosines.
    squares = form.tip_radius**2 + abs(flank) ** 2 - form.flank_radius**2
    corner = cmath.phase(flank) - math.acos(squares / (2 * form.tip_radius * abs(flank)))
    tip, step = cmath.rect(form.tip_radius, corner), math.tau / teeth
    rise = ol.bulge(cmath.phase((tip - flank) / (seat - flank)))
    gap = (
        (tip.real, -tip.imag, rise),
        (seat.real, -seat.imag, -ol.bulge(form.seat_angle)),
        (seat.real, seat.imag, rise),
        (tip.real, tip.imag, ol.bulge(step - 2 * corner)),
    )
    return tuple(vertex for i in range(teeth) for vertex in ol.moved(gap, turn=i * step))


def least_teeth(sizes: Sizes) -> int:
    """The fewest that leave room for a keyed hub."""
    hub, teeth = hub_radius(sizes.shaft_diameter, sizes.key), 9
    while tooth_form(sizes.drive.chain, teeth).hub_radius < hub:
        teeth += 1
    return teeth


def _width(chain: Chain) -> float:
    return math.floor((9.3 if chain.pitch <= 12.7 else 9.5) * chain.inner_width) / 10


def overhang(sizes: Sizes) -> float:
    """How far the chain stands out past a keyed sprocket's teeth, to a whole millimetre."""
    return math.ceil(half_width(sizes.drive.chain) - _width(sizes.drive.chain) / 2)


def length(sizes: Sizes) -> float:
    """Through the hub, which takes the key and keeps the chain clear of its neighbour."""
    return max(
        hub_length(sizes), math.ceil(_width(sizes.drive.chain) + overhang(sizes) + sizes.gap)
    )


def plane(sizes: Sizes) -> float:
    """From the face of a keyed sprocket's hub to the middle of its teeth."""
    return length(sizes) - _width(sizes.drive.chain) / 2


def outer_radius(chain: Chain, teeth: int) -> float:
    """With the chain on."""
    return pitch_radius(chain, teeth) + 0.55 * chain.pitch


def sprocket(sizes: Sizes, teeth: int, bore: ft.Feature | None = None) -> Item:
    """From z = 0. It is keyed, with its hub first and its teeth last; or, given a bore, an idler as
    long as that, with its teeth midway."""
    least = least_teeth(sizes)
    if teeth < least:
        reason = say(
            "{teeth} teeth of chain {chain} leave no room for a hub on a {shaft:g} mm shaft. "
            "{least} would do.",
            teeth=teeth,
            chain=sizes.drive.chain.name,
            shaft=sizes.shaft_diameter,
            least=least,
        )
        raise DesignError("sprocket_teeth", reason)
    shaft = sizes.shaft_diameter
    hub = min(1.2 * hub_radius(shaft, sizes.key), tooth_form(sizes.drive.chain, teeth).hub_radius)
    inside = (bore,) if bore else keyed_bore(shaft, sizes.key, length(sizes))
    return _sprocket(sizes.drive.chain, teeth, math.floor(hub), inside)


@lru_cache(maxsize=64)
def _sprocket(chain: Chain, teeth: int, hub: float, inside: tuple[ft.Feature, ...]) -> Item:
    """The first of the features `inside` is the bore."""
    form, bore = tooth_form(chain, teeth), inside[0]
    through = bore.end
    keyed = len(inside) > 1
    start = through - form.width if keyed else (through - form.width) / 2
    end = through if keyed else start + form.width
    stock = keyed and teeth in SPROCKET_TEETH and through <= SPROCKET_LENGTHS.get(chain.name, 0)
    spots, across = ([], 0.0) if stock else lightening(hub, form.hub_radius)
    holes = (bore.hole(), *(ol.circle(across / 2, *spot) for spot in spots))
    wheel = Prism(tooth_outline(chain, teeth), start, end, holes)
    spans = [(0.0, start)] if keyed else [(0.0, start), (end, through)]
    hubs = (Prism(ol.circle(hub), *span, ft.holes(bore)) for span in spans)
    bounds = Hull(((0, 0, form.tip_radius),), start, end), Hull(((0, 0, hub),), 0.0, through)
    shape, name = Solid((wheel, *hubs), bounds=bounds), f"Sprocket {chain.name} z{teeth}"
    toothed = ft.Feature("teeth", ft.CONTACT, chain.pitch, start, end)
    spot = ((form.root_radius + form.hub_radius) / 2, 0.0, end)
    where = "on both sides, under the tooth gap that is in line with its keyway"
    mark = Mark(spot, where) if keyed else None
    if stock:
        ordered = (each._replace(note="to order") if each.fit else each for each in inside)
        designation = f"ISO 606 sprocket {chain.name}, {teeth} teeth, with a hub on one side"
        note = (
            f"turn its hub to Ø{2 * hub:g}, {through:g} through; have its keyway in line with a gap"
        )
        features = *ordered, toothed
        return Item(name, shape, SPROCKET_STEEL, features, designation, note, mark=mark)
    return Item(
        name,
        shape,
        SPROCKET_STEEL,
        (*inside, toothed),
        note=f"{teeth} teeth for ISO 606 {chain.name}, sides relieved by {0.13 * chain.pitch:.1f}",
        stock=f"round Ø{math.ceil(2 * form.tip_radius)} × {through:g}",
        blanks=(("teeth", wheel),),
        mark=mark,
    )
