harness_sources = files(
)

harness_lib = library(
  'paraflow-experiments',
  generator_sources + harness_sources,
  cpp_args: strict_warnings,
  cpp_pch: '../lib/pch/paraflow_pch.hpp',
  include_directories: root_include,
  dependencies: [paraflow_dep, fmt_dep, dependency('tomlplusplus')],
)

harness_dep = declare_dependency(
  link_with: harness_lib,
  include_directories: root_include,
  dependencies: [paraflow_dep, fmt_dep],
)
