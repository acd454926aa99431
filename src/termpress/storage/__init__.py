"""Reading files as people save them, and writing so that a fault leaves the old state whole."""
