PYTHON ?= python3
BIN := .venv/bin
# The folder of the training files: `make corpora` fills it, and `make models` reads it.
DATA ?= data
TRAIN := $(BIN)/tts-frontend train
AUDIT = xzcat $(foreach set,chat prose everyday,"$(DATA)/text/$(set).tsv.xz") \
	| $(BIN)/tts-frontend audit - > audit.tsv && echo "Read audit.tsv from the top for mistakes."
# The release that the networks are trained and tested with.
TORCH ?= torch==2.13.0

.PHONY: serve test test-trainers lint stubs wheel-check corpora models audit

# ARGS="--workers 2" passes flags on.
serve:
	@exec $(PYTHON) scripts/serve.py $(ARGS)

test: .venv/.installed
	$(BIN)/pytest --numprocesses auto --dist loadfile -m "not (trainer or integration or browser)" $(ARGS)

test-trainers: .venv/.trainers
	$(BIN)/pytest --numprocesses auto -m trainer $(ARGS)

lint: .venv/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo

# Stubs refuse a runtime older than the tools that wrote them, so the oldest tools write them.
stubs:
	$(PYTHON) -m venv .venv-stubs
	.venv-stubs/bin/pip install --quiet grpcio-tools==1.71.0
	.venv-stubs/bin/python -m grpc_tools.protoc -Iprotos --python_out=. --pyi_out=. \
		--grpc_python_out=. protos/tts_frontend/v1/frontend.proto

wheel-check: .venv/.installed
	bash .ci/check-wheel

corpora: .venv/.installed
	$(if $(SOURCES),,$(error give SOURCES=DIR, the folder of the checkouts; see models/README.md))
	$(BIN)/python -m tts_frontend.training.corpora "$(SOURCES)" "$(DATA)"

# Each trainer reads with the models before it. The files are looked for first, not minutes in.
models: .venv/.trainers
	@for set in jsut rohan wiki hiho zundamon; do test -f "$(DATA)/$$set.train.tsv" || \
		{ echo "$(DATA)/$$set.train.tsv is missing; see models/README.md" >&2; exit 2; }; done
	$(TRAIN) romaji
	$(TRAIN) window
	$(TRAIN) english
	$(TRAIN) dictionary
	$(TRAIN) router "$(DATA)/wiki.train.tsv" "$(DATA)/jsut.train.tsv"
	$(TRAIN) vectors
	$(TRAIN) japanese "$(DATA)/jsut.train.tsv" "$(DATA)/rohan.train.tsv" "$(DATA)/wiki.train.tsv" \
		$(shell test -d "$(DATA)/text" && echo --text '"$(DATA)/text"')
	$(TRAIN) rules "$(DATA)/jsut.train.tsv" --min-words 3 --output rules/read.yaml --description \
		"Read speech: jsut-label, by Tomoki Koriyama and Shinnosuke Takamichi (CC BY-SA 4.0)."
	$(TRAIN) rules --unidic --min-words 3 --output rules/casual.yaml
	$(TRAIN) accent "$(DATA)/jsut.train.tsv" "$(DATA)/hiho.train.tsv" "$(DATA)/zundamon.train.tsv" \
		--share 0.4 --share 0.45 --share 0.15
	$(TRAIN) similarity $(shell test -f "$(DATA)/alike.dev.tsv" && echo --leave-out '"$(DATA)/alike.dev.tsv"')
	$(if $(shell test -d "$(DATA)/text" && echo found),$(AUDIT))

# Where the Japanese model overrules MeCab on modern text, the commonest first.
audit: .venv/.installed
	$(AUDIT)

.venv/.installed: pyproject.toml
	@echo "Installing the package and the test tools into .venv, in about a minute."
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable '.[dev]'
	$(BIN)/python -m compileall -q tts_frontend
	touch $@

.venv/.trainers: .venv/.installed
	@echo "Installing PyTorch and the trainers' dictionaries into .venv."
	$(BIN)/pip install --quiet '$(TORCH)' --editable '.[train,network]'
	@# Only its word vectors are read, and what it depends on would clash with our Sudachi.
	$(BIN)/pip install --quiet --no-deps ja-ginza==5.3.0
	touch $@
