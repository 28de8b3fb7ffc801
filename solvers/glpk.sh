#!/bin/sh
# GLPK for dca backends: see docs/backends.md.
# Usage: glpk.sh MODEL SOLUTION SECONDS THREADS SEED
set -eu
# Numbers are read and written with a decimal point, whatever the user's locale.
export LC_ALL=C
whole=$(awk -v seconds="$3" 'BEGIN { print int(seconds + 0.999) }')
glpsol --freemps "$1" --tmlim "$whole" --seed "$5" --write "$2.raw" >"$2.log" || status=$?
cat "$2.log"
[ "${status:-0}" -eq 0 ] || exit "$status"
# GLPK numbers the columns in the order of the model, and gives its bound in its log alone.
awk '
  FILENAME == ARGV[1] {
    if (/^[A-Z]/) section = $1
    else if (section == "COLUMNS" && $1 != "MARKER" && $1 != last) name[++columns] = last = $1
    next
  }
  FILENAME == ARGV[2] && /^GLPSOL/ { print "=version=", $NF }
  FILENAME == ARGV[2] && /^TIME LIMIT EXCEEDED/ { late = 1 }
  FILENAME == ARGV[2] { for (k = 1; k < NF; k++) if (/^\+/ && $k == ">=" && $(k + 1) ~ /^[0-9]/) bound = $(k + 1); next }
  $1 == "s" {
    found = $5 == "o" || $5 == "f"
    # GLPK exits 0 after an error too, with no solution and no word of its time limit.
    if (!found && $5 != "n" && !late) exit 1
    if ($5 == "n") print "=infeas="
    if (found) print "=obj=", $6
    if ($5 == "o") bound = $6
    if (bound != "") print "=bound=", bound
  }
  $1 == "j" && found && $3 != 0 { print name[$2], $3 }
' "$1" "$2.log" "$2.raw" >"$2"
