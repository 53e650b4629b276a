"""One sheet as lines and texts, in mm from its lower left corner."""

from __future__ import annotations

import cmath
from itertools import groupby
from typing import Iterable, NamedTuple, Sequence

import numpy as np

from ...solver.basics.spatial import Array
from .fonts import is_own
from .lettering import SIZE, outlines, printable, span, width

WIDTH, HEIGHT = 420.0, 297.0
THICK, THIN, HIDDEN, CHAIN, PHANTOM, FILLED, BLANK, LETTERS = range(8)
#: Each kind of line's width, and its dashes and gaps.
PENS: dict[int, tuple[float, tuple[float, ...]]] = {
    HIDDEN: (0.18, (1.6, 0.8)),
    CHAIN: (0.15, (5.0, 0.8, 0.5, 0.8)),
    PHANTOM: (0.18, (6.0, 0.8, 0.5, 0.8, 0.5, 0.8)),
    THIN: (0.15, ()),
    THICK: (0.4, ()),
    FILLED: (0.05, ()),
    BLANK: (0.0, ()),
    LETTERS: (0.0, ()),
}
#: How light those are filled that are. A blank clears the ground for a text.
FILLINGS = {FILLED: 0.0, BLANK: 1.0, LETTERS: 0.0}


class Text(NamedTuple):
    #: Where its baseline starts.
    at: complex
    text: str
    size: float
    upright: bool
    #: Whether it is among the lines, as the contours of another font's letters. Not every font
    #: can be embedded in a PDF, and another computer may lack it.
    traced: bool = False


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def about(cls, middle: complex, half: complex) -> Box:
        low, high = middle - half, middle + half
        return cls(low.real, low.imag, high.real, high.imag)

    def meets(self, other: Box) -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.bottom < other.top and other.bottom < self.top


class Paper:
    """Points are x + iy."""

    def __init__(self) -> None:
        self.lines: dict[int, list[Array]] = {pen: [] for pen in PENS}
        self.texts: list[Text] = []
        self.taken: list[Box] = []

    def line(self, *points: complex, pen: int = THIN) -> None:
        self.lines[pen].append(np.array(points, complex))

    def trace(self, lines: Iterable[Array], pen: int) -> None:
        self.lines[pen] += lines

    def frame(self, box: Box, pen: int = THIN) -> None:
        left, bottom, right, top = box
        xs, ys = (left, right, right, left, left), (bottom, bottom, top, top, bottom)
        self.line(*map(complex, xs, ys), pen=pen)

    def circle(self, centre: complex, radius: float, pen: int = THIN) -> None:
        self.trace([centre + radius * np.exp(2j * np.pi * np.arange(25) / 24)], pen)

    def arrow(self, tip: complex, coming_from: complex, length: float = 2.0) -> None:
        back = cmath.rect(length, cmath.phase(coming_from - tip))
        self.line(tip, tip + back * (1 + 0.17j), tip + back * (1 - 0.17j), tip, pen=FILLED)

    def text(
        self, at: complex, text: str, share: float = 0.0, size: float = SIZE, upright: bool = False
    ) -> None:
        """`at` is half way up its letters, and so great a `share` of the way along them."""
        way, length = 1j if upright else 1, width(text, size)
        start = at - way * (share * length + 0.36j * size)
        spot = start
        for own, letters in groupby(printable(text), is_own):
            piece = "".join(letters)
            self.texts.append(Text(spot, piece, size, upright, not own))
            if not own:
                self.trace((spot + way * ring for ring in outlines(piece, size)), LETTERS)
            spot += way * span(piece, size)
        low, high = start - way * 0.26j * size, start + way * (length + 0.95j * size)
        xs, ys = sorted((low.real, high.real)), sorted((low.imag, high.imag))
        self.taken.append(Box(xs[0], ys[0], xs[1], ys[1]))


def spread(wanted: Sequence[float], pitch: float, low: float, high: float) -> list[float]:
    """Rising places, each as near its wanted one as keeps them `pitch` apart, and within bounds."""
    runs: list[list[float]] = []
    for i, place in enumerate(wanted):
        runs.append([place - i * pitch])
        while len(runs) > 1 and np.mean(runs[-2]) > np.mean(runs[-1]):
            runs[-2:] = [runs[-2] + runs[-1]]
    last = high - (len(wanted) - 1) * pitch
    starts = [min(max(float(np.mean(run)), low), last) for run in runs for _ in run]
    return [start + i * pitch for i, start in enumerate(starts)]
