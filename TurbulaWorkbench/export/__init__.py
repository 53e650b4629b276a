"""Files for the workshop and for other programs."""
