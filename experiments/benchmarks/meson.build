google_benchmark = dependency('benchmark', required: get_option('benchmarks'))
has_lemon = cxx.has_header('lemon/network_simplex.h', required: get_option('benchmarks'))
if not (google_benchmark.found() and has_lemon)
  subdir_done()
endif

# The peers get every advantage that their compiler can give.
peers = static_library(
  'peers',
  'boost_peer.cpp',
  'lemon_peer.cpp',
  cpp_args: ['-march=native', '-DNDEBUG'],
  include_directories: root_include,
  override_options: ['cpp_std=c++17', 'optimization=3', 'werror=false'],
  build_by_default: false,
)

executable(
  'paraflow-benchmarks',
  'fractions.cpp', 'harness.cpp', 'ichimori.cpp', 'katoh.cpp', 'lp_peers.cpp', 'max_flows.cpp',
  'parametric.cpp', 'paths.cpp', 'programs.cpp', 'reading.cpp', 'speed.cpp', 'support.cpp',
  'whole_flows.cpp',
  override_options: one_unit,
  cpp_args: strict_warnings,
  link_with: peers,
  dependencies: [harness_dep, google_benchmark],
  build_by_default: false,
)
