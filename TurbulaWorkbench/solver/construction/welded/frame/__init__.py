"""The frame of hollow sections and local plates, and what carries the two main shafts."""
