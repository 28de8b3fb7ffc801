#!/usr/bin/env bash
# Measures `dca bench --against` on this machine: its false alarms in 20 comparisons of unchanged
# code, and its catches in 10 of a planted 20% slowdown. It works in a clone of HEAD, needs jq, and
# takes about two minutes for each fork. Each comparison is FORKS consecutive forks (default 10) of
# each side of one long run. Usage: measure-detector.sh [FORKS]
set -euo pipefail
forks=${1:-10}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git clone --quiet "$(dirname "$0")/.." "$work/clone"
cd "$work/clone"

alarms() {
  local count=0 trial side
  ./dca bench Simulation --against HEAD --forks $((forks * $1)) --out "$work/run.json" >&2 || [[ $? == 1 ]]
  for ((trial = 0; trial < $1; trial++)); do
    for side in against/run run; do
      jq --argjson from $((forks * trial)) --argjson forks "$forks" '(.. | .rawData? // empty) |= .[$from:$from + $forks]' "$work/$side.json" >"$work/$side-part.json"
    done
    ./dca compare "$work/against/run-part.json" "$work/run-part.json" >"$work/verdicts" || { [[ $? == 1 ]] && count=$((count + 1)); }
    grep speed "$work/verdicts" >&2
  done
  echo "$count"
}

echo "False alarms: $(alarms 20) of 20"

# Every fifth operation takes one more step.
harness=benchmarks/src/main/java/dca/suite/jmh/SimulationBenchmark.java
sed -i 's/public int step() {/public int step() { return (++calls % 5 == 0 ? once() : 0) + once(); } private int calls; private int once() {/' "$harness"
git diff --quiet && { echo "the slowdown was not planted" >&2; exit 1; }
echo "Slowdowns caught: $(alarms 10) of 10"
