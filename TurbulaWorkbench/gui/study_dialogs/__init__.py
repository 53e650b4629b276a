"""Compare, sweep, balance and the mixing simulation."""
