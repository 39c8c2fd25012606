#!/bin/sh
# Checks bin/catala against a folder of proof cases: all is proved in each file of good/, and
# each file of bad/ that type-checks has a Reachable or a Latent verdict.
set -eu
cases=$1
if [ ! -d "$cases/good" ] || [ ! -d "$cases/bad" ]; then
	echo "There are no proof cases in $cases: name the conformance folder with CASES=FOLDER." >&2
	exit 1
fi

proved=0 faulty=0 refused=0 failed=0
for file in "$cases"/good/*.catala_* "$cases"/bad/*.catala_*; do
	status=0
	output=$(bin/catala prove --strict "$file" 2>&1) || status=$?
	kind=$(basename "$(dirname "$file")")
	if [ "$kind $status" = "good 0" ]; then
		proved=$((proved + 1))
	elif [ "$kind $status" = "bad 123" ] && printf '%s\n' "$output" | grep -Eq '^(Reachable|Latent) '; then
		faulty=$((faulty + 1))
	elif [ "$kind $status" = "bad 123" ] && [ -f "$file" ] && ! bin/catala check "$file" >/dev/null 2>&1; then
		echo "does not type-check: $file"
		refused=$((refused + 1))
	else
		printf 'FAIL %s, exit status %s\n%s\n' "$file" "$status" "$output"
		failed=$((failed + 1))
	fi
done
echo "Proof cases: $proved proved, $faulty with a fault, $refused ill-typed, $failed failed"
[ "$failed" -eq 0 ] && [ "$faulty" -gt 0 ]
