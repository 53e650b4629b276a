"""Synthesis, motion and checks. This package needs numpy and nothing else."""
