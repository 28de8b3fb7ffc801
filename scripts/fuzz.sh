#!/usr/bin/env bash
# Fuzzes the file readers with Jazzer for so many seconds (default 120). An input that breaks one
# is left in cli/target/fuzz; make it a row of InstanceReaderTest.
set -euo pipefail
cd "$(dirname "$0")/.."
work=cli/target/fuzz
mkdir -p "$work/corpus"
mvn --batch-mode --quiet -Dquick -DskipTests package
for jar in jazzer jazzer-api; do
  mvn --batch-mode --quiet --non-recursive dependency:copy "-Dartifact=com.code-intelligence:$jar:0.30.0" "-DoutputDirectory=$work"
done
cp instances/{layout-a.json,uniform.txt,sites.csv,sectors.csv,links.csv,graph.col,gains.json,hexagons.json} results/reference/uniform-optimum.json "$work/corpus"
for kind in reading files; do cp -r "cli/src/test/resources/faults/$kind"/* "$work/corpus"; done
rm "$work/corpus/shared-string.xlsx"
(cd "$work/corpus" && jar --extract --file sites.xlsx xl/worksheets/sheet1.xml)
printf '{"formatVersion":1,"model":"cellular","radio":{"noise":0},"cells":[{"x":0,"y":0,"azimuth":9,"radius":2,"beamwidth":65},{"x":5,"y":1}]}' >"$work/corpus/cells"
(cd "$work/corpus" && mkdir -p formulas && cd formulas && jar --extract --file ../uncalculated.xlsx xl/worksheets/sheet1.xml)
printf 'Sites\nid;lat;lon;power (dBm)\na;48,1;11,5;40\nb;48,2;11,6;43\n' >"$work/corpus/degrees"
printf ',a,b,demand\na,9,1,2\nb,0.5,8,1\n' >"$work/corpus/matrix"
printf '[{"benchmark":"a.B.c","mode":"avgt","params":{"n":"1"},"primaryMetric":{"scoreUnit":"ns/op","rawData":[[1,2],[3,"NaN"]]},"secondaryMetrics":{"channels":{"scoreUnit":"#","rawDataHistogram":[[[[1,2]]]]}}}]' >"$work/corpus/jmh"
classes=cli/target/test-classes:cli/target/classes:benchmarks/target/classes:reference-impl/target/classes
java -Djava.io.tmpdir="$PWD/$work" -cp "$work/*:$classes:$(<cli/target/classpath.txt)" \
  com.code_intelligence.jazzer.Jazzer --target_class=dca.suite.FuzzTarget --instrumentation_includes='dca.**' \
  --reproducer_path="$work" --keep_going=10 -artifact_prefix="$work/" -max_total_time="${1:-120}" -max_len=3000 -timeout=20 \
  -rss_limit_mb=8000 "$work/corpus"
