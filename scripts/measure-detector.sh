#!/usr/bin/env bash
# Measures how often a paired run gives the right verdict on this machine, and how long it takes.
# It builds HEAD eight times: as it is, with three harmless edits, and with four planted slowdowns.
# Each is then compared with the first, on three harnesses. Every second round has a bursty load
# beside it. A round is 24 comparisons, and takes about 9 minutes. Each prints a line as it ends.
# Usage: measure-detector.sh [ROUNDS]
set -euo pipefail
rounds=${1:-2}
work=$(mktemp -d)
load=
trap '[[ -z $load ]] || kill "$load"; rm -rf "$work"' EXIT
git clone --quiet "$(dirname "$0")/.." "$work/clone"
cd "$work/clone"
harnesses=benchmarks/src/main/java/dca/suite/jmh

# Builds the working tree as a jar that `bench --jar` runs, and undoes the edits.
build() {
  ./dca --version >/dev/null
  mkdir "$work/$1"
  cp -r benchmarks/target/{benchmarks.jar,lib} "$work/$1"
  git checkout --quiet . && git clean --quiet -f
}

# Makes each harness owe a share of its own CPU time. It pays at once by spinning, or if PAUSE is not
# 0, by sleeping for that many nanoseconds when it owes so much. Usage: plant SHARE PAUSE
plant() {
  cat >"$harnesses/Planted.java" <<JAVA
package dca.suite.jmh;
final class Planted {
  static final java.lang.management.ThreadMXBean CLOCK = java.lang.management.ManagementFactory.getThreadMXBean();
  static final long PAUSE = $2;
  static double owed = Math.random() * PAUSE;
  static long last;
  static int calls;
  static void every(int period) {
    if (++calls < period) return;
    calls = 0;
    long now = CLOCK.getCurrentThreadCpuTime();
    if (last != 0) owed += $1 * (now - last);
    if (PAUSE == 0) {
      for (long from = now; owed > 0; owed -= now - from, from = now) now = CLOCK.getCurrentThreadCpuTime();
    } else if (owed >= PAUSE) {
      java.util.concurrent.locks.LockSupport.parkNanos(PAUSE);
      owed -= PAUSE;
    }
    last = now;
  }
}
JAVA
  for harness in Simulation:200 Heuristic:1000 Search:1; do
    sed -i "/@Benchmark\$/{n;s/\$/ Planted.every(${harness#*:});/}" "$harnesses/${harness%:*}Benchmark.java"
    grep -q Planted "$harnesses/${harness%:*}Benchmark.java"
  done
}

# Gives every network a new field and more to do when it is built, none of it in a measured loop.
edit() {
  local file=reference-impl/src/main/java/dca/network/Network.java
  sed -i 's/^  private final Gains gains;/  private final String label = IntStream.range(0, 3000).boxed().sorted(Comparator.reverseOrder()).toList().toString();\n&/' "$file"
  grep -q 'String label' "$file"
}

# Gives each iteration 0.2 s of untimed work, on which no planted slowdown is owed.
# Usage: untimed Setup|TearDown [STATEMENT]
untimed() {
  local jmh=org.openjdk.jmh.annotations
  local spin='for (long end = System.nanoTime() + 200_000_000; System.nanoTime() < end; ) {}'
  sed -i "s/^public abstract class Harness {/& @$jmh.$1($jmh.Level.Iteration) public void untimed() { $spin ${2:-} }/" "$harnesses/Harness.java"
  grep -q untimed "$harnesses/Harness.java"
}

# Keeps one or two cores busy for up to two seconds, and rests for as long.
bursts() {
  while :; do
    for ((core = RANDOM % 2; core < 2; core++)); do timeout "$((RANDOM % 2)).$((1 + RANDOM % 9))" sh -c 'while :; do :; done' & done
    wait
    sleep "$((RANDOM % 2)).$((RANDOM % 10))"
  done
}

# Usage: trial BUILD THRESHOLD FILTER PARAMETERS...
trial() {
  local start=$SECONDS options=()
  for parameter in "${@:4}"; do options+=(--param "$parameter"); done
  ./dca bench "$3" "${options[@]}" --threshold "$2" --measure-all --out "$work/run.json" \
    --jar "$work/$1/benchmarks.jar" --against-jar "$work/unchanged/benchmarks.jar" >"$work/verdicts" 2>"$work/log" ||
    [[ $? == [15] ]] || { cat "$work/log" >&2; exit 1; }
  printf '%s\t%s\t%s\t%s\t%s\t%s\n' "$1" "$3" "$([[ -n $load ]] && echo loaded || echo quiet)" \
    "$(sed -n 's/^\(Regression\|Could not tell\):.*/\1/p; s/^No regression.*faster.*/Faster/p; s/^No regression.*/Unchanged/p' "$work/verdicts")" \
    $((SECONDS - start)) "$(grep -o ' speed .*' "$work/verdicts" | tr -s ' ')" | tee -a "$work/trials"
}

build unchanged
edit && build unrelated-edit
untimed Setup && build set-up
untimed TearDown && build tear-down
plant 0.25 0 && untimed Setup 'Planted.last = 0;' && build slower-25-and-set-up
plant 0.1 0 && build slower-10
plant 0.05 0 && build slower-5
plant 0.1 100_000_000 && build pauses-10
./dca --version >/dev/null

for ((round = 0; round < rounds; round++)); do
  if ((round % 2)); then bursts & load=$!; fi
  cases=(unchanged:5 unrelated-edit:5 set-up:5 tear-down:5 slower-25-and-set-up:5 slower-10:5 slower-5:2 pauses-10:5)
  for case in "${cases[@]}"; do
    trial "${case%:*}" "${case#*:}" Simulation
    trial "${case%:*}" "${case#*:}" Heuristic policy=median version=plain
    trial "${case%:*}" "${case#*:}" Search grid=7x7@6
  done
  if [[ -n $load ]]; then kill "$load"; load=; fi
done

echo
cut -f 1,3,4 "$work/trials" | sort | uniq -c
cut -f 5 "$work/trials" | sort -n | awk '{ s[NR] = $1 } END { print "Seconds: median " s[int((NR + 1) / 2)] ", longest " s[NR] }'
