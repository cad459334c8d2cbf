"""Certificates as values, and the checks on them. Nothing here reads or writes a file."""
