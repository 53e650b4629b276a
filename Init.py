"""FreeCAD runs this at start. Importing the package lets it restore saved machines."""

import TurbulaWorkbench  # noqa: F401
