PYTHON ?= python3
BIN := .venv/bin
# The folder of the training files: `make corpora` fills it, and `make models` reads it.
DATA ?= data
TRAIN := $(BIN)/tts-frontend train
AUDIT = xzcat $(foreach set,chat prose everyday,"$(DATA)/text/$(set).tsv.xz") \
	| $(BIN)/tts-frontend audit - > audit.tsv && echo "Read audit.tsv from the top for mistakes."
# The release that the networks are trained and tested with.
TORCH ?= torch==2.13.0
# PYENV_VERSION lets pyenv's shim find it, and means nothing elsewhere.
NEWEST_PYTHON ?= env PYENV_VERSION=3.13 python3.13
LIGHT := -m "not (trainer or integration or browser)"
# The files with a marker: collecting the others would need every test tool.
marked = -m $(1) $(shell grep -rl --include='test_*.py' 'mark\.$(1)' tests)
# The tests that lean hardest on our dependencies.
AT_THE_FLOORS = $(addprefix tests/,test_frontend.py cli client integrations markup readers/symbols \
	released textfiles userdict search/test_sound_index.py readers/alphabet/english/test_model.py \
	$(addprefix server/test_,read.py stream.py stubs.py tls.py lifecycle.py wire.py) web)

.PHONY: serve test test-trainers test-integrations test-browser test-floors test-newest-python
.PHONY: lint stubs wheel-check corpora models audit

# ARGS="--workers 2" passes flags on.
serve:
	@exec $(PYTHON) scripts/serve.py $(ARGS)

test: .venv/.installed
	$(BIN)/pytest --numprocesses auto --dist loadfile $(LIGHT) $(ARGS)

test-trainers: .venv/.trainers
	$(BIN)/pytest --numprocesses auto -m trainer $(ARGS)

test-integrations: .venv-integrations/.installed
	.venv-integrations/bin/pytest $(call marked,integration) $(ARGS)

test-browser: .venv/.browser
	$(BIN)/pytest -m browser tests/web $(ARGS)

test-floors: .venv-floors/.installed
	.venv-floors/bin/pytest $(LIGHT) $(AT_THE_FLOORS) $(ARGS)

test-newest-python: .venv/.installed
	bash .ci/check-wheel $(NEWEST_PYTHON)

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
	$(TRAIN) glosses
	$(TRAIN) rules "$(DATA)/jsut.train.tsv" --min-words 3 --output rules/read.yaml --description \
		"Read speech: jsut-label, by Tomoki Koriyama and Shinnosuke Takamichi (CC BY-SA 4.0)."
	$(TRAIN) rules --unidic --min-probability 0.45 --min-words 5 --output rules/casual.yaml \
		$(shell test -d "$(DATA)/text" && echo --text '"$(DATA)/text"')
	$(TRAIN) longer-words
	$(TRAIN) accent "$(DATA)/jsut.train.tsv" "$(DATA)/hiho.train.tsv" "$(DATA)/zundamon.train.tsv" \
		--share 0.4 --share 0.45 --share 0.15
	$(TRAIN) similarity $(shell test -f "$(DATA)/alike.dev.tsv" && echo --leave-out '"$(DATA)/alike.dev.tsv"')
	$(if $(shell test -d "$(DATA)/text" && echo found),$(AUDIT))

# Where the Japanese model overrules MeCab on modern text, the commonest first.
audit: .venv/.installed
	$(AUDIT)

.venv/.installed: pyproject.toml $(wildcard tts_frontend/kernels/*.[ch])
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

.venv/.browser: .venv/.installed
	$(BIN)/pip install --quiet 'playwright>=1.45'
	touch $@

.venv-integrations/.installed: pyproject.toml .ci/integrations.txt .ci/front-ends.txt
	@echo "Installing the programs that we plug into, in $(@D)."
	$(PYTHON) -m venv $(@D)
	$(@D)/bin/pip install --quiet --no-compile --requirement .ci/integrations.txt \
		--editable '.[http,livekit,pipecat,synthesis,test]'
	$(@D)/bin/pip install --quiet --no-compile --no-deps --requirement .ci/front-ends.txt
	touch $@

# Each "name>=version" of pyproject.toml is installed as name==version.
.venv-floors/.installed: pyproject.toml
	$(PYTHON) -m venv --clear $(@D)
	grep -oE '"[a-z0-9-]+>=[0-9a-z.]+"' $< | tr -d '"' | sed 's/>=/==/' > $(@D)/floors.txt
	$(@D)/bin/pip install --quiet --no-compile --constraint $(@D)/floors.txt \
		grpcio-tools scikit-learn --editable '.[http,mandarin,synthesis,test]'
	touch $@
