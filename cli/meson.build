cli_sources = files(
  'command.cpp',
  'common.cpp',
  'experiment.cpp',
  'generate.cpp',
  'main.cpp',
  'solve.cpp',
  'verify.cpp',
)
