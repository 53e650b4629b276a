"""What a kit is bought as and printed from, in mm, kg and N·m. docs/kit.md has the sources."""

from __future__ import annotations

from typing import NamedTuple

from . import BEARINGS, FLANGE_UNITS, Bearing, Material

_BLUE = (0.20, 0.48, 0.86)
#: Printed solid. Their strengths are those along the layers; a polyamide's is taken damp.
PLASTICS = {
    "pla": Material("PLA", 1240, 35, _BLUE, soft=True),
    "petg": Material("PETG", 1280, 34, _BLUE, soft=True),
    "pa-cf": Material("PA6-CF", 1090, 51, _BLUE, soft=True),
}
EXTRUDED = Material("aluminium 6063-T5", 2700, 130, (0.80, 0.82, 0.85))
CAST = Material("cast aluminium", 2700, 120, (0.45, 0.47, 0.50))
CORK = Material("cork", 250, 0, (0.72, 0.55, 0.36), soft=True)
FOAM = Material("EVA foam", 100, 0, (0.25, 0.25, 0.28), soft=True)

#: The mass of a metre of T-slot profile with a slot of 8, and its second moment in mm⁴, by its
#: side.
PROFILES = {30.0: (0.90, 2.83e4), 40.0: (1.73, 10.4e4)}
#: By the bolt that is their pin.
PIVOT_BEARINGS = {8.0: BEARINGS["608"], 10.0: BEARINGS["6000"], 12.0: BEARINGS["6001"]}
#: Of hexagon coupling nuts.
NUT_LENGTHS = (20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 100)


class PillowBlock(NamedTuple):
    name: str
    bore: float
    #: From its foot to the shaft's axis.
    height: float
    length: float
    pitch: float
    width: float
    screw: float
    foot: float
    mass: float

    @property
    def bearing(self) -> Bearing:
        """It has a flange unit's insert, whose cheaper makes are rated 14 % lower."""
        insert = FLANGE_UNITS[self.bore]
        ratings = round(0.86 * insert.dynamic_kn, 2), round(0.86 * insert.static_kn, 2)
        sizes = self.bore, 2 * self.height, self.width
        return Bearing(self.name, *sizes, *ratings, insert.inner_ring, 0.0, 0.2 * ratings[0])


PILLOW_BLOCKS = {
    each.bore: each
    for each in (
        PillowBlock("KP001", 12.0, 19, 71, 56, 16, 6, 6, 0.08),
        PillowBlock("KP002", 15.0, 22, 80, 63, 16, 6, 7, 0.12),
        PillowBlock("KP003", 17.0, 24, 85, 67, 18, 6, 7, 0.14),
        PillowBlock("KP004", 20.0, 28, 100, 80, 20, 8, 9, 0.21),
        PillowBlock("KP005", 25.0, 32, 112, 90, 20, 8, 9, 0.27),
    )
}


class DcMotor(NamedTuple):
    """A worm gear motor for 24 V, of the kind that drives a wiper."""

    name: str
    torque_nm: float
    rpm: float
    starting_nm: float
    amperes: float
    mass: float
    shaft: float
    #: The radii of its gear's housing and of its motor, and how far that reaches from the shaft.
    housing: float
    can: float
    reach: float
    radial_n: float


DC_MOTORS = (
    DcMotor("111.3711.30", 5, 40, 25, 2.5, 1.25, 10, 40, 30, 140, 300),
    DcMotor("111.3763.30", 6, 25, 25, 2.0, 1.25, 10, 40, 30, 140, 300),
    DcMotor("319.1862.30", 8, 45, 50, 3.0, 1.7, 12, 42, 31, 160, 500),
    DcMotor("319.1860.30", 9, 30, 50, 3.0, 1.7, 12, 42, 31, 160, 500),
    DcMotor("319.1846.30", 4, 85, 40, 3.5, 1.7, 12, 42, 31, 160, 500),
    DcMotor("258.3712.30", 12, 40, 80, 6.0, 3.0, 14, 55, 39, 200, 800),
    DcMotor("258.1710.30", 15, 25, 80, 5.0, 3.0, 14, 55, 39, 200, 800),
    DcMotor("259.9001.30", 25, 25, 135, 7.0, 5.9, 14, 60, 54, 240, 1000),
)
