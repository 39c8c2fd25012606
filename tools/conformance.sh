#!/bin/sh
# Checks bin/catala against a folder of conformance cases, on each engine that is named:
# the cases' own runner, the #[test] scopes of the standard library's cases, and the family
# benefits example on the households that stand beside the folder.
set -eu
cases=$1
shift
if [ ! -f "$cases/run" ]; then
	echo "There are no conformance cases in $cases: name their folder with CASES=FOLDER." >&2
	exit 1
fi

# Hundreds of drivers that run once would only push the user's own out of the cache.
CATALA_CACHE=$(mktemp -d)
export CATALA_CACHE
trap 'rm -rf "$CATALA_CACHE"' EXIT

failed=
for engine; do
	echo "== $engine"
	backend=--backend=$engine
	[ "$engine" != interpreter ] || backend=
	python3 "$cases/run" --catala bin/catala $backend || failed="$failed $engine"
	bin/catala test "$cases/upstream/tests/stdlib" --backend "$engine" || failed="$failed $engine/stdlib"
	python3 examples/family_benefits/compare.py "$cases/../households" --catala bin/catala $backend ||
		failed="$failed $engine/households"
done
if [ -n "$failed" ]; then
	echo "Conformance failed on:$failed" >&2
	exit 1
fi
