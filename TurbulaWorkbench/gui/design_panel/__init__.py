"""The task panel in which a machine is designed, with its live preview."""
