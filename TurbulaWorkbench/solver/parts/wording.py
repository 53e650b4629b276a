"""What the bill of materials says of a part's fits and of what holds it, read from features and
connections."""

from __future__ import annotations

import re
from collections import Counter

from ..standards.fits import away
from . import connection as how
from .assembly import Assembly
from .feature import FACE, GROOVE, INNER, ROUND, TAPPED, THREAD, Feature
from .part import Item
from .section import Run, Seam

_PHRASES = {
    how.BONDED: "bonded into",
    how.PRESSED: "pressed into",
    how.RIVETED: "riveted to",
    how.FITTED: "located by",
    how.KEYED: "keyed to",
    how.ABUTTING: "bears on",
    how.RETAINED: "sits in a groove of",
    how.LOCKED: "locked by",
    how.ROLLING: "turns in",
    how.GUIDED: "rolls along",
    how.MESHING: "runs round",
}


def _unnumbered(name: str) -> str:
    return re.sub(r" \d+$", "", name)


def _fit(feature: Feature) -> str:
    if feature.form in (TAPPED, THREAD):
        text = f"{'tap' if feature.form == TAPPED else 'thread'} {feature.fit}"
    else:
        size = f"{'Ø' * (feature.form in ROUND)}{feature.size:g} {feature.fit}"
        text = f"{_unnumbered(feature.name)} {size.strip()}"
    if feature.form == GROOVE:
        text += f" × {feature.end - feature.start:g} H13"
    return f"{text}, {feature.remark}" if feature.remark else text


def fits(item: Item) -> str:
    """A bought part's features are its maker's business, unless they have a note."""
    made = not item.designation
    billed = (_fit(each) for each in item.features if each.remark or (made and each.fit))
    mark = item.mark.text if item.mark else ""
    return "; ".join(filter(None, dict.fromkeys([*billed, item.note, mark])))


def _plural(name: str) -> str:
    return re.sub("lf$", "lve", name) + (
        "es" if name.endswith("sh") else "" if name.endswith("s") else "s"
    )


def _named(labels: list[str]) -> str:
    """Such as `the slider and 4 lid screws`."""
    counts = Counter(_unnumbered(label).lower() for label in labels)
    names = []
    for name, count in counts.items():
        single = next(label for label in labels if _unnumbered(label).lower() == name).lower()
        plural = f"{count} {_plural(name)}"
        names.append(plural if count > 1 else single if single != name else f"the {name}")
    return " and ".join(filter(None, (", ".join(names[:-1]), names[-1])))


def running_play(assembly: Assembly, connection: how.Connection) -> tuple[float, float]:
    """The least and the most, in mm: across a journal or a slide, or between two faces."""
    sides = [assembly.feature(place) for place in (connection.held, connection.holder)]
    if sides[0].form == FACE:
        return connection.play, connection.play
    inner, outer = sorted(sides, key=lambda side: side.form not in INNER)
    # What is drawn with no tolerance, such as a rolled tube, is taken as h11.
    limits = [
        side.limits
        or away(side.size, side.fit if side.fit[:1].lower() in "defh" and side.fit else "h11")
        for side in sides
    ]
    least, most = (inner.size - outer.size + sum(each) for each in zip(*limits))
    return least, most


def _running(assembly: Assembly, connection: how.Connection) -> str:
    if connection.rating and connection.rating.ball:
        return "has its inner ring clamped by"
    least, most = running_play(assembly, connection)
    if assembly.feature(connection.held).form == FACE:
        return f"stands {least:g} off" if least else "runs on"
    return f"runs with {least:.2f} to {most:.2f} of play on"


def _seam(seam: Seam) -> str:
    where = "all round" if not isinstance(seam, Run) or not seam.throat else "on both sides"
    kind = "bevel s" if not isinstance(seam, Run) and seam.bevelled else "fillet a"
    return f"{where} ({f'{kind}{seam.throat:g}' if seam.throat else 'full penetration'})"


def held_by(assembly: Assembly) -> dict[str, str]:
    """By each part's key."""
    holders: dict[str, dict[str, list[str]]] = {part.key: {} for part in assembly.parts}

    def note(key: str, phrase: str, other: str) -> None:
        labels = holders[key].setdefault(phrase, [])
        if assembly.part(other).label not in labels:
            labels.append(assembly.part(other).label)

    for connection in assembly.connections:
        held, holder = connection.held.part, connection.holder.part
        if connection.kind not in (how.SCREWED, how.BOLTED):
            if connection.kind == how.RUNNING:
                note(held, _running(assembly, connection), holder)
            elif connection.seam:
                note(held, f"welded {_seam(connection.seam)} to", holder)
            elif connection.kind in _PHRASES:
                note(held, _PHRASES[connection.kind], holder)
        elif assembly.feature(connection.held).form != THREAD:
            note(held, "held by", holder)
            if connection.kind == how.SCREWED:
                note(holder, "screwed into", held)
        elif connection.kind == how.SCREWED:
            note(held, "screwed into", holder)
        elif connection.way:
            note(held, "goes through", holder)
    # A fork, a slider or the hood is only ever the holder of its own bushes, pins or hinges.
    loose = {key for key, phrases in holders.items() if not phrases} - {assembly.ground}
    hinged = {each.held.part for each in assembly.connections if each.kind == how.RUNNING}
    for connection in assembly.connections:
        carries = connection.kind in (how.PRESSED, how.WELDED) or (
            connection.kind == how.RIVETED and connection.held.part in hinged
        )
        if connection.holder.part in loose and carries:
            note(connection.holder.part, "carried by", connection.held.part)
    # A motor is only the holder of the screws that pass through it, or of its hollow shaft.
    loose = {key for key in loose if not holders[key]}
    bolted = {each.holder.part for each in assembly.connections if each.kind == how.BOLTED}
    for connection in assembly.connections:
        key = connection.holder.part
        kind, phrase = (how.BOLTED, "held by") if key in bolted else (how.RUNNING, "carried by")
        if key in loose and connection.kind == kind:
            note(key, phrase, connection.held.part)
    return {
        key: "; ".join(f"{phrase} {_named(labels)}" for phrase, labels in phrases.items())
        or "stands on the floor or bench"
        for key, phrases in holders.items()
    }
