"""The workbench: commands, panels, the player and the view providers."""
