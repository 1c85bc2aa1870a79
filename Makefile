PYTHON ?= python3
BIN := .venv/bin
SOURCES := pyproject.toml hatch_build.py \
	$(shell find tts_frontend rules models -type f -not -name '*.pyc')

.PHONY: serve test lint stubs wheel-check

# The daemon runs from a compiled install of its own. ARGS="--workers 2" passes flags on.
serve: .venv-serve/.installed
	exec .venv-serve/bin/tts-frontend serve $(ARGS)

test: .venv/.installed
	$(BIN)/pytest $(ARGS)

lint: .venv/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

stubs: .venv/.installed
	$(BIN)/python -m grpc_tools.protoc -Iprotos --python_out=. --pyi_out=. --grpc_python_out=. \
		protos/tts_frontend/v1/frontend.proto

wheel-check: .venv/.installed
	bash .ci/check-wheel

.venv-serve/.installed: $(SOURCES)
	$(PYTHON) -m venv .venv-serve
	.venv-serve/bin/pip install --quiet .
	touch $@

.venv/.installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable '.[dev]'
	$(BIN)/python -m compileall -q tts_frontend
	touch $@
