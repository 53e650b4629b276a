"""Writes the tables of docs/inputs.md, results.md and mixing.md from the solver's declarations.

python -m scripts.reference
"""

from __future__ import annotations

import re
from pathlib import Path

from TurbulaWorkbench.solver import inputs, results
from TurbulaWorkbench.solver.mechanisms import MECHANISMS
from TurbulaWorkbench.solver.mixing.settings import SETTINGS

DOCS = Path(__file__).resolve().parent.parent / "docs"
_PAIRS = [(name, drive) for name, kind in MECHANISMS.items() for drive in kind.drives]


def _users(name: str) -> str:
    """The mechanisms and drives that an input is for, if not for all."""
    pairs = {pair for pair in _PAIRS if name in inputs.applicable(*pair)}
    if len(pairs) == len(_PAIRS):
        return ""
    drives = [
        d for d in dict.fromkeys(d for _, d in _PAIRS) if {p for p in _PAIRS if p[1] == d} <= pairs
    ]
    mechanisms = [m for m in MECHANISMS if any(p[0] == m and p[1] not in drives for p in pairs)]
    if len(pairs) >= len(_PAIRS) - 4:
        return "all but " + ", ".join(m for m in MECHANISMS if not any(p[0] == m for p in pairs))
    return ", ".join(mechanisms + drives)


def input_table() -> list[str]:
    rows = ["| Input | Meaning | Values | Only for |", "| --- | --- | --- | --- |"]
    for entry in inputs.INPUTS.values():
        listed = ", ".join(entry.choices) or ", ".join(f"{size:g}" for size in entry.stock)
        values = listed + " mm" * bool(entry.stock) or f"{entry.low:g} to {entry.show(entry.high)}"
        default = f" Default: {entry.show(entry.default)}." if entry.default is not None else ""
        rows.append(f"| `{entry.name}` | {entry.help}{default} | {values} | {_users(entry.name)} |")
    return rows


def result_table() -> list[str]:
    rows = [f"| `{key}` | {title} |" for key, title in results.TITLES.items()]
    return ["| Key | Is |", "| --- | --- |", *rows]


def setting_table() -> list[str]:
    rows = ["| Setting | Meaning | Values | Default |", "| --- | --- | --- | --- |"]
    for entry in (entry for name, entry in SETTINGS.items() if name not in inputs.INPUTS):
        default = "" if entry.default is None else entry.show(entry.default)
        values = f"{entry.low:g} to {entry.show(entry.high)}"
        rows.append(f"| `{entry.name}` | {entry.help} | {values} | {default} |")
    return rows


def pages() -> dict[Path, str]:
    """Each as it should be."""
    texts = {}
    for name, rows in (
        ("inputs", input_table()),
        ("results", result_table()),
        ("mixing", setting_table()),
    ):
        path, start = DOCS / f"{name}.md", f"<!-- {name} -->"
        before, _, after = re.split(
            f"({start}.*<!-- end -->)", path.read_text("utf-8"), flags=re.DOTALL
        )
        texts[path] = before + "\n".join([start, *rows, "<!-- end -->"]) + after
    return texts


if __name__ == "__main__":
    for page, text in pages().items():
        page.write_text(text, encoding="utf-8")
