#!/bin/sh
# Gurobi's own program for dca backends: see docs/backends.md. NOT RUN: we have no licence.
# Usage: gurobi_cl.sh MODEL SOLUTION SECONDS THREADS SEED
set -eu
# Numbers are read and written with a decimal point, whatever the user's locale.
export LC_ALL=C
gurobi_cl "TimeLimit=$3" "Threads=$4" "Seed=$5" MIPGap=0 LogFile= "ResultFile=$2.sol" "$1" >"$2.log" || status=$?
cat "$2.log"
if grep -q 'too large for size-limited' "$2.log"; then exec echo =toolarge= >"$2"; fi
[ "${status:-0}" -eq 0 ] || exit "$status"
# Every solve that ends without an error, at a limit too, closes with one of these lines.
grep -q -e '^Best objective' -e '^Model is infeasible' "$2.log" || exit 1
awk '
  /^Gurobi Optimizer version/ { print "=version=", $4 }
  /^Model is infeasible/ { print "=infeas=" }
  /^Best objective/ && $6 ~ /^[0-9]/ { print "=bound=", $6 + 0 }
' "$2.log" >"$2"
# Its solution file has our form, with the objective in a comment.
[ ! -f "$2.sol" ] || cat "$2.sol" >>"$2"
