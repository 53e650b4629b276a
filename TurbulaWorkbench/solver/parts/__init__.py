"""The machine's parts: every dimension, where each sits on its link, and what holds it."""
