#!/usr/bin/env bash
# Checks the formatting of every source file, lints the Python, and runs clang-tidy on the units in
# the build folder $1.
set -euo pipefail
cd "$(dirname "$0")/.."

find cli docs experiments generators lib python tests -name '*.[ch]pp' -print0 |
  xargs -0 clang-format-16 --dry-run --Werror
tests/lint_python.sh "$1"

# Most of clang-tidy's time goes on the headers of Boost, so units are joined further.
ninja -C "$1" build.ninja > /dev/null
readonly units=$1/lint
rm -rf "$units"
mkdir "$units"
cat "$1"/lib/solver_*_unit.cpp > "$units/solvers.cpp"
grep -h . "$1"/lib/*_unit.cpp | grep -v /solver_ > "$units/library.cpp"
cat "$1"/experiments/*_unit.cpp "$1"/cli/*_unit.cpp > "$units/tools.cpp"
cat "$1"/python/*_unit.cpp > "$units/python.cpp"
cat "$1"/tests/*_unit.cpp > "$units/tests.cpp"
for example in docs/examples/*.cpp; do
  echo "#include \"$example\"" > "$units/$(basename "$example")"
done
find experiments/benchmarks tests/fuzz -name '*.cpp' ! -name '*_peer.cpp' \
  -printf '#include "%p"\n' > "$units/benchmarks.cpp"
clang-tidy-16 --quiet experiments/benchmarks/*_peer.cpp -- -std=c++17 -I. -w

ls -S "$units"/*.cpp | xargs -P "$(nproc)" -I {} \
  clang-tidy-16 --quiet --config-file=.clang-tidy {} -- -std=c++20 -I. -Ilib -w \
  $(pkg-config --cflags-only-I clp python3) \
  -DPARAFLOW_HAS_LIBEDIT -DPARAFLOW_COMMAND='""' -DPARAFLOW_SOURCE='""'
echo "lint: clean"
