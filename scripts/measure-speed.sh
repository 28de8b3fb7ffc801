#!/usr/bin/env bash
# Measures the solves of docs/speed.md, each as a whole process. All parts take about 20 minutes.
# Usage: scripts/measure-speed.sh [grids|large|sectors|sparse|links|GRAPH.col]...
# DCA names another build's launcher, and FIRST_SEED other grids.
set -euo pipefail
export LC_ALL=C
# With this heap the process stays under 2 GB.
export JAVA_OPTS=-Xmx1700m
dca=${DCA:-$(cd "$(dirname "$0")/.." && pwd)/dca}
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
    }'
}

# Masts with three sectors each. Seven in ten stand in towns, where they are ten times as close.
sectors() {
  awk -v masts="$(($1 / 3))" 'BEGIN {
    srand(1)
    side = 1500 * sqrt(masts)
    print "id,x_m,y_m,azimuth"
    for (mast = 0; mast < masts; mast++) {
      if (mast % 300 == 0) { townX = side * rand(); townY = side * rand() }
      inTown = mast % 10 < 7
      x = inTown ? townX + 4000 * (rand() + rand() - 1) : side * rand()
      y = inTown ? townY + 4000 * (rand() + rand() - 1) : side * rand()
      for (sector = 0; sector < 3; sector++)
        printf "m%d-%d,%.0f,%.0f,%d\n", mast, sector, x, y, 120 * sector + 10 * int(7 * rand())
    }
  }'
}

# Links placed as in the instance library: their number, and a seed.
links() {
  awk -v count="$1" -v seed="$2" 'BEGIN {
    srand(seed)
    side = 150 * sqrt(count)
    print "tx_x,tx_y,rx_x,rx_y"
    for (link = 0; link < count; link++) {
      x = side * rand(); y = side * rand(); span = 20 + 100 * rand(); turn = 6.2831853 * rand()
      printf "%.0f,%.0f,%.0f,%.0f\n", x, y, x + span * sin(turn), y + span * cos(turn)
    }
  }'
}

part_grids() {
  for each in "10 8 10" "12 4 10" "14 4 10" "20 5 60"; do
    read -r side seeds seconds <<<"$each"
    for seed in $(seq "${FIRST_SEED:-101}" $((${FIRST_SEED:-101} + seeds - 1))); do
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
  awk 'BEGIN {
    srand(1)
    print "p edge 20000 200000"
    for (edge = 0; edge < 200000; edge++) print "e", 1 + int(20000 * rand()), 1 + int(20000 * rand())
  }' >"$work/sparse.col"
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
