#!/usr/bin/env bash
# Tries each method and goal at high demand, with many steps, and on large networks of each kind,
# under a time limit.
# A solve is on time if it ends within the limit of each step, plus what `dca check` takes to start,
# read the files and check the plans, plus half a second and a tenth. A refusal must come as soon.
# Usage: scripts/measure-time-limits.sh [INPUT-PATTERN [METHOD-AND-GOAL-PATTERN]]      It takes about 25 minutes.
# DCA names another build's launcher.
set -euo pipefail
export LC_ALL=C
dca=${DCA:-$(cd "$(dirname "$0")/.." && pwd)/dca}
# shellcheck source=scripts/networks.sh
source "$(dirname "$0")/networks.sh"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
"$dca" --version >/dev/null

# A square grid: its side, its steps, and the range of a cell's demand.
grid() {
  awk -v side="$1" -v steps="$2" -v least="$3" -v most="$4" 'BEGIN {
    srand(1)
    printf "{\"formatVersion\": 1, \"demand\": ["
    for (step = 0; step < steps; step++) {
      printf "%s[", step ? "," : ""
      for (row = 0; row < side; row++) {
        printf "%s[", row ? "," : ""
        for (column = 0; column < side; column++) printf "%s%d", column ? "," : "", least + int(rand() * (most - least + 1))
        printf "]"
      }
      printf "]"
    }
    print "]}"
  }'
}

# Scattered sites with two steps: their number, and the most that one needs.
scattered() {
  awk -v count="$1" -v most="$2" 'BEGIN {
    srand(1)
    side = int(sqrt(count))
    print "id,x,y,demand_0,demand_1"
    for (site = 0; site < count; site++)
      printf "s%d,%.3f,%.3f,%d,%d\n", site, site % side + rand() / 2, int(site / side) + rand() / 2, 1 + int(rand() * most), 1 + int(rand() * most)
  }'
}

# The table that a command prints, with two steps at which each row needs 1 or 2 channels.
two_steps() {
  "$@" | awk 'BEGIN { srand(1) } { print $0 "," (NR == 1 ? "demand_0,demand_1" : 1 + int(2 * rand()) "," 1 + int(2 * rand())) }'
}

seconds() {
  local start=$EPOCHREALTIME
  status=0
  timeout 120 "$dca" "$@" >out.txt 2>err.txt || status=$?
  took=$(awk -v start="$start" -v end="$EPOCHREALTIME" 'BEGIN { printf "%.1f", end - start }')
}

late=0
printf '%-24s %-12s %-20s %8s %8s %9s  %s\n' input method goal seconds allowed channels result
# Each input has its steps, its limit for a step, a spectrum that is too small, and its maker.
while read -r input steps limit spectrum maker; do
  [[ $input =~ ${1:-.} ]] || continue
  $maker >"$input"
  for method in auto exact search heuristic distributed cip locality; do
    for goal in "" "--spare 1" --no-reassignments "--channels $spectrum"; do
      [[ "$method $goal" =~ ${2:-.} ]] || continue
      rm -f plan.json
      # shellcheck disable=SC2086 # A goal may be two words.
      seconds solve "$input" --method "$method" $goal --time-limit "$limit" --out plan.json
      solving=$took solved=$status channels=-
      if ((solved == 0)); then
        channels=$(grep -m 1 -o '"channels": [0-9]*' plan.json | cut -d ' ' -f 2)
        # The proofs get no time, since a solve checks only its plans.
        seconds check "$input" plan.json --time-limit 1e-9
        result=$( ((status == 0)) && echo "plan" || echo "INVALID")
      else
        result=$( ((solved == 2)) && echo "refused" || echo "FAILED($solved)")
        seconds inspect "$input"
      fi
      allowed=$(awk -v s="$steps" -v l="$limit" -v c="$took" 'BEGIN { printf "%.1f", 1.1 * (s * l + c) + 0.5 }')
      if awk -v a="$solving" -v b="$allowed" 'BEGIN { exit !(a > b) }'; then result+=" LATE"; fi
      [[ $result == plan || $result == refused ]] || late=$((late + 1))
      printf '%-24s %-12s %-20s %8s %8s %9s  %s\n' "$input" "$method" "${goal:--}" "$solving" "$allowed" "$channels" "$result"
    done
  done
done <<INPUTS
demand-300.json 3 1 1500 grid 7 3 150 300
demand-5000.json 2 1 20000 grid 7 2 2500 5000
steps-300.json 300 0.02 40 grid 7 300 1 9
cells-10000.json 2 1 20 grid 100 2 1 4
cells-1600-high.json 2 1 1000 grid 40 2 100 200
sites-20000.csv 2 2 20 scattered 20000 3
sites-4000-high.csv 2 2 200 scattered 4000 60
sectors-6000.csv 2 2 10 two_steps sectors 6000
links-3000.csv 2 2 100 two_steps links 3000 1
graph-20000.col 1 2 5 graph 20000 200000
INPUTS
echo "$late solves were late, failed or invalid."
((late == 0))
