"""The figures and tables that a design reports, and their titles."""

from .titles import TITLES, figure, rounded, show, split

__all__ = ["TITLES", "figure", "rounded", "show", "split"]
