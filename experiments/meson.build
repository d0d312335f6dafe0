generator_sources = [
  'bipartite_networks.cpp', 'capacity_networks.cpp', 'commodities.cpp', 'crowded.cpp', 'family.cpp',
  'network_builder.cpp', 'random.cpp', 'recipe.cpp', 'sparse_networks.cpp', 'thesis_families.cpp',
  'timed.cpp', 'traps.cpp', 'worst_cases.cpp',
]
experiment_folders = {
  'harness/analysis': [
    'changed_rows', 'checks', 'compare', 'grouping', 'growth', 'statistics', 'status', 'table',
  ],
  'harness/execute': ['folder_writer', 'measure', 'outside_solver', 'progress', 'slurm', 'workers'],
  'harness': ['experiment', 'report'],
  'harness/plan': [
    'attachments', 'command', 'keyless_rows', 'known_rows', 'numbered_inputs', 'run',
    'solve_options', 'stand_ins', 'study',
  ],
  'harness/process': ['cores', 'supervisor', 'system'],
  'harness/report': [
    'axis', 'caption', 'chart_tables', 'drawing', 'line_styles', 'make_chart', 'panel_drawing',
    'rankings',
  ],
  'harness/spec': [
    'formula', 'read_columns', 'read_figure', 'read_grid', 'read_options', 'read_programs',
    'read_spec', 'spec', 'toml_value',
  ],
  'harness/store': ['columns', 'fingerprint', 'folder', 'manifest', 'own_entries', 'rows'],
  'hunt': ['climb', 'hunt', 'specimen'],
  '': ['claims'],
  'lemmas': [
    'all_networks', 'checker', 'circulations', 'dice', 'enumeration', 'findings', 'judge',
    'options_line', 'plane', 'replay', 'shrinking',
  ],
  'lemmas/ichimori': [
    'brute_force', 'check_vertex', 'location', 'minimax_flows', 'printed_flows', 'printed_location',
    'refuelling', 'sharing', 'staffing', 'stochastic_trees',
  ],
  'lemmas/katoh': [
    'instances', 'lemma_4', 'lemma_7', 'lemma_8', 'lemmas_1_to_3', 'lemmas_5_and_6',
    'our_searches', 'printed_search', 'procedures', 'reductions',
  ],
  'lemmas/yang_goh': ['claims', 'concurrent_flows', 'feasibility', 'simplices'],
}
experiment_sources = []
foreach folder, names : experiment_folders
  foreach name : names
    experiment_sources += folder / name + '.cpp'
  endforeach
endforeach

harness_sources = []
foreach source : generator_sources
  harness_sources += '../generators' / source
endforeach
harness_sources += experiment_sources

# For the manifest of an experiment. The commit is looked up at each build.
flags = ['-std=' + get_option('cpp_std'), '-O' + get_option('optimization')] + float_arguments
if get_option('b_sanitize') != 'none'
  flags += '-fsanitize=' + get_option('b_sanitize')
endif
build_info = vcs_tag(
  input: configure_file(
    input: 'harness/store/build_info.cpp.in',
    output: 'build_info.cpp.in',
    configuration: {
      'VERSION': meson.project_version(),
      'COMPILER': cxx.get_id() + ' ' + cxx.version(),
      'FLAGS': ' '.join(flags + get_option('cpp_args')),
    },
  ),
  output: 'build_info.cpp',
  command: [find_program('harness/store/commit.sh'), meson.project_source_root()],
  replace_string: '%COMMIT%',
  fallback: 'unknown',
)

toml_headers = dependency('tomlplusplus').partial_dependency(includes: true)

# Apart, so that a new commit does not compile a whole unit again.
build_info_lib = static_library('build-info', build_info, include_directories: root_include)

harness_lib = library(
  'paraflow-experiments',
  harness_sources,
  cpp_args: strict_warnings,
  link_whole: build_info_lib,
  override_options: one_unit + cold_optimization,
  include_directories: root_include,
  dependencies: [paraflow_dep, fmt_dep, toml_headers],
  install: not for_wheel,
)

harness_dep = declare_dependency(
  link_with: harness_lib,
  include_directories: root_include,
  dependencies: [paraflow_dep, fmt_dep, dependency('threads')],
)
