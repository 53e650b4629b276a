"""The figures and tables that a design reports, and their titles."""

from .titles import TITLES, figure, show, split

__all__ = ["TITLES", "figure", "show", "split"]
