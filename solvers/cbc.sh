#!/bin/sh
# CBC's own program for dca backends: see docs/backends.md.
# Usage: cbc.sh MODEL SOLUTION SECONDS THREADS SEED
set -eu
# Numbers are read and written with a decimal point, whatever the user's locale.
export LC_ALL=C
# One thread is written as 0, and a seed of 0 would mean the time of day.
cbc "$1" -timeMode elapsed -seconds "$3" -threads $(($4 > 1 ? $4 : 0)) -randomCbcSeed $(($5 + 1)) \
  -ratioGap 0 -solve -solution "$2.raw" >"$2.log" || status=$?
cat "$2.log"
[ "${status:-0}" -eq 0 ] || exit "$status"
awk -v limit="$3" '
  FILENAME == ARGV[1] {
    if (/^Version:/) print "=version=", $2
    if (/^Objective value:/) planned = 1
    if (/^Lower bound:/) bound = $3
    if (/^Total time/) late = $NF >= limit
    next
  }
  FNR == 1 {
    if (!/^Optimal/ && !/nfeasible/ && !/^Stopped on (time|iterations|solutions|nodes)/) exit 1
    # Stopped in its first LP, CBC writes fractions as if they were a plan. Its log tells them apart.
    found = /^Optimal/ || (/^Stopped/ && planned)
    # CBC can take the end of its time for the end of its search.
    if (/nfeasible/ && !late) print "=infeas="
    if (found) print "=obj=", $NF
    # "Optimal (within gap tolerance)" keeps the bound of the log.
    if (/^Optimal -/ && !late) bound = $NF
    if (bound != "") print "=bound=", bound
    next
  }
  found { sub(/^ *\*\*/, ""); print $2, $3 }
' "$2.log" "$2.raw" >"$2"
