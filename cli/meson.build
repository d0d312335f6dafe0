cli_sources = files(
  'command.cpp',
  'common.cpp',
  'generate.cpp',
  'main.cpp',
  'solve.cpp',
  'verify.cpp',
)
