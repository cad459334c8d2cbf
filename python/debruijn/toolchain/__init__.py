"""Finding a Lean to run, and installing one where it is missing."""
