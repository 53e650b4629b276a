"""Forces over a turn, and what they ask of the parts. docs/loads.md states the method."""
