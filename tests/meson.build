# `main` comes first, since it must include doctest before any other file of its unit does.
test_folders = {
  'support': ['main', 'networks', 'property', 'reference_lp', 'sandbox'],
  'certificates': ['every_member', 'forgeries', 'library', 'own_functions', 'trusted'],
  'cli': [
    'brought', 'files', 'manual', 'networks', 'parametric', 'pictures', 'project', 'solve', 'talk',
  ],
  'experiments': [
    'axes', 'clusters', 'figures', 'growth', 'hunt', 'lemmas', 'own_problem', 'programs',
    'questions', 'reports', 'runs', 'sweeps',
  ],
  'generators': ['families'],
  'io': ['lp_files', 'meanings', 'mps_dialects', 'readers', 'real_files', 'saved_files', 'tables'],
  'kernels': ['cost_scaling', 'fast_paths', 'flows', 'max_flows', 'path_kernels', 'shortest_paths'],
  'linear': ['commodities', 'criteria', 'goals', 'kernel', 'programs'],
  'number': ['laws'],
  'problems': [
    'counts', 'curves', 'cycles', 'fractions', 'frontier', 'known_answers', 'minimax_and_budget',
    'nearest', 'own_functions', 'paths', 'posed_networks', 'stopping', 'tolerance', 'whole_flows',
  ],
  'releases': ['promises'],
  'search': ['oracles', 'own_work', 'searches'],
  'thesis': ['capacities', 'families', 'routes', 'worked_examples'],
  'types': ['bin_float', 'cpp_rational', 'kernels', 'long_double', 'surd', 'usual'],
}
test_sources = []
foreach folder, names : test_folders
  foreach name : names
    test_sources += folder / name + '.cpp'
  endforeach
endforeach

wanted = get_option('tests')
rapidcheck = cxx.find_library('rapidcheck', has_headers: 'rapidcheck.h', required: wanted)
cddlib = cxx.find_library('cddgmp', has_headers: 'cddlib/setoper.h', required: wanted)
has_doctest = cxx.has_header('doctest/doctest.h', required: wanted)
if not (has_doctest and rapidcheck.found() and cddlib.found())
  subdir_done()
endif

tests_exe = executable(
  'paraflow-tests',
  test_sources,
  cpp_args: [
    '-DPARAFLOW_COMMAND="@0@"'.format(paraflow_exe.full_path()),
    '-DPARAFLOW_SOURCE="@0@"'.format(meson.project_source_root()),
  ],
  cpp_pch: 'pch/tests_pch.hpp',
  dependencies: [harness_dep, rapidcheck, cddlib, dependency('nlohmann_json')],
  override_options: unity + ['unity_size=16', 'optimization=0', 'warning_level=1', 'werror=false'],
  build_by_default: false,
)

programs = [paraflow_exe] + example_programs
alias_target('test-programs', tests_exe, programs)
test('quick', tests_exe, args: '--test-suite-exclude=slow', depends: programs, timeout: 1800)
test('slow', tests_exe, args: '--test-suite=slow', depends: programs, timeout: 1800)
