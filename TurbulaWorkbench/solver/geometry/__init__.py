"""Solids as numbers. FreeCAD's shapes, the masses, the bounding bodies and the DXF read these."""
