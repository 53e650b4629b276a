"""Where the links are at each shaft angle."""
