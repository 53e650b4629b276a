"""How wide a text is, where it breaks, and what of it cannot be drawn."""

from __future__ import annotations

import unicodedata
from typing import Callable, Iterable, Iterator

from ...solver.basics.spatial import Array
from ...solver.basics.text import say
from .fonts import Glyph, glyph

#: The usual size of a text, in mm, and how far two lines of it stand apart.
SIZE, PITCH = 2.9, 3.8
_BOX = "□"


def _one_line(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).split())


def printable(text: str) -> str:
    """On one line, with a box for what no font has."""
    return "".join(letter if glyph(letter) else _BOX for letter in _one_line(text))


def _needs_shaping(letter: str) -> bool:
    """It runs from right to left, or is of a script from Devanagari to Myanmar, or Khmer."""
    joins = 0x0900 <= ord(letter) < 0x10A0 or 0x1780 <= ord(letter) < 0x1800
    return joins or unicodedata.bidirectional(letter) in ("R", "AL")


def misprints(labels: Iterable[str]) -> Iterator[str]:
    """A warning for each label that will not be drawn as it was typed."""
    for label in dict.fromkeys(labels):
        lacked = dict.fromkeys(letter for letter in _one_line(label) if not glyph(letter))
        if lacked:
            yield say(
                "No font on this computer has {letters}, so the drawings show boxes in "
                "“{label}”. Install a font that has, such as Noto Sans for that script, and "
                "restart FreeCAD; or change the label.",
                letters=" ".join(lacked),
                label=label,
            )
        elif any(map(_needs_shaping, label)):
            yield say(
                "The drawings set “{label}” letter by letter from left to right, which may be "
                "wrong for its script. Look at them, or change the label.",
                label=label,
            )


def _glyphs(text: str) -> Iterator[Glyph]:
    return filter(None, (glyph(letter) or glyph(_BOX) for letter in text))


def span(text: str, size: float) -> float:
    """The width of a piece of a line, with the spaces at its ends."""
    return size * sum(each.advance for each in _glyphs(text))


def width(text: str, size: float = SIZE) -> float:
    return span(_one_line(text), size)


def outlines(text: str, size: float) -> Iterator[Array]:
    """Its letters' contours, from the start of its baseline."""
    start = 0.0
    for each in _glyphs(text):
        yield from (size * (start + ring) for ring in each.contours)
        start += each.advance


def _longest(text: str, fits: Callable[[str], bool]) -> int:
    return next((n for n in range(len(text), 1, -1) if fits(text[:n])), 1)


def wrapped(text: str, room: float, size: float = SIZE) -> list[str]:
    lines = [""]
    for word in printable(text).split():
        if lines[-1] and width(f"{lines[-1]} {word}", size) <= room:
            lines[-1] += f" {word}"
            continue
        rest = word
        while rest:
            n = _longest(rest, lambda part: width(part, size) <= room)
            lines, rest = [*filter(None, lines), rest[:n]], rest[n:]
    return lines


def shortened(text: str, room: float, size: float = SIZE) -> str:
    text = printable(text)[:200]
    if width(text, size) <= room:
        return text
    return text[: _longest(text, lambda part: width(part + "…", size) <= room)] + "…"
