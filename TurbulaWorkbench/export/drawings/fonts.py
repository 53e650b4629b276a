"""Which font has a letter: the drawings' own, which matplotlib brings, or one of the computer's."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from ...solver.basics.spatial import Array

FAMILY = "DejaVu Sans"
#: The size at which letters are measured, and their curves made into straight pieces.
_EM = 100
_UNHINTED_OUTLINE = 2 | 8


class Glyph(NamedTuple):
    """For a size of 1, from the start of its baseline."""

    advance: float
    #: Closed, as points x + iy.
    contours: list[Array]


def _opened(path: str) -> Any:
    from matplotlib import font_manager

    font = font_manager.get_font(path)
    font.set_size(_EM, 72)
    return font


@lru_cache(maxsize=None)
def _own_font() -> str:
    from matplotlib import font_manager

    return str(font_manager.findfont(font_manager.FontProperties(family=FAMILY)))


@lru_cache(maxsize=None)
def is_own(letter: str) -> bool:
    """Whether it can be set as text in the drawings' font. A PDF's text has two bytes a letter."""
    return ord(letter) <= 0xFFFF and bool(_opened(_own_font()).get_char_index(ord(letter)))


@lru_cache(maxsize=None)
def _fonts() -> list[str]:
    """Their files: upright and regular ones first, and among those the ones without serifs.

    They are looked for afresh, since matplotlib's own list lacks any installed after it was made.
    """
    from matplotlib import font_manager

    ranked = []
    for path in font_manager.findSystemFonts():
        try:
            font = _opened(path)
        except (OSError, RuntimeError, ValueError):
            continue
        family, style = font.family_name.lower(), font.style_name.lower()
        # Last Resort has a placeholder for every letter.
        if font.scalable and "lastresort" not in family.replace(" ", ""):
            sans = any(word in family for word in ("sans", "gothic", "hei", "arial"))
            ranked.append((style not in ("regular", "book", "normal"), not sans, path))
    return [_own_font(), *(path for *_, path in sorted(ranked))]


def _glyph_in(path: str, letter: str) -> Glyph | None:
    from matplotlib import ft2font
    from matplotlib.path import Path as Curve

    font = _opened(path)
    if not font.get_char_index(ord(letter)):
        return None
    # An enumeration from matplotlib 3.10 on.
    flags = getattr(ft2font, "LoadFlags", int)(_UNHINTED_OUTLINE)
    try:
        advance = font.load_char(ord(letter), flags=flags).linearHoriAdvance / 65536
    except RuntimeError:
        return None
    points, codes = font.get_path()
    rings = Curve(points, codes).to_polygons() if len(points) else []
    return Glyph(advance / _EM, [np.dot(ring, (1, 1j)) / _EM for ring in rings])


@lru_cache(maxsize=None)
def glyph(letter: str) -> Glyph | None:
    """From the first font that has it. One that has only a coloured picture does not count."""
    if is_own(letter):
        return _glyph_in(_own_font(), letter)
    found = (_glyph_in(path, letter) for path in _fonts())
    return next((each for each in found if each and each.contours), None)
