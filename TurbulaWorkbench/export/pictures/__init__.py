"""Rendered pictures and plots, made without a window."""
