"""What the loads do to the parts: their stresses over a turn, their wear, and their compliance."""
