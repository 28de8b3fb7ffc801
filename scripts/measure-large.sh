#!/usr/bin/env bash
# Measures large networks on this build and on an older one, for docs/large.md.
# Usage: scripts/measure-large.sh REVISION      It takes about 6 minutes.
# Each result is "channels/bound, seconds". Where the time limit is what counts, the two builds run side
# by side, one on each core. Where the whole process is timed, each runs alone.
set -euo pipefail
# shellcheck source=scripts/two-builds.sh
source "$(dirname "$0")/two-builds.sh"

# With this heap the process stays under 2 GB.
export JAVA_OPTS=-Xmx1700m

side_by_side() {
  local name=$1
  shift
  solve "$old" "$@" >"$work/old.txt" &
  solve "$new" "$@" >"$work/new.txt"
  wait
  row "$name" "$(<"$work/old.txt")" "$(<"$work/new.txt")"
}

# Seven sites in ten stand in towns, one for each 400 sites. Each needs 1 to 3 channels.
sites() {
  awk -v count="$1" '
    function gauss() { return sqrt(-2 * log(1 - rand())) * cos(6.283185307 * rand()) }
    BEGIN {
      srand(1); side = 1000 * sqrt(count); towns = count / 400
      for (k = 0; k < towns; k++) { x[k] = side * rand(); y[k] = side * rand(); width[k] = 1000 + 5000 * rand() }
      print "id,x_m,y_m,demand"
      for (site = 0; site < count; site++) {
        k = int(towns * rand()); east = side * rand(); north = side * rand()
        if (rand() < 0.7) { east = x[k] + width[k] * gauss(); north = y[k] + width[k] * gauss() }
        printf "s%d,%.1f,%.1f,%d\n", site, east, north, 1 + int(3 * rand() ^ 2)
      }
    }' >"$work/sites-$1.csv"
}

row network "$revision" "this build"
sites 20000
sites 200000
row "20,000 sites, 3 s" "$(solve "$old" "$work/sites-20000.csv" --time-limit 3)" \
  "$(solve "$new" "$work/sites-20000.csv" --time-limit 3)"
for count in 20000 200000; do
  row "$count sites, first plan" - "$(solve "$new" "$work/sites-$count.csv" --time-limit 0.001)"
done
for side in 316 1000; do
  grid --rows "$side" --seed 1
  row "${side}x$side, first plan" - "$(solve "$new" "$work/grid.json" --step 5 --time-limit 0.001)"
done
row "the same, --threads 2" - "$(solve "$new" "$work/grid.json" --step 5 --time-limit 0.001 --threads 2)"

for shape in "20" "50" "100" "50 --hex"; do
  # shellcheck disable=SC2086 # The shape is a list of words.
  grid --probability 0 --rows $shape
  side_by_side "uniform $shape" "$work/grid.json" --step 5
done
for work_item in "100 3 20" "200 3 20"; do
  read -r side seeds seconds <<<"$work_item"
  for ((seed = 1; seed <= seeds; seed++)); do
    grid --rows "$side" --seed "$seed"
    side_by_side "${side}x$side, seed $seed, $seconds s" "$work/grid.json" --step 5 --time-limit "$seconds"
  done
done
