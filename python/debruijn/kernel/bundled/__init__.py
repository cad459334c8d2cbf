"""The back end that needs only PyPI and npm: Lean compiled to WebAssembly."""
