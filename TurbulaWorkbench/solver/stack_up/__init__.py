"""Chains of dimensions: the loops that parts close, and what those come to in the worst case."""
