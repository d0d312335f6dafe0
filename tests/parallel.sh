#!/usr/bin/env bash
# Runs the test program $1 on all cores, with one process for each test case, and adds up the
# totals. Further arguments go to doctest.
set -euo pipefail

count=$("$@" --count | sed -n 's/.*passing the current filters: //p')
if ((count == 0)); then
  echo "No test case matches." >&2
  exit 1
fi

# A case prints all at once, so that two reports do not mix.
run_case() {
  local -r number=$1
  shift
  local output
  if output=$("$@" --minimal --first="$number" --last="$number" 2>&1); then
    echo "$output"
  else
    echo "$output"$'\n'"Case $number failed. To run it alone: $* --first=$number --last=$number"
    return 1
  fi
}
export -f run_case

# Each process counts all the cases that are skipped.
seq "$count" | xargs -P "$(nproc)" -I {} bash -c 'run_case "$@"' - {} "$@" | awk -v count="$count" '
  /^[0-9]+ passed, [0-9]+ failed/ { passed += $1; skipped = $5; next }
  !/^Using configuration: seed=1$/ { print }
  END {
    printf "%d passed, %d failed%s\n", passed, count - passed, skipped ? ", " skipped " skipped" : ""
    exit passed != count
  }'
