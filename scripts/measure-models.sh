#!/usr/bin/env bash
# Measures the figures of docs/models.md on made-up networks: the time and the memory of a first
# checked plan for ever more sectors, and how many links are proven optimal in 60 s.
# Usage: scripts/measure-models.sh [sectors|links]
set -euo pipefail
export LC_ALL=C
dca=$(cd "$(dirname "$0")/.." && pwd)/dca
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
"$dca" --version >/dev/null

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

# Solves network.csv, and prints the plan's channels, its bound, the seconds and the peak memory.
solve() {
  JAVA_OPTS=-Xmx1700m /usr/bin/time -o time.txt -f '%e s, %M KB' "$dca" solve network.csv "$@" >out.txt 2>err.txt ||
    cat err.txt
  echo "$(grep -m 1 -o '[0-9]* channels, lower bound.*' out.txt); $(cat time.txt)"
}

if [[ ${1:-} != links ]]; then
  for cells in 2001 20001 200001; do
    sectors "$cells" >network.csv
    echo "$cells sectors: $(solve --model cellular --method search --iterations 0 --time-limit 1000)"
  done
fi
# The links double until one of three networks is not proven.
if [[ ${1:-} != sectors ]]; then
  for threshold in 10dB 25dB; do
    for ((count = 50; ; count *= 2)); do
      for seed in 1 2 3; do
        links "$count" "$seed" >network.csv
        result=$(solve --threshold "$threshold" --alpha 4 --noise 1e-12 --time-limit 60)
        echo "$threshold, $count links, seed $seed: $result"
        [[ $result == *optimal* ]] || break 2
      done
    done
  done
fi
