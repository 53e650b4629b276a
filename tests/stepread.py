"""Reads a STEP assembly back with FreeCAD's own importer."""

from typing import NamedTuple

import FreeCAD as App
import Import
import numpy as np
import Part


class Found(NamedTuple):
    volume: float
    centre: np.ndarray


def read_back(path):
    """The assembly's name, and its children by name."""
    preferences = App.ParamGet("User parameter:BaseApp/Preferences/Document")
    before = preferences.GetBool("DuplicateLabels", False)
    preferences.SetBool("DuplicateLabels", True)
    document = App.newDocument()
    try:
        Import.insert(str(path), document.Name, merge=False, useLinkGroup=True)
        root = max(document.Objects, key=lambda obj: len(getattr(obj, "ElementList", ())))
        found = {}
        for child in root.ElementList:
            solids = Part.getShape(child).Solids
            centre = np.mean([list(solid.CenterOfMass) for solid in solids], axis=0)
            found[child.Label] = Found(sum(solid.Volume for solid in solids), centre)
        return root.Label, found
    finally:
        App.closeDocument(document.Name)
        preferences.SetBool("DuplicateLabels", before)
