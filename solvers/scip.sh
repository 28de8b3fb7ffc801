#!/bin/sh
# SCIP's own program for dca backends: see docs/backends.md. It has one thread.
# Usage: scip.sh MODEL SOLUTION SECONDS THREADS SEED
set -eu
# Numbers are read and written with a decimal point, whatever the user's locale.
export LC_ALL=C
scip -c "set limits time $3 set randomization randomseedshift $5" -c "read \"$1\"" -c optimize \
  -c "write solution \"$2.raw\"" -c quit >"$2.log" || status=$?
cat "$2.log"
[ "${status:-0}" -eq 0 ] || exit "$status"
# SCIP goes on after an error, and exits 0.
grep -Eq '^SCIP Status .*\[(optimal solution found|infeasible|time limit reached)]' "$2.log" || exit 1
awk '
  FILENAME == ARGV[1] {
    if (/^SCIP version/) print "=version=", $3
    if (/^SCIP Status .*\[infeasible]/) print "=infeas="
    # SCIP writes infinity as 1e+20.
    if (/^Dual Bound/ && $4 > -1e19 && $4 < 1e19) print "=bound=", $4
    next
  }
  /^objective value:/ { print "=obj=", $3 }
  /\(obj:/ { print $1, $2 }
' "$2.log" "$2.raw" >"$2"
