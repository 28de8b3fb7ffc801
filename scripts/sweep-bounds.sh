#!/usr/bin/env bash
# Checks every bound against brute force on seeded awkward networks: each back end and formulation,
# cold and warm, and the other methods. Exits 1 on a wrong answer or a crash, or if HiGHS proves
# under 95% on the strengthened model.
# Usage: scripts/sweep-bounds.sh [NETWORKS [SECONDS_A_SOLVE [FIRST_SEED]]]      It takes about 25 minutes.
set -euo pipefail
cd "$(dirname "$0")/.."
mvn --batch-mode --quiet -Dquick -DskipTests package
classes=reference-impl/target/test-classes:reference-impl/target/classes
java --enable-native-access=ALL-UNNAMED -cp "$classes:$(<benchmarks/target/classpath.txt)" \
  dca.formulation.BoundSweep "${1:-2000}" "${2:-1}" "${3:-0}"
