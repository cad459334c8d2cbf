"""The one Lean of this project."""

VERSION = "4.33.0"
"""The same as in `lean-toolchain`."""
