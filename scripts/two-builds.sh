# shellcheck shell=bash
# Sourced by the scripts that measure this build beside an older one, which their first argument names.
new=$(cd "$(dirname "$0")/.." && pwd)
revision=${1:?give the revision to measure beside this build}
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
old=$work/old
git clone --quiet "$new" "$old"
git -C "$old" checkout --quiet "$revision"
"$old/dca" --version >/dev/null
"$new/dca" --version >/dev/null

solve() {
  local build=$1 start=$EPOCHREALTIME
  shift
  { "$build/dca" solve "$@" 2>/dev/null || true; } |
    awk -v start="$start" '
      /^Step [0-9]+: / { result = $3 "/" $7 }
      END { "date +%s.%N" | getline end; printf "%s, %.1f s", result ? result : "refused", end - start }'
}

row() { printf '%-28s %-22s %s\n' "$@"; }

# Step 5 has a fifth of the cells at 6, or with --probability 0 all at 1.
grid() { "$new/dca" generate --steps 6 --out "$work/grid.json" "$@" >/dev/null 2>&1; }
