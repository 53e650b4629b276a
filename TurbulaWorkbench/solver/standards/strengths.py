"""What each material bears, as the bill of materials orders it, in MPa. docs/loads.md has the
sources."""

from __future__ import annotations

from typing import NamedTuple

from . import (
    ALUMINIUM,
    HARD_STEEL,
    LINED_STEEL,
    PTFE,
    SHAFT_STEEL,
    SINTERED_BRONZE,
    STAINLESS,
    STEEL,
    Material,
    first_that,
)
from .kit_stock import EXTRUDED, PLASTICS

POISSON = 0.3
#: The classes of EN 1993-1-9: the range at two million cycles, in MPa. Of a toe by its hot-spot
#: stress; of a toe by the nominal stress in what is welded on; of a fillet's root; and of a hollow
#: section that has something long welded on.
HOT_SPOT, TOE, ROOT, ATTACHED = 90.0, 80.0, 36.0, 56.0
#: Of a hollow section's end on another as wide. CIDECT's Design Guide 8 allows a hot-spot stress
#: of 114 in a wall of 16 mm, and more in a thinner one. That stress is 3.5 times the nominal one.
HOLLOW = 114.0 / 3.5


class Grade(NamedTuple):
    """Of stock up to some thickness or diameter."""

    up_to: float
    proof: float
    tensile: float


class Metal(NamedTuple):
    modulus: float
    grades: tuple[Grade, ...]
    #: The reversed stress that it bears a million times, over its tensile strength.
    endurance: float
    #: The slope of its S-N curve from there on; 0 where that is level.
    beyond: float = 0.0
    #: The strength of its welds, over that of steel's.
    welded: float = 1.0
    #: Of a printed plastic: its strength across the layers, over that along them.
    across: float = 0.0

    def at(self, thickness: float) -> Grade:
        return first_that(self.grades, lambda grade: grade.up_to >= thickness)


def _grades(*rows: tuple[float, float, float]) -> tuple[Grade, ...]:
    return tuple(Grade(*row) for row in rows)


METALS: dict[Material, Metal] = {
    STEEL: Metal(
        210e3, _grades((16, 235, 360), (40, 225, 360), (100, 215, 360), (250, 175, 340)), 0.45
    ),
    SHAFT_STEEL: Metal(
        210e3,
        _grades((16, 355, 470), (40, 345, 470), (63, 335, 470), (80, 325, 470), (250, 275, 450)),
        0.45,
    ),
    HARD_STEEL: Metal(210e3, _grades((16, 900, 1100), (40, 750, 1000), (100, 650, 900)), 0.45),
    STAINLESS: Metal(200e3, _grades((75, 210, 520), (250, 190, 500)), 0.40),
    ALUMINIUM: Metal(
        70e3, _grades((12.5, 255, 300), (100, 240, 295), (200, 230, 275)), 0.30, 15.0, 0.35
    ),
}


METALS[EXTRUDED] = METALS[ALUMINIUM]._replace(modulus=69e3, grades=_grades((25, 130, 175)))
#: A printed plastic's greatest stress at two million cycles, over its strength, and the slope of
#: its S-N curve: Ezeh and Susmel's for PLA. Last, the pressure in a seat over that strength.
PRINTED_ENDURANCE, PRINTED_SLOPE, PRINTED_SEAT = 0.1, 5.5, 0.15
for _name, _modulus, _across in (
    ("pla", 2580, 31 / 35),
    ("petg", 1810, 23 / 34),
    ("pa-cf", 2215, 48 / 102),
):
    _plastic = PLASTICS[_name]
    _grade = _grades((250, _plastic.strength, _plastic.strength))
    METALS[_plastic] = Metal(_modulus, _grade, PRINTED_ENDURANCE, PRINTED_SLOPE, across=_across)


class Lining(NamedTuple):
    """What a plain bearing's running surface stands. Speeds are in m/s."""

    edge_pressure: float
    pv: float
    #: The hours in which a pv of 1 wears it by `wear`, which is then its end. That is in mm.
    hours: float
    wear: float
    #: The pressure that presses a journal 1 mm into the lining itself.
    firmness: float

    def bedding(self, diameter: float) -> float:
        """The same with the journal and the housing, which deflect the more the larger they are."""
        return 1 / (1 / self.firmness + diameter / 1e5)


LININGS: dict[Material, Lining] = {
    LINED_STEEL: Lining(140.0, 1.8, 480.0, 0.05, 3000.0),
    SINTERED_BRONZE: Lining(50.0, 1.8, 480.0, 0.1, 6000.0),
    PTFE: Lining(12.0, 0.35, 400.0, 0.3, 300.0),
}
