#!/usr/bin/env bash
# Makes the instances of this folder again. usage: hunt.sh PARAFLOW
set -euo pipefail
readonly paraflow=$1
cd "$(dirname "$0")"

# against NAME METHOD FLOW-SOLVER [OPTION...]
against() {
  echo "$1"
  "$paraflow" hunt minimax --maximize flow_solves --output "$1.min" --method "$2" --flow-solver "${@:3}"
}

for arcs in 4 8 12 16; do
  for method in newton hybrid parametric; do
    against "$method-$arcs" "$method" rounding --nodes 2 --arcs "$arcs"
  done
  against "simplex-$arcs" newton simplex --nodes 2 --arcs "$arcs"
  echo "frontier-$arcs"
  "$paraflow" hunt frontier --maximize vertices --nodes 2 --arcs "$arcs" --output "frontier-$arcs.min"
done
"$paraflow" generate f1 --bits 16 --edge random |
  against guard hybrid rounding --against newton --start - --tries 3000
against large newton rounding --nodes 32 --arcs 128 --bits 128
