"""The guard: a fixed cover over the drive, and a clear hood over the container."""
