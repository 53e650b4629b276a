"""Reads a drawing back with Poppler, and holds what it says against a real solid."""

import html
import re
import subprocess
from typing import NamedTuple

import FreeCAD as App
import numpy as np
import Part

#: The frame, and the left edge of the column of tables, in mm from the sheet's top left corner.
LEFT, TOP, RIGHT, BOTTOM, COLUMN, BLOCK = 20, 10, 410, 287, 270, 242
NUMBER = r"−?\d+(?:\.\d+)?"


class Word(NamedTuple):
    text: str
    box: tuple


def pages(path):
    printed = subprocess.run(["pdftotext", "-bbox", path, "-"], capture_output=True, check=True)
    word = r'<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>'
    return [
        [
            Word(html.unescape(text), tuple(float(each) * 25.4 / 72 for each in box))
            for *box, text in re.findall(word, page)
        ]
        for page in printed.stdout.decode(errors="replace").split("<page ")[1:]
    ]


def within(page, left, top, right, bottom):
    """Its words, line by line."""
    found = (w for w in page if left <= w.box[0] < right and top <= w.box[3] < bottom)
    return [w.text for w in sorted(found, key=lambda w: (round(w.box[3]), w.box[0]))]


def title(page):
    return " ".join(within(page, COLUMN, BLOCK + 5, 389, BLOCK + 10))


def clashes(page):
    """Words that overlap another, or leave the frame."""
    boxes = np.array([word.box for word in page])
    low, high = boxes[:, :2] + 0.15, boxes[:, 2:] - 0.15
    meet = ((low[:, None] < high) & (low < high[:, None])).all(axis=2).sum(axis=1) > 1
    out = (low < (LEFT, TOP)).any(axis=1) | (high > (RIGHT, BOTTOM)).any(axis=1)
    return [word.text for word, wrong in zip(page, meet | out) if wrong]


def value(text):
    return float(text.replace("−", "-"))


def hole_rows(page):
    """Each row's mouth and what it is."""
    tags = [w for w in page if re.fullmatch(r"H\d+", w.text) and COLUMN < w.box[0] < COLUMN + 3]
    heads = [w.box[3] for w in page if w.text in ("Geometric", "Notes") and w.box[0] < COLUMN + 3]
    levels, said = sorted([*(tag.box[3] for tag in tags), min([BLOCK, *heads])]), {}
    for top, bottom in zip(levels, levels[1:]):
        tag, *mouth = within(page, COLUMN, top - 1, COLUMN + 55, top + 1)
        text = " ".join(within(page, COLUMN + 70, top - 1, RIGHT, bottom - 1))
        said[tag] = said[text[3:]] if text.startswith("as H") else text
        into = " ".join(within(page, COLUMN + 55, top - 1, COLUMN + 70, top + 1))
        yield np.array(list(map(value, mouth))), f"{said[tag]} into {into[:2] * (len(into) == 2)}"


def _near(number, others, by=0.011):
    return any(abs(number - other) <= by for other in others)


def _cylinders(shape, zero):
    for face in shape.Faces:
        if isinstance(face.Surface, Part.Cylinder):
            each = face.Surface
            yield each.Radius, np.array(tuple(each.Center)) - zero, np.array(tuple(each.Axis))


def _sizes(text):
    """The diameters that a text gives, each with how far the solid may be from it."""
    for sign, size, limits in re.findall(rf"([ØR])({NUMBER})( [a-hjmD-HKN]\d+\b)?", text):
        yield value(size) * (2 if sign == "R" else 1), 0.3 if limits else 0.021


def _depth_is_wrong(shape, mouth, text):
    """Just within a round hole's rim, there is no metal as deep as it is said to go; and there is
    some right after that, unless it breaks out."""
    size, into = re.search(rf"Ø({NUMBER})", text.rpartition(": ")[2]), text[-2:]
    if not size or into[1] not in "XYZ" or "groove" in text:
        return False
    axis, deep = "XYZ".index(into[1]), re.search(rf"({NUMBER}) deep", text)
    way = App.Vector(*np.eye(3)[axis] * (1 if into[0] == "+" else -1))
    start = App.Vector(*mouth + np.eye(3)[axis - 1] * 0.45 * value(size[1]))
    depth = value(deep[1]) if deep else shape.BoundBox.DiagonalLength
    if shape.common(Part.makeLine(start, start + way * (depth - 0.02))).Length > 0.02:
        return True
    blind = deep and "breaks out" not in text
    return blind and not shape.isInside(start + way * (depth + 0.03), 1e-6, True)


def repeats(page):
    """What is dimensioned twice: a figure in one row of running dimensions, or a hole's mouth and
    direction in two rows of the table."""
    figures = [w for w in page if w.box[0] < COLUMN and re.fullmatch(NUMBER, w.text)]
    letters = [w for w in page if w.box[0] < COLUMN and w.text in ("X", "Y", "Z")]
    seen = []
    for n, letter in enumerate(letters):
        left, top, right, _ = letter.box
        # The figures under a view hang from its letter's level; those to its left end at it.
        under = [w for w in figures if abs(w.box[1] - top) < 1.2 and w.box[2] < left]
        start = max(
            [0, *(w.box[2] for w in letters if abs(w.box[1] - top) < 1 and w.box[2] < left)]
        )
        seen += [(n, w.text) for w in under if w.box[0] > start and len(under) > 1]
        beside = [w for w in figures if abs(w.box[2] - right) < 1.2 and w.box[1] > top + 2]
        seen += [(-1 - n, w.text) for w in beside if len(under) < 2]
    seen += [(tuple(mouth), text) for mouth, text in hole_rows(page)]
    return sorted({each[1] for each in seen if seen.count(each) > 1})


def faults(page, shape, zero):
    """What the sheet says that the solid has not, and what the solid has that it does not say.
    Dimensions count from `zero`."""
    field = [w.text for w in page if w.box[0] < COLUMN]
    rows, cylinders = list(hole_rows(page)), list(_cylinders(shape, zero))
    corners = np.array([tuple(each.Point) for each in shape.Vertexes]) - zero
    fitted = " ".join(w.text for w in page)
    numbers = [
        value(text.rstrip(","))
        for text, following in zip(field, [*field[1:], ""])
        if re.fullmatch(NUMBER + ",?", text) and following != "×"
    ]
    called = list(_sizes(" ".join(field)))
    is_toothed = "teeth" in fitted
    real = [*corners.ravel(), *(each for _, centre, _ in cylinders for each in centre)]
    real += [*np.array(tuple(shape.BoundBox.Center)) - zero]
    bent = "bends." in fitted
    yield from (f"no level {n}" for n in numbers if not (_near(n, real) or bent))
    diameters = [2 * radius for radius, _, _ in cylinders]
    arcs = (edge.Curve for edge in shape.Edges if not edge.Degenerated)
    diameters += [2 * arc.Radius for arc in arcs if isinstance(arc, Part.Circle)]
    if is_toothed:
        spots = (spot for edge in shape.Edges for spot in edge.discretize(3))
        diameters += [2 * np.hypot(spot.x, spot.y) for spot in spots]
    yield from (
        f"no Ø{size}"
        for size, by in called
        if not _near(size, diameters, max(by, 0.3 * is_toothed))
    )

    def off(mouth, centre, axis):
        return np.linalg.norm(np.cross(mouth - centre, axis))

    tabled = []
    for mouth, text in rows:
        own = list(_sizes(text.rpartition(": ")[2]))
        tabled.append((mouth, own, max(map(value, re.findall(NUMBER, text)))))
        if _depth_is_wrong(shape, mouth + zero, text):
            yield f"not so deep: {text}"
        if own and "corners" not in text and "keyhole" not in text:
            there = [2 * r for r, centre, axis in cylinders if off(mouth, centre, axis) < 0.02]
            yield from (f"no {text} at {mouth}" for size, by in own if not _near(size, there, by))
    evenly = [
        (size, by)
        for (_, own, _), (_, text) in zip(tabled, rows)
        if "evenly" in text
        for size, by in own
    ]
    for radius, centre, axis in cylinders if not is_toothed else ():
        listed = [
            each for mouth, own, _ in tabled if off(mouth, centre, axis) < 0.02 for each in own
        ]
        of_slot = any(
            off(m, centre, axis) < most and "Ø" not in t
            for (m, _, most), (_, t) in zip(tabled, rows)
        )
        if not (of_slot or any(abs(2 * radius - s) <= by for s, by in (*called, *listed, *evenly))):
            yield f"Ø{2 * radius:g} at {centre} is not given"
    for face in shape.Faces:
        normal = np.abs(tuple(face.normalAt(0, 0))) if isinstance(face.Surface, Part.Plane) else [0]
        if max(normal) > 1 - 1e-9 and not is_toothed:
            axis, spot = int(np.argmax(normal)), np.array(tuple(face.CenterOfMass)) - zero
            across = [(r, c) for r, c, way in cylinders if abs(way[axis]) < 0.5]
            tangent = [c[axis] + side * r for r, c in across for side in (1, -1)]
            reach = [max(map(value, re.findall(NUMBER, t.split(": ")[-1]))) for _, t in rows]
            in_row = any(
                np.sort(np.abs(spot - mouth))[1] <= most for (mouth, _), most in zip(rows, reach)
            )
            # The floors of blind holes that are spaced evenly lie as deep as the first one's.
            spaced = [m[axis] + d for (m, t), d in zip(rows, reach) if "evenly" in t]
            if not (_near(spot[axis], [0, *numbers, *tangent, *spaced]) or in_row):
                yield f"the face at {'XYZ'[axis]} = {spot[axis]:g} is not given"
