"""The plates that stand still, and what carries the two main shafts."""
