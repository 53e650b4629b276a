"""A copy of the document that shows its solids, also where the addon is not installed."""

from __future__ import annotations

import zipfile
import zlib
from contextlib import suppress
from pathlib import Path

from ...features.lookup import PART, Feature, role_of
from ..files import cut_short

_VIEWS = """<?xml version='1.0' encoding='utf-8'?>
<Document SchemaVersion="1">
<ViewProviderData Count="{count}">
{views}</ViewProviderData>
<Camera settings=""/>
</Document>
"""
_VIEW = """<ViewProvider name="{name}" expanded="0"><Properties Count="{count}">
{colour}<Property name="Visibility" type="App::PropertyBool"><Bool value="{shown}"/></Property>
</Properties></ViewProvider>
"""
_COLOUR = """<Property name="ShapeColor" type="App::PropertyColor">
<PropertyColor value="{packed}"/></Property>
"""


def _view(obj: Feature) -> str:
    colour = ""
    if role_of(obj) == PART:
        packed = int.from_bytes(bytes([*(round(255 * v) for v in obj.DefaultColour[:3]), 0]), "big")
        colour = _COLOUR.format(packed=packed)
    shown = str(obj.Visibility).lower()
    return _VIEW.format(name=obj.Name, count=1 + bool(colour), colour=colour, shown=shown)


def _save_copy(document: Feature, path: Path) -> None:
    """On a full disk, FreeCAD can leave half a file and say nothing."""
    failures = OSError, ValueError, RuntimeError, zipfile.BadZipFile
    with suppress(*failures, zlib.error, EOFError):
        document.saveCopy(str(path))
        with zipfile.ZipFile(path) as archive:
            if archive.testzip() is None:
                return
    # It writes under a longer name first.
    raise cut_short(next(path.parent.glob(f"{path.name}.*"), path))


def write_document(machine: Feature, path: Path) -> None:
    """FreeCAD without its GUI saves no views, and its GUI hides whatever has none."""
    document = machine.Document
    _save_copy(document, path)
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        if "GuiDocument.xml" not in archive.namelist():
            views = [_view(obj) for obj in document.Objects]
            archive.writestr(
                "GuiDocument.xml", _VIEWS.format(count=len(views), views="".join(views))
            )
