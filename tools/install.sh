#!/bin/sh
# Installs what the tests and the linters need and the machine lacks: the Debian packages of
# apt.txt, then requirements.txt into .tools/venv, requirements-openfisca.txt into .tools/openfisca
# and package.json into tools/node_modules.
set -eu
cd "$(dirname "$0")/.."

missing_packages() {
	grep -v '^#' tools/apt.txt | while read -r package probe; do
		[ -z "$package" ] || sh -c "$probe" >/dev/null 2>&1 </dev/null || printf '%s ' "$package"
	done
}

missing=$(missing_packages)
if [ -n "$missing" ]; then
	if ! command -v apt-get >/dev/null; then
		echo "The tests need these, as Debian names them: $missing" >&2
		echo "Install them with your system's package manager, and run this again." >&2
		echo "With opam, the OCaml ones are: opam install dune ocamlfind zarith" >&2
		exit 1
	fi
	as_root=
	[ "$(id -u)" = 0 ] || as_root=sudo
	echo "Installing $missing"
	$as_root apt-get update -qq
	# shellcheck disable=SC2086 # one word for each package
	$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends $missing
	missing=$(missing_packages)
	if [ -n "$missing" ]; then
		echo "These are installed, but their commands in tools/apt.txt still fail: $missing" >&2
		exit 1
	fi
fi

venv() {
	# A venv breaks when the checkout moves or its Python is upgraded.
	if ! "$1/bin/pip" --version >/dev/null 2>&1; then
		rm -rf "$1"
		python3 -m venv "$1"
	fi
	"$1/bin/pip" install --quiet --disable-pip-version-check -r "$2"
}

# A lock file would tie the project to one registry, so the versions are pinned in package.json.
node_packages() {
	cd tools
	node installed.cjs || npm install --no-package-lock --no-audit --no-fund --loglevel error
}

venv .tools/venv tools/requirements.txt &
jobs=$!
venv .tools/openfisca tools/requirements-openfisca.txt &
jobs="$jobs $!"
node_packages &
jobs="$jobs $!"
status=0
for job in $jobs; do
	wait "$job" || status=1
done
exit $status
