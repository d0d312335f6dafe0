# Copies the output of the benchmarks, and adds the geometric mean of each ratio under speed/.
# Sizes below 2^12 nodes are left out.
{ print; fflush() }

/^speed\// {
  split($1, name, "/")
  if (name[4] ~ /^[0-9]+$/ && name[4] + 0 < 12) next
  for (i = 2; i <= NF; i++) {
    if (split($i, counter, "=") != 2 || counter[1] !~ /^(speedup|slowdown|lemon_solves)$/) continue
    add(name[2] " " counter[1] ", " name[3], counter[2])
    add(name[2] " " counter[1] ", all", counter[2])
  }
}

function add(key, text) {
  sum[key] += log(text * (text ~ /k$/ ? 1000 : 1))
  count[key]++
}

END {
  for (key in sum) printf "mean of %s: %.3g\n", key, exp(sum[key] / count[key]) | "sort"
}
