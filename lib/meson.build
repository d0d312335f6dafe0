library_sources = files(
  'paraflow/catalog/arguments.cpp',
  'paraflow/catalog/entries.cpp',
  'paraflow/catalog/maxflow.cpp',
  'paraflow/catalog/mincost.cpp',
  'paraflow/catalog/minimax.cpp',
  'paraflow/catalog/problem.cpp',
  'paraflow/certificates/bicriteria.cpp',
  'paraflow/certificates/flow.cpp',
  'paraflow/certificates/flow_checks.cpp',
  'paraflow/io/answer_json.cpp',
  'paraflow/io/answer_text.cpp',
  'paraflow/io/csv.cpp',
  'paraflow/io/dimacs.cpp',
  'paraflow/io/dimacs_max.cpp',
  'paraflow/io/dimacs_min.cpp',
  'paraflow/io/gnuplot.cpp',
  'paraflow/io/json.cpp',
  'paraflow/io/line_reader.cpp',
  'paraflow/io/text_file.cpp',
  'paraflow/kernels/node_heap.cpp',
  'paraflow/kernels/spanning_tree.cpp',
  'paraflow/model/graph.cpp',
  'paraflow/number/bits.cpp',
  'paraflow/number/convert.cpp',
  'paraflow/number/exact.cpp',
  'paraflow/number/text.cpp',
  'paraflow/problems/arithmetic.cpp',
  'paraflow/problems/bicriteria/frontier_search.cpp',
  'paraflow/problems/bicriteria/minimax.cpp',
  'paraflow/problems/flow/maxflow.cpp',
  'paraflow/problems/flow/mincost.cpp',
  'paraflow/problems/flow/prepared_network.cpp',
  'paraflow/problems/flow/solver_counted.cpp',
  'paraflow/problems/flow/solver_double.cpp',
  'paraflow/problems/flow/solver_gmp.cpp',
  'paraflow/problems/flow/solver_machine.cpp',
  'paraflow/problems/flow/weighted_solver.cpp',
)

# Public headers include Boost and GMP, and nothing else from outside.
public_deps = [dependency('boost', version: '>=1.74'), dependency('gmp')]
fmt_dep = dependency('fmt')
library_include = include_directories('.')

paraflow_lib = library(
  'paraflow',
  library_sources,
  cpp_args: strict_warnings,
  cpp_pch: 'pch/paraflow_pch.hpp',
  include_directories: library_include,
  dependencies: public_deps + [fmt_dep, dependency('nlohmann_json')],
)

paraflow_dep = declare_dependency(
  link_with: paraflow_lib,
  include_directories: library_include,
  dependencies: public_deps,
)
