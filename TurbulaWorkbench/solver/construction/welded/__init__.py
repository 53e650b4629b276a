"""The welded construction: machined forks, a welded container, and a frame of hollow sections."""
