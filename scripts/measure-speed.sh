#!/usr/bin/env bash
# Measures the solves of docs/speed.md, each as a whole process. All parts take about 20 minutes.
# Usage: scripts/measure-speed.sh [grids|large|sectors|sparse|links|GRAPH.col]...
# DCA names another build's launcher, and FIRST_SEED other grids.
set -euo pipefail
export LC_ALL=C
# With this heap the process stays under 2 GB.
export JAVA_OPTS=-Xmx1700m
dca=${DCA:-$(cd "$(dirname "$0")/.." && pwd)/dca}
# shellcheck source=scripts/networks.sh
source "$(dirname "$0")/networks.sh"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"$dca" --version >/dev/null

# Prints a name, then the plan's channels, its bound, the seconds and the peak memory.
solve() {
  /usr/bin/time -o "$work/time" -f '%e s, %M KB' "$dca" solve "${@:2}" >"$work/out" 2>"$work/err" || cat "$work/err"
  echo "$1: $(grep -m 1 -o '[0-9]* channels, lower bound.*' "$work/out"); $(<"$work/time")"
}

# Step 5 has a fifth of the cells at 6, or with --probability 0 all at 1.
grid() { "$dca" generate --steps 6 --out "$work/grid.json" "$@" >/dev/null 2>&1; }

part_grids() {
  for each in "10 8 10" "12 4 10" "14 4 10" "20 5 60"; do
    read -r side seeds seconds <<<"$each"
    for seed in $(seq "${FIRST_SEED:-301}" $((${FIRST_SEED:-301} + seeds - 1))); do
      grid --rows "$side" --seed "$seed"
      solve "${side}x$side, seed $seed" "$work/grid.json" --step 5 --time-limit "$seconds" --threads 2
    done
  done
}

part_large() {
  for count in 200000 20000; do
    sites "$count" >"$work/sites.csv"
    solve "$count sites, first plan" "$work/sites.csv" --time-limit 0.001
  done
  solve "the same, 3 s" "$work/sites.csv" --time-limit 3
  for side in 316 1000; do
    grid --rows "$side" --seed 1
    solve "${side}x$side, first plan" "$work/grid.json" --step 5 --time-limit 0.001
  done
  for seed in 1 2 3; do
    grid --rows 200 --seed "$seed"
    solve "200x200, seed $seed" "$work/grid.json" --step 5 --time-limit 20
  done
  grid --rows 100 --probability 0
  solve "100x100 at 1" "$work/grid.json" --step 5
}

part_sectors() {
  for count in 200001 20001; do
    sectors "$count" >"$work/sectors.csv"
    solve "$count sectors, first plan" "$work/sectors.csv" --method search --iterations 0 --time-limit 1000
  done
  solve "the same, 10 s" "$work/sectors.csv"
}

part_sparse() {
  graph 20000 200000 >"$work/sparse.col"
  solve "20000 vertices, first plan" "$work/sparse.col" --time-limit 0.001
  solve "the same, 10 s" "$work/sparse.col"
}

# The links double until one of three networks is not proven.
part_links() {
  for threshold in 10dB 25dB; do
    for ((count = 50; ; count *= 2)); do
      for seed in 1 2 3; do
        links "$count" "$seed" >"$work/links.csv"
        solve "$threshold, $count links, seed $seed" "$work/links.csv" --threshold "$threshold" --alpha 4 --noise 1e-12 --time-limit 60
        grep -q optimal "$work/out" || break 2
      done
    done
  done
}

(($#)) || set -- grids large sectors sparse links
for part in "$@"; do
  case $part in
    grids) part_grids ;;
    large) part_large ;;
    sectors) part_sectors ;;
    sparse) part_sparse ;;
    links) part_links ;;
    *) solve "${part##*/}" "$part" --threads 2 ;;
  esac
done
