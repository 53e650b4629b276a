"""Dimensions, tags, balloons and weld symbols round the views. No two texts meet: each kind has a
band of its own beside a view, in which its texts are spread out and led back to their places."""

from __future__ import annotations

import cmath
from itertools import product
from typing import Iterator, Sequence

import numpy as np

from ...solver.drafting.measures import LETTERS, Callout, Measures, Weld, along, figure
from .lettering import PITCH, width
from .paper import BLANK, CHAIN, FILLED, HIDDEN, Box, Paper, spread
from .sheet import FIELD
from .views import MAIN, REACH, SIDE, WELD_PITCH, View, view_of_callout, view_of_hole

BALLOON = 3.4
#: Of the search for room, which then has crossed the sheet.
_STEPS = 150


def _running(paper: Paper, view: View, measures: Measures, axis: int, below: bool) -> None:
    """Running dimensions, as in ISO 129-1: under a view, or to its left."""
    levels, zero = measures.levels[axis], measures.zero[axis]
    # In these turned axes the band always lies below.
    turn = 1 if below else 1j

    def turned(spot: complex) -> complex:
        return spot if below else complex(spot.imag, spot.real)

    edge = view.box.bottom if below else view.box.left
    low, high = (view.cell.left, view.cell.right) if below else (view.cell.bottom, view.cell.top)
    named = {figure(value - zero): value for value in sorted(levels)}
    starts = [
        min((turned(view.spot(point)) for point in levels[value]), key=lambda spot: spot.imag)
        for value in named.values()
    ]
    places = spread([spot.real for spot in starts], PITCH, low + PITCH / 2, high - 1.5 * PITCH)
    for text, start, place in zip(named, starts, places):
        foot, end = complex(start.real, edge - 4), complex(place, edge - REACH + 1)
        paper.line(*map(turned, (start - 0.8j, foot - 1j, end + 1j, end)))
        paper.text(turned(end - 0.8j), text, 1.0, upright=below)
        if text == "0":
            paper.circle(turned(foot), 0.8)
        else:
            paper.arrow(turned(foot), turned(foot) - turn, 1.6)
    if starts:
        paper.line(*(turned(complex(spot.real, edge - 4)) for spot in (starts[0], starts[-1])))
        letter = complex(min(max(places[-1] + PITCH + 1, low), high), edge - REACH - 1.5)
        paper.text(turned(letter), LETTERS[axis], 0.5)


def _callouts(paper: Paper, view: View, callouts: Sequence[Callout]) -> None:
    """Above a view. Diameters that share a place are moved apart along their axis."""
    ends: list[tuple[complex, complex | None, str]] = []
    for each in callouts:
        if each.spot is not None:
            ends.append((view.spot(each.spot), None, each.text))
            continue
        centre, half = view.spot(each.centre), 1j * view.scale * each.radius
        while any(other and abs(spot.real - centre.real) < 0.5 for spot, other, _ in ends):
            centre += 0.8
        ends.append((centre + half, centre - half, each.text))
    ends.sort(key=lambda end: end[0].real)
    places = spread([end[0].real for end in ends], PITCH, view.cell.left + 2, view.cell.right - 2)
    for (spot, other, text), place in zip(ends, places):
        knee, end = complex(spot.real, view.box.top + 3), complex(place, view.box.top + REACH - 1)
        paper.line(other or spot, knee, end - 1j, end)
        paper.arrow(spot, other or knee)
        if other:
            paper.arrow(other, spot)
        paper.text(end + 0.8j, text, upright=True)


def _places(
    paper: Paper, spot: complex, near: float, size: complex, avoid: Sequence[Box]
) -> Iterator[complex]:
    """The middles of free places for something so large, the nearest to a spot first."""
    for step, turn in product(range(_STEPS), (1, 3, 7, 5, 0, 2, 4, 6)):
        way = cmath.rect(1, turn * cmath.pi / 4)
        at = spot + (near + 2.5 * step) * way + complex(way.real * size.real, way.imag * size.imag)
        box = Box.about(at, size)
        within = FIELD.left < box.left and box.right < FIELD.right
        within = within and FIELD.bottom < box.bottom and box.top < FIELD.top
        if within and not any(map(box.meets, (*paper.taken, *avoid))):
            yield at


def _free(paper: Paper, spot: complex, near: float, size: complex, avoid: Sequence[Box]) -> complex:
    return next(_places(paper, spot, near, size, avoid), spot + near + size)


def _strikes_text(paper: Paper, start: complex, end: complex) -> bool:
    points = np.linspace(start, end, int(abs(end - start)) + 2)[:, None]
    left, bottom, right, top = np.array(paper.taken).reshape(-1, 4).T
    across = (left < points.real) & (points.real < right)
    return bool((across & (bottom < points.imag) & (points.imag < top)).any())


def _holes(paper: Paper, views: dict[int, View], measures: Measures) -> None:
    homes = [views[view_of_hole(measures, hole)] for hole in measures.holes]
    rims, avoid = [], []
    for hole, view in zip(measures.holes, homes):
        face_on = along(hole.into) is not None
        half = min(view.scale * hole.radius, 6.0) * face_on
        for entry in (hole.entry, *hole.others):
            spot = view.spot(entry)
            avoid.append(Box.about(spot, half * (1 + 1j)))
            for way in (half + 1.2, 1j * (half + 1.2)) if face_on else ():
                paper.line(spot - way, spot + way)
            measures.chains.append((entry, entry + hole.length * hole.into))
        rims.append(half)
    for n, (hole, view, rim) in enumerate(zip(measures.holes, homes, rims), 1):
        spot, tag = view.spot(hole.entry), f"H{n}"
        size = complex(width(tag) / 2 + 0.4, 2.0)
        at = _free(paper, spot, rim + 1.5, size, avoid)
        way = (at - spot) / abs(at - spot)
        paper.line(
            spot, at - way * min(size.real / (abs(way.real) + 1e-9), 2 / (abs(way.imag) + 1e-9))
        )
        paper.text(at, tag, 0.5)
        paper.frame(paper.taken[-1], BLANK)


def balloon(paper: Paper, number: int, at: complex, *leader: complex) -> None:
    """Its leader ends in a dot."""
    paper.circle(at, BALLOON)
    paper.circle(at, BALLOON - 0.1, BLANK)
    paper.circle(leader[-1], 0.45, FILLED)
    paper.line(at + BALLOON * (leader[0] - at) / abs(leader[0] - at), *leader)
    paper.text(at, str(number), 0.5)
    paper.taken.append(Box.about(at, BALLOON * (1 + 1j)))


def _weld(paper: Paper, weld: Weld, spot: complex, knee: complex) -> None:
    """A symbol of ISO 2553, which runs to the right from its knee."""
    paper.line(spot, knee, knee + 22)
    paper.arrow(spot, knee)
    paper.line(knee + 24.5 + 2j, knee + 22, knee + 24.5 - 2j)
    paper.text(knee + 25.5, weld.tail)
    if weld.all_round:
        paper.circle(knee, 1.3)
    one_side, mark = weld.all_round or weld.one_side, knee + 13
    if one_side or weld.bevelled:
        paper.line(knee + 3 - 1j, knee + 21 - 1j, pen=HIDDEN)
    if weld.bevelled:
        paper.line(mark + 3.4j, mark, mark + 2.6 + 3.4j)
    else:
        for side in (1j, -1j)[: 2 - one_side]:
            paper.line(mark, mark + 3.2 * side, mark + 3.2)
    paper.text(mark - 0.8 + 2.2j, f"{'s' if weld.bevelled else 'a'}{weld.size:g}", 1.0)


def _welds_above(paper: Paper, view: View, welds: Sequence[Weld]) -> None:
    """In steps."""
    for i, weld in enumerate(sorted(welds, key=lambda each: -view.spot(each.spot).real)):
        spot = view.spot(weld.spot)
        x = min(spot.real + 6, FIELD.right - 28 - width(weld.tail))
        _weld(paper, weld, spot, complex(x, view.box.top + REACH - 2 + i * WELD_PITCH))


def _welds_beside(paper: Paper, views: dict[int, View], welds: Sequence[Weld]) -> None:
    """Clear of the views and their dimensions; failing that, wherever there is room."""
    drawn = [
        Box(left - REACH, bottom - REACH, right + 2, top + REACH)
        for left, bottom, right, top in (view.box for view in views.values())
    ]
    for weld in welds:
        spot, half = views[MAIN].spot(weld.spot), complex(14 + width(weld.tail) / 2, 4.5)
        places, knee = _places(paper, spot, 8.0, half, drawn), 1.5 - half.real - 1j
        clear = (at for at in places if not _strikes_text(paper, spot, at + knee))
        at = next(clear, None) or _free(paper, spot, 8.0, half, ())
        paper.taken.append(Box.about(at, half))
        _weld(paper, weld, spot, at + knee)


def annotate(paper: Paper, views: dict[int, View], measures: Measures) -> None:
    right, up, towards = measures.axes
    main = views[MAIN]
    _running(paper, main, measures, right, below=True)
    _running(paper, main, measures, up, below=False)
    if SIDE in views:
        _running(paper, views[SIDE], measures, towards, below=True)
    for which, view in views.items():
        _callouts(
            paper, view, [c for c in measures.callouts if view_of_callout(measures, c) == which]
        )
    _welds_above(paper, main, measures.welds_above)
    depth, letter = [*measures.levels[towards]] - measures.zero[towards], LETTERS[towards]
    if measures.section is not None:
        level = figure(measures.section - measures.zero[towards])
        paper.text(main.caption, f"Section at {letter} = {level}", 0.5)
    elif SIDE not in views and len(depth) == 2:
        paper.text(main.caption, f"{figure(depth.max())} mm along {letter}", 0.5)
    _holes(paper, views, measures)
    _welds_beside(paper, views, [] if measures.welds_above else measures.welds)
    for number, point in measures.balloons:
        spot = main.spot(point)
        balloon(paper, number, _free(paper, spot, 5.0, BALLOON * (1.1 + 1.1j), ()), spot)
    for view in views.values():
        for ends in measures.chains:
            start, end = map(view.spot, ends)
            if abs(end - start) > 1.5:
                over = 2 * np.exp(1j * np.angle(end - start))
                paper.line(start - over, end + over, pen=CHAIN)
