PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint docs figure fuzz bench packaging release

demo: .venv/.installed
	$(BIN)/rainfade demo

test: .venv/.installed-dev
	$(BIN)/pytest --numprocesses 2 --dist loadscope

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache --no-logo
	$(BIN)/sqlfluff lint --processes 2 dbt_project/models dbt_project/tests

fuzz: .venv/.installed-dev
	$(BIN)/python -m tests.fuzz

packaging:
	PYTHON=$(PYTHON) .ci/packaging

release: .venv/.installed-dev
	$(BIN)/python -m tests.promises.keep $(COMMIT)

bench: .venv/.installed-dev
	$(BIN)/python -m benchmarks

docs: .venv/.installed
	$(BIN)/python docs/write_reference.py

figure: demo
	$(BIN)/rainfade report --dir rainfade-demo --station synthetic_durban --figures rainfade-demo/figures -o rainfade-demo/figures/report.html
	cp rainfade-demo/figures/synthetic_durban.exceedance.svg docs/exceedance.svg

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/.installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	touch $@ .venv/.installed
