#!/usr/bin/env bash
# Records results/reference/paired and results/reference/trend: the slowdown that
# docs/guides/catch-a-regression.md plants, in a paired run and in a history. It takes about 5 minutes.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git clone --quiet "$checkout" "$work/clone"
cd "$work/clone"
out=results/latest

for run in 1 2 3 4 5 6 7 8; do
  if ((run == 6)); then git apply docs/guides/slowdown.patch; fi
  ./dca bench Simulation --forks 3 --out "$out/trend/runs/$run.json"
done
./dca trend "$out/trend/runs" --out "$out/trend/trend.html"

# Exit code 1 is the regression that is meant to be found.
./dca bench Simulation --against HEAD --explain --format markdown --out "$out/paired/simulation.json" \
  >"$work/comparison.md" || (($? == 1))
cp "$work/comparison.md" "$out/paired"

rm -rf "$checkout"/results/reference/{paired,trend}
cp -r "$out"/{paired,trend} "$checkout/results/reference"
