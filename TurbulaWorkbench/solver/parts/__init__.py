"""How parts are described and joined, and the standard hardware that every builder uses."""
