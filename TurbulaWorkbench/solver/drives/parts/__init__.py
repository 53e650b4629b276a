"""From the motor to the driving shaft."""
