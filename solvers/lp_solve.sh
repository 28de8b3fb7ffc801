#!/bin/sh
# lp_solve for dca backends: see docs/backends.md. It has one thread and no seed, and gives a bound only with a proof.
# Usage: lp_solve.sh MODEL SOLUTION SECONDS THREADS SEED
set -eu
# Numbers are read and written with a decimal point, whatever the user's locale.
export LC_ALL=C
whole=$(awk -v seconds="$3" 'BEGIN { print int(seconds + 0.999) }')
lp_solve -fmps "$1" -timeout "$whole" -S3 >"$2.log" || status=$?
status=${status:-0}
awk '/^Actual values/ { exit } { print }' "$2.log"
# 0 is optimal, 1 stopped with a solution, 2 infeasible, and 7 stopped with none.
case $status in 0 | 1 | 2 | 7) ;; *) exit "$status" ;; esac
awk -v status="$status" '
  BEGIN { if (status == 2) print "=infeas=" }
  status > 1 || /^Actual values of the constraints/ { exit }
  /^Value of objective function:/ { print "=obj=", $NF; if (status == 0) print "=bound=", $NF }
  listing && NF == 2 && $2 != 0
  /^Actual values of the variables/ { listing = 1 }
' "$2.log" >"$2"
lp_solve -h | sed -n 's/^Usage of lp_solve version \(.*\):/=version= \1/p' >>"$2"
