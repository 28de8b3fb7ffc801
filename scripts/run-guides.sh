#!/usr/bin/env bash
# Follows the guides in docs/guides word for word, in a fresh clone of the last commit.
# Usage: scripts/run-guides.sh [GUIDE.md ...]
# ARCHIVE names an archive to follow them in instead. The commands that need git are then left out.
# In a ```console block, a line that starts with "$ " is a command, which must exit 0. Each other line
# but "..." must be a line of its output. In a ```console varies block the output depends on the
# machine's speed, so there only a line "exit code N" is compared.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/a copy"
if [[ -n ${ARCHIVE:-} ]]; then
  tar -xzf "$ARCHIVE" -C "$work/a copy" --strip-components=1
else
  git clone --quiet "file://$checkout" "$work/a copy"
fi
cd "$work/a copy"
(($#)) || set -- docs/guides/*.md

fail() {
  cat "$work/output" >&2
  echo "$guide:$number: $1" >&2
  exit 1
}

for guide in "$@"; do
  echo "$guide ($SECONDS s)"
  block='' number=0 commands=0
  while IFS= read -r line; do
    number=$((number + 1))
    case $block:$line in
      *:'```'*) block=${line#'```'} ;;
      console*:'$ git '* | console*:'$ '*' --against '*)
        [[ -z ${ARCHIVE:-} ]] || { block=skipped && continue; }
        ;&
      console*:'$ '*)
        echo "  $line"
        commands=$((commands + 1))
        bash -o pipefail -c "${line#'$ '}" </dev/null >"$work/output" 2>&1 || fail "the command failed"
        # The archive has no Gurobi jar, and so lists another reason for its absence.
        [[ -z ${ARCHIVE:-} || $line != *'backends --list' ]] || block='console varies'
        ;;
      console:... | console:) ;;
      console:* | 'console varies:exit code '*)
        grep -qxF -- "$line" "$work/output" || fail "the output lacks this line: $line"
        ;;
    esac
  done <"$guide"
  ((commands)) || fail "the guide has no command"
done

if [[ -z ${ARCHIVE:-} && -n $(git status --porcelain) ]]; then
  git status --short >&2
  echo "The guides leave the clone changed." >&2
  exit 1
fi
echo "Every guide ran as written ($SECONDS s)."
