"""The solver's solids as FreeCAD shapes. This package needs Part and no document."""
