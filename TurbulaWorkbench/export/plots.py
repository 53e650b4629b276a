"""A plot as SVG, for the report and for the GUI. This module needs no FreeCAD."""

from __future__ import annotations

import math
from html import escape
from typing import Callable, NamedTuple

import numpy as np

from ..solver.curves import Plot
from ..solver.findings import ERROR, WARNING
from ..solver.spatial import Array

Translate = Callable[[str], str]
_BANDS = {WARNING: "#f0a800", ERROR: "#e53935"}
#: Curves differ in their dashes too, for print and for those who see no colour.
_DASHES = {False: ("", "9 2", "5 2 1 2"), True: ("2 3", "5 4", "1 3")}
_FONT, _LINE = 11, 15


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

    def _text(self, x: float, y: float, text: str, anchor: str = "start", more: str = "") -> str:
        return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" {more}>{escape(text)}</text>'

    def _line(self, xs: Array, ys: Array, style: str) -> str:
        points = " ".join(f"{x:.1f},{y:.1f}" for x, y in zip(xs, ys))
        return f'<polyline points="{points}" fill="none" {style}/>'

    def _axes(self) -> list[str]:
        plot, tr, parts = self.plot, self._tr, []
        grid = f'stroke="{self._theme.ink}" stroke-opacity="0.18"'
        for band in plot.bands:
            high, low = self._y_at(band.high), self._y_at(band.low)
            parts.append(
                f'<rect x="{self.left}" y="{high:.1f}" width="{self.right - self.left}" '
                f'height="{low - high:.1f}" fill="{_BANDS[band.status]}" fill-opacity="0.25"/>'
            )
            label = f"{band.low:g}–{band.high:g} {plot.unit}: {tr(band.label)}"
            parts.append(self._text(self.right - 4, float(low) - 3, label, "end"))
        for value in self._ys:
            y = float(self._y_at(value))
            parts.append(self._line(np.array([self.left, self.right]), np.array([y, y]), grid))
            parts.append(self._text(self.left - 5, y + 4, f"{value:.5g}", "end"))
        names = dict(zip(plot.x, plot.x_names))
        for i, value in enumerate(names or self._xs):
            x, stagger = float(self.x_at(value)), 11 * (i % 2) * (len(names) > 4)
            parts.append(self._line(np.array([x, x]), np.array([self.top, self.bottom]), grid))
            parts.append(
                self._text(
                    x, self.bottom + 14 + stagger, names.get(value, f"{value:.5g}"), "middle"
                )
            )
        title, under = (
            f"{tr(name)}, {unit}" if unit else tr(name)
            for name, unit in ((plot.title, plot.unit), (plot.x_title, plot.x_unit))
        )
        parts.append(self._text(8, 16, title, more='font-weight="bold"'))
        return parts + [self._text(self.right, self.bottom + 28, under, "end")] * (not names)

    def _curves(self) -> list[str]:
        parts, colours = [], self._theme.curves
        twins = sum(not curve.dashed for curve in self.plot.curves)
        for i, curve in enumerate(self.plot.curves):
            # Where each solid curve has a dashed twin, the two share a colour.
            which = (i % twins if len(self.plot.curves) == 2 * twins else i) % len(colours)
            dashes = _DASHES[curve.dashed][which]
            style = f'stroke="{colours[which]}" stroke-width="{1.2 if curve.dashed else 2}"'
            style += f' stroke-dasharray="{dashes}"' * bool(dashes)
            xs, ys = self.x_at(self.plot.x), self._y_at(curve.values)
            known = np.flatnonzero(np.isfinite(curve.values))
            for run in np.split(known, np.flatnonzero(np.diff(known) > 1) + 1):
                parts += [self._line(xs[run], ys[run], style)] * (
                    len(run) > 1 and not self.plot.x_names
                )
            if len(xs) < 60:
                parts += [
                    f'<circle cx="{xs[j]:.1f}" cy="{ys[j]:.1f}" r="3" fill="{colours[which]}"/>'
                    for j in known
                ]
            if self._legend:
                x, y = self._legend[i][0], self.bottom + 42 + _LINE * self._legend[i][1]
                parts.append(self._line(np.array([x, x + 24]), np.array([y - 4, y - 4]), style))
                parts.append(self._text(x + 28, y, self._tr(curve.label)))
        return parts

    def svg(self) -> str:
        width, height = self._size
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
            f'viewBox="0 0 {width} {height}" role="img" '
            f'aria-label="{escape(self._tr(self.plot.title))}">'
            f'<g font-family="sans-serif" font-size="{_FONT}" fill="{self._theme.ink}">'
            f"{''.join(self._axes() + self._curves())}</g></svg>"
        )
