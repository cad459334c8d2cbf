"""One module for each thing that a user asks for. The package re-exports the public names."""
