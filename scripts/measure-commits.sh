#!/usr/bin/env bash
# Compares commits with their parents on the whole suite, with today's `dca bench`, and prints for
# each what was timed, the summary and the seconds that it took after the builds.
# Usage: measure-commits.sh [COMMIT...]    Default: the ten latest that change main code.
# Options for `dca bench` may be given in BENCH_OPTIONS.
set -euo pipefail
shopt -s inherit_errexit
cd "$(dirname "$0")/.."
commits=("$@")
((${#commits[@]})) || mapfile -t commits < <(git log -n 10 --format=%h -- '*/src/main/*')
read -r -a options <<<"${BENCH_OPTIONS:-}"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git clone --quiet . "$work/clone"
./dca --version >/dev/null

# Gives the jar of an early revision a folder of libraries, and names them in its manifest.
gather_libraries() {
  local jars
  IFS=: read -r -a jars <<<"$(<"$1/classpath.txt")"
  mkdir "$1/lib"
  cp "${jars[@]}" "$1/../../reference-impl/target/reference-impl.jar" "$1/lib"
  (cd "$1" && printf 'Class-Path:' && printf '  %s\n' lib/*) >"$work/manifest"
  jar --update --file "$1/benchmarks.jar" --manifest "$work/manifest"
}

# Builds a revision once, and prints the path of its jar.
jar_of() {
  local home
  home=$work/$(git rev-parse "$1")
  if [[ ! -d $home ]]; then
    git -C "$work/clone" checkout --quiet "${home##*/}"
    git -C "$work/clone" clean --quiet -d -x --force
    mvn --batch-mode --quiet --file "$work/clone" -Dquick -Dmaven.test.skip -Dassembly.skipAssembly package >&2
    [[ -d $work/clone/benchmarks/target/lib ]] || gather_libraries "$work/clone/benchmarks/target"
    mkdir "$home"
    mv "$work"/clone/benchmarks/target/{benchmarks.jar,lib} "$home"
  fi
  echo "$home/benchmarks.jar"
}

for commit in "${commits[@]}"; do
  old=$(jar_of "$commit~")
  new=$(jar_of "$commit")
  git log -n 1 --format='%n%h %s' "$commit"
  start=$SECONDS
  ./dca bench --jar "$new" --against-jar "$old" --param backend=highs,scip,cbc,cp-sat \
    --out "$work/run.json" "${options[@]}" >"$work/verdicts" 2>"$work/log" || true
  grep -E '^(The code|Timing)' "$work/log" || cat "$work/log"
  grep -Ev '^(verdict|unchanged|shown|$)' "$work/verdicts" | tr -s ' '
  echo "$((SECONDS - start)) s"
done
