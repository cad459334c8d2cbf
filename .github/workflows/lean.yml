name: Official Lean

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      # Builds both libraries and the audit, then replays the libraries in leanchecker.
      - uses: leanprover/lean-action@v1.6.0
        with:
          build-args: --wfail
          leanchecker: true
          leanchecker-args: DeBruijn Certificates
      - name: Check through our Lake driver, and that generated/ is fresh
        run: make check DEBRUIJN_BACKEND=lake
