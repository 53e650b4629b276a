"""Files for CAD and CAM: STEP, DXF, STL and the FreeCAD document."""
