"""From checked certificates to Lean source."""
