#!/usr/bin/env bash
# Measures how well `bench --explain` finds a planted slowdown on this machine, in jars of its own.
#   dozen   twelve benchmarks, each calling a class of its own; one is 15% slower
#   shared  the same, but all twelve also load the class that changed
#   seven   one benchmark of five methods; each method in turn makes it 7% slower
#   equal   that benchmark against itself, profiled as if it had been found slower
# Each trial prints a line. Usage: measure-explanations.sh dozen|shared|seven|equal [TRIALS]
set -euo pipefail
cd "$(dirname "$0")/.."
kind=$1
trials=${2:-1}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
./dca --version >/dev/null
libraries=(benchmarks/target/lib/{jmh-core,jopt-simple,commons-math3}-*.jar)
version=${libraries[0]##*-}
mvn --batch-mode --quiet dependency:copy --non-recursive \
  "-Dartifact=org.openjdk.jmh:jmh-generator-annprocess:${version%.jar}" "-DoutputDirectory=$work"
cp "${libraries[@]}" "$work"
{ printf 'Class-Path:' && printf '  ../%s\n' "${libraries[@]##*/}"; } >"$work/manifest"
methods=(sort count format multiply search)

# Usage: stages CLASS [METHOD STEPS], where the method gets that many steps of useless arithmetic.
stages() {
  local waste="for (int k = 0; k < ${3:-0}; k++) seed ^= (seed << 13) + (seed >>> 7);"
  sed "s|// ${2:-none}\$|$waste|" <<JAVA
class $1 {
  final int[] values = new java.util.Random(1).ints(400, 0, 1000).toArray();
  long seed = 1;
  long all() { return sort() + count() + format() + multiply() + search(); }
  long sort() { // sort
    int[] copy = values.clone(); java.util.Arrays.sort(copy); return copy[7]; }
  long count() { // count
    var counts = new java.util.HashMap<Integer, Integer>();
    for (int value : values) counts.merge(value, 1, Integer::sum);
    return counts.size(); }
  long format() { // format
    var text = new StringBuilder(); for (int value : values) text.append(value).append(',');
    return text.toString().hashCode(); }
  long multiply() { // multiply
    long sum = 0; for (int i = 0; i < 20; i++) for (int value : values) sum = sum * 31 + value * i;
    return sum; }
  long search() { // search
    long found = 0; for (int i = 0; i < 40; i++) for (int value : values) if (value == values[i]) found++;
    return found; }
}
JAVA
}

# Builds NAME/jmh.jar, in which the first benchmark may be slowed. Usage: build NAME [METHOD STEPS]
build() {
  local home=$work/$1 number
  rm -rf "$home" && mkdir -p "$home/classes"
  {
    echo 'package demo; import org.openjdk.jmh.annotations.*;'
    echo '@State(Scope.Thread) @BenchmarkMode(Mode.AverageTime) public class Demo { Object stages;'
    [[ $kind != shared ]] || echo 'final Object shared = new Stages1();'
    for ((number = 1; number <= benchmarks; number++)); do
      echo "@Benchmark public long run$number() { if (stages == null) stages = new Stages$number();"
      echo "  return ((Stages$number) stages).all(); }"
    done
    echo '}'
    stages Stages1 "${@:2}"
    for ((number = 2; number <= benchmarks; number++)); do stages "Stages$number"; done
  } >"$home/Demo.java"
  javac -cp "$work/*" -processorpath "$(printf '%s:' "$work"/*.jar)" -d "$home/classes" "$home/Demo.java"
  jar --create --file "$home/jmh.jar" --manifest "$work/manifest" -C "$home/classes" .
}

# Compares the two jars, into a file of JSON. Usage: pair OPTIONS...
pair() {
  ./dca bench --jar "$work/new/jmh.jar" --against-jar "$work/old/jmh.jar" --out "$work/run.json" --json "$@" \
    >"$work/verdicts" 2>"$work/log" || [[ $? == 1 ]] || { cat "$work/log" >&2; exit 1; }
}

# The first value of a field in the verdicts.
field() { sed -n "s/^ *\"$1\": \"\?\([^\",]*\).*/\1/p" "$work/verdicts" | head -n 1; }

# Profiles a jar against itself, which `bench` would do only after a false alarm.
explain_equal_code() {
  cat >"$work/Equal.java" <<'JAVA'
import dca.suite.common.statistics.Interval;
import dca.suite.regressions.results.*;
import dca.suite.regressions.runner.*;
import java.util.*;
class Equal {
  public static void main(String[] jar) {
    try (Build build = Build.of(JmhJar.open(java.nio.file.Path.of(jar[0])))) {
      Workload same = new Selection(java.util.regex.Pattern.compile(""), Map.of(), List.of()).workloads(build).get(0);
      Change alarm = new Change(new Change.Subject(same.key(), same.key(), "speed", false), "", "",
          new Interval(1.07, 1.01, 1.13), Change.Verdict.SLOWER, "", false, false);
      System.out.println(dca.suite.regressions.explain.Profiling.of(same, same, alarm, dca.time.Deadline.never()).explanation());
    }
  }
}
JAVA
  java -cp "cli/target/cli.jar" "$work/Equal.java" "$work/old/jmh.jar"
}

case $kind in
  dozen | shared) benchmarks=12 slowdown=0.15 ;;
  seven | equal) benchmarks=1 slowdown=0.07 ;;
  *) echo "unknown kind: $kind" >&2 && exit 2 ;;
esac
build old
if [[ $kind == equal ]]; then
  for ((trial = 0; trial < trials; trial++)); do explain_equal_code; done
  exit
fi

# Finds how many steps make the slowdown on this machine.
steps=4000
build new multiply $steps
pair 'run1$' --forks 10
steps=$(awk "BEGIN { printf \"%d\", $steps * $slowdown / ($(field ratio) - 1) }")

for ((trial = 0; trial < trials; trial++)); do
  method=${methods[trial % ${#methods[@]}]}
  build new "$method" "$steps"
  start=$SECONDS
  # At the default threshold of 5%, a slowdown of 7% would sometimes not be called one.
  pair --explain --threshold "$([[ $kind == seven ]] && echo 3 || echo 5)"
  printf 'planted in %s\tratio %.3f\tfirst cause %s\t%s causes\t%s judged, %s not\t%s s\n' "$method" "$(field ratio)" \
    "$(field method)" "$(grep -c '"method"' "$work/verdicts")" "$(field judged)" "$(field notJudged)" $((SECONDS - start))
done
