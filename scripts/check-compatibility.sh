#!/usr/bin/env bash
# Fails if a program written against a release would no longer compile or link against the library.
# Each folder of samples in the tests names a released commit, whose jar is built from git history.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
maven=(mvn --batch-mode --quiet -Dquick -Dmaven.test.skip --projects reference-impl --also-make)

for samples in benchmarks/src/test/resources/released/*; do
  commit=${samples##*/}
  if ! git cat-file -e "$commit^{commit}" 2>/dev/null; then
    echo "release $commit is not in this clone; run 'git fetch --unshallow'" >&2
    exit 2
  fi
  mkdir "$work/$commit"
  git archive "$commit" | tar -x -C "$work/$commit"
  (cd "$work/$commit" && "${maven[@]}" package)
  "${maven[@]}" verify "-Ddca.releasedJar=$work/$commit/reference-impl/target/reference-impl.jar"
  echo "Source and binary compatible with $commit; reference-impl/target/japicmp lists what is new."
done
