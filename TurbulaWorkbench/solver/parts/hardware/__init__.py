"""Screws, bushes, pins and spindles: what every other builder uses."""
