#!/usr/bin/env bash
# Measures how much the exact method proves, on this build and on an older one, for docs/methods.md.
# Usage: scripts/measure-exact.sh REVISION FIRST_SEED [GRAPH.col ...]      It takes about 15 minutes.
# Each result is "channels/bound, seconds" of a whole process on two threads. The builds take turns.
# The last column is what `dca check` makes of this build's plan file.
set -euo pipefail
# shellcheck source=scripts/two-builds.sh
source "$(dirname "$0")/two-builds.sh"
first_seed=${1:?give the first seed for the grids}
shift

in_turn() {
  local name=$1 input=$2 before after start
  shift 2
  before=$(solve "$old" "$input" --threads 2 "$@")
  after=$(solve "$new" "$input" --threads 2 "$@" --out "$work/plan.json")
  start=$SECONDS
  row "$name" "$before" "$after; $("$new/dca" check "$input" "$work/plan.json" 2>&1 | sed -n 's/^Step [0-9]*: //p') ($((SECONDS - start)) s)"
}

ninety_steps() { "$1/dca" bench --targets exact-steps-b2 2>/dev/null | grep -o '[0-9]* proven in [0-9.]* s,'; }

row network "$revision" "this build"
for round in 1 2 3; do
  row "90 steps, one thread, run $round" "$(ninety_steps "$old")" "$(ninety_steps "$new")"
done
for work_item in "10 8 10" "12 4 10" "14 4 10" "20 5 60"; do
  read -r side seeds seconds <<<"$work_item"
  for ((seed = first_seed; seed < first_seed + seeds; seed++)); do
    grid --rows "$side" --seed "$seed"
    in_turn "${side}x$side, seed $seed, $seconds s" "$work/grid.json" --step 5 --time-limit "$seconds"
  done
done
for graph in "$@"; do
  in_turn "${graph##*/}" "$graph"
done
