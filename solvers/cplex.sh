#!/bin/sh
# CPLEX for dca backends: see docs/backends.md. NOT RUN: we have no licence.
# Usage: cplex.sh MODEL SOLUTION SECONDS THREADS SEED
set -eu
# Numbers are read and written with a decimal point, whatever the user's locale.
export LC_ALL=C
cplex -c "set logfile *" "read \"$1\" mps" "set timelimit $3" "set threads $4" "set randomseed $5" \
  "set mip tolerances mipgap 0" optimize "write \"$2.sol\"" >"$2.log" || status=$?
cat "$2.log"
if grep -q '^ *CPLEX Error  *1016:' "$2.log"; then exec echo =toolarge= >"$2"; fi
[ "${status:-0}" -eq 0 ] || exit "$status"
# CPLEX goes on after an error, and exits 0. Error 1217 only says that there was no solution to write.
if grep '^ *CPLEX Error' "$2.log" | grep -qv ' 1217:' || ! grep -q '^MIP - ' "$2.log" || grep -q '^MIP - Error' "$2.log"; then
  exit 1
fi
awk '
  /^Welcome to .* Optimizer/ { print "=version=", $NF }
  /^MIP - Integer infeasible/ { print "=infeas=" }
  /^MIP - Integer optimal solution/ { bound = $NF }
  /^Current MIP best bound/ { bound = $6 }
  END { if (bound != "") print "=bound=", bound }
' "$2.log" >"$2"
# Each value is in a line such as <variable name="used_1" index="0" value="1"/>.
[ ! -f "$2.sol" ] || sed -n 's/.*<variable name="\([^"]*\)".* value="\([^"]*\)".*/\1 \2/p' "$2.sol" >>"$2"
