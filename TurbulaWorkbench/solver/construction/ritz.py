"""One flat plate of the frame, by Ritz's method.

It bends as a Kirchhoff plate, whose deflection is a sum of cubic B-splines. In its own plane it has
an even strain.
"""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from ..basics.spatial import Array
from ..geometry import outline as ol
from ..geometry.solid import Prism
from ..parts.part import Part
from ..standards.strengths import METALS, POISSON

_GAUSS, _WEIGHTS = np.polynomial.legendre.leggauss(4)
#: From the strains xx, yy and 2xy to the stresses, for a modulus of 1.
HOOKE = np.array([[1, POISSON, 0], [POISSON, 1, 0], [0, 0, (1 - POISSON) / 2]]) / (1 - POISSON**2)
#: Its freedoms in its plane: two moves, a turn, and the three strains.
_FLAT = 6


def _splines(places: Array, spans: int) -> Array:
    """(3, places, spans + 3): values, slopes and bends, at places that count in spans."""
    off = places[:, None] - np.arange(-1, spans + 2)
    far, near = np.maximum(2 - np.abs(off), 0.0), np.maximum(1 - np.abs(off), 0.0)
    far2, near2 = far * far, near * near
    slope = np.sign(off) * (2 * near2 - far2 / 2)
    return np.array([(far2 * far - 4 * near2 * near) / 6, slope, far - 4 * near])


@lru_cache(maxsize=32)
def _quadrature(spans: int) -> tuple[Array, Array, Array]:
    """Places, weights, and the products of every two splines' derivatives there."""
    places = (np.arange(spans)[:, None] + (_GAUSS + 1) / 2).ravel()
    each = _splines(places, spans)
    pairs = each[:, None, :, :, None] * each[None, :, :, None, :]
    return places, np.tile(_WEIGHTS / 2, spans), pairs.reshape(3, 3, len(places), -1)


def _within(outline: ol.Outline, x: Array, y: Array) -> Array:
    disc = ol.as_circle(outline)
    if disc:
        return np.asarray(np.hypot(x - disc[0], y - disc[1]) < disc[2])
    spots = np.array([spot for arc in ol.arcs(outline) for spot in arc[:2] if spot is not None])
    start, end = spots[:, None, None], np.roll(spots, -1)[:, None, None]
    share = (y - start.imag) / (end.imag - start.imag + 1e-30)
    crossed = (share >= 0) & (share < 1) & (x < start.real + share * (end.real - start.real))
    return np.asarray(crossed.sum(axis=0) % 2 == 1)


class Plate:
    """It has about so many `cells`, and its freedoms start at `first` among the frame's."""

    def __init__(self, part: Part, cells: int, first: int) -> None:
        blank = part.item.solid.flat
        assert isinstance(blank, Prism)
        self.part, self._blank, self.thickness = part, blank, blank.z1 - blank.z0
        self.modulus = METALS[part.item.material].modulus
        x0, y0, x1, y1 = ol.extents(blank.outline)
        self.width = x1 - x0
        self._corner, sides = np.array([x0, y0]), np.array([x1 - x0, y1 - y0])
        self._spans = [max(round(side * math.sqrt(cells / sides.prod())), 1) for side in sides]
        self._cell = sides / self._spans
        self._bent = (self._spans[0] + 3) * (self._spans[1] + 3)
        self.freedoms = slice(first, first + self._bent + _FLAT)

    def _areas(self) -> Array:
        """What each point of the quadrature stands for. Small holes do not count."""
        (across, wide, _), (up, high, _) = map(_quadrature, self._spans)
        x = self._corner[0] + self._cell[0] * across[:, None]
        y = self._corner[1] + self._cell[1] * up
        metal = _within(self._blank.outline, x, y)
        for hole in self._blank.holes:
            x0, y0, x1, y1 = ol.extents(hole)
            if min(x1 - x0, y1 - y0) > 2.5 * self.thickness:
                metal &= ~_within(hole, x, y)
        return np.asarray(np.outer(wide, high) * self._cell.prod() * (metal + 1e-5))

    def matrices(self) -> tuple[Array, Array]:
        """Its stiffness in N and mm, and its mass in kg."""
        areas, (wide, high) = self._areas(), self._cell
        (*_, along_x), (*_, along_y) = map(_quadrature, self._spans)
        across, up = (spans + 3 for spans in self._spans)

        def integral(x: tuple[int, int], y: tuple[int, int]) -> Array:
            whole = along_x[x].T @ areas @ along_y[y] / (wide ** sum(x) * high ** sum(y))
            by_spline = whole.reshape(across, across, up, up).transpose(0, 2, 1, 3)
            return np.asarray(by_spline.reshape(self._bent, self._bent))

        both = integral((2, 0), (0, 2))
        bending = integral((2, 2), (0, 0)) + integral((0, 0), (2, 2)) + POISSON * (both + both.T)
        bending += 2 * (1 - POISSON) * integral((1, 1), (1, 1))
        stiffness, mass = np.zeros((2, self._bent + _FLAT, self._bent + _FLAT))
        rigidity = self.modulus * self.thickness**3 / (12 * (1 - POISSON**2))
        stiffness[:-_FLAT, :-_FLAT] = rigidity * bending
        stiffness[-3:, -3:] = self.modulus * self.thickness * areas.sum() * HOOKE
        density = self.part.item.material.density * 1e-9 * self.thickness
        mass[:-_FLAT, :-_FLAT] = density * integral((0, 0), (0, 0))
        gyration = ((self._cell * self._spans) ** 2).sum() / 12
        mass[-6:-3, -6:-3] = density * areas.sum() * np.diag([1, 1, gyration])
        return stiffness, mass

    def shaken(self, mass: Array) -> Array:
        """(freedoms, 3): its inertia's forces, as it is moved along each of the frame's axes."""
        own = np.column_stack([mass[:, -6], mass[:, -5], mass[:, :-_FLAT].sum(axis=1)])
        return np.asarray(own @ self.part.seat[:3, :3].T)

    def _derivatives(self, points: Array, *orders: tuple[int, int]) -> tuple[Array, list[Array]]:
        """The points in its own axes, and these derivatives of each spline there."""
        own = (points - self.part.seat[:3, 3]) @ self.part.seat[:3, :3]
        places = ((own[:, :2] - self._corner) / self._cell).clip(0, self._spans)
        x, y = (_splines(places[:, i], self._spans[i]) for i in (0, 1))
        return own, [
            (x[i][:, :, None] * y[j][:, None]).reshape(len(own), -1)
            / (self._cell[0] ** i * self._cell[1] ** j)
            for i, j in orders
        ]

    def motion(self, points: Array) -> Array:
        """(points, 2, 3, freedoms): how it moves and turns there, all in the frame's axes."""
        own, (sag, along_x, along_y) = self._derivatives(points, (0, 0), (1, 0), (0, 1))
        x, y = (own[:, :2] - self._corner - self._cell * self._spans / 2).T
        off = own[:, 2:] - self.thickness / 2
        rows = np.zeros((len(own), 2, 3, self._bent + _FLAT))
        bent, flat = rows[..., :-_FLAT], rows[..., -_FLAT:]
        bent[:, 0, 0], bent[:, 0, 1], bent[:, 0, 2] = -off * along_x, -off * along_y, sag
        bent[:, 1, 0], bent[:, 1, 1] = along_y, -along_x
        flat[:, 0, 0, 0] = flat[:, 0, 1, 1] = flat[:, 1, 2, 2] = 1.0
        flat[:, 0, 0, 2], flat[:, 0, 0, 3], flat[:, 0, 0, 5] = -y, x, y / 2
        flat[:, 0, 1, 2], flat[:, 0, 1, 4], flat[:, 0, 1, 5] = x, y, x / 2
        return np.asarray(self.part.seat[:3, :3] @ rows)

    def stresses(self, points: Array, moved: Array) -> Array:
        """(3, points, cases): xx, yy and xy on one face, from bending, for the frame's freedoms."""
        _, bends = self._derivatives(points, (2, 0), (0, 2), (1, 1))
        strains = np.array(bends) @ moved[self.freedoms][:-_FLAT] * self.thickness / 2
        return np.tensordot(self.modulus * HOOKE * (1, 1, 2), strains, 1)
