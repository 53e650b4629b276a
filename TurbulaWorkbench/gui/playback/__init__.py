"""The player: a turn, the assembly or a mixing run, on the screen or as a video."""
