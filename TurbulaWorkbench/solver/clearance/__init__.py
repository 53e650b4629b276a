"""The least gap between moving parts over a whole turn, from their bounding bodies."""
