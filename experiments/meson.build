harness_sources = files(
  'harness/axis.cpp',
  'harness/chart.cpp',
  'harness/drawing.cpp',
  'harness/experiment.cpp',
  'harness/folder.cpp',
  'harness/formula.cpp',
  'harness/manifest.cpp',
  'harness/measure.cpp',
  'harness/progress.cpp',
  'harness/report.cpp',
  'harness/rows.cpp',
  'harness/setting.cpp',
  'harness/slurm.cpp',
  'harness/spec.cpp',
  'harness/statistics.cpp',
  'harness/study.cpp',
  'harness/system.cpp',
  'harness/table.cpp',
  'harness/workers.cpp',
)

# For the manifest of an experiment. The commit is looked up at each build.
flags = ['-std=' + get_option('cpp_std'), '-O' + get_option('optimization')] + float_arguments
if get_option('b_sanitize') != 'none'
  flags += '-fsanitize=' + get_option('b_sanitize')
endif
build_info = vcs_tag(
  input: configure_file(
    input: 'harness/build_info.cpp.in',
    output: 'build_info.cpp.in',
    configuration: {
      'VERSION': meson.project_version(),
      'COMPILER': cxx.get_id() + ' ' + cxx.version(),
      'FLAGS': ' '.join(flags + get_option('cpp_args')),
    },
  ),
  output: 'build_info.cpp',
  command: [find_program('harness/commit.sh'), meson.project_source_root()],
  replace_string: '%COMMIT%',
  fallback: 'unknown',
)

harness_lib = library(
  'paraflow-experiments',
  generator_sources + harness_sources,
  build_info,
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
