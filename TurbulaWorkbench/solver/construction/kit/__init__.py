"""A machine whose parts are all bought, sawn and drilled, or printed."""
