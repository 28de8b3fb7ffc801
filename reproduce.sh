#!/usr/bin/env bash
# Judges the paper's claims and writes results/latest/report.html. See ./reproduce.sh --help.
exec "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/dca" reproduce "$@"
