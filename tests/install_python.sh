#!/usr/bin/env bash
# Installs the Python package in fresh environments, from the wheel in dist/ and from a git URL of
# the last commit, and runs the headline experiment from each.
set -euo pipefail
cd "$(dirname "$0")/.."
readonly source=$PWD scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
unset PYTHONPATH

quietly() { "$@" > log 2>&1 || { cat log; return 1; }; }

# check ENVIRONMENT
check() {
  "$1/bin/python" - "$1.out" << 'END'
import os, sys
import paraflow

assert paraflow.__file__.startswith(sys.prefix)
study = paraflow.experiments.run(paraflow.experiments.HEADLINE, sys.argv[1], jobs=os.cpu_count())
assert study.rows and all(row["verified"] for row in study.rows)
study.report()
assert paraflow.solve("staffing", demand=[16, 11, 17, 13, 15, 19, 14]).value == 23
END
  test -s "$1.out/figures/headline.svg"
  "$1/bin/paraflow" experiment status "$1.out" | grep -q 'it is finished'
  echo "$1: the headline experiment ran"
}

/usr/bin/python3 -m venv from-wheel
quietly from-wheel/bin/pip install --no-index "$source"/dist/paraflow-*.whl
check from-wheel

# The tools of the build are the system's.
/usr/bin/python3 -m venv --system-site-packages from-git
quietly from-git/bin/pip install --no-index --no-build-isolation "git+file://$source"
check from-git
