"""What the library proves about each graph, and by which theorem. Nothing here runs Lean."""
