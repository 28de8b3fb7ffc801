#!/usr/bin/env bash
# Pairs JMH's own samples with themselves: the first benchmark of each class, and the first value of
# each parameter. Nothing has changed, so no verdict may be "slower" or "faster".
# Usage: pair-jmh-samples.sh [SECONDS]
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
./dca --version >/dev/null
libraries=(benchmarks/target/lib/{jmh-core,jopt-simple,commons-math3}-*.jar)
version=${libraries[0]##*-}
mvn --batch-mode --quiet dependency:copy --non-recursive \
  "-Dartifact=org.openjdk.jmh:jmh-samples:${version%.jar}" "-DoutputDirectory=$work"
jar=$work/jmh-samples-$version
cp "${libraries[@]}" "$work"
echo "Class-Path: ${libraries[*]##*/}" >"$work/manifest"
jar --update --file "$jar" --manifest "$work/manifest"

filter=$(./dca bench --jar "$jar" --list | grep JMHSample | awk -F . '!seen[$5]++' | paste -s -d '|')
filter="^($filter)\$"
mapfile -t parameters < <(java -cp "$jar" org.openjdk.jmh.Main -lp "$filter" |
  sed -n 's/^ *param "\(.*\)" = {\([^,}]*\).*/--param=\1=\2/p' | sort -t = -k 2,2 -u)
./dca bench "$filter" "${parameters[@]}" --jar "$jar" --against-jar "$jar" --time-limit "${1:-1800}" \
  --measure-all --out "$work/run.json" | tee "$work/verdicts" || true
grep -q 'benchmarks judged' "$work/verdicts"
if grep -Eq '^(slower|faster) ' "$work/verdicts"; then exit 1; fi
