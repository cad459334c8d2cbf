PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed
DEV_INSTALLED := .venv/installed-dev

.PHONY: check test lint report bench docs

check: $(INSTALLED)
	@$(BIN)/debruijn check

test: lint check
	$(BIN)/pytest

lint: $(DEV_INSTALLED)
	$(BIN)/ruff check python
	$(BIN)/ruff format --check python
	$(BIN)/mypy

$(BIN)/python:
	$(PYTHON) -m venv .venv

$(INSTALLED): pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	@touch $@

$(DEV_INSTALLED): pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	@touch $@ $(INSTALLED)
