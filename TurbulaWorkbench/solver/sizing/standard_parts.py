"""Standard sizes: the given ones, and for the rest the smallest that meet what is needed."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import islice
from typing import Sequence

from .. import standards as std
from ..basics.errors import DesignError
from ..basics.text import say
from ..construction.drivetrain import sprocket
from ..construction.drivetrain.belt import RATIO, Stage
from ..construction.hardware.housing import housing_for
from ..construction.sizes import Sizes
from ..construction.tumbler.fork import least_thickness
from ..drives import DRIVES
from ..inputs import INPUTS, setting, vessel_of
from ..mechanisms.mechanism import Given, Mechanism
from ..standards.fits import away
from .needs import Needs

_MOST_PULLEY_TEETH = 144
#: With more play than this share of its diameter, a pin would hammer its bush out.
_MOST_PLAY = 0.025
#: Springs and brakes come in steps, so that sizing settles.
_STEP = 10**0.1


def _bearing(given: Given, needs: Needs) -> std.Bearing:
    shaft = given.get("shaft_diameter")
    rows = [row for row in std.BEARINGS.values() if row.bore == (shaft or row.bore)]
    if "bearing" in given:
        bearing = std.BEARINGS[given["bearing"]]
        if bearing not in rows:
            reason = say(
                "{name} has a bore of {bore:g} mm, but shaft_diameter is {shaft:g} mm. "
                "{good} would do.",
                name=bearing.name,
                bore=bearing.bore,
                shaft=shaft,
                good=rows[0].name,
            )
            raise DesignError("bearing", reason)
        return bearing
    least = shaft or min(max(needs.shaft, _least_shaft(given)), std.SHAFTS[-1])
    return std.first_that(
        (row for row in rows if row.bore >= least),
        lambda row: row.dynamic_kn * 1e3 >= needs.dynamic and row.static_kn * 1e3 >= needs.static,
    )


def _least_shaft(given: Given) -> float:
    """That takes the given key."""
    return 2.5 * std.KEYS[given["key"]].width if "key" in given else 0.0


def _key(given: Given, shaft: float, torque: float) -> tuple[std.Key, float]:
    usual = std.key_for(shaft)
    # A short key that is asked for must be a narrow one.
    short = [key for key in std.KEYS.values() if key.width + 2 <= given.get("key_length", math.inf)]
    key = (
        std.KEYS[given["key"]]
        if "key" in given
        else min(usual, short[-1], key=lambda key: key.width)
    )
    if shaft < _least_shaft(given):
        reason = say(
            "{name} would cut too deep into a {shaft:g} mm shaft. {good} would do.",
            name=key.name,
            shaft=shaft,
            good=usual.name,
        )
        raise DesignError("key", reason)
    bearing_length = 2 * torque / (shaft * (key.height - key.shaft_depth) * std.KEY_PRESSURE)
    stock = std.at_least(std.KEY_LENGTHS, max(0.8 * shaft, bearing_length + key.width))
    length = given.get("key_length", stock)
    if length < key.width + 2:
        reason = say(
            "{length:g} mm is too short for a {name} key. {good:g} mm would do.",
            length=length,
            name=key.name,
            good=stock,
        )
        raise DesignError("key_length", reason)
    return key, length


def _pin_and_fork(given: Given, needs: Needs) -> tuple[float, float]:
    thickness = given.get("fork_thickness", 1e9)
    fitting = [pin for pin in std.PINS if least_thickness(pin) <= thickness] or std.PINS[:1]
    pin = given.get("pin_diameter", std.at_least(fitting, needs.pin))
    least = std.at_least(std.PLATES, least_thickness(pin))
    if thickness < least_thickness(pin):
        reason = say(
            "{thickness:g} mm cannot take the bushes for {pin:g} mm pins. {good:g} mm would do.",
            thickness=thickness,
            pin=pin,
            good=least,
        )
        raise DesignError("fork_thickness", reason)
    return pin, given.get("fork_thickness", std.at_least(std.PLATES, max(least, needs.fork)))


def _belt(given: Given, torque: float) -> tuple[std.Belt, int]:
    """The belt and its small pulley's teeth. Past the largest belt, it is the pulleys that grow."""

    def teeth(belt: std.Belt) -> float:
        return torque / belt.working_pull_n * math.tau / (RATIO * belt.pitch)

    if "belt" in given:
        belt = std.BELTS[given["belt"]]
        return belt, int(belt.least_teeth)
    belt = std.first_that(std.BELTS.values(), lambda row: teeth(row) <= row.least_teeth)
    return belt, 2 * math.ceil(min(max(teeth(belt), belt.least_teeth), _MOST_PULLEY_TEETH) / 2)


def _play(pin: float, needed: float) -> float:
    """What the pins are ground under their size, in fiftieths of a millimetre."""
    fit, _ = away(pin, "f7")
    return min(math.ceil(50 * max(needed - fit, 0.0)), math.floor(50 * _MOST_PLAY * pin)) / 50


def _anchor(given: Given, needs: Needs) -> std.Screw | None:
    if given.get("mounting", "anchors" if needs.restless > 1 else "feet") == "feet":
        return None
    name = std.first_that(std.ANCHOR_LOADS, lambda name: std.ANCHOR_LOADS[name] >= needs.anchor)
    return std.SCREWS[name]


def _stock(sizes: Sequence[float], needed: float) -> float:
    """0 where none is needed."""
    return needed and std.at_least(sizes, needed)


def _stepped(needed: float) -> int:
    return round(math.pow(_STEP, math.ceil(math.log(needed, _STEP))) + 0.5)


def _with_chain(given: Given, needs: Needs, mechanism: Mechanism, sizes: Sizes) -> Sizes:
    """The least that does; or the next, if only that one's stock sprockets are long enough."""
    european = [replace(sizes, chain=row) for row in std.CHAINS.values() if row.name.endswith("B")]
    suited = (
        tried
        for tried in european
        if tried.chain.strength_kn * 1e3 >= needs.chain
        and DRIVES[given["drive"]].chain_suits(mechanism, given, tried)
    )
    least = list(islice(suited, 2)) or european[-1:]
    stocked = (
        each
        for each in least
        if sprocket.length(each) <= std.SPROCKET_LENGTHS.get(each.chain.name, 0)
    )
    return next(stocked, least[0])


def choose(given: Given, needs: Needs, mechanism: Mechanism) -> Sizes:
    bearing = _bearing(given, needs)
    key, key_length = _key(given, bearing.bore, needs.torque)
    pin, fork = _pin_and_fork(given, needs)
    # The housings' screws are tapped into the plates.
    plate = std.at_least(
        std.PLATES,
        max(
            1.2 * housing_for(bearing).screw.diameter,
            3 + bearing.bore / 5,
            needs.plate,
        ),
    )
    belt, pulley_teeth = _belt(given, max(needs.belt, needs.taut))
    inched = given.get("turning", "inching" if needs.hand > 1 else "hand") == "inching"
    power = max(needs.motor, needs.inching * inched)
    sizes = Sizes(
        bearing=bearing,
        key=key,
        key_length=key_length,
        pin_diameter=pin,
        fork_thickness=fork,
        plate_thickness=given.get("plate_thickness", plate),
        wall_thickness=given.get("wall_thickness"),
        chain=std.CHAINS[given.get("chain", "08B")],
        belt=belt,
        pulley_teeth=pulley_teeth,
        motor_power=given.get("motor_power", std.at_least(std.MOTOR_RATINGS, power)),
        clearance=given.get("clearance", min(max(needs.clearance, 2.0), INPUTS["clearance"].high)),
        fork_material=std.MATERIALS[setting(given, "fork_material")],
        container_material=std.MATERIALS[setting(given, "container_material")],
        frame_material=std.MATERIALS[setting(given, "frame_material")],
        spare_travel=needs.spare_travel,
        play=_play(pin, needs.play),
        rail_height=given.get(
            "rail_height",
            std.at_least(INPUTS["rail_height"].stock, max(needs.rail, 2 * bearing.bore)),
        ),
        guarded=setting(given, "guard") == "closed",
        guard_distance=setting(given, "guard_distance"),
        jar=vessel_of(given) == "jar",
        clamped=vessel_of(given) != "jar" and setting(given, "lid") == "clamped",
        strap=std.first_that(std.STRAPS, lambda strap: strap.tension >= needs.strap),
        anchor=_anchor(given, needs),
        foot_diameter=std.at_least(
            std.FOOT_DIAMETERS, 0.0 if _anchor(given, needs) else needs.foot
        ),
        least_wall=_stock(std.SHEETS, needs.wall),
        band_thickness=given.get("band_thickness", _stock(std.SHEETS, needs.band)),
        disc_thickness=given.get("disc_thickness", _stock(std.PLATES, needs.disc)),
        spring_force=needs.spring and _stepped(needs.spring),
        brake=_stepped(max(needs.brake, 1.0)) if inched else 0.0,
    )
    sizes = replace(sizes, motor_frame=Stage(sizes, rpm=0.0).motor_for(needs.belt).frame)
    return sizes if "chain" in given else _with_chain(given, needs, mechanism, sizes)
