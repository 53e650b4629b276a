"""Standard sizes: the given ones, and for the rest the smallest that meet what is needed."""

from __future__ import annotations

import math

from .. import standards as std
from ..arrangement.machine_model import construction_of, drive_of
from ..basics.errors import DesignError
from ..basics.text import say
from ..inputs import INPUTS, setting, vessel_of
from ..mechanisms.mechanism import Given, Mechanism
from ..parts.hardware.bushes import least_play, least_thickness
from ..parts.sizes import Requirements, Sizes

#: With more play than this share of its diameter, a pin would hammer its bush out.
_MOST_PLAY = 0.025


def _bearing(given: Given, required: Requirements) -> std.Bearing:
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
    least = shaft or min(max(required["shaft_diameter"], _least_shaft(given)), std.SHAFTS[-1])
    return std.first_that(
        (row for row in rows if row.bore >= least),
        lambda row: (
            row.dynamic_kn * 1e3 >= required["dynamic_rating"]
            and row.static_kn * 1e3 >= required["static_rating"]
        ),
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


def _pin_and_fork(given: Given, required: Requirements) -> tuple[float, float]:
    thickness = given.get("fork_thickness", 1e9)
    fitting = [pin for pin in std.PINS if least_thickness(pin) <= thickness] or std.PINS[:1]
    pin = given.get("pin_diameter", std.at_least(fitting, required["pin_diameter"]))
    least = std.at_least(std.PLATES, least_thickness(pin))
    if thickness < least_thickness(pin):
        reason = say(
            "{thickness:g} mm cannot take the bushes for {pin:g} mm pins. {good:g} mm would do.",
            thickness=thickness,
            pin=pin,
            good=least,
        )
        raise DesignError("fork_thickness", reason)
    return pin, given.get(
        "fork_thickness", std.at_least(std.PLATES, max(least, required["fork_thickness"]))
    )


def _play(pin: float, needed: float) -> float:
    """What the pins are ground under their size, in fiftieths of a millimetre."""
    lacking = max(needed - least_play(pin), 0.0)
    return min(math.ceil(50 * lacking), math.floor(50 * _MOST_PLAY * pin)) / 50


def _anchor(given: Given, required: Requirements) -> std.Screw | None:
    if given.get("mounting", "anchors" if required["tipping_share"] > 1 else "feet") == "feet":
        return None
    name = std.first_that(
        std.ANCHOR_LOADS, lambda name: std.ANCHOR_LOADS[name] >= required["anchor_load"]
    )
    return std.SCREWS[name]


def _inched(given: Given, required: Requirements) -> bool:
    by_hand = drive_of(given).by_hand
    turning = given.get("turning", "hand" if by_hand and required["hand_share"] <= 1 else "inching")
    if turning == "hand" and not by_hand:
        reason = say("a hand cannot turn a worm gear from its output. inching would do.")
        raise DesignError("turning", reason)
    return bool(turning == "inching")


def choose(given: Given, required: Requirements, mechanism: Mechanism) -> Sizes:
    if unused := given.keys() & construction_of(given).idle_inputs:
        return choose({n: given[n] for n in given if n not in unused}, required, mechanism)
    bearing = _bearing(given, required)
    key, key_length = _key(given, bearing.bore, required["torque"])
    pin, fork = _pin_and_fork(given, required)
    inched = _inched(given, required)
    power = max(required["motor_power"], required["inching_power"] * inched)
    sizes = Sizes(
        bearing=bearing,
        key=key,
        key_length=key_length,
        pin_diameter=pin,
        fork_thickness=fork,
        motor_power=given.get("motor_power", std.at_least(std.MOTOR_RATINGS, power)),
        clearance=given.get(
            "clearance", min(max(required["clearance"], 2.0), INPUTS["clearance"].high)
        ),
        fork_material=std.MATERIALS[setting(given, "fork_material")],
        container_material=std.MATERIALS[setting(given, "container_material")],
        frame_material=std.MATERIALS[setting(given, "frame_material")],
        spare_travel=required["spare_travel"],
        play=_play(pin, required["play"]),
        guarded=setting(given, "guard") == "closed",
        guard_distance=setting(given, "guard_distance"),
        jar=vessel_of(given) == "jar",
        clamped=vessel_of(given) != "jar" and setting(given, "lid") == "clamped",
        strap=std.first_that(std.STRAPS, lambda strap: strap.tension >= required["strap_tension"]),
        anchor=_anchor(given, required),
        foot_diameter=std.at_least(
            std.FOOT_DIAMETERS, 0.0 if _anchor(given, required) else required["foot_diameter"]
        ),
        brake=std.preferred(max(required["brake_torque"], 1.0)) if inched else 0.0,
    )
    construction, drive = construction_of(given), drive_of(given)
    idle = () if drive.bracketed else construction.bracket_inputs
    sizes = construction.choose({n: given[n] for n in given if n not in idle}, required, sizes)
    sizes = drive.choose(given, required, mechanism, sizes)
    if (shaft := drive.least_shaft(sizes)) > sizes.shaft_diameter:
        return choose(given, required.but(shaft_diameter=shaft), mechanism)
    return sizes
