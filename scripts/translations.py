"""Brings the .ts files up to date with the source, and compiles them to .qm.

    python scripts/translations.py            every language in resources/translations
    python scripts/translations.py de         adds German, to be filled in with Qt Linguist

Qt's lupdate does not know `say`, so the texts are collected here, and Qt's tools are not needed.
"""

from __future__ import annotations

import ast
import struct
import sys
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

CHECKOUT = Path(__file__).resolve().parent.parent
FOLDER = CHECKOUT / "resources" / "translations"
CONTEXT = "Turbula"
_MAGIC = bytes.fromhex("3cb86418caef9c95cd211cbf60a1bddd")


def source_texts() -> list[str]:
    texts = set()
    for path in (CHECKOUT / "TurbulaWorkbench").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("say", "tr"):
                first = node.args[0]
                if isinstance(first, ast.Constant) and isinstance(first.value, str):
                    texts.add(first.value)
    return sorted(texts)


def read_ts(path: Path) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {m.findtext("source", ""): m.findtext("translation", "") for m in messages}


def as_ts(language: str, translations: dict[str, str]) -> str:
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>"]
    lines += [f'<TS version="2.1" language="{language}">', f"<context><name>{CONTEXT}</name>"]
    for source, translation in translations.items():
        state = "" if translation else ' type="unfinished"'
        lines.append(f"<message><source>{escape(source)}</source>")
        lines.append(f"  <translation{state}>{escape(translation)}</translation></message>")
    return "\n".join([*lines, "</context>", "</TS>", ""])


def _elf_hash(data: bytes) -> int:
    value = 0
    for byte in data:
        value = (value << 4) + byte & 0xFFFFFFFF
        high = value & 0xF0000000
        value = (value ^ high >> 24) & ~high
    return value or 1


def _tagged(tag: int, data: bytes) -> bytes:
    return struct.pack(">BI", tag, len(data)) + data


def as_qm(translations: dict[str, str]) -> bytes:
    """A table of hashes, and the messages that it points to."""
    messages, hashes = b"", []
    for source, translation in translations.items():
        if translation:
            hashes.append((_elf_hash(source.encode()), len(messages)))
            messages += _tagged(3, translation.encode("utf-16-be")) + _tagged(8, b"")
            messages += _tagged(6, source.encode()) + _tagged(7, CONTEXT.encode()) + b"\1"
    table = b"".join(struct.pack(">II", *row) for row in sorted(hashes))
    return _MAGIC + _tagged(0x42, table) + _tagged(0x69, messages)


def main(languages: list[str]) -> None:
    for language in languages or [path.stem.split("_", 1)[1] for path in FOLDER.glob("*.ts")]:
        path = FOLDER / f"{CONTEXT}_{language}.ts"
        known = read_ts(path)
        translations = {text: known.get(text, "") for text in source_texts()}
        path.write_text(as_ts(language, translations), encoding="utf-8")
        path.with_suffix(".qm").write_bytes(as_qm(translations))
        print(f"{language}: {sum(map(bool, translations.values()))} of {len(translations)} texts")


if __name__ == "__main__":
    main(sys.argv[1:])
