"""A sheet's frame and title block, and the column of tables and notes above that."""

from __future__ import annotations

from typing import NamedTuple, Sequence

from ...solver.drafting.measures import Tolerance
from .lettering import PITCH, SIZE, shortened, width, wrapped
from .paper import HEIGHT, THICK, WIDTH, Box, Paper

FRAME = Box(20.0, 10.0, WIDTH - 10, HEIGHT - 10)
_LEFT = FRAME.right - 140
#: Where the views go.
FIELD = Box(FRAME.left + 3, FRAME.bottom + 3, _LEFT - 3, FRAME.top - 3)
_ROW, _SMALL = 9.0, 2.0
_BLOCK = FRAME.bottom + 5 * _ROW


class Title(NamedTuple):
    name: str
    item: str = ""
    quantity: str = ""
    material: str = ""
    stock: str = ""
    mass: str = ""
    scale: str = ""
    general: str = "mm; ISO 2768-mK; Ra 6.3; edges broken"


class Sheet:
    """What does not fit into its column goes on further papers."""

    def __init__(self, title: Title) -> None:
        self.title, self.papers = title, [Paper()]
        self._level = FRAME.top

    @property
    def paper(self) -> Paper:
        return self.papers[0]

    def _room(self, height: float) -> tuple[Paper, float]:
        """The paper and the top of the next so high a piece of the column."""
        if self._level - height < _BLOCK + 1:
            self.papers.append(Paper())
            self._level = FRAME.top
        self._level -= height
        return self.papers[-1], self._level + height

    def heading(self, text: str) -> None:
        paper, top = self._room(8.0)
        paper.text(complex(_LEFT + 1.5, top - 5), text, size=3.4)

    def row(self, cells: Sequence[str], widths: Sequence[float] = (), ruled: bool = True) -> None:
        """The last cell takes the width that is left."""
        widths = [*widths, FRAME.right - _LEFT - sum(widths)]
        lines = [wrapped(cell, room - 2.5) for cell, room in zip(cells, widths)]
        paper, top = self._room(max(map(len, lines)) * PITCH + 0.7)
        for i, cell in enumerate(lines):
            for n, line in enumerate(filter(None, cell)):
                at = complex(_LEFT + sum(widths[:i]) + 1.5, top - 0.35 - (n + 0.5) * PITCH)
                paper.text(at, line)
        if ruled:
            paper.line(complex(_LEFT, self._level), complex(FRAME.right, self._level))

    def tolerance(self, tolerance: Tolerance) -> None:
        lines = wrapped(tolerance.applies_to, 96)
        paper, top = self._room(len(lines) * PITCH + 2.4)
        left = _LEFT + 1.5
        for cell in filter(None, tolerance[:3]):
            right = left + width(cell) + 3
            paper.frame(Box(left, top - 5.4, right, top - 0.6))
            paper.text(complex(left + 1.5, top - 3), cell)
            left = right
        for n, line in enumerate(lines):
            paper.text(complex(_LEFT + 42, top - 3 - n * PITCH), line)

    def notes(self, notes: Sequence[str]) -> None:
        self.heading("Notes")
        for n, note in enumerate(notes, 1):
            self.row((f"{n}.", note), (8,), ruled=False)


def finish(paper: Paper, title: Title, machine: str, number: str, made: str) -> None:
    """Draws the frame and the title block."""
    rows = (
        (("Part", title.name, 120), ("Item", title.item, 20)),
        (
            ("Material", title.material, 90),
            ("Quantity", title.quantity, 22),
            ("Mass, kg", title.mass, 28),
        ),
        (("Stock, before the allowance for machining", title.stock, 140),),
        (
            ("Unless stated", title.general, 74),
            ("Projection", "first angle", 26),
            ("Scale", title.scale, 18),
            ("Sheet", number, 22),
        ),
        (("Machine", machine, 74), ("Made with", made, 66)),
    )
    for i, row in enumerate(rows):
        left, top = _LEFT, _BLOCK - i * _ROW
        for label, text, room in row:
            size = 4.2 if i == 0 else SIZE
            paper.frame(Box(left, top - _ROW, left + room, top))
            paper.text(complex(left + 1, top - 1.7), label, size=_SMALL)
            if text:
                paper.text(
                    complex(left + 1.5, top - 5.9), shortened(text, room - 2.5, size), size=size
                )
            left += room
    paper.frame(FRAME, THICK)
    paper.line(complex(_LEFT, FRAME.bottom), complex(_LEFT, FRAME.top), pen=THICK)
