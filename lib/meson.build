# Each problem, in the order of the command's help: its family, and its precompiled templates.
problems = {
  'mincost': ['flow', ['least_cost_flow', 'flow_for_goal']],
  'maxflow': ['flow', ['maximum_flow']],
  'minimax': ['bicriteria', ['search_minimax']],
  'budget': ['bicriteria', ['search_budget']],
  'nearest': ['bicriteria', ['search_one_side']],
  'frontier': [
    'multicriteria',
    ['walk_frontier', 'weight_space', 'frontier_of_sum', 'frontier_of_program', 'frontier_of_commodities'],
  ],
  'ratio_cycle': ['cycles', ['best_cycle']],
  'parametric_cut': ['curves', ['all_minimum_cuts']],
  'value_curve': ['curves', ['sweep_values']],
  'paths': ['paths', ['all_efficient_paths']],
  'multicommodity': ['commodities', ['generate_columns']],
  'congestion': ['commodities', []],
  'minimax_flow': ['capacities', ['least_level']],
  'share': ['capacities', ['share_out']],
  'refuel_route': ['paths', ['shortest_route']],
  'refuel_range': ['paths', ['least_range']],
  'staffing': ['paths', ['staff']],
  'locate': ['paths', ['locate']],
  'check_vertex': ['capacities', ['checked_flow']],
  'stochastic_tree': ['trees', ['likeliest_tree']],
}

core = {
  'kernels/flow/simplex': ['shortlist', 'spanning_tree', 'vector_pricing'],
  'kernels/flow/strongly_polynomial': ['rounded_problem'],
  'kernels/lp': ['basis_inverse', 'clp_guide', 'equilibration', 'fractions'],
  'model': ['whole_flow'],
  'model/common': ['graph', 'stop', 'trace'],
  'number': ['bits', 'content', 'convert', 'exact', 'filter', 'roots', 'text'],
  'problems/multicriteria': ['corner_index'],
  'run': ['field_run'],
  'search': ['methods'],
  'solvers/flow': ['scaling'],
  'certificates/common': [
    'branching_tree', 'commodity_checks', 'flow_checks', 'hull', 'pivot_replay', 'program_checks',
    'requirements', 'wall_graph',
  ],
  'io/answers': [
    'answer_json', 'answer_table', 'answer_text', 'frontier_answer', 'members', 'program_answer',
    'record',
  ],
  'io/formats': [
    'arc_table', 'commodities', 'dimacs', 'dimacs_graphs', 'dimacs_max', 'dimacs_min', 'facilities',
    'edge_list', 'file_kind', 'lp_format', 'lp_reader', 'lp_tokens', 'mop', 'mps_lines',
    'node_table', 'program_builder', 'table_columns', 'table_reader', 'tntp', 'tntp_lines', 'tntp_trips', 'vlp',
  ],
  'io/text': [
    'csv', 'decimal_mark', 'foreign_file', 'gzip', 'json', 'json_writer', 'line_reader', 'spelling',
    'tex', 'text_file', 'typography',
  ],
  'plot': [
    'curve', 'frontier_plot', 'gnuplot', 'locate', 'network_picture', 'paths', 'ratio', 'script',
    'surface_plot', 'whole_points',
  ],
}
solving = {
  'problems/bicriteria': ['network_oracle'],
  'problems/commodities': ['column_generation'],
  'problems/cycles': ['whole_cycles'],
  'problems/whole': ['folding', 'whole_flow', 'whole_search'],
  'solvers/flow': ['max_flow_solver'],
}
catalog = {
  'catalog/common': [
    'any_network', 'arguments', 'bicriteria', 'commodities', 'curves', 'entries', 'exploration',
    'goals', 'graph_input', 'made_for', 'oracles', 'own_problem', 'partial_shipment', 'path_input',
    'picture', 'problem', 'senses', 'solver_options', 'table_input', 'two_states', 'whole_flows',
  ],
}

core += {'certificates': problems.keys() + ['goal', 'oracle', 'threshold', 'whole_flow']}
catalog += {'catalog': problems.keys()}

declarations = []
entries = []
includes = [
  '#include "paraflow/problems/multicriteria/goal.hpp"',
  '#include "paraflow/problems/own/threshold.hpp"',
]
templates = [
  'goal_on_commodities', 'goal_on_network', 'goal_on_program', 'make_kernel_solver',
  'make_lp_solver', 'search_exact_roots',
]
foreach name, problem : problems
  declarations += 'Problem @0@_entry();'.format(name)
  entries += 'detail::@0@_entry()'.format(name)
  includes += '#include "paraflow/problems/@0@/@1@.hpp"'.format(problem[0], name)
  templates += problem[1]
endforeach

table = configure_file(
  input: 'table.cpp.in',
  output: 'table.cpp',
  configuration: {'DECLARATIONS': '\n'.join(declarations), 'ENTRIES': ', '.join(entries)},
)

# Public headers include Boost and GMP, and nothing else from outside.
public_deps = [dependency('boost', version: '>=1.74'), dependency('gmp')]
fmt_dep = dependency('fmt')
library_deps = public_deps + [
  fmt_dep,
  dependency('clp', version: '>=1.17', include_type: 'system'),
  dependency('nlohmann_json'),
  dependency('zlib'),
  dependency('icu-i18n'),
  dependency('icu-uc'),
]
library_include = include_directories('.')

# Each part is one unit: its sources, the working types whose solvers it holds, and how far it is
# optimised. Where GMP or the counting takes the time, the compiler's slow passes gain little.
parts = []
not_installed = []
foreach name, part : {
  'exact': [solving, ['Exact'], hot_optimization],
  'double': [{}, ['double'], hot_optimization],
  'core': [core, [], hot_optimization],
  'plain': [{}, ['Rational', 'Counted<Exact>', 'Counted<double>'], cold_optimization],
  'catalog': [catalog, [], cold_optimization],
}
  sources = name == 'catalog' ? [table] : []
  foreach folder, stems : part[0]
    foreach stem : stems
      sources += 'paraflow' / folder / stem + '.cpp'
      not_installed += folder / stem + '.cpp'
    endforeach
  endforeach
  instances = name == 'plain' ? ['PARAFLOW_INSTANCE(make_kernel_solver, Counted<Rational>);'] : []
  foreach type : part[1]
    foreach function : templates
      instances += 'PARAFLOW_INSTANCE(@0@, @1@);'.format(function, type)
    endforeach
  endforeach
  if instances != []
    sources += configure_file(
      input: 'solvers.cpp.in',
      output: name + '_solvers.cpp',
      configuration: {'INCLUDES': '\n'.join(includes), 'INSTANCES': '\n'.join(instances)},
    )
  endif
  parts += static_library(
    name,
    sources,
    cpp_args: strict_warnings,
    include_directories: library_include,
    dependencies: library_deps,
    override_options: one_unit + part[2],
  )
endforeach

paraflow_lib = library('paraflow', link_whole: parts, dependencies: library_deps, install: not for_wheel)

paraflow_dep = declare_dependency(
  link_with: paraflow_lib,
  include_directories: library_include,
  dependencies: public_deps,
)

if not for_wheel
  install_subdir('paraflow', install_dir: get_option('includedir'), exclude_files: not_installed)
endif
