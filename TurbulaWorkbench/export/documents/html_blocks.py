"""Lists and tables of plain text, as HTML."""

from __future__ import annotations

from html import escape
from typing import Iterable, Sequence


def listing(tag: str, entries: Iterable[str]) -> str:
    return f"<{tag}>{''.join(f'<li>{escape(each)}</li>' for each in entries if each)}</{tag}>"


def table(*rows: Sequence[str]) -> str:
    tags = ["th", *["td"] * len(rows)]
    cells = ("".join(f"<{t}>{escape(c)}</{t}>" for c in row) for t, row in zip(tags, rows))
    return "<table>" + "\n".join(f"<tr>{each}</tr>" for each in cells) + "</table>"
