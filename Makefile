# `make test` is the whole set-up on a fresh machine. docs/testing.md describes each target.

GOLANGCI_LINT := v2.14.0
# The conformance cases are not part of the repository.
CASES ?= ../shared/conformance
ENGINES ?= interpreter go js python ocaml

export PATH := $(CURDIR)/.tools/venv/bin:$(CURDIR)/tools/node_modules/.bin:$(PATH)
# The settings of a release, so that the tests, the linter and `make dist` share one Go cache.
export CGO_ENABLED := 0
export GOFLAGS += -trimpath

.PHONY: catala tools linter test lint lint-go lint-python lint-js lint-grammar conformance prove-cases proof soak teeth bench dist clean

catala:
	go build -o bin/catala ./cmd/catala

tools:
	@tools/install.sh

# Go's cache of results does not see a change to a runtime that a test runs in another process.
test: tools catala
	CATALA_TEST_ALL=1 go test -count=1 -timeout 30m ./...
	bin/catala test runtimes/stdlib/tests examples docs --backend all
	bin/catala test runtimes/stdlib/tests examples docs --backend all --no-optimise
	bin/catala test frontend/testdata/language --backend all
	bin/catala test frontend/testdata/language --backend all --no-optimise

lint: lint-go lint-python lint-js lint-grammar

LINTER := .tools/golangci-lint-$(GOLANGCI_LINT)/golangci-lint

$(LINTER):
	GOBIN="$(CURDIR)/$(@D)" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_LINT)

linter: $(LINTER)

# Its configuration includes gofmt and go vet.
lint-go: $(LINTER)
	$(LINTER) run

lint-python: tools
	.tools/venv/bin/ruff check
	.tools/venv/bin/mypy

lint-js: tools
	tools/node_modules/.bin/eslint --max-warnings 0
	tools/node_modules/.bin/tsc

lint-grammar: tools
	grammar/generate.sh --check

conformance: tools catala
	@tools/conformance.sh "$(CASES)" $(ENGINES)

prove-cases: tools catala
	@tools/prove-cases.sh "$(CASES)/upstream/tests-extra/proof"

proof: tools
	CATALA_TEST_ALL=1 go test -count=1 ./proof ./middle/internal/defaults

SEED ?= 1
PROGRAMS ?= 20000

soak: tools
	CATALA_TEST_ALL=1 go test -count=1 -timeout 0 -v -run TestSoak ./internal/soak -seed $(SEED) -programs $(PROGRAMS)

teeth: tools
	CATALA_TEST_ALL=1 go test -count=1 -timeout 0 -v -run TestTeeth ./internal/soak -teeth

# For another project: make bench ARGS="-project DIR -file FILE -scope SCOPE -input INPUTS.jsonl"
bench: tools catala
	go run ./bench $(ARGS)

dist:
	go run ./tools/dist

clean:
	rm -rf bin dist .tools tools/node_modules
