#!/bin/sh
# Regenerates the Go parser from Catala.g4. With --check, fails if the committed one differs.
# Needs Java, and Maven to fetch ANTLR the first time.
set -eu

version=4.13.2
cd "$(dirname "$0")"
tools=$(cd .. && pwd)/.tools
jar=$tools/antlr4-$version-complete.jar

case ${1-} in
'' | --check) ;;
*)
	echo "usage: $0 [--check]" >&2
	exit 2
	;;
esac

if [ ! -f "$jar" ]; then
	mvn --quiet --batch-mode dependency:copy \
		-Dartifact="org.antlr:antlr4:$version:jar:complete" -DoutputDirectory="$tools"
fi

out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
java -jar "$jar" -Werror -Dlanguage=Go -package grammar -no-listener -no-visitor -o "$out" Catala.g4

# ANTLR keeps each rule's last label in use with an unreachable jump, which go vet refuses.
# Move the jump to just before the label.
awk '/goto errorExit \/\/ Trick/ { next } /^errorExit:/ { print "goto errorExit" } { print }' \
	"$out/catala_parser.go" | gofmt >"$out/parser.go"

if [ "${1-}" != --check ]; then
	cp "$out/parser.go" parser.go
elif ! cmp -s "$out/parser.go" parser.go; then
	echo "grammar/parser.go is out of date: run grammar/generate.sh" >&2
	exit 1
fi
