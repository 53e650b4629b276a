"""A sheet's lines without pens, for TechDraw's DXF.

They are kept few, since the time that TechDraw takes grows with the square of their number.
"""

from __future__ import annotations

from typing import Iterator, Sequence

import numpy as np

from ...solver.basics.spatial import Array
from .lettering import outlines
from .paper import BLANK, HIDDEN, LETTERS, PENS, THICK, Paper

#: So many mm on the paper cannot be seen.
_NEAR = 0.05


def _distances(points: Array, starts: Array, ends: Array) -> Array:
    """Of each point from the nearest of these straight lines."""
    way, offset = ends - starts, points[:, None] - starts
    share = np.clip((offset * way.conj()).real / (abs(way) ** 2 + 1e-18), 0, 1)
    return np.asarray(abs(offset - share * way).min(axis=1))


def _simplified(line: Array) -> Array:
    """By the method of Douglas and Peucker."""
    distances = _distances(line, line[:1], line[-1:])
    far = int(distances.argmax())
    if distances[far] < _NEAR:
        return line[[0, -1]]
    return np.concatenate([_simplified(line[: far + 1]), _simplified(line[far:])[1:]])


def _dashed(line: Array, pattern: Sequence[float]) -> Iterator[Array]:
    along = np.concatenate([[0], np.cumsum(abs(np.diff(line)))])
    ends = np.cumsum([0, *list(pattern) * int(along[-1] / sum(pattern) + 1)])
    for start, end in zip(ends[::2], np.minimum(ends[1::2], along[-1])):
        if start < end:
            yield np.interp([start, *along[(start < along) & (along < end)], end], along, line)


def plain_lines(paper: Paper) -> Iterator[Array]:
    """Dashes are lines of their own, but for hidden edges that lie under visible ones. The upright
    texts are among them, since TechDraw's DXF would lay those flat."""
    starts = np.concatenate([line[:-1] for line in paper.lines[THICK]])
    ends = np.concatenate([line[1:] for line in paper.lines[THICK]])
    for pen, (_, dashes) in PENS.items():
        for line in paper.lines[pen] if pen not in (BLANK, LETTERS) else ():
            for piece in _dashed(line, dashes) if dashes else [line]:
                if pen != HIDDEN or _distances(piece, starts, ends).max() > _NEAR:
                    yield piece
    yield from map(_simplified, paper.lines[LETTERS])
    for text in paper.texts:
        if text.upright and not text.traced:
            yield from (text.at + 1j * _simplified(ring) for ring in outlines(text.text, text.size))
