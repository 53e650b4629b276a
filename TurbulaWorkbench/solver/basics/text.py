"""Sentences for users, kept with their templates so that the GUI can translate them."""

from __future__ import annotations

from typing import Any, Callable, Iterable


class Text(str):
    """An English sentence that remembers the template and the values it was made from."""

    template: str
    values: dict[str, Any]


def say(template: str, /, **values: Any) -> Text:
    """Fill in a template. The translation script collects every literal passed here."""
    text = Text(template.format(**values) if values else template)
    text.template, text.values = template, values
    return text


def render(text: str, lookup: Callable[[str], str]) -> str:
    """Fill in the translated template instead. Plain strings, such as users' labels, stay."""
    if not isinstance(text, Text):
        return text
    values = {k: render(v, lookup) if isinstance(v, Text) else v for k, v in text.values.items()}
    template = lookup(text.template)
    return template.format(**values) if values else template


def joined(sentences: Iterable[str], separator: str = " ") -> Text:
    """Several texts as one, each still translatable."""
    values = {f"part{i}": sentence for i, sentence in enumerate(sentences)}
    return say(separator.join(f"{{{name}}}" for name in values), **values)


def hours(value: float, digits: int = 2) -> Text:
    """A calculated life is not known any closer. Its thousands stand apart."""
    if value > 1e6:
        return say("over a million hours")
    rounded = float(f"{value:.{digits}g}")
    figure = f"{rounded:,.0f}".replace(",", " ") if rounded >= 1e4 else f"{rounded:g}"
    return say("{figure} h", figure=figure)
