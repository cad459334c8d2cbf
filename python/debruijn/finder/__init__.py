"""Searching for new certificates. These modules load NumPy or a SAT solver."""
