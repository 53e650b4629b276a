"""What a length may be off by, either way, where no fit says so. All is in mm."""

from __future__ import annotations

from bisect import bisect_left
from typing import NamedTuple


class GeneralTolerance(NamedTuple):
    name: str
    #: The length up to which each tolerance holds. The last serves for all that is longer.
    lengths: tuple[float, ...]
    tolerances: tuple[float, ...]

    def of(self, length: float) -> float:
        return self.tolerances[bisect_left(self.lengths, abs(length) - 1e-6)]


MACHINED = GeneralTolerance(
    "ISO 2768-m", (6, 30, 120, 400, 1000, 2000), (0.1, 0.2, 0.3, 0.5, 0.8, 1.2, 2.0)
)
WELDED = GeneralTolerance("ISO 13920-B", (30, 400, 1000, 2000, 4000), (1, 2, 3, 4, 6, 8))
#: Of plate that is left as it comes: class D of EN 10029, which aluminium keeps too.
ROLLED = GeneralTolerance(
    "as rolled", (4.9, 7.9, 14.9, 24.9, 39.9, 79.9), (0.5, 0.6, 0.7, 0.8, 1.0, 1.3, 1.6)
)
#: From one hole of a part to another, which a laser or a mill holds with no extra care.
HOLE_SPACING = GeneralTolerance("hole spacing", (120, 400, 1000), (0.1, 0.2, 0.3, 0.5))
#: Of a home printer once its test piece fits; and of holes that are drilled through a jig.
PRINTED = GeneralTolerance("as printed", (60, 120, 200, 300), (0.2, 0.3, 0.5, 0.8, 1.2))
JIGGED = GeneralTolerance("drilled by jig", (120, 400), (0.2, 0.3, 0.5))
