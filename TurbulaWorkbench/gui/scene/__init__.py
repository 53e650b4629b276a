"""What the view providers in `gui.view` and the player draw with, and the camera."""
