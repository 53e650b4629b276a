"""A plot laid out as marks, which the GUI paints and the report writes as SVG."""

from __future__ import annotations

import math
from html import escape
from typing import Callable, Iterator, NamedTuple, Sequence, Union

import numpy as np

from ...solver.basics.findings import ERROR, WARNING
from ...solver.basics.spatial import Array
from ...solver.studies.curves import Plot

Translate = Callable[[str], str]
_BANDS = {WARNING: "#f0a800", ERROR: "#e53935"}
#: Curves differ in their dashes too, for print and for those who see no colour.
_DASHES = {False: ((), (9, 2), (5, 2, 1, 2)), True: ((2, 3), (5, 4), (1, 3))}
#: The font's size, a dot's radius, and an area's opacity.
FONT, DOT, WASH = 11, 3, 0.25
_LINE = 15


class Line(NamedTuple):
    points: Sequence[Sequence[float]]
    colour: str
    width: float
    dashes: Sequence[int] = ()


class Dot(NamedTuple):
    x: float
    y: float
    colour: str


class Area(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    colour: str


class Words(NamedTuple):
    """On a baseline, with their `start`, `middle` or `end` at x."""

    x: float
    y: float
    text: str
    anchor: str = "start"
    bold: bool = False


Mark = Union[Line, Dot, Area, Words]


class Theme(NamedTuple):
    ink: str
    curves: tuple[str, ...]


LIGHT = Theme("#202428", ("#0b62c4", "#c2500a", "#1c7c4c"))
DARK = Theme("#e4e6e8", ("#6db3ff", "#ffa15c", "#62d19b"))


def ticks(low: float, high: float, most: int) -> list[float]:
    """Round values that take in the range."""
    if high - low <= 1e-6 * max(abs(low), abs(high), 1e-6):
        low, high = low - max(abs(low) / 10, 1e-3), high + max(abs(high) / 10, 1e-3)
    rough = (high - low) / max(most, 2)
    power = 10 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
    first, last = math.floor(low / step + 1e-6), math.ceil(high / step - 1e-6)
    return [i * step for i in range(first, last + 1)]


class Chart:
    """`left` and `right` are where the x axis begins and ends, in pixels."""

    def __init__(
        self, plot: Plot, width: int, height: int, theme: Theme = LIGHT, tr: Translate = str
    ) -> None:
        self.plot, self._size, self._theme, self._tr = plot, (width, height), theme, tr
        self.left, self.right = 48.0, width - 14.0
        self._legend, rows = self._lay_out_legend()
        self.top, self.bottom = 26.0, height - 34.0 - _LINE * rows
        values = np.concatenate([*(c.values for c in plot.curves), *(b[:2] for b in plot.bands)])
        values = values[np.isfinite(values)] if np.isfinite(values).any() else np.zeros(1)
        low = min(values.min(), 0.0) if plot.bands else values.min()
        self._ys = ticks(low, values.max(), int((self.bottom - self.top) / 22))
        if plot.x_names:
            self._xs = [-0.5, *plot.x, len(plot.x) - 0.5]
        elif plot.x_unit == "°" and np.ptp(plot.x) == 360:
            self._xs = list(range(0, 361, 45 if width > 440 else 90))
        else:
            self._xs = ticks(plot.x.min(), plot.x.max(), width // 70)

    def _lay_out_legend(self) -> tuple[list[tuple[float, int]], int]:
        if len(self.plot.curves) == 1 and self.plot.curves[0].label == self.plot.title:
            return [], 0
        spots: list[tuple[float, int]] = []
        x, row = 8.0, 0
        for curve in self.plot.curves:
            needed = 40 + 6.6 * len(self._tr(curve.label))
            if spots and x + needed > self._size[0]:
                x, row = 8.0, row + 1
            spots.append((x, row))
            x += needed
        return spots, row + 1

    def x_at(self, value: Array | float) -> Array:
        return np.asarray(np.interp(value, (self._xs[0], self._xs[-1]), (self.left, self.right)))

    def value_at(self, pixel: float) -> float:
        return float(np.interp(pixel, (self.left, self.right), (self._xs[0], self._xs[-1])))

    def _y_at(self, value: Array | float) -> Array:
        return np.asarray(np.interp(value, (self._ys[0], self._ys[-1]), (self.bottom, self.top)))

    def _axes(self) -> Iterator[Mark]:
        plot, tr, ink = self.plot, self._tr, self._theme.ink
        for band in plot.bands:
            high, low = float(self._y_at(band.high)), float(self._y_at(band.low))
            yield Area(self.left, high, self.right - self.left, low - high, _BANDS[band.status])
            label = f"{band.low:g}–{band.high:g} {plot.unit}: {tr(band.label)}"
            yield Words(self.right - 4, low - 3, label, "end")
        for value in self._ys:
            y = float(self._y_at(value))
            yield Line([(self.left, y), (self.right, y)], ink, 0.2)
            yield Words(self.left - 5, y + 4, f"{value:.5g}", "end")
        names = dict(zip(plot.x, plot.x_names))
        for i, value in enumerate(names or self._xs):
            x, stagger = float(self.x_at(value)), 11 * (i % 2) * (len(names) > 4)
            yield Line([(x, self.top), (x, self.bottom)], ink, 0.2)
            yield Words(x, self.bottom + 14 + stagger, names.get(value, f"{value:.5g}"), "middle")
        title, under = (
            f"{tr(name)}, {unit}" if unit else tr(name)
            for name, unit in ((plot.title, plot.unit), (plot.x_title, plot.x_unit))
        )
        yield Words(8, 16, title, bold=True)
        if not names:
            yield Words(self.right, self.bottom + 28, under, "end")

    def _curves(self) -> Iterator[Mark]:
        plot, colours = self.plot, self._theme.curves
        twins = sum(not curve.dashed for curve in plot.curves)
        for i, curve in enumerate(plot.curves):
            # Where each solid curve has a dashed twin, the two share a colour.
            which = (i % twins if len(plot.curves) == 2 * twins else i) % len(colours)
            pen = colours[which], 1.2 if curve.dashed else 2.0, _DASHES[curve.dashed][which]
            points = np.column_stack([self.x_at(plot.x), self._y_at(curve.values)])
            known = np.flatnonzero(np.isfinite(curve.values))
            for run in np.split(known, np.flatnonzero(np.diff(known) > 1) + 1):
                if len(run) > 1 and not plot.x_names:
                    yield Line(points[run].tolist(), *pen)
            if len(points) < 60:
                yield from (Dot(x, y, colours[which]) for x, y in points[known].tolist())
            if self._legend:
                x, y = self._legend[i][0], self.bottom + 42 + _LINE * self._legend[i][1]
                yield Line([(x, y - 4), (x + 24, y - 4)], *pen)
                yield Words(x + 28, y, self._tr(curve.label))

    def marks(self) -> list[Mark]:
        return [*self._axes(), *self._curves()]

    def svg(self) -> str:
        (width, height), title = self._size, escape(self._tr(self.plot.title))
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
            f'viewBox="0 0 {width} {height}" role="img" aria-label="{title}" '
            f'font-family="sans-serif" font-size="{FONT}" fill="{self._theme.ink}">'
            f"{''.join(map(_as_svg, self.marks()))}</svg>"
        )


def _as_svg(mark: Mark) -> str:
    if isinstance(mark, Line):
        points = " ".join(f"{x:.1f},{y:.1f}" for x, y in mark.points)
        return (
            f'<polyline points="{points}" fill="none" stroke="{mark.colour}" '
            f'stroke-width="{mark.width}" stroke-dasharray="{" ".join(map(str, mark.dashes))}"/>'
        )
    if isinstance(mark, Dot):
        return f'<circle cx="{mark.x:.1f}" cy="{mark.y:.1f}" r="{DOT}" fill="{mark.colour}"/>'
    place = f'x="{mark.x:.1f}" y="{mark.y:.1f}"'
    if isinstance(mark, Area):
        size = f'width="{mark.width:.1f}" height="{mark.height:.1f}"'
        return f'<rect {place} {size} fill="{mark.colour}" fill-opacity="{WASH}"/>'
    weight = ' font-weight="bold"' * mark.bold
    return f'<text {place} text-anchor="{mark.anchor}"{weight}>{escape(mark.text)}</text>'
