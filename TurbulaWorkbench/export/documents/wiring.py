"""The wiring of a kit at 24 V, as a ladder diagram."""

from __future__ import annotations

from html import escape
from typing import NamedTuple, Sequence

OPEN, CLOSED, LOAD, FUSE = "open", "closed", "load", "fuse"
_STEP, _ROW = 130, 80


class Element(NamedTuple):
    """A contact that is open or closed at rest, a load, or a fuse."""

    kind: str
    name: str
    #: The name of an open contact that lies beside it.
    held_by: str = ""


#: Every rung runs from +24 V, behind the fuse and the emergency stop, to 0 V.
FEED = Element(FUSE, "Fuse"), Element(CLOSED, "Emergency stop")
RUNGS = (
    (
        Element(OPEN, "Hood switch"),
        Element(CLOSED, "Timer contact"),
        Element(OPEN, "Start", held_by="Relay contact 1"),
        Element(LOAD, "Relay coil"),
    ),
    (Element(OPEN, "Relay contact 2"), Element(LOAD, "Speed controller")),
)
#: What is wired across another load, and so is switched with it.
BESIDE = {"Relay coil": "Timer supply"}
NOTES = (
    "Use the closed supply as it comes. Nothing in the box or on the machine carries mains.",
    "The motor goes on the speed controller's output. Swap its two wires if it turns the wrong "
    "way.",
    "The relay holds itself through its contact 1. So the hood switch, the emergency stop, the "
    "timer and a power cut each stop the motor until Start is pressed again.",
    "The knob can run it faster than it is sized for. Count the turns, and mark the knob there.",
    "To change the jar, turn the knob down, and press the emergency stop when the cap is up.",
    "This is one channel with no monitoring, and claims no safety rating.",
)


def _label(x: float, y: float, text: str, anchor: str = "middle") -> str:
    style = f'text-anchor="{anchor}" stroke="none" fill="black"'
    return f'<text x="{x}" y="{y}" {style}>{escape(text)}</text>'


def _symbol(kind: str, name: str, x: float, y: float) -> str:
    """With its wires, from x over one step."""
    a, b = x + _STEP / 2 - 16, x + _STEP / 2 + 16
    body = {
        OPEN: f"M{a},{y} L{b},{y - 13}",
        CLOSED: f"M{a},{y} L{b + 4},{y - 11} M{b},{y} v-13",
        LOAD: f"M{a},{y - 10} H{b} v20 H{a} Z",
        FUSE: f"M{a},{y - 5} H{b} v10 H{a} Z M{a},{y} H{b}",
    }[kind]
    return f'<path d="M{x},{y} H{a} {body} M{b},{y} H{x + _STEP}"/>' + _label(a + 16, y - 19, name)


def _rung(elements: Sequence[Element], left: float, right: float, y: float) -> str:
    drawn = []
    for i, (kind, name, held_by) in enumerate(elements):
        x = left + i * _STEP
        drawn.append(_symbol(kind, name, x, y))
        if beside := held_by or BESIDE.get(name):
            drawn.append(_symbol(OPEN if held_by else LOAD, beside, x, y + 50))
            drawn.append(f'<path d="M{x},{y} v50 M{x + _STEP},{y} v50"/>')
    return "".join(drawn) + f'<path d="M{left + len(elements) * _STEP},{y} H{right}"/>'


def wiring_svg() -> str:
    left = 50 + len(FEED) * _STEP
    right, low = left + _STEP * max(map(len, RUNGS)) + 20, 40 + 130 * (len(RUNGS) - 1)
    rungs = "".join(_rung(each, left, right, 40 + 130 * i) for i, each in enumerate(RUNGS))
    motor = left + 1.5 * _STEP
    return (
        f'<svg viewBox="0 0 {right + 50} {low + _ROW}" role="img" aria-label="Wiring diagram" '
        'fill="none" stroke="black" stroke-width="1.5" font-size="13">'
        f'{_rung(FEED, 50, left, 40)}{rungs}<path d="M{left},40 V{low} M{right},40 V{low}"/>'
        f'<path d="M{motor - 6},{low + 10} v24 M{motor + 6},{low + 10} v24"/>'
        f'<circle cx="{motor}" cy="{low + 49}" r="16"/>{_label(motor, low + 54, "M")}'
        f"{_label(45, 44, '+24 V', 'end')}{_label(right + 6, 44, '0 V', 'start')}</svg>"
    )
