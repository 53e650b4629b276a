"""The limits of ISO 286, for the fits that the parts use."""

from __future__ import annotations

import re
from bisect import bisect_left

#: Up to which size each column below holds. The last of a row serves for all that is larger.
_RANGES = (3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600)
#: Each grade's tolerance, in µm.
_GRADES = {
    6: (6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32, 36, 40, 44, 50, 56, 66, 78),
    7: (10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63, 70, 80, 90, 105, 125),
    8: (14, 18, 22, 27, 33, 39, 46, 54, 63, 72, 81, 89, 97, 110, 125, 140, 165, 195),
    9: (25, 30, 36, 43, 52, 62, 74, 87, 100, 115, 130, 140, 155, 175, 200, 230, 260, 310),
    10: (40, 48, 58, 70, 84, 100, 120, 140, 160, 185, 210, 230, 250, 280, 320, 360, 420, 500),
    11: (60, 75, 90, 110, 130, 160, 190, 220, 250, 290, 320, 360, 400, 440, 500, 560, 660, 780),
}
#: How far a running fit's nearer limit lies from the nominal size, away from the other part.
_RUNNING = {
    "c": (60, 70, 80, 95, 110, 130, 150, 180, 230, 280, 330, 400, 480),
    "d": (20, 30, 40, 50, 65, 80, 100, 120, 145, 170, 190, 210, 230, 260, 290, 320, 350, 390),
    "e": (14, 20, 25, 32, 40, 50, 60, 72, 85, 100, 110, 125, 135, 145, 160, 170, 195, 220),
    "f": (6, 10, 13, 16, 20, 25, 30, 36, 43, 50, 56, 62, 68, 76, 80, 86, 98, 110),
    "h": (0,),
}
#: The same for those that may grip.
_GRIPPING = {
    "j6": (-4, -6, -7, -8, -9, -11, -12, -13, -14, -16, -16, -18, -20),
    "m6": (-8, -12, -15, -18, -21, -25, -30, -35, -40, -46, -52, -57, -63),
    "K7": (-10, -9, -10, -12, -15, -18, -21, -25, -28, -33, -36, -40, -45),
    "N9": (-29, -30, -36, -43, -52, -62),
    "JS9": (-12.5, -15, -18, -21.5, -26, -31),
}


def away(size: float, fit: str) -> tuple[float, float]:
    """How far a fit's limits lie from the nominal size, away from the other part, in mm."""

    def column(row: tuple[float, ...]) -> float:
        return row[min(bisect_left(_RANGES, size - 1e-9), len(row) - 1)]

    least = column(_GRIPPING.get(fit) or _RUNNING[fit[0].lower()])
    return least / 1e3, (least + column(_GRADES[grade_of(fit)])) / 1e3


def grade_of(fit: str) -> int:
    return int(re.sub(r"\D", "", fit))


def limits(size: float, fit: str) -> tuple[float, float]:
    """The upper and the lower deviation, in mm."""
    least, most = away(size, fit)
    return (most, least) if fit[0].isupper() else (0.0 - least, 0.0 - most)
