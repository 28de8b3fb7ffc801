#!/bin/sh
# HiGHS's own program for dca backends: see docs/backends.md.
# Usage: highs.sh MODEL SOLUTION SECONDS THREADS SEED
set -eu
# Numbers are read and written with a decimal point, whatever the user's locale.
export LC_ALL=C
printf 'mip_rel_gap = 0\nthreads = %s\nrandom_seed = %s\n' "$4" "$5" >"$2.options"
: >"$2.raw"
# Its exit code does not tell a time limit from an error, but its log does.
highs --model_file "$1" --time_limit "$3" --options_file "$2.options" --solution_file "$2.raw" >"$2.log" || status=$?
cat "$2.log"
grep -Eq '^ +Status +(Optimal|Infeasible|.* limit reached)|reached time_limit' "$2.log" || exit "${status:-1}"
awk '
  FILENAME == ARGV[1] {
    if (/^Running HiGHS/) print "=version=", $3
    if (/^ +Status +Infeasible/) print "=infeas="
    if (/^ +Dual bound +[0-9]/) print "=bound=", $3
    next
  }
  /^# Rows/ { exit }
  listing
  /^Feasible/ { found = 1 }
  found && /^Objective/ { print "=obj=", $2 }
  found && /^# Columns/ { listing = 1 }
' "$2.log" "$2.raw" >"$2"
