project(
  'paraflow',
  'cpp',
  version: '0.1.0',
  meson_version: '>=1.0.0',
  default_options: [
    'cpp_std=c++20',
    'optimization=2',
    'debug=false',
    'warning_level=3',
    'default_library=static',
  ],
)

cxx = meson.get_compiler('cpp')

# A fused multiply-add would make runs on doubles differ between processors.
float_arguments = cxx.get_supported_arguments('-ffp-contract=off')
add_project_arguments(float_arguments, '-Wno-missing-field-initializers', language: 'cpp')

# For the source, not the tests. `-Dwerror=true` makes them errors.
strict_warnings = cxx.get_supported_arguments(
  '-Wconversion',
  '-Wsign-conversion',
  '-Wshadow',
  '-Wold-style-cast',
  '-Wcast-qual',
  '-Wnon-virtual-dtor',
  '-Woverloaded-virtual',
  '-Wimplicit-fallthrough',
  '-Wformat=2',
)

root_include = include_directories('.')

subdir('lib')
subdir('generators')
subdir('experiments')
subdir('cli')

paraflow_exe = executable(
  'paraflow',
  cli_sources,
  cpp_args: strict_warnings + ['-DPARAFLOW_VERSION="@0@"'.format(meson.project_version())],
  cpp_pch: 'lib/pch/paraflow_pch.hpp',
  dependencies: [harness_dep, dependency('CLI11'), dependency('threads')],
  install: true,
)

if not meson.is_subproject()
  subdir('tests')
  subdir('experiments/benchmarks')
endif
