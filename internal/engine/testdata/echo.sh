#!/bin/sh
# A driver that answers with its input.
while read -r _ input; do
	case $input in
	'') ;;
	crash) echo "out of luck" >&2 && exit 3 ;;
	chatter) echo hello ;;
	*) printf '+%s\n' "$input" ;;
	esac
done
