"""Standard parts and stock sizes, in mm. docs/parts.md says where the figures come from."""

from __future__ import annotations

import csv
import math
from pathlib import Path
from typing import Any, Callable, Iterable, NamedTuple, Sequence, TypeVar

from .gear_motors import MOTORS

Row = TypeVar("Row")


class Chain(NamedTuple):
    name: str
    pitch: float
    roller: float
    inner_width: float
    plate_height: float
    strength_kn: float


class Bearing(NamedTuple):
    name: str
    bore: float
    outer: float
    width: float
    dynamic_kn: float
    static_kn: float
    #: The outer diameter of its inner ring, and the largest radius that a shoulder may have.
    inner_ring: float
    fillet: float
    #: The thrust that its set screws hold, where they alone locate the shaft.
    grip_kn: float = math.inf


class FlangeUnit(NamedTuple):
    """A self-aligning insert bearing in its housing. Heights count from its mounting face."""

    name: str
    bore: float
    #: Their number and their diameter, and the distance from one to the next.
    bolts: float
    screw: float
    pitch: float
    length: float
    width: float
    #: The heights of its flange, of its housing and of its balls.
    flange: float
    height: float
    centre: float
    #: Of its inner ring: the width, how much of that lies below the balls, and the diameter.
    ring_width: float
    ring_inset: float
    inner_ring: float
    mass: float
    dynamic_kn: float
    static_kn: float


class LinearGuide(NamedTuple):
    """A ball carriage, and the profile rail that it runs on."""

    name: str
    #: From the rail's foot: the carriage's top, and its underside.
    height: float
    underside: float
    width: float
    #: With its end caps, and without them.
    length: float
    body: float
    #: The spacing of its four tapped holes, their thread and their depth.
    across: float
    along: float
    tap: float
    tap_depth: float
    rail_width: float
    rail_top: float
    #: Of the rail's screws, and of their holes.
    pitch: float
    screw: float
    hole: float
    counterbore: float
    counterbore_depth: float
    #: The dynamic rating is for 50 km.
    dynamic_kn: float
    static_kn: float
    kg: float
    rail_kg_m: float


class Key(NamedTuple):
    name: str
    shaft_up_to: float
    width: float
    height: float
    shaft_depth: float
    hub_depth: float


class Screw(NamedTuple):
    name: str
    diameter: float
    tap_drill: float
    clearance_hole: float
    head: float
    socket: float


class Circlip(NamedTuple):
    name: str
    shaft: float
    groove: float
    thickness: float
    #: Of its groove.
    width: float


class Bush(NamedTuple):
    name: str
    bore: float
    outer: float
    flange: float
    lip: float
    #: Its stock lengths, the flange included.
    short: float
    middle: float
    long: float


class ShoulderScrew(NamedTuple):
    name: str
    diameter: float
    thread: float
    thread_length: float
    head: float
    head_height: float
    socket: float
    shortest: float


class Belt(NamedTuple):
    name: str
    pitch: float
    width: float
    pitch_line: float
    back: float
    least_teeth: float
    working_pull_n: float


class Tube(NamedTuple):
    """A rectangular hollow section."""

    name: str
    height: float
    width: float
    wall: float


class Strap(NamedTuple):
    name: str
    width: float
    #: What a hand pulls it to, in N.
    tension: float
    #: Its buckle's length, and how far that stands off the webbing.
    buckle: tuple[float, float]


class Material(NamedTuple):
    name: str
    #: kg/m³
    density: float
    #: MPa; 0 where no stress is checked.
    strength: float
    colour: tuple[float, float, float]
    #: `steel` or `stainless`, if it is plainly one of those.
    family: str = ""
    #: Whether it is a plastic or a rubber, which creeps under a screw.
    soft: bool = False


def _rows(file: str, row: Callable[..., Row]) -> list[Row]:
    with open(Path(__file__).with_name(file), newline="", encoding="utf-8") as stream:
        lines: list[Any] = list(csv.reader(stream))[1:]
    return [row(name, *map(float, figures)) for name, *figures in lines]


def _table(file: str, row: Callable[..., Row]) -> dict[str, Row]:
    rows: list[Any] = _rows(file, row)
    return {each.name: each for each in rows}


CHAINS = _table("chains.csv", Chain)
#: Of ISO 606's series B, from which sizing chooses.
EUROPEAN_CHAINS = [row for row in CHAINS.values() if row.name.endswith("B")]
BEARINGS = _table("bearings.csv", Bearing)
FLANGE_UNITS = {unit.bore: unit for unit in _rows("flange_units.csv", FlangeUnit)}
LINEAR_GUIDES = _table("linear_guides.csv", LinearGuide)
KEYS = _table("keys.csv", Key)
SCREWS = _table("screws.csv", Screw)
BELTS = _table("belts.csv", Belt)
TUBES = _table("tubes.csv", Tube)
#: From which the frame's posts and beams are chosen, by their depth; and a stand's posts.
PORTAL_TUBES = tuple(
    TUBES[name]
    for name in (
        *("40x20x2", "50x30x2", "60x40x2", "80x40x3", "100x50x3", "120x60x4", "140x80x4"),
        *("160x80x5", "200x100x6", "250x150x6", "300x200x8", "400x200x10", "500x300x12.5"),
    )
)
SQUARE_TUBES = tuple(each for each in TUBES.values() if each.height == each.width)
CIRCLIPS = {clip.shaft: clip for clip in _rows("circlips.csv", Circlip)}
BUSHES = {bush.bore: bush for bush in _rows("bushes.csv", Bush)}
SHOULDER_SCREWS = {screw.diameter: screw for screw in _rows("shoulder_screws.csv", ShoulderScrew)}

SHAFTS = tuple(sorted({bearing.bore for bearing in BEARINGS.values()}))
PINS = (6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0, 30.0, 35.0, 40.0, 50.0, 60.0, 70.0, 80.0, 100.0)
PLATES = (4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 50, 60, 70, 80, 90, 100, 120, 140, 160, 200)
SHEETS = (1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 50, 60)
SCREW_LENGTHS = (4, 5, 6, 8, 10, 12, 16, 20, *range(25, 75, 5), *range(80, 310, 10))
#: Of ISO 7089, by the screw's diameter: the outer diameter and the thickness.
WASHERS = {
    4: (9, 0.8),
    6: (12, 1.6),
    8: (16, 1.6),
    10: (20, 2),
    12: (24, 2.5),
    16: (30, 3),
    20: (37, 3),
    30: (56, 4),
    36: (66, 5),
}
SET_SCREW_LENGTHS = (3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 30)
SHOULDER_LENGTHS = (10, 12, 16, 20, 25, *range(30, 101, 10), 120)
DOWEL_LENGTHS = (6, 8, *range(10, 33, 2), *range(35, 101, 5), *range(120, 201, 20))
KEY_LENGTHS = (
    *range(8, 23, 2),
    25,
    28,
    32,
    36,
    40,
    45,
    50,
    56,
    63,
    *range(70, 111, 10),
    125,
    140,
    180,
)
MOTOR_RATINGS = tuple(sorted({int(motor.watts) for motor in MOTORS}))
#: Pitch lengths that dealers keep, by belt pitch.
BELT_LENGTHS = {
    5.0: (300, 350, 375, 400, 425, 450, 500, 550, 600, 635, 670, 710, 755, 800, 890, 950, 1000)
    + (1125, 1270, 1420, 1595, 1800, 2000),
    8.0: (480, 560, 600, 640, 720, 800, 880, 960, 1040, 1120, 1200, 1280, 1440, 1600, 1760, 2000)
    + (2400, 2800),
    14.0: (966, 1190, 1400, 1610, 1778, 1890, 2100, 2310, 2450, 2590, 2800, 3150, 3500, 3850)
    + (4326, 4578),
}

#: The teeth of the pulleys that dealers keep, and how far their hubs stand out, by belt pitch.
PULLEY_TEETH = {
    5.0: (20, 21, 24, 26, 28, 30, 32, 36, 40, 44, 48, 60, 72),
    8.0: (*range(22, 41, 2), 44, 48, 56, 64, 72, 80, 90, 112, 144),
    14.0: (*range(28, 41, 2), 44, 48, 56, 64, 72, 80, 90, 112, 144),
}
PULLEY_HUBS = {5.0: 6.0, 8.0: 10.0, 14.0: 15.0}
#: The same for sprockets with a hub on one side, and their least length through it, by chain.
SPROCKET_TEETH = (*range(9, 41), 45, 57, 76)
SPROCKET_LENGTHS = {
    "04B": 13,
    "05B": 14,
    "06B": 25,
    "08B": 28,
    "10B": 30,
    "12B": 35,
    "16B": 45,
    "20B": 50,
    "24B": 55,
    "32B": 70,
}
#: The outer diameters of DIN 988 shim rings, by their bores.
SHIMS = {4.0: 8, 5: 10, 6: 12, 8: 14, 10: 16, 12: 18, 14: 20, 15: 21, 16: 22, 17: 24, 18: 25}
SHIMS.update({20: 28, 25: 35, 28: 40, 30: 42, 35: 45, 40: 50, 42: 52, 45: 55, 50: 62, 55: 68})
SHIMS.update({60: 75, 65: 85, 70: 90, 80: 100, 90: 110, 100: 120, 110: 140, 120: 150, 140: 170})
SHIMS.update({160: 190})
#: ISO 4032 nuts, by their thread: the width across flats, and the height.
NUTS = {"M4": (7, 3.2), "M5": (8, 4.7), "M6": (10, 5.2), "M8": (13, 6.8), "M10": (16, 8.4)}
NUTS.update({"M12": (18, 10.8), "M16": (24, 14.8), "M20": (30, 18.0), "M24": (36, 21.5)})

STRAPS = (
    Strap("hook-and-loop", 15, 40, (12, 5)),
    Strap("cam-buckle", 25, 120, (36, 12)),
    Strap("over-centre", 35, 300, (70, 18)),
    Strap("ratchet", 50, 1000, (150, 45)),
)
#: What a bonded anchor in concrete, or a screw through a bench, bears again and again, in N.
ANCHOR_LOADS = {"M6": 800, "M8": 1500, "M10": 2500, "M12": 3500, "M16": 6000, "M20": 9000}
ANCHOR_LOADS.update({"M24": 12000, "M30": 18000})
FOOT_DIAMETERS = (20, 25, 30, 40, 50, 75, 100, 150, 200)
#: On a rubber foot, in MPa.
FOOT_PRESSURE = 0.5

#: Their hardness in Shore A, and the shear modulus that goes with it, in MPa.
FOOT_HARDNESS, FOOT_SHEAR_MODULUS = 70, 1.7
#: On the flank of a key under reversing torque, in MPa.
KEY_PRESSURE = 100.0

STEEL = Material("steel S235", 7850, 235, (0.64, 0.67, 0.70), "steel")
#: It welds to S235 without preheating. Its yield strength is that of bars of 63 to 80 mm.
SHAFT_STEEL = Material("steel S355J2", 7850, 325, (0.80, 0.81, 0.83), "steel")
SPROCKET_STEEL = Material("steel C45", 7850, 0, (0.60, 0.62, 0.66), "steel")
HARD_STEEL = Material(
    "steel 42CrMo4, quenched and tempered", 7850, 640, (0.30, 0.31, 0.34), "steel"
)
STAINLESS = Material("stainless steel 1.4301", 7900, 210, (0.92, 0.93, 0.95), "stainless")
ALUMINIUM = Material("aluminium 6082-T6", 2700, 240, (0.78, 0.80, 0.83))
SINTERED_BRONZE = Material("sintered bronze, oiled", 6800, 0, (0.76, 0.60, 0.36))
POLYAMIDE = Material("polyamide 6", 1140, 0, (0.93, 0.92, 0.84), soft=True)
PTFE = Material("filled PTFE", 2200, 0, (0.86, 0.78, 0.62), soft=True)
LINED_STEEL = Material("steel lined with PTFE", 7400, 0, (0.76, 0.60, 0.36))
RUBBER = Material("rubber", 1250, 0, (0.18, 0.18, 0.19), soft=True)
SLEEVED_RUBBER = Material("rubber in steel sleeves", 1250, 0, RUBBER.colour)
SHEET_ALUMINIUM = Material("aluminium 5754", 2670, 0, (0.95, 0.80, 0.25))
POLYCARBONATE = Material("clear polycarbonate", 1200, 0, (0.70, 0.85, 0.95), soft=True)
PLASTIC = Material("plastic", 1200, 0, (0.20, 0.20, 0.22), soft=True)
GLASS = Material("glass", 2500, 0, (0.75, 0.90, 0.88))
SOFT_PVC = Material("clear soft PVC", 1250, 0, (0.80, 0.88, 0.95), soft=True)
#: As dense as a buckle is over the box round it.
BUCKLE = Material("steel or zinc", 2500, 0, (0.35, 0.37, 0.40))
WEBBING = Material("polyester webbing", 1000, 0, (0.95, 0.50, 0.10))
#: What forks, container and frame may be made of.
MATERIALS = {"steel": STEEL, "stainless": STAINLESS, "aluminium": ALUMINIUM}


def at_least(sizes: Sequence[float], wanted: float) -> float:
    """The smallest size that is large enough, or else the largest there is."""
    return next((size for size in sizes if size >= wanted - 1e-9), sizes[-1])


def at_most(sizes: Sequence[float], room: float) -> float:
    """The largest size that fits, or else the smallest there is."""
    return next((size for size in reversed(sizes) if size <= room + 1e-9), sizes[0])


def first_that(rows: Iterable[Row], passes: Callable[[Row], bool]) -> Row:
    """The first row that passes, or else the last: its check then reports the shortfall."""
    listed = list(rows)
    return next((row for row in listed if passes(row)), listed[-1])


def preferred(needed: float) -> int:
    """The next of the R10 series, in which springs and brakes come, as a whole number."""
    step = 10**0.1
    return round(math.pow(step, math.ceil(math.log(needed, step))) + 0.5)


def key_for(shaft: float) -> Key:
    return first_that(KEYS.values(), lambda key: key.shaft_up_to >= shaft)


def screw_at_least(diameter: float) -> Screw:
    return first_that(SCREWS.values(), lambda screw: screw.diameter >= diameter)
