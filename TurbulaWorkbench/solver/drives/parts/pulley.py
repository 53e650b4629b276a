"""Stock HTD pulleys, with their hubs. Their teeth are not drawn."""

from __future__ import annotations

import math
from functools import lru_cache

from ...basics.spatial import whole_turn
from ...geometry import outline as ol
from ...geometry.solid import At, Prism, Solid, Turned, cylinder
from ...parts import feature as ft
from ...parts.hardware.keys import hub_radius, keyed_bore, lightening
from ...parts.hardware.screws import set_screw_tap
from ...parts.lock import HOLES
from ...parts.part import Item
from ...standards import ALUMINIUM, PULLEY_HUBS, PULLEY_TEETH, STEEL, Belt, Key, screw_at_least

#: A flange's thickness, and the belt's room on either side.
RIM, SIDE_ROOM = 1.5, 0.5


def pitch_radius(belt: Belt, teeth: float) -> float:
    return teeth * belt.pitch / math.tau


def flange_radius(belt: Belt, teeth: int) -> float:
    return math.ceil(pitch_radius(belt, teeth) + belt.back)


def width(belt: Belt) -> float:
    """Over its flanges."""
    return belt.width + 2 * (SIDE_ROOM + RIM)


def stock_hub(belt: Belt) -> float:
    """How far the hub stands out."""
    return PULLEY_HUBS[belt.pitch]


@lru_cache(maxsize=64)
def pulley(
    belt: Belt,
    teeth: int,
    shaft: float,
    key: Key,
    hub: float,
    set_screw: bool = False,
    locking: tuple[float, float] | None = None,
    rim: float = 0.0,
) -> Item:
    """From the face of its hub at z = 0. The holes through the larger ones show them turning; or,
    given their circle's radius and their size, are for `locking` it. Within the radius of a `rim`,
    only a web is left, on the hub's side."""
    flange, bore, length = flange_radius(belt, teeth), shaft / 2, hub + width(belt)
    radius = pitch_radius(belt, teeth) - belt.pitch_line
    least = hub_radius(shaft, key)
    boss = max(least, math.floor(min(0.75 * radius, 1.5 * least)))
    if locking:
        boss = max(least, min(boss, math.floor(locking[0] - locking[1] / 2 - 1)))
    steps = (
        (hub, boss, bore),
        (RIM, flange, bore),
        (width(belt) - 2 * RIM, radius, bore),
        (RIM, flange, bore),
    )
    half = key.width / 2
    edge = math.sqrt(bore**2 - half**2)
    keyway = Prism(ol.rectangle(edge - 0.1, -half, bore + key.hub_depth, half), 0.0, length)
    spots, across = lightening(boss, radius - 0.5 * belt.pitch)
    holes = [cylinder(across / 2, hub, length, At(*spot)) for spot in spots if not locking]
    web = min(hub + math.ceil(max(width(belt) / 4, shaft / 5)), length - 1) if rim else length
    holes += [cylinder(rim, web, length, bore=boss)] * bool(rim)
    taps, stock = [], teeth in PULLEY_TEETH[belt.pitch] and hub == stock_hub(belt)
    if locking:
        circle, size = locking
        # A made one has a sheet, which gives the circle itself.
        note = f"{HOLES} on Ø{2 * circle:g}, " * stock + "one in line with the keyway"
        spots = [(circle * math.cos(a), circle * math.sin(a)) for a in whole_turn(HOLES).tolist()]
        taps = [
            ft.bore(f"lock hole {n}", size, hub, web, At(*spot), note=note)
            for n, spot in enumerate(spots, 1)
        ]
    if set_screw:
        opposite = At(z=hub / 2, axis="x", turn=math.pi)
        tap = set_screw_tap(screw_at_least(stock_hub(belt) / 2), bore, boss, opposite)
        taps.append(tap._replace(note="in its hub"))
    shape = Solid((Turned(0.0, steps),), (keyway, *holes, *ft.cuts(*taps)))
    features = (
        *keyed_bore(shaft, key, length, note="to order" if stock else ""),
        ft.Feature("teeth", ft.CONTACT, belt.pitch, hub + RIM, length - RIM),
        *taps,
    )
    name, metal = f"{teeth}-{belt.name}", STEEL if stock and belt.pitch > 5 else ALUMINIUM
    if stock:
        designation = f"HTD pulley {name} with hub" + " and web" * bool(rim)
        return Item(f"Pulley {name}", shape, metal, features, designation)
    return Item(
        f"Pulley {name}",
        shape,
        metal,
        features,
        note=f"cut {teeth} HTD teeth, which are not drawn",
    )
