#!/usr/bin/env bash
# Builds the fuzz target in build-fuzz/, and runs each parser for $1 seconds, or those that follow.
set -euo pipefail
cd "$(dirname "$0")/../.."
readonly seconds=$1 out=build-fuzz examples=docs/examples
shift

mkdir -p $out/corpus/{dimacs,json,spec,vlp,mop,lp,tntp,csv}
find lib/paraflow/{io,model,number} -name '*.cpp' -printf '#include "%p"\n' > $out/library.cpp
printf '#include "%s.cpp"\n' experiments/harness/{spec/formula,spec/toml_value,store/columns,store/rows} tests/fuzz/parsers > $out/target.cpp
readonly -a compile=(clang++-16 -std=c++20 -O1 -gline-tables-only -I. -Ilib -w
  -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
"${compile[@]}" -c $out/library.cpp -o $out/library.o &
"${compile[@]}" -c $out/target.cpp -o $out/target.o
wait $!
"${compile[@]}" $out/{library,target}.o -lgmp -lfmt -lz -licui18n -licuuc -o $out/parsers

cp $examples/*.{min,max,pmax,gr,d,edge} $out/corpus/dimacs
cp $examples/*.json tests/releases/*/answers/{frontier,minimax,share}-optimal.json $out/corpus/json
cp $examples/*.vlp tests/cases/readers/*.vlp $out/corpus/vlp
cp $examples/*.mop tests/cases/readers/*.{mop,mps} $out/corpus/mop
cp $examples/*.lp tests/cases/programs/*.lp $out/corpus/lp
printf 'max\n2x[1]+1/2*y-3\nst\nr: -1<=y<=1e30\nbounds\ny free\ngen\ny\nbin\nz\nsemi\nw\nsos\ns\nend' > $out/corpus/lp/all
cp tests/cases/tables/three.edgelist $out/corpus/csv
printf "# u v\na b {'weight': 1, 'x': [2]}\n" > $out/corpus/csv/attributes
gzip -c $examples/routes.min > $out/corpus/dimacs/packed
join_files() { cat "$1" <(printf '\f') "$2"; }
join_files $examples/{town,trips}.tntp > $out/corpus/tntp/both
join_files tests/cases/readers/{node_labels,unreachable_trips}.tntp > $out/corpus/tntp/labels
join_files tests/cases/readers/one_id*.csv > $out/corpus/csv/numbers
join_files $examples/{routes,supplies}.csv > $out/corpus/csv/both
join_files experiments/specs/smoke.toml <(printf 'nodes^2 * log(arcs + 1)') > $out/corpus/spec/both

(($# > 0)) || set -- $(ls $out/corpus)
printf '%s\n' "$@" | xargs -P "$(nproc)" -I {} sh -c "PARAFLOW_PARSER={} $out/parsers $out/corpus/{} \
  -max_total_time=$seconds -max_len=2000 -timeout=10 -malloc_limit_mb=1024 -artifact_prefix=$out/{}- \
  2> $out/{}.log && echo {}: \$(tail -1 $out/{}.log) || { echo {}: see $out/{}.log; exit 1; }"
