"""Runs Lean on source files, through Lake or the bundled build, and audits the result."""
