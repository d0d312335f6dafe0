google_benchmark = dependency('benchmark', required: get_option('benchmarks'))
if not google_benchmark.found()
  subdir_done()
endif

executable(
  'paraflow-benchmarks',
  configure_file(
    input: unit_template,
    output: 'benchmarks_unit.cpp',
    configuration: {
      'INCLUDES': '\n'.join([
        '#include "experiments/benchmarks/harness.cpp"',
        '#include "experiments/benchmarks/ichimori.cpp"',
        '#include "experiments/benchmarks/katoh.cpp"',
        '#include "experiments/benchmarks/support.cpp"',
        '#include "experiments/benchmarks/qsopt.cpp"',
        '#include "experiments/benchmarks/yang_goh.cpp"',
      ]),
    },
  ),
  cpp_args: strict_warnings,
  dependencies: [harness_dep, google_benchmark],
  build_by_default: false,
)
