"""Files and text for reading: the report, the manual, the bill of materials and tables."""
