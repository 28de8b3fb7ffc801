#!/usr/bin/env bash
# Measures how warm the scores of `dca bench` are on this machine, in 35 to 50 minutes. Each
# benchmark runs three ways, one straight after the other: by `dca bench`, by plain JMH with its 10 s
# of warm-up, and as a paired run against itself. A benchmark whose score is over 1.5 times plain
# JMH's gets two more tries. Each try prints a line as it ends.
# Usage: measure-warm-up.sh [FORKS [FILTER [--param NAME=VALUES]...]]
set -euo pipefail
cd "$(dirname "$0")/.."
forks=${1:-1}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
jar=benchmarks/target/benchmarks.jar

score() { grep -m 1 '"score"' "$1" | tr -dc '0-9.E-'; }

# Usage: try BENCHMARK NAME=VALUE...
try() {
  local ours=() theirs=() start=$SECONDS seconds
  for parameter in "${@:2}"; do ours+=(--param "$parameter") theirs+=(-p "$parameter"); done
  rm -rf "$work"/*.json "$work/against"
  ./dca bench "$1\$" "${ours[@]}" --forks "$forks" --out "$work/plain.json" >"$work/table" 2>"$work/log"
  seconds=$((SECONDS - start))
  java -jar "$jar" "$1\$" "${theirs[@]}" -f "$forks" -i 2 -rf json -rff "$work/jmh.json" >"$work/log"
  ./dca bench "$1\$" "${ours[@]}" --forks 2 --measure-all --jar "$jar" --against-jar "$jar" --out "$work/paired.json" >"$work/log" 2>&1 ||
    [[ $? == 1 ]]
  awk -v name="$*" -v seconds="$seconds" -v unsettled="$(grep -c 'not settled in' "$work/table")" \
    -v plain="$(score "$work/plain.json")" -v paired="$(score "$work/paired.json")" -v warm="$(score "$work/jmh.json")" \
    'BEGIN { printf "%s\t%.3f\t%.3f\t%d\t%d\n", name, plain / warm, paired / warm, seconds, unsettled }' | tee "$work/try"
}

./dca bench "${@:2}" --profile smoke --out "$work/list" 2>"$work/log" | sed -n 's/ \[avgt\].*//p' >"$work/benchmarks"
printf 'benchmark\tplain over warm\tpaired over warm\tseconds\tunsettled\n'
while read -ra words <&3; do
  try "${words[@]}"
  cat "$work/try" >>"$work/first-tries"
  if awk -F '\t' '{ exit !($2 > 1.5 || $3 > 1.5) }' "$work/try"; then
    try "${words[@]}"
    try "${words[@]}"
  fi
done 3<"$work/benchmarks"
awk -F '\t' '{ plain += log($2); paired += log($3) }
  END { printf "Geometric means of %d first tries: plain %.3f, paired %.3f\n", NR, exp(plain / NR), exp(paired / NR) }' "$work/first-tries"
